import { SaxesParser } from 'saxes';
import { type Place, UserError } from '../diagnostics.js';
import { limitError } from '../limits.js';
import { PREDEFINED } from './characters.js';
import type { AttributeList } from './dtd.js';
import type { Entities, Markup } from './entities.js';
import { hasCapitals, inLowerCase, type StartTag } from './letter-case.js';
import { INSTRUCTION, isInclude } from './namespaces.js';
import type { Reading } from './reading.js';
import { extendScope, makeElement, type Scope } from './scope.js';
import { runsOn, swallowedSection } from './slips/asides.js';
import { Malformed, type Passage } from './slips/cursor.js';
import { checkMarkup } from './slips/markup.js';
import type { Reference, Setting, Step } from './steps.js';
import { failAt } from './syntax-errors.js';
import { type Element, element, type Node } from './tree.js';

/** Stands in the parser's text for an entity that holds markup. No document can contain it. */
const MARKUP = '\uFFFF';
const NO_ATTRIBUTES: Record<string, string> = {};
/** Half the texts of a document are one of these, and share it. */
const INDENTS = Array.from({ length: 40 }, (_, length) => '\n'.padEnd(length));

/** V8 makes a slow table of an object that gains this many fields after it is made, and parsing then takes four times as long. */
class Parser extends SaxesParser<{ xmlns: false; fragment: boolean }> {
  constructor(options: { xmlns: false; fragment: boolean }) {
    super(options);
    const own = this as Record<string, unknown>;
    own.errorHandler = own.doctypeHandler = own.openTagStartHandler = own.openTagHandler = undefined;
    own.closeTagHandler = own.textHandler = own.cdataHandler = own.piHandler = own.attributeHandler = undefined;
  }
}

/** How the end tag that stops at `end` spells `name`, when it differs only in case. Otherwise `name` itself. */
function endTagBefore(text: string, end: number, name: string): string {
  if (text.startsWith(name, end - name.length - 1)) return name;
  const start = text.lastIndexOf('</', end - 1) + 2;
  const written = text.slice(start, end - 1).trimEnd();
  return written.toLowerCase() === name.toLowerCase() ? written : name;
}

const breaksIn = (text: string): number => (text.includes('\n') ? text.split('\n').length - 1 : 0);

/** Takes the steps of a text that is being parsed. */
export interface Stepper {
  reading: Reading;
  entities: Entities;
  /** Gives what a reference or a default value stands for. */
  take(step: Step): string | Markup | undefined;
}

/**
 * Builds the tree of one file. Every element knows the file and line that it came from. Where the file refers to
 * another, the tree has a hole.
 */
export class TreeBuilder {
  /** The content of the elements that are open, one after another. In the end it is that of the file. */
  readonly nodes: Node[] = [];
  readonly prolog: Element[] = [];
  /** The elements that have a hole somewhere inside. */
  readonly holders = new Set<Element>();
  /** How deep its elements go. */
  height = 0;
  /** Whether the tree holds something that was looked up on the disk. */
  hasLookedUp = false;
  readonly #open: Element[] = [];
  /** Where the content of each open element starts in `nodes`. */
  readonly #starts: number[] = [];
  readonly #scopes: Scope[];

  constructor(
    readonly stepper: Stepper,
    readonly file: string,
    readonly setting: Setting,
  ) {
    this.#scopes = [setting.scope];
  }

