import assert from 'node:assert/strict';
import path from 'node:path';
import { pipeline } from 'node:stream/promises';
import { format } from 'node:util';
import { src } from 'gulp';
import * as plugins from 'gulp-hdoc';
import gulplog from 'gulplog';
import { folder } from './files.js';
import { unzip } from './zip.js';

let logged = [];
let noticed = [];
gulplog.on('warn', (...parts) => logged.push(format(...parts)));
gulplog.on('info', (...parts) => noticed.push(format(...parts)));

/** Runs files through plugins. Gives what came out, and the warnings without the temporary folder in their paths. */
export async function run(root, glob, chain, options = { encoding: false }) {
  logged = [];
  noticed = [];
  const files = [];
  const relative = (text) => text.replaceAll(root + path.sep, '');
  try {
    await pipeline(src(glob, { cwd: root, ...options }), ...chain, async (source) => {
      for await (const file of source) files.push(file);
    });
  } catch (error) {
    error.message = relative(error.message);
    throw error;
  }
  // Hardly a test's document has a date.
  const notices = noticed.filter((text) => !text.includes('notice: the book has no date'));
  return { files, warnings: logged.map(relative), notices: notices.map(relative) };
}

/** The reader for a document, told from its name or its first tag. */
function readerFor(name, contents, options = {}) {
  if (name === 'course.scar')
    return [plugins.unzipScar(options.reader), plugins.assembleScenari(), plugins.opaleToHdoc(options.opale)];
  if (/\.scar$|^workspace$/.test(name))
    return [plugins.unzipScar(options.reader), plugins.assembleDokiel(), plugins.dokielToHdoc(options.dokiel)];
  if (/\.(md|toml|yml)$|^pages$/.test(name)) return [plugins.markdownToHdoc(options.reader)];
  if (/\.adoc$/.test(name)) return [plugins.asciidocToHdoc(options.reader)];
  const isHdoc = !/\.xml$|^DC-/.test(name) || String(contents).replaceAll('\0', '').includes('<html');
  return [
    isHdoc ? plugins.unzipHdoc(options.reader) : plugins.docbookToHdoc({ params: options.params, ...options.reader }),
  ];
}

export const epubChain = (options = {}) => [
  plugins.findRessources(),
  plugins.splitSections(options.split),
  plugins.generateOpf(options.opf),
  plugins.generateToc(options.toc),
  plugins.epubZip(),
];

/** Builds the first of some files, or one XML text, with the given writer. */
export function build(input, writer, options = {}) {
  const files = typeof input === 'string' || Buffer.isBuffer(input) ? { 'doc.xml': input } : input;
  const [name] = options.entry ? [options.entry] : Object.keys(files);
  return run(options.root ?? folder(files), name, [...readerFor(name, files[name], options), ...writer]);
}

const ENTITIES = { '&lt;': '<', '&gt;': '>', '&amp;': '&' };

/** The words of some markup, with a space between blocks. */
export const textOf = (markup) =>
  markup
    .replace(/<\/?(p|div|h\d|li|dt|dd|td|th|pre|section|figcaption|summary|aside|br)\b[^>]*>/g, ' ')
    .replace(/<[^>]+>/g, '')
    .replace(/&(lt|gt|amp);/g, (entity) => ENTITIES[entity])
    .replace(/\s+/g, ' ')
    .trim();

export async function openEpub(bytes) {
  const files = await unzip(bytes);
  const read = (name) => String(files[`oebs/${name}`] ?? assert.fail(`no ${name} in ${Object.keys(files)}`));
  const bodyOf = (name) => /<body[^>]*>(.*)<\/body>/s.exec(read(name))[1];
  const chapters = Object.keys(files).flatMap((name) => /^oebs\/(text\/.*)/.exec(name)?.[1] ?? []);
  const html = chapters.map(bodyOf).join('\n');
  const front = textOf(
    ['title.xhtml', 'copyright.xhtml']
      .filter((name) => files[`oebs/${name}`])
      .map(bodyOf)
      .join(' '),
  );
  return { bytes, files, read, bodyOf, chapters, front, html, text: textOf(html), opf: read('content.opf') };
}

export async function epub(input, options = {}) {
  const { files, ...told } = await build(input, epubChain(options), options);
  return { ...(await openEpub(files[0].contents)), ...told };
}

const siteChain = (options) => [
  plugins.findRessources(),
  plugins.splitSections({ depth: 2 }),
  plugins.webhelpPages(options.pages),
  ...(options.search === false ? [] : [plugins.webhelpIndex(options.search)]),
];

/** A SCORM package: its bytes and its files, with its warnings and notices. */
export async function scorm(input, options = {}) {
  const { files, ...told } = await build(input, [...siteChain(options), plugins.scormZip(options.scorm)], options);
  return { bytes: files[0].contents, files: await unzip(files[0].contents), ...told };
}

/** A site's files by their paths in it, with its warnings and notices. */
export async function builtSite(input, options = {}) {
  const { files, ...told } = await build(input, siteChain(options), options);
  const named = files.map((file) => [file.relative.replace(/^[^\\/]+[\\/]/, '').replaceAll('\\', '/'), file.contents]);
  return { files: Object.fromEntries(named), ...told };
}

export const site = async (...given) => (await builtSite(...given)).files;

export function includes(text, ...parts) {
  for (const part of parts) assert.ok(text.includes(part), `expected\n  ${part}\nin\n  ${text.slice(0, 3000)}`);
}

export async function assertValid({ bytes }) {
  const { EpubCheck } = await import('@likecoin/epubcheck-ts');
  const { messages } = await EpubCheck.validate(bytes);
  // This port of EPUBCheck gives HTM-054 for a listing that only shows an xmlns attribute.
  const faults = messages.filter(
    ({ id, severity }) => ['fatal', 'error', 'warning'].includes(severity) && id !== 'HTM-054',
  );
  assert.deepEqual(
    faults.map(({ id, message, location }) => `${id} ${location?.path}: ${message}`),
    [],
  );
}
