import type { Place } from '../../base/diagnostics.js';
import { shorten } from '../../base/text.js';
import { FIXED_PREFIXES, INSTRUCTION } from '../../base/xml/namespaces.js';
import { childElements, type Element, element, isBlank, isElement, lineOf } from '../../base/xml/tree.js';
import { Identities } from './identities.js';
import type { Name, Pattern, PatternOf, Patterns } from './patterns.js';
import type { Schema } from './schema.js';

export interface GrammarFault {
  place: Place;
  message: string;
}

const MOST_LISTED = 8;

function alternatives(leaves: Pattern[]): string {
  const shown = leaves.flatMap((leaf) => {
    if (leaf.kind === 'element') return leaf.names.shown.map((name) => `<${name}>`);
    return leaf.kind === 'attribute' ? leaf.names.shown : leaf.kind === 'data' ? leaf.shown : [];
  });
  // Of a long list, the commonest answer is worth more than the first in the alphabet.
  const names = [...new Set(shown)].sort((a, b) => Number(b === '<para>') - Number(a === '<para>'));
  if (names.length > MOST_LISTED)
    return `${names.slice(0, MOST_LISTED - 3).join(', ')} or one of ${names.length - MOST_LISTED + 3} others`;
  return names.length > 1 ? `${names.slice(0, -1).join(', ')} or ${names.at(-1)}` : (names[0] ?? '');
}

function attributeName(node: Element, written: string): Name {
  const [local = '', prefix] = written.split(':').reverse();
  return { local, ns: prefix ? (FIXED_PREFIXES.get(prefix) ?? node.attrs[`xmlns:${prefix}`] ?? '') : '' };
}

/**
 * Checks a tree against a schema. After a fault it goes on as the author probably meant, so that one mistake is one
 * message. Where an element has several definitions, the one that it comes nearest to is the one that it is held to.
 */
class Checker {
  readonly #patterns: Patterns;
  readonly #verdicts = new Map<Element, Map<Pattern, GrammarFault[]>>();
  readonly identities = new Identities();

  constructor(readonly schema: Schema) {
    this.#patterns = schema.patterns;
  }

