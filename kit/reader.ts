import type { Transform } from 'node:stream';
import { UserError } from '../lib/base/diagnostics.js';
import type { Element } from '../lib/base/xml/tree.js';
import { CONTENT, regularise } from '../lib/book/hdoc/content.js';
import { declaredLanguage, settleLanguage } from '../lib/book/hdoc/language.js';
import { isFolder, originalBytes } from '../lib/book/publication/input.js';
import type { OptionsOf, OptionTable } from '../lib/book/publication/options.js';
import { doing } from '../lib/book/publication/progress.js';
import type { Publication } from '../lib/book/publication/publication.js';
import { READER_OPTIONS, type ReaderOptions, readerPlugin } from '../lib/book/publication/reader.js';
import { setUp } from '../lib/book/publication/stream.js';
import { loadReferenced } from '../lib/book/resources/load.js';
import { XSLT_OPTIONS, type XsltOptions } from '../lib/book/xslt/options.js';
import { convertDocbook } from '../lib/readers/docbook/convert.js';
import type { Translate } from '../lib/readers/docbook/source/translation.js';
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
import { type FoundFile, type SourceFile, sourceFileOf } from './source-file.js';
import type { OwnBuild } from './traits.js';

type Params = Readonly<Record<string, string | number | boolean>>;

export interface ReaderDefinition<Name extends string, Table extends OptionTable> {
  /** That of its options in `tasks()`, and what messages call its documents. */
  name: Name;
  /** A file that ends in one of these, such as `.notes`, is its document. */
  extensions?: readonly string[];
  /** So is XML whose root element has one of these names. */
  rootElements?: readonly string[];
  /** So is a file with one of these names, such as `book.toml`. It stands for its folder, and is named after that. */
  projectFiles?: readonly string[];
  /** Picks its documents among the files of a folder in which other readers find none. `.` is the folder as one document. */
  choose?(files: FoundFile[]): string[];
  /** With this, `read` gives DocBook. These are the parameters that it has unless the user gives others. */
  docbook?: Params;
  /** Whether `read` is called for each format, and told its name. */
  perFormat?: boolean;
  options?: Table;
  /** The plugins between the input and `read`, or those that do all the work. */
  chain?(options: OptionsOf<Table>, build: Build): Plugin[];
  /** Gives the `html` element of the document, in rich hdoc, or else its root in DocBook. */
  read?(source: SourceFile, options: OptionsOf<Table>, format?: string): Element | Promise<Element>;
}

export interface Reader<Name extends string = string, Table extends OptionTable = OptionTable, Shared = unknown> {
  readonly name: Name;
  readonly options: Table;
  /** Its `read` as a gulp plugin. */
  plugin(options?: OptionsOf<Table> & ReaderOptions & Shared): Transform;
}

const sharedOptions = ({ docbook }: { docbook?: Params }): OptionTable =>
  docbook ? { ...READER_OPTIONS, ...XSLT_OPTIONS } : READER_OPTIONS;

function checkReader(definition: ReaderDefinition<string, OptionTable>): void {
  const fields: OptionTable = {
    extensions: { type: 'strings' },
    rootElements: { type: 'strings' },
    projectFiles: { type: 'strings' },
    docbook: { type: 'object' },
    perFormat: { type: 'boolean' },
  };
  checkDefinition('defineReader', definition, 'read', fields, ['choose']);
  const { name, extensions = [], rootElements = [], projectFiles = [], options = {} } = definition;
  const taken = Object.keys(options).find((option) => Object.hasOwn(sharedOptions(definition), option));
  if (taken) throw new UserError({}, `every reader has the option "${taken}"; give that of ${name} another name`);
  const signs = [extensions, rootElements, projectFiles];
  if (!signs.every(Array.isArray) || signs.flat().length === 0)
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
  definition: ReaderDefinition<Name, Table> & { docbook: Params },
): Reader<Name, Table, XsltOptions>;
export function defineReader<const Name extends string, const Table extends OptionTable = NoOptions>(
  definition: ReaderDefinition<Name, Table>,
): Reader<Name, Table>;
export function defineReader<Name extends string, Table extends OptionTable>(
  definition: ReaderDefinition<Name, Table>,
): Reader<Name, Table> {
  setUp('defineReader', () => checkReader(definition));
  const { name, options: table = {} as Table, projectFiles = [], choose, docbook, chain, read } = definition;
  const title = `the ${name} reader`;
  const treeOf = async (book: Publication, source: SourceFile, options: OptionsOf<Table>): Promise<Element> => {
    followFiles(table, options);
    if (book.facts.company.isCheck) book.facts.warnings.unfolded = true;
    return (await read?.(source, options, book.facts.company.format)) as Element;
  };
  const translator =
    (options: OptionsOf<Table>): Translate =>
    async (book, { file, bytes }) => ({
      root: adopted(await treeOf(book, sourceFileOf(book, bytes, file), options), book, title, true),
      params: docbook ?? {},
    });
  const step = { table: { ...sharedOptions(definition), ...table }, takesFolders: Boolean(choose), projectFiles };
  const plugin = (options: OptionsOf<Table> & ReaderOptions = {}): Transform =>
    read
      ? readerPlugin(title, { ...step, options }, async (book, input) => {
          const bytes = isFolder(input) ? Buffer.alloc(0) : await originalBytes(input);
          if (docbook) await convertDocbook(book, bytes, options as XsltOptions, translator(options));
          else await takeContent(book, title, await treeOf(book, sourceFileOf(book, bytes), options));
        })
      : setUp(name, () => noPlugin(name, 'read'));
  const whole = (options: OptionsOf<Table>, build: Build): Plugin[] => {
    const shared = docbook ? (build as OwnBuild).docbookOptions() : build.readerOptions;
    return [
      ...checkedChain(name, chain ? chain(options, build) : []),
      ...(read ? [doing('reading', plugin({ ...shared, ...options }))] : []),
    ];
  };
  const own = { options: table, chain: whole, plugin, translator: docbook && read ? translator : undefined };
  const reader = { extensions: [], rootElements: [], ...definition, projectFiles, ...own };
  return reader;
}
