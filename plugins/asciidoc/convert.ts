import path from 'node:path';
import { type Element, type SourceFile, UserError } from '../../kit/index.js';
import { mendConverter } from './converter.js';
import { type Asciidoctor, type Cursor, type Document, loadAsciidoctor, type Message } from './engine.js';
import { settleFront } from './front.js';
import { tell } from './messages.js';
import { Sources } from './sources.js';
import { basePictures, treeOf } from './tree.js';

/** What `ifdef` finds set for a format, as it would with Asciidoctor's own converter for that. */
const BACKENDS: Record<string, string[]> = {
  pdf: ['backend-pdf'],
  epub: ['backend-epub3', 'ebook-format-epub3'],
  man: ['backend-manpage'],
};
const TESTS_FOR_DOCBOOK = /^if(n?def|eval)::.*(backend-docbook|\{(base)?backend\}.*docbook)/;

/** A document cannot set these, since each would have Asciidoctor read or load something by itself. */
const LOCKED = {
  'data-uri': null,
  'allow-uri-read': null,
  'source-highlighter': null,
  'user-home': '.',
  outfilesuffix: '.xml',
};

interface Converted {
  document: Document;
  xml: string;
  sources: Sources;
  cursors: Cursor[];
  messages: Message[];
}

async function convert(engine: Asciidoctor, source: SourceFile, given: Record<string, string>): Promise<Converted> {
  const [sources, cursors, logger] = [new Sources(source), [] as Cursor[], new engine.MemoryLogger()];
  const converter = await engine.ConverterFactory.create('docbook5', {});
  mendConverter(converter, sources, cursors);
  const extensions = engine.Extensions.create();
  extensions.includeProcessor(function () {
    this.handles(() => true);
    this.process((_document, reader, target, attributes) => sources.include(reader, target, attributes));
  });
  extensions.preprocessor(function () {
    // Only for DocBook does Asciidoctor number sections unasked.
    this.process((document) => void ('sectnums' in document.attributes || document.deleteAttribute('sectnums')));
  });
  const docfile = path.resolve(source.file);
  const { dir: docdir, name: docname, ext: docfilesuffix } = path.parse(docfile);
  const longest = Math.ceil(source.limits.entityExpansion / 1000);
  const attributes = {
    // With `@`, the document may say otherwise.
    ...{
      'attribute-missing': 'warn@',
      reproducible: '@',
      'skip-front-matter': '@',
      'max-attribute-value-size': longest,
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
  const [swollen] =
    Object.entries(document.attributes).find(([, value]) => Buffer.byteLength(String(value)) > longest - 4) ?? [];
  if (swollen) {
    const cure = 'if the document is sound, raise the limit with --limit entityExpansion=N';
    throw new UserError(
      sources.find((line) => line.startsWith(`:${swollen}:`)) ?? source,
      `the attribute {${swollen}} has over ${longest} characters; ${cure}`,
    );
  }
  document.readAsset = async (file) => sources.optional(file);
  return { document, xml: await document.convert(), sources, cursors, messages: logger.messages };
}

export async function toDocbook(
  source: SourceFile,
  attributes: Record<string, string>,
  format: string = '',
): Promise<Element> {
  const engine = await loadAsciidoctor(source);
  const names = Object.hasOwn(BACKENDS, format) ? (BACKENDS[format] as string[]) : ['backend-html5'];
  // Asciidoctor's backend for man pages takes every document for one.
  const isManPage = format === 'man' && /^(= )?\S.*\(\d\w*\) *$/m.test(source.text().replace(/\n\n[^:/].*/s, ''));
  const given = { ...(isManPage && { doctype: 'manpage' }), ...attributes };
  let made = await convert(engine, source, { ...Object.fromEntries(names.map((name) => [name, ''])), ...given });
  // Its author has chosen what DocBook is to have, and with both backends it would have some things twice.
  if (made.sources.mentions(TESTS_FOR_DOCBOOK)) made = await convert(engine, source, given);
  const { document, xml, sources, cursors, messages } = made;
  for (const message of messages) tell(message, sources);
  const root = treeOf(xml, sources, cursors);
  basePictures(root, source.file);
  settleFront(root, document);
  return root;
}
