import path from 'node:path';
import type Vinyl from 'vinyl';
import type { Warn } from '../../base/diagnostics.js';
import { isCoreAudio, isWebPicture, mediaType } from '../../base/media-types.js';
import { candidatePaths, isRemote, percentDecode } from '../../base/source/source.js';
import { shorten } from '../../base/text.js';
import { SVG } from '../../base/xml/namespaces.js';
import { childElements, type Element, element, isElement, lineOf, type Node, rewrite } from '../../base/xml/tree.js';
import { DATA } from '../data-attributes.js';
import { CONTENT } from '../hdoc/content.js';
import { fill, type Labels } from '../labels.js';
import { typeOf } from '../publication/file-type.js';
import { type Publication, tagOf } from '../publication/publication.js';
import { cleanUrl } from '../xhtml/urls.js';
import { words } from '../xhtml/vocabulary.js';

const MEDIA = words('img video audio object embed iframe');

const KINDS: Record<string, string> = { img: 'picture', video: 'video', audio: 'audio' };
const isSource = (node: Node): node is Element => isElement(node) && (node.name === 'source' || node.name === 'track');

/** What media need to know of the book. */
export type Files = { has(url: string): boolean; nameOf(url: string): string; typeOf(url: string): string; warn: Warn };

export function filesOf(book: Publication): Files {
  const fileAt = (url: string): Vinyl | undefined => book.get(candidatePaths(url, CONTENT)[0] ?? '');
  return {
    has: (url) => !isRemote(url) && fileAt(url) !== undefined,
    nameOf(url) {
      const file = fileAt(url);
      return path.posix.basename((file && tagOf(file).origin) ?? percentDecode(url));
    },
    typeOf(url) {
      const file = fileAt(url);
      return file ? typeOf(file) : mediaType(url);
    },
    warn: book.warn,
  };
}

class MediaPresenter {
  constructor(
    readonly files: Files,
    readonly labels: Labels,
  ) {}

  present(node: Element): Node[] | undefined {
    if (node.name === 'image' && node.ns === SVG && DATA.hdocMissing in node.attrs) return [];
    if (!MEDIA.has(node.name)) return undefined;
    const sources = childElements(node, 'source');
    const best =
      sources.find((source) => this.#plays(source, node)) ?? sources.find(({ attrs }) => this.#has(attrs.src));
    const url = node.attrs.src ?? node.attrs.data ?? (best ?? sources[0])?.attrs.src ?? '';
    if (!this.#has(url)) return [this.#absent(node, url, sources)];

    const type = this.files.typeOf(url);
    if (node.name === 'video' || node.name === 'audio') {
      return [node.name === 'video' || isCoreAudio(type) ? this.#player(node, url) : this.#embedded(node, url, type)];
    }
    const { alt = '' } = node.attrs;
    const hasOwnText = node.name !== 'img' && lineOf(node) !== '';
    if (isWebPicture(type) && !hasOwnText)
      return [
        {
          ...node,
          name: 'img',
          attrs: { ...node.attrs, src: url, ...(node.attrs.alt === undefined && { [DATA.hdocAlt]: 'none' }), alt },
          children: node.name === 'img' ? node.children : [],
        },
      ];
    if (isWebPicture(type)) return [this.#embedded(node, url, type)];
    if (node.name === 'img') {
      this.files.warn(
        node,
        `readers cannot show "${this.files.nameOf(url)}", so it is attached; convert it to PNG, JPEG or SVG`,
      );
    }
    return [this.#card(node, 'attachment', element('a', { href: url }, [this.files.nameOf(url)]))];
  }

  #has(url: string | undefined): boolean {
    return Boolean(url && this.files.has(url));
  }

  #plays({ name, attrs: { src = '' } }: Element, player: Element): boolean {
    return this.#has(src) && (player.name === 'video' || name === 'track' || isCoreAudio(this.files.typeOf(src)));
  }

  #player(node: Element, url: string): Element {
    const usable = (source: Element): boolean => this.#plays(source, node);
    const { src, poster, ...attrs } = node.attrs;
    const sources = src ? [] : childElements(node, 'source').filter(usable);
    for (const source of sources) source.attrs.type = this.files.typeOf(source.attrs.src ?? '');
    const own = node.children.filter((item) => !isSource(item));
    const fallback = own.some(lineOf) ? own : [fill(this.labels['media-fallback'], { name: this.files.nameOf(url) })];
    const children = [...sources, ...childElements(node, 'track').filter(usable), ...fallback];
    return element(node.name, { ...attrs, src, poster: this.#has(poster) && poster, controls: 'controls' }, children);
  }

  /** A picture with words of its own to fall back on, or a sound that EPUB allows only with some. */
  #embedded(node: Element, url: string, type: string): Element {
    const own = node.children.filter((item) => !isSource(item));
    const text = node.attrs.alt || fill(this.labels['media-fallback'], { name: this.files.nameOf(url) });
    return element(
      'object',
      { id: node.attrs.id, style: node.attrs.style, data: url, type },
      own.some(lineOf) ? own : [text],
    );
  }

  #absent(node: Element, url: string, sources: Element[]): Element {
    if (![node, ...sources].some((part) => DATA.hdocMissing in part.attrs)) {
      const fault =
        node.name === 'iframe' ? 'cannot be framed in a book; link to it' : 'is not in the book; name a file that is';
      this.files.warn(node, `the ${KINDS[node.name] ?? 'object'} "${url}" ${fault}`);
    }
    const href = cleanUrl(url);
    const name = shorten(href ?? (isRemote(url) ? '' : this.files.nameOf(url)), 80);
    return this.#card(node, 'missing', href ? element('a', { href }, [name]) : name);
  }

  #card(node: Element, kind: string, name: Node): Element {
    const label = element('span', { class: 'label' }, [this.labels[KINDS[node.name] ?? 'attachment']]);
    const alt = node.attrs.alt && node.attrs.alt !== lineOf(name) ? [node.attrs.alt] : [];
    const own = [...alt, ...node.children.filter((item) => !isSource(item))];
    const description = own.some(lineOf) && element('span', { class: 'description' }, [' ', ...own]);
    const card = element('span', { id: node.attrs.id, class: `file-card ${kind}` }, [label, ' ', name, description]);
    return { ...card, file: node.file, line: node.line };
  }
}

/** Gives each picture, film, sound and object a form that is valid in a book, whether or not its file is there. */
export function presentMedia(body: Element, files: Files, labels: Labels): void {
  const presenter = new MediaPresenter(files, labels);
  rewrite(body, (node) => presenter.present(node));
}
