import path from 'node:path';
import type Vinyl from 'vinyl';
import { UserError } from '../../base/diagnostics.js';
import { findReference, isMiss, type Source } from '../../base/source/source.js';
import { decodeXml } from '../../base/xml/decode.js';
import { parseXml } from '../../base/xml/parse.js';
import { Reading } from '../../base/xml/reading.js';
import { find } from '../../base/xml/tree.js';
import { ArchiveSource, isZip, readArchive } from '../../base/zip/read.js';
import { DATA } from '../../book/data-attributes.js';
import { CONTAINER } from '../../book/hdoc/content.js';
import { HDOC_NAMES, RICH_VERSION } from '../../book/hdoc/grammar.js';
import { declaredLanguage, settleLanguage } from '../../book/hdoc/language.js';
import { contentsOf, setTree } from '../../book/publication/file.js';
import { bytesOrArchivePath, diskPath, isFolder } from '../../book/publication/input.js';
import type { Publication } from '../../book/publication/publication.js';
import { loadReferenced } from '../../book/resources/load.js';

interface Content {
  path: string;
  label: string;
  bytes: Buffer;
}

async function readContainer(source: Source, book: Publication): Promise<Content> {
  const container = source.find(CONTAINER);
  if (isMiss(container)) {
    throw new UserError(book.place, `${CONTAINER} is missing; add it, with a rootfile that names the content file`);
  }
  const root = parseXml(await container.read(), container.label, { limits: book.facts.limits, warn: book.warn });
  const rootfile = find(root, (node) => node.name === 'rootfile' && node.attrs['full-path']);
  if (!rootfile) throw new UserError(root, 'no content file is named; add <rootfile full-path="content.xml"/>');
  const name = rootfile.attrs['full-path'] as string;
  const entry = findReference(source, name, '');
  if (isMiss(entry)) throw new UserError(rootfile, `the content file "${name}" ${entry.reason}`);
  return { path: entry.path, label: entry.label, bytes: await entry.read() };
}

export const isContainer = (name: string): boolean => /(^|\/)META-INF\/container\.xml$/i.test(name);

/** The archive as seen from the folder that holds its container. */
function hdocWithin(archive: ArchiveSource): ArchiveSource | undefined {
  const names = archive.list().map((entry) => entry.path);
  const [container] = names.filter(isContainer).sort((a, b) => a.length - b.length);
  return container === undefined ? undefined : archive.within(container.slice(0, -CONTAINER.length));
}

async function locateContent(book: Publication, input: Vinyl): Promise<Content> {
  const { facts } = book;
  const label = book.place.file as string;
  if (isFolder(input)) {
    const bare = isMiss(facts.source.find(CONTAINER)) ? facts.source.find('content.xml') : undefined;
    return bare && !isMiss(bare) ? { ...bare, bytes: await bare.read() } : readContainer(facts.source, book);
  }
  const bytes = await bytesOrArchivePath(input);
  if (typeof bytes === 'string' || isZip(bytes)) {
    const archive = await readArchive(bytes, label, facts.limits);
    facts.source = hdocWithin(archive) ?? archive;
    return readContainer(facts.source, book);
  }
  if (!/^\s*</.test(decodeXml(bytes.subarray(0, 4096), label))) {
    const what = bytes.length ? 'is not a ZIP archive, nor XML' : 'is empty, not a ZIP archive';
    throw new UserError(book.place, `the file ${what}; give an .hdoc archive, its folder or its content file`);
  }
  return { path: path.basename(diskPath(input)), label, bytes };
}

/** Fills the book from an hdoc archive, folder or content file. */
export async function unpackHdoc(book: Publication, input: Vinyl): Promise<void> {
  const content = await locateContent(book, input);
  const text = decodeXml(content.bytes, content.label, book.warn);
  const reading = new Reading({ limits: book.facts.limits, warn: book.warn, names: HDOC_NAMES });
  const root = parseXml(text, content.label, reading);
  if (root.name !== 'html') {
    const cure = root.name === 'item' ? 'unzipScar reads Dokiel and Opale' : 'docbookToHdoc reads DocBook';
    throw new UserError(root, `the root element is <${root.name}>, where an hdoc has <html>; ${cure}`);
  }
  if (Number(root.attrs[DATA.hdocVersion]) > RICH_VERSION) {
    throw new UserError(root, 'this hdoc was written by a later gulp-hdoc; update the package to read it');
  }
  await settleLanguage(book, root, declaredLanguage(root));
  const bytes = Buffer.from(text);
  const file = book.add(content.path, bytes, { role: 'content', origin: content.path, label: content.label });
  // What had to be mended is not what other plugins should see.
  setTree(file, root, reading.mended ? undefined : bytes);

  await loadReferenced(book);
  if (!(book.facts.source instanceof ArchiveSource)) return;
  for (const entry of book.facts.source.list()) {
    if (!book.get(entry.path))
      book.add(entry.path, await contentsOf(entry), { role: 'source', origin: entry.path, label: entry.label });
  }
}
