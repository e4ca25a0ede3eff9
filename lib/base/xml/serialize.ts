import { DUBLIN_CORE, FIXED_PREFIXES, INSTRUCTION, XHTML } from './namespaces.js';
import type { Element, Node } from './tree.js';

const VOID = new Set('area base br col embed hr img input link meta param source track wbr'.split(' '));
const ESCAPES: Record<string, string> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  '\n': '&#10;',
  '\r': '&#13;',
  '\t': '&#9;',
};

/** For each ASCII character, whether it is one of these. */
const among = (characters: string): Uint8Array =>
  Uint8Array.from({ length: 128 }, (_, code) => Number(characters.includes(String.fromCharCode(code))));
const [NOWHERE, IN_TEXT, IN_ATTRIBUTE] = [among(''), among('&<>\r'), among('&<>"\n\r\t')];
/** In bytes: the most that a character becomes. */
const LONGEST_ESCAPE = 6;
/** In characters: how much of a text is given room at a time. */
const PIECE = 4096;
/** In bytes: enough for a piece, and for the signs that come before the next one. */
const ROOM = (PIECE + 2) * LONGEST_ESCAPE;
const [SPACE, QUOTE, SLASH, OPEN, EQUALS, CLOSE] = [0x20, 0x22, 0x2f, 0x3c, 0x3d, 0x3e];

export function escapeAttribute(text: string): string {
  return /[&<>"\n\r\t]/.test(text) ? text.replace(/[&<>"\n\r\t]/g, (one) => ESCAPES[one] as string) : text;
}

/** Every writer starts in this, since none outlasts its call. */
const SCRATCH = Buffer.allocUnsafeSlow(1 << 18);

/** Writes UTF-8 as it goes: a string joined from a page's thousands of parts costs more to flatten than to make. */
class Writer {
  readonly prefixes = new Set<string>();
  #bytes = SCRATCH;
  #length = 0;

  constructor(readonly html: boolean) {}

  /** Good until the next writer starts. */
  get written(): Buffer {
    return this.#bytes.subarray(0, this.#length);
  }

  put(text: string, escaped: Uint8Array = NOWHERE): void {
    for (let index = 0; index < text.length; ) {
      const end = Math.min(text.length, index + PIECE);
      if (this.#length + ROOM > this.#bytes.length) this.#bytes = Buffer.concat([this.written], 2 * this.#bytes.length);
      const bytes = this.#bytes;
      let at = this.#length;
      for (; index < end; index++) {
        const code = text.charCodeAt(index);
        if (code < 0x80) {
          if (escaped[code] === 0) bytes[at++] = code;
          else at += bytes.write(ESCAPES[text[index] as string] as string, at, 'latin1');
        } else if (code < 0x800) {
          bytes[at++] = 0xc0 | (code >> 6);
          bytes[at++] = 0x80 | (code & 0x3f);
        } else if (code < 0xd800 || code > 0xdfff) {
          bytes[at++] = 0xe0 | (code >> 12);
          bytes[at++] = 0x80 | ((code >> 6) & 0x3f);
          bytes[at++] = 0x80 | (code & 0x3f);
        } else {
          const character = String.fromCodePoint(text.codePointAt(index) as number);
          at += bytes.write(character, at);
          index += character.length - 1;
        }
      }
      this.#length = at;
    }
  }

  #sign(code: number): void {
    this.#bytes[this.#length++] = code;
  }

  write(node: Node, outerNs: string): void {
    if (typeof node === 'string') this.put(node, IN_TEXT);
    else if (node.ns !== INSTRUCTION) this.#element(node, outerNs);
    else if (!this.html) this.put(`<${node.name} ${node.attrs.data}?>`);
  }

  #attribute(name: string, value: string): void {
    this.#sign(SPACE);
    this.put(name);
    this.#sign(EQUALS);
    this.#sign(QUOTE);
    this.put(value, IN_ATTRIBUTE);
    this.#sign(QUOTE);
    if (this.html || !name.includes(':')) return;
    const prefix = name.slice(0, name.indexOf(':'));
    if (prefix !== 'xml' && FIXED_PREFIXES.has(prefix)) this.prefixes.add(prefix);
  }

  #element({ name, ns, attrs, children }: Element, outerNs: string): void {
    // Some readers look for Dublin Core by its usual prefix.
    const prefixed = !this.html && ns === DUBLIN_CORE;
    const tag = prefixed ? `dc:${name}` : name;
    this.#sign(OPEN);
    this.put(tag);
    if (prefixed) this.prefixes.add('dc');
    else if (!this.html && ns !== outerNs) this.#attribute('xmlns', ns);
    for (const key in attrs) this.#attribute(key, attrs[key] as string);
    if (children.length === 0 && (ns !== XHTML || VOID.has(name))) return void this.put('/>');
    this.#sign(CLOSE);
    const isHtml = this.html && ns === XHTML;
    const first = children[0];
    // An HTML parser drops the line break that follows <pre>.
    if (isHtml && name === 'pre' && typeof first === 'string' && first.startsWith('\n')) this.put('\n');
    if (isHtml && (name === 'script' || name === 'style')) this.put(children.join('').replace(/<(?=\/|!--)/g, '<\\'));
    else for (const item of children) this.write(item, prefixed ? outerNs : ns);
    this.#sign(OPEN);
    this.#sign(SLASH);
    this.put(tag);
    this.#sign(CLOSE);
  }
}

/** A whole XML document. XHTML gets its DOCTYPE, and end tags on the elements that HTML wants them on. */
export function xmlBytes(root: Element): Buffer {
  const writer = new Writer(false);
  writer.write(root, '');
  writer.put('\n');
  const declarations = [...writer.prefixes].sort().map((prefix) => ` xmlns:${prefix}="${FIXED_PREFIXES.get(prefix)}"`);
  const doctype = root.name === 'html' && root.ns === XHTML ? '<!DOCTYPE html>\n' : '';
  return Buffer.concat([
    Buffer.from(`<?xml version="1.0" encoding="UTF-8"?>\n${doctype}<${root.name}${declarations.join('')}`),
    writer.written.subarray(Buffer.byteLength(root.name) + 1),
  ]);
}

function writtenAsHtml(node: Node): Buffer {
  const writer = new Writer(true);
  const isPage = typeof node !== 'string' && node.name === 'html';
  if (isPage) writer.put('<!DOCTYPE html>\n');
  writer.write(node, XHTML);
  if (isPage) writer.put('\n');
  return writer.written;
}

/** HTML syntax, with a DOCTYPE when the node is a whole page. */
export const htmlBytes = (node: Node): Buffer => Buffer.from(writtenAsHtml(node));

export const serializeHtml = (node: Node): string => writtenAsHtml(node).toString();

export const serializeXml = (root: Element): string => xmlBytes(root).toString();

/** Puts each child on a line of its own, in the elements that hold no text. */
export function indent(node: Element, mayIndent: (node: Element) => boolean = () => true, depth: number = 0): Element {
  if (node.children.length === 0 || !mayIndent(node) || node.children.some((item) => typeof item === 'string'))
    return node;
  const lines = node.children.flatMap((item) => [
    `\n${'  '.repeat(depth + 1)}`,
    indent(item as Element, mayIndent, depth + 1),
  ]);
  node.children = [...lines, `\n${'  '.repeat(depth)}`];
  return node;
}
