import type { Place, Warn } from '../../base/diagnostics.js';
import { MATHML, SVG, XHTML } from '../../base/xml/namespaces.js';
import {
  addClass,
  type Element,
  hasToken,
  isBlank,
  isElement,
  lineOf,
  type Node,
  setChildren,
} from '../../base/xml/tree.js';
import { cleanAttributes } from './attributes.js';
import { REPAIRS } from './containers.js';
import { cleanMath } from './mathml.js';
import { cleanInlineSvg } from './svg.js';
import { BLOCK, EMPTY, EXCLUDED, isKnown, PARENTS, REPLACED, TEXT_ONLY, words } from './vocabulary.js';

const DROPPED = words('script style template');
const HOLD_BLOCKS = words('body section div li dd td blockquote aside');
const IGNORED = words('meta link base param');

interface Context {
  excluded: ReadonlySet<string>;
  /** Whether blocks must become spans here. */
  textOnly: boolean;
  place: Place;
}

export function isNote(node: Node): boolean {
  return isElement(node) && node.name === 'aside' && hasToken(node, 'epub:type', 'footnote');
}

/** Once normalised, whether a node cannot stand in a paragraph. A link around blocks is itself one. */
export function isBlock(node: Node): boolean {
  if (!isElement(node) || node.ns !== XHTML) return false;
  return BLOCK.has(node.name) || (node.name === 'a' && node.children.some(isBlock));
}

/** Cuts a paragraph or an inline element around the blocks in it. */
function splitAroundBlocks(node: Element): Node[] {
  const parts: Node[] = [];
  const { id, ...shared } = node.attrs;
  let run: Element | undefined;
  if (id !== undefined) {
    const opensWithText = !isBlock(node.children.find((item) => !isBlank(item)) ?? '');
    run = opensWithText ? { ...node, children: [] } : undefined;
    parts.push(run ?? { ...node, name: 'span', attrs: { id }, children: [] });
  }
  for (const item of node.children) {
    if (isBlock(item)) {
      parts.push(item);
      run = undefined;
    } else if (run) run.children.push(item);
    else if (!isBlank(item)) {
      run = { ...node, attrs: { ...shared }, children: [item] };
      parts.push(run);
    }
  }
  return parts;
}

class Normaliser {
  /** Footnotes met inside a paragraph, waiting for its end. */
  #notes: Element[] = [];

  constructor(readonly warn: Warn) {}

  children(parent: Element, context: Context): void {
    const holdsBlocks = !context.textOnly && HOLD_BLOCKS.has(parent.name);
    const outerNotes = this.#notes;
    if (holdsBlocks) this.#notes = [];
    const result: Node[] = [];
    for (const node of parent.children) {
      if (typeof node === 'string') result.push(node);
      else this.#element(node, parent, context, result);
      if (holdsBlocks && this.#notes.length) result.push(...this.#notes.splice(0));
    }
    this.#notes = outerNotes;
    setChildren(parent, result);
  }

  #element(node: Element, parent: Element, outer: Context, result: Node[]): void {
    const place = node.file ? node : outer.place;
    if (node.ns === MATHML) return void result.push(cleanMath(node));
    if (node.ns === SVG) return void result.push(cleanInlineSvg(node, (_, message) => this.warn(place, message)));
    if (DROPPED.has(node.name)) return void this.warn(place, `<${node.name}> is left out of the output; remove it`);
    if (IGNORED.has(node.name) && node.children.length === 0) return;
    if (isNote(node)) {
      cleanAttributes(node);
      const { length } = this.#notes;
      this.children(node, { excluded: new Set(), textOnly: false, place });
      return void this.#notes.splice(length, 0, node);
    }

    const unknown = this.#settleName(node, parent, outer, place);
    for (const name of node.name === 'td' || node.name === 'th' ? ['colspan', 'rowspan'] : []) {
      if (Number(node.attrs[name]) > 999) this.warn(place, `a ${name} of over 999 is left out; correct it`);
    }
    cleanAttributes(node);
    if (EMPTY.has(node.name) && node.children.length > 0) {
      result.push({ ...node, children: [] });
      return void this.#element({ ...node, name: 'span', attrs: {} }, parent, outer, result);
    }
    const excluded = EXCLUDED.get(node.name);
    const textOnly = outer.textOnly || TEXT_ONLY.has(node.name);
    const same = !excluded && textOnly === outer.textOnly && place === outer.place;
    const inner = same
      ? outer
      : { excluded: excluded ? new Set([...outer.excluded, ...excluded]) : outer.excluded, textOnly, place };
    this.children(node, inner);
    REPAIRS.get(node.name)?.(node);

    const inline = node.name === 'p' || !(BLOCK.has(node.name) || node.name === 'a');
    if (inline && node.children.some(isBlock)) {
      if (!unknown) return void result.push(...splitAroundBlocks(node));
      node.name = 'div';
    }
    result.push(node);
  }

  /** Renames an element that is unknown, or cannot stand where it is. Says whether it was unknown. */
  #settleName(node: Element, parent: Element, context: Context, place: Place): boolean {
    const written = node.name;
    if (node.ns === XHTML && !isKnown(written))
      node.name = REPLACED.get(written.toLowerCase()) ?? written.toLowerCase();
    const unknown = node.ns !== XHTML || !isKnown(node.name);
    const misplaced = context.excluded.has(node.name) || PARENTS.get(node.name)?.has(parent.name) === false;
    const holdsText = node.name === 'colgroup' && lineOf(node) !== '';
    if (unknown) {
      this.warn(place, `<${written}> is not a known element, so only its text is kept; correct or remove it`);
      addClass(node, written);
      Object.assign(node, { name: 'span', ns: XHTML });
    } else if (context.textOnly && BLOCK.has(node.name)) {
      addClass(node, 'as-block');
      node.name = 'span';
    } else if (misplaced || holdsText) node.name = BLOCK.has(node.name) ? 'div' : 'span';
    return unknown;
  }
}

/**
 * Makes whatever is in `body` valid and safe XHTML5, keeping all its text. Readers and stylesheets may therefore
 * put a list in a paragraph, or a footnote where it is called.
 */
export function normalise(body: Element, warn: Warn): void {
  new Normaliser(warn).children(body, { excluded: new Set(), textOnly: false, place: body });
}
