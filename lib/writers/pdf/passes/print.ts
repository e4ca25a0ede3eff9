import type { Place } from '../../../base/diagnostics.js';
import { percentDecode } from '../../../base/source/source.js';
import { UniqueNames } from '../../../base/text.js';
import { type Element, hasToken, idsIn, isElement, type Node } from '../../../base/xml/tree.js';
import type { Metadata } from '../../../book/hdoc/metadata.js';
import type { Cover } from '../../../book/pages/cover.js';
import type { Look } from '../../../book/print-look.js';
import type { Publication } from '../../../book/publication/publication.js';
import { isBlock } from '../../../book/xhtml/normalise.js';
import type { Design } from '../design/design.js';
import type { PdfOptions } from '../design/options.js';
import { TYPST } from '../typst/source.js';

/**
 * A book on its way to paper. The passes leave their results in its XHTML, as calls or as attributes that no page has,
 * so that the stylesheet never has to look far.
 */
export class Print {
  readonly ids = new UniqueNames();
  /** The paths of the book's files that the PDF shows or holds. */
  readonly used = new Set<string>();
  /** The characters that a font could lack. */
  readonly characters = new Map<string, Place>();
  /** Those that calls name by their places here. */
  readonly looks: Look[] = [];
  /** False for an article, which has no pages before its text, and whose sections run on. */
  isBook = true;

  constructor(
    readonly book: Publication,
    readonly body: Element,
    readonly metadata: Metadata,
    readonly cover: Cover | undefined,
    readonly design: Design,
    readonly options: PdfOptions,
    /** The functions of the user's template that take no look. */
    readonly ownFunctions: ReadonlySet<string>,
  ) {
    for (const id of idsIn(body)) this.ids.take(id);
  }
}

export function hasClass(node: Element, name: string): boolean;
export function hasClass(node: Node | undefined, name: string): node is Element;
export function hasClass(node: Node | undefined, name: string): boolean {
  return isElement(node) && hasToken(node, 'class', name);
}

/** The id that a link within the book leads to. */
export function targetOf(node: Node | undefined): string | undefined {
  return isElement(node) && node.attrs.href?.startsWith('#') ? percentDecode(node.attrs.href.slice(1)) : undefined;
}

/** The calls of the passes that stand apart from the text, as a block of XHTML does. */
const BLOCK_CALLS = /^(picture|stamp|cover|contents|\w+-entry|[a-z]+-(page|matter))$/;

export function standsApart(node: Element): boolean {
  return node.ns === TYPST ? BLOCK_CALLS.test(node.name) : isBlock(node) || node.attrs.display === 'block';
}

/** Gives a new element the place of the one that it stands for. */
export function placed(made: Element, { file, line }: Place): Element {
  return Object.assign(made, { file, line });
}

/** The value of a property in an element's `style`. */
export function styleOf({ attrs: { style } }: Element, property: string): string | undefined {
  if (!style?.includes(property)) return undefined;
  const declarations = style.split(';').map((declaration) => declaration.split(':').map((part) => part.trim()));
  return declarations.findLast(([name]) => name === property)?.[1]?.replace(/\s*!important$/, '');
}

/** Lines that are kept as they are written, but are no code. */
export const isVerse = (node: Element): boolean => hasClass(node, 'literallayout') && !hasClass(node, 'monospaced');
