import type { Transform } from 'node:stream';
import { UserError } from '../lib/base/diagnostics.js';
import type { Element } from '../lib/base/xml/tree.js';
import { CONTENT, regularise } from '../lib/book/hdoc/content.js';
import { declaredLanguage, settleLanguage } from '../lib/book/hdoc/language.js';
import { originalBytes } from '../lib/book/publication/input.js';
import type { OptionsOf, OptionTable } from '../lib/book/publication/options.js';
import { doing } from '../lib/book/publication/progress.js';
import type { Publication } from '../lib/book/publication/publication.js';
import { READER_OPTIONS, type ReaderOptions, readerPlugin } from '../lib/book/publication/reader.js';
import { setUp } from '../lib/book/publication/stream.js';
import { loadReferenced } from '../lib/book/resources/load.js';
import { adopted } from './adopt.js';
import {
  type Build,
  checkDefinition,
  checkedChain,
  followFiles,
  type NoOptions,
  noPlugin,
  type Plugin,
} from './definition.js';
import { type SourceFile, sourceFileOf } from './source-file.js';

export interface ReaderDefinition<Name extends string, Table extends OptionTable> {
  /** That of its options in `tasks()`, and what messages call its documents. */
  name: Name;
  /** A file that ends in one of these, such as `.notes`, is its document. */
  extensions?: readonly string[];
  /** So is XML whose root element has one of these names. */
  rootElements?: readonly string[];
  options?: Table;
  /** The plugins between the input and `read`, or those that do all the work. */
  chain?(options: OptionsOf<Table>, build: Build): Plugin[];
  /** Gives the `html` element of the document, in rich hdoc. */
  read?(source: SourceFile, options: OptionsOf<Table>): Element | Promise<Element>;
}

export interface Reader<Name extends string = string, Table extends OptionTable = OptionTable> {
  readonly name: Name;
  readonly options: Table;
  /** Its `read` as a gulp plugin. */
  plugin(options?: OptionsOf<Table> & ReaderOptions): Transform;
}

function checkReader(definition: ReaderDefinition<string, OptionTable>): void {
  checkDefinition('defineReader', definition, 'read', {
    extensions: { type: 'strings' },
    rootElements: { type: 'strings' },
  });
  const { name, extensions = [], rootElements = [], options = {} } = definition;
  const taken = Object.keys(options).find((option) => Object.hasOwn(READER_OPTIONS, option));
  if (taken) throw new UserError({}, `every reader has the option "${taken}"; give that of ${name} another name`);
  if (!Array.isArray(extensions) || !Array.isArray(rootElements) || extensions.length + rootElements.length === 0)
    throw new UserError({}, `nothing tells the files of ${name}; give it a list of extensions, or of rootElements`);
  const odd = extensions.find((extension) => !/^\.[^/\\*]+$/.test(extension));
  if (odd !== undefined) throw new UserError({}, `${name} has the extension "${odd}"; write it as ".txt" is written`);
}

async function takeContent(book: Publication, reader: string, given: Element): Promise<void> {
  const root = adopted(given, book, reader);
  if (root.name !== 'html')
    throw new UserError(root, `${reader} gave <${root.name}>; have it give <html>, with a head and a body`);
  regularise(root);
  // With no line, since the author wrote no such element to put a language on.
  await settleLanguage(book, { ...root, line: undefined }, declaredLanguage(root));
  root.attrs.lang = book.facts.lang;
  book.add(CONTENT, root, { role: 'content', origin: CONTENT });
  await loadReferenced(book);
}

/** Defines a kind of input, for the `readers` of `tasks()`. */
export function defineReader<const Name extends string, const Table extends OptionTable = NoOptions>(
  definition: ReaderDefinition<Name, Table>,
): Reader<Name, Table> {
  setUp('defineReader', () => checkReader(definition));
  const { name, options: table = {} as Table, chain, read } = definition;
  const title = `the ${name} reader`;
  const plugin = (options: OptionsOf<Table> & ReaderOptions = {}): Transform =>
    read
      ? readerPlugin(title, { options, table: { ...READER_OPTIONS, ...table } }, async (book, input) => {
          followFiles(table, options);
          await takeContent(book, title, await read(sourceFileOf(book, await originalBytes(input)), options));
        })
      : setUp(name, () => noPlugin(name, 'read'));
  const whole = (options: OptionsOf<Table>, build: Build): Plugin[] => [
    ...checkedChain(name, chain ? chain(options, build) : []),
    ...(read ? [doing('reading', plugin({ ...build.readerOptions, ...options }))] : []),
  ];
  const reader = { extensions: [], rootElements: [], ...definition, options: table, chain: whole, plugin };
  return reader;
}
