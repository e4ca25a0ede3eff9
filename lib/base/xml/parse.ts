import { SaxesParser } from 'saxes';
import { type Place, UserError } from '../diagnostics.js';
import { limitError } from '../limits.js';
import { decodeXml } from './decode.js';
import { type AttributeList, dtdOf } from './dtd.js';
import { Entities, type Markup } from './entities.js';
import { hasCapitals, inLowerCase, type StartTag } from './letter-case.js';
import { INSTRUCTION } from './namespaces.js';
import { Reading, type ReadingOptions } from './reading.js';
import { extendScope, makeElement, ROOT_SCOPE, type Scope } from './scope.js';
import { syntaxError } from './syntax-errors.js';
import { type Element, element } from './tree.js';

/** Stands in the parser's text for an entity that holds markup. No document can contain it. */
const MARKUP = '\uFFFF';

/** V8 makes a slow table of an object that gains this many fields after it is made, and parsing then takes four times as long. */
class Parser extends SaxesParser<{ xmlns: false; fragment: boolean }> {
  constructor(options: { xmlns: false; fragment: boolean }) {
    super(options);
    const own = this as Record<string, unknown>;
    own.errorHandler = own.doctypeHandler = own.openTagStartHandler = own.openTagHandler = undefined;
    own.closeTagHandler = own.textHandler = own.cdataHandler = own.piHandler = undefined;
  }
}

/** How the end tag that stops at `end` spells `name`, when it differs only in case. Otherwise `name` itself. */
function endTagBefore(text: string, end: number, name: string): string {
  const start = text.lastIndexOf('</', end - 1) + 2;
  if (text.startsWith(name, start)) return name;
  const written = text.slice(start, end - 1).trimEnd();
  return written.toLowerCase() === name.toLowerCase() ? written : name;
}

/** Builds the tree of one file, and of the entities in it. Every element knows the file and line that it came from. */
class TreeBuilder {
  readonly top = element('');
  readonly prolog: Element[] = [];
  readonly #open = [this.top];
  readonly #scopes: Scope[] = [ROOT_SCOPE];
  readonly #entities: Entities;
  #current = this.top;
  #closed = this.top;
  #warned = false;

  constructor(readonly reading: Reading) {
    this.#entities = new Entities(reading);
  }

  /** `fixedLine` is where an internal entity is used: its text has no lines of its own. */
  read(text: string, file: string, fragment: boolean, fixedLine?: number, firstLine: number = 1): void {
    const parser = new Parser({ xmlns: false, fragment });
    parser.line = firstLine;
    const here = (): Place & { file: string; line: number } => ({ file, line: fixedLine ?? parser.line });
    const waiting: [Markup, Place][] = [];
    let line = 1;
    let inTag = false;

    const mark = (before: string): void => {
      if (!this.reading.options.marks || this.#current === this.top) return;
      const line = fixedLine ?? parser.line - (before.trimStart().split('\n').length - 1);
      this.#current.children.push({ ...element('?line', { data: '' }, [], INSTRUCTION), file, line });
    };
    const resolve = (name: string): string => {
      // A lone "&" makes the parser read on to the next ";", however many lines away.
      const place = { file, line: fixedLine ?? parser.line - (name.split('\n').length - 1) };
      const result = this.#entities.resolve(name, inTag, place);
      if (typeof result === 'string') return result;
      waiting.push([result, place]);
      return MARKUP;
    };
    parser.ENTITIES = new Proxy({}, { get: (_, name: string) => resolve(name) });
    parser.on('error', (error) => {
      throw syntaxError(error.message.replace(/^\d+:\d+: |\.$/g, ''), here(), {
        text,
        open: this.#current,
        closed: this.#closed,
      });
    });
    parser.on('doctype', (doctype) => this.#readDoctype(doctype, here()));
    parser.on('opentagstart', () => {
      inTag = true;
      // The parser has read one character past the name, which may have been a line break.
      line = fixedLine ?? (parser.column === 0 ? parser.line - 1 : parser.line);
    });
    parser.on('opentag', (tag) => {
      inTag = false;
      if (waiting[0])
        throw new UserError(here(), `&${waiting[0][0].name}; holds markup, which an attribute cannot; use plain text`);
      this.#openElement(tag.name, tag.attributes, file, line);
    });
    parser.on('closetag', (tag) => {
      if (this.reading.options.names && !tag.isSelfClosing) {
        // The parser compares the names after this event. It has read as far as the end of the end tag.
        const written = endTagBefore(text, parser.position, tag.name);
        if (written !== tag.name) this.#warnOfCapitals(here());
        tag.name = written;
      }
      mark('');
      this.#closed = this.#open.pop() as Element;
      // An array that has grown keeps room for 16 more items, which is most of a tree's memory.
      this.#closed.children = this.#closed.children.slice();
      this.#scopes.pop();
      this.#current = this.#open.at(-1) as Element;
    });
    parser.on('text', (data) => {
      mark(data);
      if (waiting.length === 0) return this.#addText(data);
      const entities = waiting.splice(0);
      data.split(MARKUP).forEach((part, index) => {
        this.#addText(part);
        const [markup, place] = entities[index] ?? [];
        if (!markup || !place) return;
        const read = (): void =>
          this.read(markup.text, markup.file ?? file, true, markup.file ? undefined : place.line, markup.line);
        this.reading.within(`&${markup.name};`, place, read);
      });
    });
    parser.on('cdata', (data) => {
      mark(data);
      this.#addText(data);
    });
    parser.on('processinginstruction', ({ target, body }) => {
      if (!this.reading.options.instructions) return;
      (this.#current === this.top ? this.prolog : this.#current.children).push({
        ...element(`?${target}`, { data: body }, [], INSTRUCTION),
        ...here(),
      });
    });
    parser.write(text).close();
  }

  #readDoctype(doctype: string, { file, line }: { file: string; line: number }): void {
    const start = { file, line: line - (doctype.split('\n').length - 1) };
    this.#entities.dtd = dtdOf(this.reading, doctype, start);
    this.reading.mainEntities ??= this.#entities.dtd.entities;
  }