  content(node: Element, start: Pattern, faults: GrammarFault[]): void {
    const items = node.children.filter((item) => !isElement(item) || item.ns !== INSTRUCTION);
    const text = items.some(isElement) ? undefined : items.join('');
    if (text !== undefined && this.schema.allows(start, text)) return;
    let rest = start;
    let place: Place = node;
    let hasStrays = false;
    for (const item of node.children) {
      if (isElement(item) && item.ns === INSTRUCTION) place = item;
      else if (!isBlank(item)) {
        const after = isElement(item)
          ? this.#child(item, node, rest, faults)
          : this.#text(item, node, rest, place, faults);
        hasStrays ||= !after;
        rest = after ?? rest;
      }
    }
    // What was refused is most likely what its author meant for the missing part.
    if (rest.nullable || hasStrays) return;
    const opened = place.line === node.line ? '' : ` from line ${node.line}`;
    const wanted = alternatives(this.#patterns.required(rest)) || 'what it lacks';
    faults.push({ place, message: `<${node.name}>${opened} ends too soon; add ${wanted}` });
  }

  #text(text: string, parent: Element, rest: Pattern, place: Place, faults: GrammarFault[]): Pattern | undefined {
    const after = this.schema.afterText(rest, text);
    if (after !== this.#patterns.notAllowed) return after;
    const leaves = this.#patterns.leaves(rest, 'next');
    const wanted = alternatives(rest.nullable ? leaves : this.#patterns.required(rest));
    const verb = leaves.some(({ kind }) => kind === 'data') ? 'write' : 'put it in';
    const fault = `the text "${shorten(lineOf(text), 40)}" is not allowed here in <${parent.name}>`;
    faults.push({ place, message: `${fault}; ${wanted ? `${verb} ${wanted}` : 'remove it'}` });
    return undefined;
  }

  #child(node: Element, parent: Element, rest: Pattern, faults: GrammarFault[]): Pattern | undefined {
    const named = (leaf: Pattern): leaf is PatternOf<'element'> =>
      leaf.kind === 'element' && leaf.names.has({ ns: node.ns, local: node.name });
    const next = this.#patterns.leaves(rest, 'next');
    if (next.some(named)) return this.#patterns.after(rest, this.#nearest(node, next.filter(named), faults), 'next');
    const later = this.#patterns.leaves(rest, 'later').filter(named);
    if (later.length > 0) {
      const leadsThere = (leaf: Pattern): boolean =>
        this.#patterns.leaves(this.#patterns.after(rest, [leaf], 'next'), 'later').some(named);
      const wanted = alternatives(rest.nullable ? next.filter(leadsThere) : this.#patterns.required(rest));
      faults.push({
        place: node,
        message: `<${node.name}> comes too soon in <${parent.name}>; put ${wanted} before it`,
      });
      return this.#patterns.after(rest, this.#nearest(node, later, faults), 'later');
    }
    const wanted = alternatives(next);
    const where = parent.name ? `here in <${parent.name}>; move it${wanted && ', or '}` : 'as the root; ';
    faults.push({ place: node, message: `<${node.name}> is not allowed ${where}${wanted && `use ${wanted}`}` });
    this.#stray(node, faults);
    return undefined;
  }

  /** Looks for more faults in an element that is out of place, or inside one that the schema does not have. */
  #stray(node: Element, faults: GrammarFault[]): void {
    const definitions = this.schema.definitionsOf({ ns: node.ns, local: node.name });
    if (definitions.length > 0) this.#nearest(node, definitions, faults);
    else for (const inner of childElements(node)) this.#stray(inner, faults);
  }

  /** The definitions that the element has the fewest faults against. Those faults are added to the others. */
  #nearest(node: Element, definitions: PatternOf<'element'>[], faults: GrammarFault[]): Pattern[] {
    const verdicts = definitions.map((definition) => this.#element(node, definition));
    const fewest = Math.min(...verdicts.map(({ length }) => length));
    // Of two that are as near, the one that held for longer.
    const [chosen = []] = verdicts
      .filter(({ length }) => length === fewest)
      .sort((a, b) => (b[0]?.place.line ?? 0) - (a[0]?.place.line ?? 0));
    for (const fault of chosen) faults.push(fault);
    return definitions.filter((_, index) => verdicts[index]?.length === fewest);
  }

  #element(node: Element, definition: PatternOf<'element'>): GrammarFault[] {
    const known = this.#verdicts.get(node) ?? new Map<Pattern, GrammarFault[]>();
    let faults = known.get(definition);
    if (!faults) {
      faults = [];
      this.content(node, this.#startTag(node, definition.content(), faults), faults);
      this.#verdicts.set(node, known.set(definition, faults));
    }
    return faults;
  }

  #startTag(node: Element, start: Pattern, faults: GrammarFault[]): Pattern {
    const patterns = this.#patterns;
    const report = (message: string): void => void faults.push({ place: node, message });
    let rest = start;
    for (const [written, value] of Object.entries(node.attrs)) {
      if (written.startsWith('xmlns:')) continue;
      const name = attributeName(node, written);
      const named = patterns
        .leaves(rest, 'any')
        .filter((leaf): leaf is PatternOf<'attribute'> => leaf.kind === 'attribute' && leaf.names.has(name));
      const matched = named.filter(({ content }) => this.schema.allows(content, value));
      if (named.length === 0) report(`the attribute ${written} is not allowed on this <${node.name}>; remove it`);
      else if (matched.length === 0) {
        const wanted = alternatives(named.flatMap(({ content }) => patterns.leaves(content, 'next')));
        report(`${written}="${shorten(value, 40)}" is not allowed on <${node.name}>; write ${wanted || 'it empty'}`);
      }
      const leaves = matched.flatMap(({ content }) => patterns.leaves(content, 'next'));
      for (const leaf of leaves)
        if (leaf.kind === 'data' && leaf.identity) this.identities.note(leaf.identity, node, written);
      if (named.length > 0) rest = patterns.after(rest, matched.length ? matched : named, 'any');
    }
    const lacks = (part: Pattern): boolean =>
      patterns.withoutAttributes(part, patterns.notAllowed) === patterns.notAllowed;
    if (!lacks(rest)) return patterns.withoutAttributes(rest, patterns.notAllowed);
    report(`<${node.name}> lacks an attribute; add ${alternatives(patterns.required(rest, lacks))}`);
    return patterns.withoutAttributes(rest, patterns.empty);
  }
}

/** Where a document breaks a schema. Read it with `marks`, for the lines of its text and its end tags. */
export function checkAgainst(schema: Schema, root: Element): GrammarFault[] {
  const faults: GrammarFault[] = [];
  const checker = new Checker(schema);
  checker.content(element('', {}, [root]), schema.start, faults);
  // An element that was refused may hold an id that was never looked at.
  return faults.length > 0 ? faults : checker.identities.faults();
}

/** The same for a part of some document: it may be any element, and its ids and references are not judged. */
export function checkPart(schema: Schema, root: Element): GrammarFault[] {
  const faults: GrammarFault[] = [];
  const definitions = schema.definitionsOf({ ns: root.ns, local: root.name });
  const start = definitions.length > 0 ? schema.patterns.choice(definitions) : schema.start;
  new Checker(schema).content(element('', {}, [root]), start, faults);
  return faults;
}
