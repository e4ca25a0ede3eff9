import path from 'node:path';
import { type Element, type SourceFile, UserError } from '../../kit/index.js';
import { type Backend, backendFor, isForDocbook, poseAs } from './backends.js';
import { mendConverter } from './converter.js';
import { type Asciidoctor, type Cursor, type Document, loadAsciidoctor, type Message } from './engine.js';
import { settleFront } from './front.js';
import { tell } from './messages.js';
import { Sources } from './sources.js';
import { basePictures, treeOf } from './tree.js';

/** What Asciidoctor shows in the place of an include whose target has an attribute that is not set. */
const UNRESOLVED = /Unresolved directive in \S+ - include::\S*\{.*?\]/g;
const MAN_TITLE = /^(= )?\S.*\(\d\w*\) *$/;

/** A document cannot set these, since each would have Asciidoctor read or load something by itself. */
const LOCKED = {
  'data-uri': null,
  'allow-uri-read': null,
  'source-highlighter': null,
  'user-home': '.',
};

interface Loaded {
  document: Document;
  sources: Sources;
  cursors: Cursor[];
  messages: Message[];
}

const longestAttribute = ({ limits }: SourceFile): number => Math.ceil(limits.entityExpansion / 10_000);

/** Asciidoctor cuts a value at its limit, and says nothing. */
function checkAttributes({ attributes }: Document, sources: Sources): void {
  const longest = longestAttribute(sources.source);
  for (const [name, value] of Object.entries(attributes)) {
    const place =
      Buffer.byteLength(String(value)) > longest - 4 &&
      sources.find((line) => line.toLowerCase().startsWith(`:${name}:`));
    const cure = 'if the document is sound, raise the limit with --limit entityExpansion=N';
    if (place) throw new UserError(place, `the attribute {${name}} has over ${longest} bytes; ${cure}`);
  }
}

async function load(
  engine: Asciidoctor,
  source: SourceFile,
  given: Record<string, string>,
  backend?: Backend,
): Promise<Loaded> {
  const [sources, cursors, logger] = [new Sources(source), [] as Cursor[], new engine.MemoryLogger()];
  const converter = await engine.ConverterFactory.create('docbook5', {});
  mendConverter(converter, sources, cursors);
  const extensions = engine.Extensions.create();
  extensions.includeProcessor(function () {
    this.handles(() => true);
    this.process((_document, reader, target, attributes) => sources.include(reader, target, attributes));
  });
  extensions.preprocessor(function () {
    this.process((document) => backend && poseAs(backend, document));
  });
  const docfile = path.resolve(source.file);
  const { dir: docdir, name: docname, ext: docfilesuffix } = path.parse(docfile);
  const attributes = {
    // With `@`, the document may say otherwise.
    ...{
      'attribute-missing': 'warn@',
      reproducible: '@',
      outfilesuffix: '.html@',
      'skip-front-matter': '@',
      'max-attribute-value-size': longestAttribute(source),
    },
    ...{ ...given, ...LOCKED, docfile, docdir, docname, docfilesuffix },
  };
  const options = {
    backend: 'docbook5',
    safe: 'safe',
    standalone: true,
    sourcemap: true,
    attributes,
    converter,
    logger,
  };
  const document = await engine
    .load(sources.lines, { ...options, extension_registry: extensions })
    .catch((error: Error) => {
      throw error.cause instanceof UserError ? error.cause : error;
    });
  checkAttributes(document, sources);
  // A `docinfo.html` is for the head of Asciidoctor's own page.
  document.readAsset = async (file) => sources.optional(file.replace(/\.html$/, '.xml'));
  return { document, sources, cursors, messages: logger.messages };
}

export async function toDocbook(
  source: SourceFile,
  attributes: Record<string, string>,
  format: string = '',
): Promise<Element> {
  if (!source.text().trim())
    throw new UserError(source, 'the file is empty; start it with a title, such as "= My book"');
  const engine = await loadAsciidoctor(source);
  // Asciidoctor's backend for man pages takes every document for one.
  const title =
    format === 'man' &&
    source
      .text()
      .replace(/^\/{4,}\n.*?^\/{4,}$/gms, '')
      .match(/^(?!\/\/|:|\w+::).+/m)?.[0];
  const given = { ...(MAN_TITLE.test(title || '') && { doctype: 'manpage' }), ...attributes };
  const backend = backendFor(format);
  let loaded = await load(engine, source, given, backend);
  if (isForDocbook(loaded.sources, backend)) {
    source.notice(
      {},
      `its conditions name the backend for DocBook and not ${backend.name}, so it is read as for DocBook`,
    );
    loaded = await load(engine, source, given);
  }
  const { document, sources, cursors, messages } = loaded;
  if (document.doctype === 'inline')
    throw new UserError(source, 'the doctype "inline" makes no document; set it to article or book');
  const xml = await document.convert();
  // It now has those that the body sets.
  checkAttributes(document, sources);
  // Those with no place would all be told at one.
  const distinct = new Map(messages.map((message) => [message.sourceLocation ? message : message.text, message]));
  for (const message of distinct.values()) tell(message, sources);
  const hasUnresolved = messages.some(({ text }) => text.startsWith('include dropped'));
  const root = treeOf(hasUnresolved ? xml.replace(UNRESOLVED, '') : xml, sources, cursors);
  basePictures(root, source.file);
  settleFront(root, document, (part) => treeOf(part, sources, cursors));
  return root;
}