  #openElement(tag: string, written: Record<string, string>, file: string, line: number): void {
    const { limits } = this.reading;
    if (this.#open.length > limits.nesting)
      throw limitError({ file, line }, 'elements nest too deeply', 'nesting', limits);
    const { dtd } = this.#entities;
    const list = dtd?.attributes.get(tag);
    const attributes = list ? this.#completed(written, list, { file, line }) : written;
    const outer = this.#scopes.at(-1) as Scope;
    const scope = extendScope(outer, attributes, { file, line });
    if (scope !== outer && scope.size > 50) this.reading.charge(10 * scope.size, { file, line });
    const lowered = hasCapitals(tag, attributes)
      ? this.#lowered({ tag, attributes }, scope, { file, line })
      : undefined;
    const node = makeElement(lowered?.tag ?? tag, lowered?.attributes ?? attributes, scope, file, line);
    if (this.reading.options.declarations)
      for (const name in attributes) if (/^xmlns(:|$)/.test(name)) node.attrs[name] = attributes[name] as string;
    const picture = node.attrs.entityref === undefined ? undefined : dtd?.entities.get(node.attrs.entityref);
    if (picture?.systemId && !this.reading.options.marks) {
      const found = this.reading.locate(
        { reference: picture.systemId, from: picture.file, publicId: picture.publicId },
        false,
      );
      node.attrs.fileref = 'absolute' in found ? found.absolute : picture.systemId;
    }
    this.#current.children.push(node);
    this.#open.push(node);
    this.#scopes.push(scope);
    this.#current = node;
  }

  /** The attributes as the DTD has them: with its defaults, and with no spare spaces in names and keywords. */
  #completed(written: Record<string, string>, list: AttributeList, place: Place): Record<string, string> {
    const attributes: Record<string, string> = {};
    for (const [name, literal] of list.defaults) {
      this.reading.charge(name.length + literal.length, place);
      if (name in written || (this.reading.options.marks && !/^xmlns(:|$)/.test(name))) continue;
      attributes[name] = this.#entities.attributeValue(literal, place);
    }
    Object.assign(attributes, written);
    for (const name in attributes)
      if (list.tokenised.has(name))
        attributes[name] = (attributes[name] as string).split(' ').filter(Boolean).join(' ');
    return attributes;
  }

  #lowered(start: StartTag, scope: Scope, place: Place): StartTag | undefined {
    const { names } = this.reading.options;
    const ns = scope.get(start.tag.slice(0, Math.max(0, start.tag.indexOf(':')))) ?? '';
    const lowered = names?.namespaces.includes(ns) ? inLowerCase(start, names) : undefined;
    if (lowered) this.#warnOfCapitals(place);
    return lowered;
  }

  #warnOfCapitals(place: Place): void {
    if (!this.#warned)
      this.reading.warn(place, 'names with capitals are read in lower case; write them so, as XML requires');
    this.#warned = true;
    this.reading.mended = true;
  }

  #addText(data: string): void {
    if (this.#current === this.top || data === '') return;
    const { children } = this.#current;
    const last = children.length - 1;
    if (last >= 0 && typeof children[last] === 'string') children[last] += data;
    else children.push(data);
  }
}

/** Reads an XML file in any encoding, with its entities. HTML and ISO character entities need no declaration. */
export function parseXml(source: Buffer | string, file: string, options: ReadingOptions | Reading = {}): Element {
  const reading = options instanceof Reading ? options : new Reading(options);
  const text = typeof source === 'string' ? source : decodeXml(source, file, reading.warn);
  if (!/\S/.test(text)) throw new UserError({ file, line: 1 }, 'the file is empty; add the document, or leave it out');
  reading.noteRead(file, text.length);
  const builder = new TreeBuilder(reading);
  builder.read(text, file, false);
  reading.mainEntities ??= new Map();
  reading.prolog ??= builder.prolog;
  return builder.top.children[0] as Element;
}