  get #isOutsideRoot(): boolean {
    return this.#open.length === 0 && this.setting.depth === 0;
  }

  /** `fixedLine` is where an internal entity is used: its text has no lines of its own. */
  read(passage: Passage, fixedLine?: number): void {
    const { text } = passage;
    const { file, stepper, nodes } = this;
    const { marks, names, instructions } = stepper.reading.options;
    const rules = { isFragment: !this.#isOutsideRoot, ignoresCase: names !== undefined };
    const parser = new Parser({ xmlns: false, fragment: rules.isFragment });
    parser.line = passage.line;
    const here = (): { file: string; line: number } => ({ file, line: fixedLine ?? parser.line });
    const waiting: [Markup, Reference][] = [];
    let attributes = NO_ATTRIBUTES;
    let line = 1;
    let inTag = false;

    const mark = (before: string): void => {
      if (!marks || this.#isOutsideRoot) return;
      const line = fixedLine ?? parser.line - breaksIn(before.trimStart());
      nodes.push({ ...element('?line', { data: '' }, [], INSTRUCTION), file, line });
    };
    const fail = (fault: string): never => failAt(fault, parser.position, here(), passage, rules);
    /** Of what has just ended with this content, and holds the start of another at `inner`. */
    const warnOfOverrun = (kind: Parameters<typeof runsOn>[0], content: string, inner: number): void => {
      const lineAt = (at: number): number => fixedLine ?? parser.line - breaksIn(content.slice(at));
      stepper.take({ kind: 'warning', message: runsOn(kind, lineAt(inner)), place: { file, line: lineAt(0) } });
    };
    const resolve = (name: string): string => {
      // A lone "&" makes the parser read on to the next ";", however many lines away.
      if (/[\s&<"']/.test(name)) fail('write a lone "&" as &amp;');
      const reference: Reference = { kind: 'reference', name, inAttribute: inTag, place: here() };
      const result = stepper.take(reference) as string | Markup;
      if (typeof result === 'string') return result;
      if (result.isLost && inTag) {
        this.hasLookedUp = true;
        return result.text;
      }
      waiting.push([result, reference]);
      return MARKUP;
    };
    parser.ENTITIES = new Proxy({}, { get: (_, name: string) => PREDEFINED.get(name) ?? resolve(name) });
    parser.on('error', (error) => fail(error.message.replace(/^\d+:\d+: |\.$/g, '')));
    parser.on('doctype', (doctype) => {
      try {
        stepper.take({ kind: 'doctype', doctype, place: { file, line: here().line - breaksIn(doctype) } });
      } catch (error) {
        if (error instanceof Malformed && error.file === file) checkMarkup(passage, rules);
        throw error;
      }
    });
    parser.on('opentagstart', () => {
      inTag = true;
      attributes = NO_ATTRIBUTES;
      // The parser has read one character past the name, which may have been a line break.
      line = fixedLine ?? (parser.column === 0 ? parser.line - 1 : parser.line);
    });
    // The parser's own table of attributes is a slow one to go through.
    parser.on('attribute', ({ name, value }) => {
      if (attributes === NO_ATTRIBUTES) attributes = {};
      attributes[name] = value;
    });
    parser.on('opentag', (tag) => {
      inTag = false;
      if (waiting.length > 0)
        throw new UserError(
          here(),
          `&${waiting[0]?.[1].name}; holds markup, which an attribute cannot; use plain text`,
        );
      this.#openElement(tag.name, attributes, { file, line });
    });
    parser.on('closetag', (tag) => {
      if (names && !tag.isSelfClosing) {
        // The parser compares the names after this event. It has read as far as the end of the end tag.
        const written = endTagBefore(text, parser.position, tag.name);
        if (written !== tag.name) stepper.take({ kind: 'capitals', place: here() });
        tag.name = written;
      }
      mark('');
      const closed = this.#open.pop() as Element;
      // An array that has grown keeps room for 16 more items, which would be most of a tree's memory.
      closed.children = nodes.splice(this.#starts.pop() as number);
      this.#scopes.pop();
    });
    parser.on('text', (data) => {
      mark(data);
      if (waiting.length === 0) return this.#addText(data);
      const entities = waiting.splice(0);
      for (const [index, part] of data.split(MARKUP).entries()) {
        this.#addText(part);
        const entity = entities[index];
        if (entity) this.#addEntity(...entity);
      }
    });
    parser.on('cdata', (data) => {
      const inner = swallowedSection(data, this.#open.at(-1)?.name ?? '');
      if (inner >= 0) warnOfOverrun('CDATA section', data, inner);
      mark(data);
      this.#addText(data);
    });
    parser.on('processinginstruction', ({ target, body }) => {
      if (body.includes('<?')) warnOfOverrun('processing instruction', body, body.indexOf('<?'));
      if (!instructions) return;
      const node = { ...element(`?${target}`, { data: body }, [], INSTRUCTION), ...here() };
      (this.#isOutsideRoot ? this.prolog : nodes).push(node);
    });
    parser.write(text).close();
  }

  #addEntity(markup: Markup, reference: Reference): void {
    const { stepper } = this;
    const { name, place } = reference;
    if (markup.file === undefined) {
      stepper.take({ kind: 'enter', name: `&${name};`, place });
      this.read({ text: markup.text, file: this.file, line: 1, ...markup.declared, entity: name }, place.line);
      stepper.take({ kind: 'leave' });
      return;
    }
    const hole = element('');
    this.nodes.push(hole);
    for (const node of this.#open) this.holders.add(node);
    const [parent, scope] = [this.#open.at(-1), this.#scopes.at(-1) as Scope];
    stepper.take({ kind: 'file', reference, hole, parent, scope, depth: this.#open.length });
  }

  #openElement(tag: string, written: Record<string, string>, place: { file: string; line: number }): void {
    const { reading, entities } = this.stepper;
    const { limits, options } = reading;
    if (this.setting.depth + this.#open.length >= limits.nesting)
      throw limitError(place, 'elements nest too deeply', 'nesting', limits);
    const list = entities.dtd?.attributes.size ? entities.dtd.attributes.get(tag) : undefined;
    const attributes = list ? this.#completed(written, list, place) : written;
    const outer = this.#scopes[this.#scopes.length - 1] as Scope;
    const scope = extendScope(outer, attributes, place);
    if (scope !== outer && scope.size > 50) this.stepper.take({ kind: 'charge', cost: 10 * scope.size, place });
    const lowered = hasCapitals(tag, attributes) ? this.#lowered({ tag, attributes }, scope, place) : undefined;
    const node = makeElement(lowered?.tag ?? tag, lowered?.attributes ?? attributes, scope, place.file, place.line);
    if (options.declarations)
      for (const name in attributes) if (/^xmlns(:|$)/.test(name)) node.attrs[name] = attributes[name] as string;
    if (attributes !== NO_ATTRIBUTES && node.attrs.entityref !== undefined && !options.marks) this.#findPicture(node);
    if (isInclude(node)) this.stepper.take({ kind: 'include' });
    this.#starts.push(this.nodes.push(node));
    this.height = Math.max(this.height, this.#open.push(node));
    this.#scopes.push(scope);
  }

  #findPicture({ attrs }: Element): void {
    const { reading, entities } = this.stepper;
    const { systemId, file = '', publicId } = entities.dtd?.entities.get(attrs.entityref as string) ?? {};
    this.hasLookedUp = true;
    if (!systemId) return;
    const found = reading.locate({ reference: systemId, from: file, publicId }, false);
    attrs.fileref = 'absolute' in found ? found.absolute : systemId;
  }

  /** The attributes as the DTD has them: with its defaults, and with no spare spaces in names and keywords. */
  #completed(written: Record<string, string>, list: AttributeList, place: Place): Record<string, string> {
    const { stepper } = this;
    const attributes: Record<string, string> = {};
    for (const [name, literal] of list.defaults) {
      stepper.take({ kind: 'charge', cost: name.length + literal.length, place });
      if (Object.hasOwn(written, name) || (stepper.reading.options.marks && !/^xmlns(:|$)/.test(name))) continue;
      attributes[name] = stepper.take({ kind: 'default', literal, place }) as string;
    }
    Object.assign(attributes, written);
    for (const name in attributes)
      if (list.tokenised.has(name))
        attributes[name] = (attributes[name] as string).split(' ').filter(Boolean).join(' ');
    return attributes;
  }

  #lowered(start: StartTag, scope: Scope, place: Place): StartTag | undefined {
    const { names } = this.stepper.reading.options;
    const ns = scope.get(start.tag.slice(0, Math.max(0, start.tag.indexOf(':')))) ?? '';
    const lowered = names?.namespaces.includes(ns) ? inLowerCase(start, names) : undefined;
    if (lowered) this.stepper.take({ kind: 'capitals', place });
    return lowered;
  }

  #addText(data: string): void {
    if (data === '' || this.#isOutsideRoot) return;
    const { nodes } = this;
    const last = nodes.length - 1;
    // The first text of an element follows that element itself, so it is never joined to one outside.
    if (last >= 0 && typeof nodes[last] === 'string') nodes[last] += data;
    else
      nodes.push(
        data.length < INDENTS.length && data === INDENTS[data.length] ? (INDENTS[data.length] as string) : data,
      );
  }
}
