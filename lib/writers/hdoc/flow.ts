import path from 'node:path';
import { mediaType } from '../../base/media-types.js';
import { percentDecode } from '../../base/source/source.js';
import { SVG } from '../../base/xml/namespaces.js';
import {
  child,
  childElements,
  type Element,
  find,
  isBlank,
  isElement,
  lineOf,
  type Node,
  textOf,
} from '../../base/xml/tree.js';
import { DATA } from '../../book/data-attributes.js';
import type { Allowance } from '../../book/publication/allowance.js';
import { isBlock } from '../../book/xhtml/normalise.js';
import { spannedPlaces } from '../../book/xhtml/spans.js';
import { HEADINGS } from '../../book/xhtml/vocabulary.js';
import { grammarUrl, hdocElement, simplifyInline, simplifyToText } from './inline.js';
import type { Simplified } from './report.js';

const OBJECT_TYPES = /^application\/(pdf|vnd\.oasis\.opendocument\.(graphics|spreadsheet))$/;
const isText = (node: Element): boolean => /^(p|ul|ol)$/.test(node.name);

/** Simplifies the content of a block to what the grammar calls a flow: paragraphs, lists, tables and media. */
export class FlowSimplifier {
  constructor(
    readonly report: Simplified,
    readonly allowance: Allowance,
    /** Stores a drawing as a file, and gives its URL. */
    readonly storeDrawing: (svg: Element) => string,
  ) {}

  flow(nodes: Node[]): Element[] {
    const result: Element[] = [];
    let run: Node[] = [];
    const flush = (): void => {
      if (run.length) result.push(...this.#paragraph(run, false));
      run = [];
    };
    for (const node of nodes) {
      if (!isBlock(node)) run.push(node);
      else {
        flush();
        for (const part of this.#block(node as Element)) result.push(part);
      }
    }
    flush();
    return result;
  }

  media(nodes: Element[]): Element[] {
    return nodes.flatMap((node) => {
      if (node.ns === SVG) {
        this.report.note('inline drawings');
        return [hdocElement('img', { src: this.storeDrawing(node), alt: lineOf(node) })];
      }
      const { src, data, alt = '' } = node.attrs;
      const url = grammarUrl(src ?? data ?? child(node, 'source')?.attrs.src);
      const type = mediaType(url ?? '');
      const fallback = this.flow(
        node.children.filter((item) => !isElement(item) || !/^(source|track)$/.test(item.name)),
      );
      if (!url) return [...(alt ? [hdocElement('p', {}, [alt])] : []), ...fallback];
      if (node.name === 'img') return [hdocElement('img', { src: url, alt })];
      if (node.name === 'audio') return [hdocElement('audio', { src: url }), ...fallback];
      if (node.name === 'video' && /^video\/(mp4|ogg|webm)$/.test(type))
        return [hdocElement('video', { src: url, type }), ...fallback];
      if (OBJECT_TYPES.test(type)) return [hdocElement('object', { type, data: url }), ...fallback];
      this.report.note('embedded files');
      return [
        hdocElement('p', {}, [hdocElement('a', { href: url }, [path.posix.basename(percentDecode(url))])]),
        ...fallback,
      ];
    });
  }

  #paragraph(nodes: Node[], keepEmpty: boolean, wrapper?: Element): Element[] {
    const media: Element[] = [];
    const inline = simplifyInline(nodes, this.report, media);
    const empty = inline.every(isBlank) && (!keepEmpty || media.length > 0);
    return [
      ...(empty ? [] : [hdocElement('p', {}, wrapper ? [{ ...wrapper, children: inline }] : inline)]),
      ...this.media(media),
    ];
  }

  /** Simplifies the content of an item or a cell, which takes text only. Media go to `after`. */
  #text(nodes: Node[], after: Element[]): Element[] {
    const text = this.flow(nodes).flatMap((part) => {
      if (isText(part)) return [part];
      this.report.note('tables and media in lists or cells');
      if (part.name !== 'table') after.push(part);
      const caption = childElements(part, 'caption').map((node) => hdocElement('p', {}, node.children));
      return [
        ...caption,
        ...childElements(part, 'tr').flatMap((row) => childElements(row).flatMap((cell) => childElements(cell))),
      ];
    });
    return text.length ? text : [hdocElement('p')];
  }

  #block(node: Element): Element[] {
    const { name } = node;
    const after: Element[] = [];
    if (name === 'p') return this.#paragraph(node.children, true);
    if (name === 'ul' || name === 'ol') {
      const items = childElements(node).map((item) => hdocElement('li', {}, this.#text(item.children, after)));
      return items.length ? [hdocElement(name, {}, items), ...after] : [];
    }
    if (name === 'table') return this.#table(node);
    if (name === 'pre') {
      this.report.note('listings');
      const [only] = node.children;
      const inner =
        node.children.length === 1 && isElement(only) && only.attrs[DATA.hdocType] === 'syntax' ? only : node;
      return textOf(node) || inner.children.length
        ? this.#paragraph(inner.children, false, hdocElement('span', { [DATA.hdocType]: 'syntax' }))
        : [];
    }
    if (name !== 'div')
      this.report.note(HEADINGS.has(name) ? 'inner headings' : name === 'aside' ? 'footnotes' : 'other blocks');
    const isTitle = HEADINGS.has(name) || /^(dt|summary|figcaption)$/.test(name);
    return isTitle && !node.children.some(isBlock)
      ? this.#paragraph(node.children, false, hdocElement('em'))
      : this.flow(node.children);
  }

  #table(table: Element): Element[] {
    const after: Element[] = [];
    const media: Element[] = [];
    const rows = childElements(table)
      .flatMap((group) => childElements(group, 'tr'))
      .filter((row) => row.children.length > 0);
    this.allowance.fill(spannedPlaces(rows), find(table, ({ file }) => file) ?? {});
    const caption = simplifyToText(child(table, 'caption'), this.report, media);
    /** For each column, the first row that no spanning cell covers. An empty cell keeps the others in their columns. */
    const freeFrom: number[] = [];
    const simplified = rows.map((row, rowIndex) => {
      const cells: Element[] = [];
      const pad = (): void => {
        while ((freeFrom[cells.length] ?? 0) > rowIndex) cells.push(hdocElement('td', {}, [hdocElement('p')]));
      };
      for (const { name, attrs, children } of childElements(row)) {
        if (name === 'th' || attrs.colspan || attrs.rowspan) this.report.note('table headers and spans');
        pad();
        for (let step = 0; step < Number(attrs.colspan ?? 1); step++)
          freeFrom[cells.length + step] = rowIndex + Number(attrs.rowspan ?? 1);
        cells.push(hdocElement('td', {}, this.#text(children, after)));
      }
      pad();
      return hdocElement('tr', {}, cells);
    });
    const main = rows.length
      ? [hdocElement('table', {}, [caption !== '' && hdocElement('caption', {}, [caption]), ...simplified])]
      : this.#paragraph([caption], false);
    return [...main, ...this.media(media), ...after];
  }
}
