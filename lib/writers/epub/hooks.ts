import { isWebPicture, mediaType } from '../../base/media-types.js';
import { relativeUrl } from '../../base/source/source.js';
import {
  child,
  childElements,
  type Element,
  element,
  findAll,
  type Node,
  rewrite,
  textOf,
  walk,
} from '../../base/xml/tree.js';
import { metaElement } from '../../book/hdoc/metadata.js';
import { stylesheetLinks } from '../../book/pages/document.js';
import { BODY_HOOK, dressBody, runHooks, warnOfIdleLooks } from '../../book/pages/hooks.js';
import { OwnFiles } from '../../book/pages/own-files.js';
import { type Publication, tagOf } from '../../book/publication/publication.js';
import { cleanAttributes, unlink } from '../../book/xhtml/attributes.js';
import { safeId } from '../../book/xhtml/ids.js';
import { normalise } from '../../book/xhtml/normalise.js';
import { cleanUrl } from '../../book/xhtml/urls.js';

const FOR_HEAD = /^(meta|link|style|script|base|title)$/;

/** Makes what a hook wrote for the web fit for a page of an EPUB. */
class Fitter {
  constructor(
    readonly book: Publication,
    readonly files: OwnFiles,
    /** The page of each id. The title page is under the empty one. */
    readonly homes: ReadonlyMap<string, string>,
  ) {}

  #leaveOut(hook: Element, what: string, cure: string): void {
    this.book.warn(hook, `${what} from ${hook.name} is left out of the EPUB; ${cure}`);
  }

  /** Takes from the hook's markup what belongs in a head. */
  async head(hook: Element, page: string): Promise<Element[]> {
    const isForHead = ({ name, ns }: Element): boolean => FOR_HEAD.test(name) && ns === hook.ns;
    const written = hook.name === 'user.head.content' ? childElements(hook) : findAll(hook, isForHead);
    rewrite(hook, (node) => (written.includes(node) ? [] : undefined));
    const kept: Element[] = [];
    for (const node of written) {
      const { name, content, rel, href = '' } = node.attrs;
      const sheet = node.name === 'link' && rel === 'stylesheet' ? await this.files.place(href) : undefined;
      if (sheet) kept.push(...stylesheetLinks(page, [sheet]));
      else if (node.name === 'meta' && name && content) kept.push(metaElement(name, content));
      else if (node.name === 'style') kept.push(element('style', {}, [textOf(node)]));
      else if (rel === 'stylesheet') this.#leaveOut(hook, `the style sheet "${href}"`, 'put the file beside the layer');
      else if (!/^content-type$/i.test(node.attrs['http-equiv'] ?? '') && !node.attrs.charset)
        this.#leaveOut(hook, `<${node.name}>`, 'keep it in a layer for the web help alone');
    }
    return kept;
  }

  attributes(hook: Element): Element {
    const fit = { ...hook, name: 'body' };
    cleanAttributes(fit);
    if (fit.attrs.id) fit.attrs.id = safeId(fit.attrs.id);
    for (const name of Object.keys(hook.attrs).filter((one) => !(one in fit.attrs)))
      this.#leaveOut(hook, `the attribute ${name}`, 'keep it in a layer for the web help alone');
    return fit;
  }

  #address(href: string, page: string): string | undefined {
    const id = /^(?:#|index\.x?html$)(.*)/.exec(href)?.[1];
    const home = id === undefined ? undefined : this.homes.get(id);
    return home ? relativeUrl(page, home) + (id && `#${id}`) : cleanUrl(href);
  }

  async body(hook: Element, page: string): Promise<Node[]> {
    const box = { ...hook, name: 'div', attrs: { class: hook.name.replaceAll('.', '-') } };
    normalise(box, this.book.warn);
    for (const node of findAll(box, ({ attrs }) => attrs.href ?? attrs.src ?? attrs.data)) {
      const { href, src = node.attrs.data ?? '', alt = '' } = node.attrs;
      const address = href === undefined ? undefined : this.#address(href, page);
      const picture = node.name === 'img' && isWebPicture(mediaType(src)) ? await this.files.place(src) : undefined;
      if (address) node.attrs.href = address;
      else if (picture) Object.assign(node.attrs, { src: relativeUrl(page, picture), alt });
      else if (href !== undefined) {
        this.#leaveOut(hook, `the link to "${href}"`, 'give a whole address, or call href.target');
        unlink(node.attrs);
      } else {
        this.#leaveOut(hook, `the file "${src}"`, 'name a PNG, JPEG, GIF or SVG picture beside the layer');
        Object.assign(node, { name: 'span', attrs: {}, children: [alt] });
      }
    }
    return box.children.length > 0 ? [box] : [];
  }
}

/** Adds to each page what the hooks of a DocBook layer make for it. */
export async function applyHooks(book: Publication): Promise<void> {
  const { hooks } = book.facts;
  warnOfIdleLooks(book, 'an EPUB');
  if (!hooks) return;
  const pages = book.files('title', 'chapter').map((file) => {
    const root = book.edit(file);
    return { path: tagOf(file).path, head: child(root, 'head'), body: child(root, 'body') ?? root };
  });
  const homes = new Map([['', pages[0]?.path ?? '']]);
  for (const { path, body } of pages) walk(body, ({ attrs }) => void (attrs.id && homes.set(attrs.id, path)));
  const fitter = new Fitter(book, new OwnFiles(book, hooks.folders, 'oebs/layer'), homes);
  const made = await runHooks(
    book,
    hooks,
    pages.map(({ body }) => body),
  );
  for (const [index, { path, head, body }] of pages.entries()) {
    const top: Node[] = [];
    for (const hook of made[index] ?? []) {
      head?.children.push(...(await fitter.head(hook, path)));
      if (hook.name === BODY_HOOK) body.attrs = dressBody(body, fitter.attributes(hook)).attrs;
      if (hook.name.startsWith('user.header')) top.push(...(await fitter.body(hook, path)));
      if (hook.name.startsWith('user.footer')) body.children.push(...(await fitter.body(hook, path)));
    }
    // The contents take a page's first element for the section that starts it.
    const [first] = childElements(body);
    (first?.name === 'section' && child(first, 'header') ? first : body).children.unshift(...top);
  }
}
