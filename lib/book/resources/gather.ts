import path from 'node:path';
import type Vinyl from 'vinyl';
import { decodeCss, rewriteCssUrls } from '../../base/css/rewrite.js';
import { isWebPicture, mediaType, wouldRun } from '../../base/media-types.js';
import { fragmentOf, type Miss, relativeUrl } from '../../base/source/source.js';
import { shorten } from '../../base/text.js';
import { HDOC } from '../../base/xml/namespaces.js';
import { type Element, withReplacements } from '../../base/xml/tree.js';
import { DATA } from '../data-attributes.js';
import { arrange, CONTENT, contentFile, regulariseElement } from '../hdoc/content.js';
import { isPlainChapter, notableIn } from '../hdoc/notable.js';
import { bytesOf, setTree } from '../publication/file.js';
import { noteCodec } from '../publication/file-type.js';
import { type Facts, type Publication, tagOf } from '../publication/publication.js';
import { isSiteAddress } from './addresses.js';
import { readDataUrl } from './data-urls.js';
import { DrawingMender } from './drawings.js';
import { settleInlineDrawings } from './inline-drawings.js';
import { Resolver } from './load.js';
import { FileNames } from './names.js';
import { inspectPicture } from './pictures.js';
import { type Reference, referencesIn, type Use } from './references.js';

/** A file with several uses goes to the folder of the first one here. */
const FOLDERS: Record<Use, string> = {
  picture: 'oebs/images',
  video: 'oebs/video',
  audio: 'oebs/audio',
  stylesheet: 'oebs/css',
  object: 'oebs/res',
  bibliography: 'oebs/res',
  link: 'oebs/res',
};

class Gatherer {
  readonly placed = new Map<Vinyl, string | Miss>();
  readonly #drawings: DrawingMender;
  readonly #resolver: Resolver;
  readonly #names = new FileNames();

  constructor(
    readonly book: Publication,
    inline: ReadonlyMap<Vinyl, Element>,
  ) {
    this.#resolver = new Resolver(book);
    this.#drawings = new DrawingMender(book, this.#resolver, inline);
  }

  /** The path in the book of what a URL names, or why it has none. */
  async place(url: string, from: string, use: Use): Promise<string | Miss> {
    const found = await this.#resolver.resolve(url, from, use);
    if ('reason' in found) return found;
    const { file } = found;
    const tag = tagOf(file);
    if (tag.role === 'content') return use === 'link' ? '' : { reason: 'is the document itself; name another file' };
    const known = this.placed.get(file);
    const type = mediaType(tag.path);
    const isCss = type === 'text/css' || (use === 'stylesheet' && known === undefined);
    if (use === 'stylesheet' && typeof known === 'string' && !known.toLowerCase().endsWith('.css'))
      return { reason: 'is also used as another kind of file; name a style sheet' };
    if (known !== undefined) return known;

    const verdict = isCss ? { suffix: type === 'text/css' ? '' : '.css' } : await this.#inspect(file, type, use);
    if ('reason' in verdict) {
      this.placed.set(file, verdict);
      return verdict;
    }
    const name = this.#names.take(`${FOLDERS[use]}/${tag.path}${verdict.suffix}`);
    this.placed.set(file, name);
    if (isCss) await this.#followCss(file, name);
    await noteCodec(file);
    return name;
  }

  /** The extension that a file lacks, or why it is of no use. */
  async #inspect(file: Vinyl, type: string, use: Use): Promise<{ suffix: string } | Miss> {
    const isPicture = use === 'picture' || type === 'image/svg+xml' || (use === 'link' && isWebPicture(type));
    const verdict = isPicture ? await inspectPicture(file, this.#drawings) : { suffix: '' };
    if ('reason' in verdict) return verdict;
    if ((use === 'video' || use === 'audio') && isPlaylist(file))
      return { reason: 'is a playlist, which would load from elsewhere; name the film or the sound itself' };
    // What would run, in the reader's browser or on the server, is offered as the text that it is.
    return wouldRun(file.path) && use !== 'bibliography' && !verdict.suffix ? { suffix: '.txt' } : verdict;
  }

