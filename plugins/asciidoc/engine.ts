// Asciidoctor, as far as it is used. Its own types are not ours to ship, since the package is optional.
import { type Place, UserError } from '../../kit/index.js';

const PACKAGE: string = '@asciidoctor/core';

export interface Cursor {
  file?: string | null;
  lineno: number;
}

/** A block or a piece of inline markup. */
export interface AsciiNode {
  nodeName: string;
  context: string;
  document: Document;
  sourceLocation?: Cursor | null;
  attributes: Record<string, string | undefined>;
  id?: string | null;
  style?: string | null;
  type?: string;
  target?: string;
  text?: string | null;
  title?: string | null;
  caption?: string | null;
  sectname?: string;
  numbered?: boolean | string;
  numeral?: string | number | null;
  level: number;
  lines?: string[];
  blocks: AsciiNode[];
  sectnum(): string;
  content(): Promise<string>;
  hasOption(name: string): boolean;
  getAttribute(name: string, fallback?: null, inherit?: boolean): string | null;
  getAlt(): string;
  mediaUri(target: string): string;
  xreftext(style: string | null): Promise<string | null> | string | null;
}

export interface Reader {
  file: string | null;
  cursor: Cursor;
  pushInclude(lines: string[], file: string, path: string, line: number, attributes: object): void;
}

export interface Document extends AsciiNode {
  doctype: string;
  catalog: { refs: Record<string, AsciiNode | undefined> };
  /** The id of what has this title. */
  resolveId(title: string): string | null;
  readAsset(path: string): Promise<string | null>;
  convert(): Promise<string>;
}

export interface Converter {
  convert(node: AsciiNode, transform?: string): Promise<string | null>;
}

export interface Message {
  severity: string;
  text: string;
  sourceLocation: Cursor | null;
}

export type Attributes = Record<string, string | undefined>;

export interface IncludeProcessor {
  handles(test: () => boolean): void;
  process(work: (document: Document, reader: Reader, target: string, attributes: Attributes) => void): void;
}

interface Registry {
  includeProcessor(define: (this: IncludeProcessor) => void): void;
  preprocessor(define: (this: { process(work: (document: Document) => void): void }) => void): void;
}

export interface Asciidoctor {
  load(lines: string[], options: object): Promise<Document>;
  ConverterFactory: { create(backend: string, options: object): Promise<Converter> };
  MemoryLogger: new () => { messages: Message[] };
  Extensions: { create(): Registry };
}

export async function loadAsciidoctor(place: Place): Promise<Asciidoctor> {
  const install = `run: npm install --save-dev ${PACKAGE}@4`;
  const engine = await import(PACKAGE).catch((error: NodeJS.ErrnoException) => {
    if (error.code !== 'ERR_MODULE_NOT_FOUND') throw error;
    throw new UserError(place, `AsciiDoc needs Asciidoctor, which is not installed; ${install}`);
  });
  if (!engine.ConverterFactory) throw new UserError(place, `the installed Asciidoctor is too old; ${install}`);
  return engine;
}
