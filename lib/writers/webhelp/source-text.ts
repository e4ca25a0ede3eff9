import { readFileSync } from 'node:fs';
import type { Span } from '../../base/git/hunks.js';
import { decodeText } from '../../base/xml/decode.js';

/** Something that a line takes from elsewhere: an entity by its name, or a file of XML or of text by its address. */
export interface Borrowing {
  line: number;
  kind: 'entity' | 'xml' | 'text';
  name: string;
}

interface Declaration {
  span: Span;
  /** What it stands for, or the address of its file. */
  text: string;
  isFile: boolean;
}

const QUOTED = `"[^"]*"|'[^']*'`;
const TOKEN = new RegExp(
  [
    String.raw`<!--.*?-->|<!\[CDATA\[.*?\]\]>|<\?.*?\?>`,
    String.raw`<!(?:ENTITY\s+(?<declared>[^\s%]+)|ENTITY\s+%\s+\S+|DOCTYPE\s+[^\s[>]+)\s+(?<external>SYSTEM\s*|PUBLIC\s*(?:${QUOTED})\s*)?(?<literal>${QUOTED})`,
    String.raw`<(?<end>/?)(?<name>[^\s<>/!?]+)(?<attributes>[^<>"']*(?:(?:${QUOTED})[^<>"']*)*)>`,
    String.raw`&[^\s&;<#]+;`,
  ].join('|'),
  'gs',
);
const INCLUDE = /(^|:)include$/;
const AS_TEXT = /^<(\w+:)?textdata\s|\s(parse\s*=\s*["']text|format\s*=\s*["']linespecific)/;
const ADDRESS = /\s(?:href|fileref)\s*=\s*(["'])(.+?)\1/;

export const entitiesIn = (text: string): string[] => [...(text.match(/(?<=&)[^\s&;<#]+(?=;)/g) ?? [])];

/** Where things end in an XML file, and what it takes from others. A tree knows only where its elements start. */
export class SourceText {
  /** The name of the first element. */
  readonly root: string | undefined;
  readonly borrowings: Borrowing[] = [];
  /** Conditional sections may hold several for one entity. */
  readonly declarations = new Map<string, Declaration[]>();
  /** The addresses of its DTD and of its parameter entities. */
  readonly subsets: string[] = [];
  /** By line, the longest element whose start tag is on it. */
  readonly #elements = new Map<number, Span>();
  /** The lines that hold nothing but a start tag with no attributes. */
  readonly #bare = new Set<number>();

  constructor(file: string) {
    const text = decodeText(readFileSync(file), file, () => {});
    let [line, next] = [1, text.indexOf('\n')];
    const lineAt = (offset: number): number => {
      for (; next >= 0 && next < offset; next = text.indexOf('\n', next + 1)) line++;
      return line;
    };
    const open: Span[] = [];
    for (const { 0: token, index, groups = {} } of text.matchAll(TOKEN)) {
      const { declared, external, literal, end, name, attributes = '' } = groups;
      const span: Span = [lineAt(index), lineAt(index + token.length - 1)];
      const declaration = literal && { span, text: literal.slice(1, -1), isFile: external !== undefined };
      if (declaration && declared)
        this.declarations.set(declared, [...(this.declarations.get(declared) ?? []), declaration]);
      else if (declaration && external) this.subsets.push(declaration.text);
      if (name || token[0] === '&')
        for (const entity of entitiesIn(token)) this.borrowings.push({ line: span[0], kind: 'entity', name: entity });
      if (!name) continue;
      this.root ??= name;
      const kind = AS_TEXT.test(token) ? 'text' : 'xml';
      const address = (kind === 'text' || INCLUDE.test(name)) && ADDRESS.exec(attributes)?.[2];
      if (address) this.borrowings.push({ line: span[0], kind, name: address });
      if (!end) open.push(span);
      if (!end && !attributes && text.slice(index + token.length, next).trim() === '') this.#bare.add(line);
      const [first, last] = ((end || attributes.endsWith('/')) && open.pop()) || [1, 0];
      for (let at = first; at <= last; at++) this.#elements.set(at, [first, line]);
    }
  }

  startsElement(line: number): boolean {
    return this.#elements.has(line);
  }

  extentAt(line: number): Span {
    return this.#elements.get(line) ?? [line, line];
  }

  isBare(line: number): boolean {
    return this.#bare.has(line);
  }
}