  async #followCss(file: Vinyl, name: string): Promise<void> {
    const { origin = '', label } = tagOf(file);
    const warn = (message: string): void => this.book.warn({ file: label }, message);
    const locate = async (url: string, isImport: boolean): Promise<string | undefined> => {
      const type = mediaType(url.replace(/[?#].*/s, ''));
      const asset = type.startsWith('image/') ? 'picture' : 'object';
      const target = await this.place(url, origin, isImport || type === 'text/css' ? 'stylesheet' : asset);
      return typeof target === 'string'
        ? relativeUrl(name, target)
        : void warn(`"${shorten(url, 200)}" ${target.reason}`);
    };
    const css = decodeCss(await bytesOf(file), label ?? origin, this.book.warn);
    const unknown = 'an address that comes from a variable or from embedded CSS is left out; write the name of a file';
    file.contents = Buffer.from(await rewriteCssUrls(css, locate, () => warn(unknown)));
  }
}

function isPlaylist(file: Vinyl): boolean {
  const start = file.isBuffer() ? file.contents.toString('latin1', 0, 64) : '';
  return /\.(m3u8?|mpd)$/i.test(file.path) || start.includes('#EXTM3U');
}

/** Makes a file of a picture that is written into its URL, so that it is checked as any other is. */
function unpackDataUrl(book: Publication, reference: Reference, from: string, index: number): void {
  // Illustrator names no type. A wrong extension is corrected as any other is.
  const [, subtype = 'png'] = /^data:image\/(\w{1,20})/i.exec(reference.url) ?? [];
  const bytes = reference.use === 'picture' && readDataUrl(reference.url);
  if (!bytes) return;
  const name = path.posix.join(path.posix.dirname(from), `embedded/picture-${index + 1}.${subtype}`);
  book.add(name, bytes, { role: 'resource', origin: name });
  reference.url = relativeUrl(from, name);
}

/** Moves the files that the content uses to their folders, points the content at them, and drops the others. */
export async function gatherResources(book: Publication): Promise<void> {
  const content = contentFile(book);
  const from = tagOf(content).origin ?? CONTENT;
  for (const [node, parent] of notableIn(book.tree(content))) regulariseElement(node, parent, HDOC);
  arrange(book.tree(content), HDOC);
  const { root, files: inline } = settleInlineDrawings(book, book.tree(content), from);
  const references = referencesIn(root);
  for (const [index, reference] of references.entries()) unpackDataUrl(book, reference, from, index);

  // The tree may be shared with another chain, so the elements that change are copied.
  const copies = new Map(references.map(({ node }) => [node, { ...node, attrs: { ...node.attrs } }]));
  const gatherer = new Gatherer(book, inline);
  const addresses: NonNullable<Facts['addresses']> = [];
  book.facts.addresses = addresses;
  const uses = Object.keys(FOLDERS);
  for (const { node, attribute, url, use } of references.sort((a, b) => uses.indexOf(a.use) - uses.indexOf(b.use))) {
    const { attrs } = copies.get(node) as Element;
    const target = await gatherer.place(url, from, use);
    const isAddress =
      use === 'link' && isSiteAddress(url) && (typeof target !== 'string' || /\.html?\.txt$/i.test(target));
    if (isAddress) attrs[DATA.hdocAddress] = url;
    if (typeof target === 'string') {
      if (isAddress) addresses.push({ url, place: node });
      const fragment = use === 'bibliography' || target === '' ? fragmentOf(url) : '';
      attrs[attribute] = target ? relativeUrl(CONTENT, target) + fragment : fragment || '#';
    } else {
      const fault = `the ${use === 'link' ? 'linked file' : use} "${shorten(url, 200)}" ${target.reason}`;
      if (isAddress) addresses.push({ url, place: node, fault });
      else book.warn(node, fault);
      attrs[DATA.hdocMissing] = '';
    }
  }

  setTree(content, withReplacements(root, copies, isPlainChapter));

  const files = book.files();
  for (const file of files) book.remove(file);
  for (const file of files) {
    const name = gatherer.placed.get(file);
    if (typeof name === 'string') book.adopt(file, name, { ...tagOf(file), role: 'resource' });
  }
  book.adopt(content, CONTENT, tagOf(content));
}
