import path from 'node:path';
import type { Readable } from 'node:stream';
import type Vinyl from 'vinyl';
import { rewriteCssUrls } from '../../base/css/rewrite.js';
import { UserError } from '../../base/diagnostics.js';
import { candidatePaths, fragmentOf, relativeUrl } from '../../base/source/source.js';
import { UniqueNames } from '../../base/text.js';
import { serializeXml } from '../../base/xml/serialize.js';
import { cloneTree, type Element, walk } from '../../base/xml/tree.js';
import type { ZipItem } from '../../base/zip/pack.js';
import { ArchiveSource } from '../../base/zip/read.js';
import { writeArchive } from '../../base/zip/write.js';
import { DATA } from '../../book/data-attributes.js';
import { CONTAINER, CONTENT, contentFile } from '../../book/hdoc/content.js';
import { RICH_VERSION } from '../../book/hdoc/grammar.js';
import { contentsOf } from '../../book/publication/file.js';
import { type Publication, tagOf } from '../../book/publication/publication.js';
import { referencesIn } from '../../book/resources/references.js';
import { joinWideLines } from '../../book/xhtml/wide-text.js';
import { simplify } from './document.js';

const CONTAINER_XML = `<?xml version="1.0" encoding="UTF-8"?>
<container xmlns="urn:utc.fr:ics:hdoc:container" version="1.0">
  <rootfiles>
    <rootfile full-path="${CONTENT}" media-type="text/xml"/>
  </rootfiles>
</container>
`;

/** The path that its author gave it, unless that lay outside the document or a plugin has changed its format. */
function authorsPath(file: Vinyl): string {
  const { origin, path: placed } = tagOf(file);
  const usable = origin !== undefined && !origin.startsWith('../') && placed.includes(path.posix.extname(origin));
  return usable ? origin : placed.replace(/^oebs\/\w+\//, '');
}

class HdocFiles {
  readonly items = new Map<string, ZipItem['contents']>();
  /** The new path of each resource. */
  readonly moves = new Map<string, string>();
  readonly #names = new UniqueNames();

  constructor(readonly book: Publication) {
    for (const name of ['mimetype', CONTAINER, CONTENT]) this.#names.take(name);
    for (const file of book.files('resource'))
      this.moves.set(tagOf(file).path, this.add(authorsPath(file), file.contents ?? Buffer.alloc(0)));
  }

  add(wanted: string, contents: ZipItem['contents']): string {
    const extension = path.posix.extname(wanted);
    const name = this.#names.take(wanted.slice(0, wanted.length - extension.length), extension);
    this.items.set(name, contents);
    return name;
  }

  tree(name: string): Element | undefined {
    const file = this.book.get([...this.moves].find(([, moved]) => moved === name)?.[0] ?? '');
    try {
      return file && this.book.tree(file);
    } catch (error) {
      if (error instanceof UserError) return undefined;
      throw error;
    }
  }

  readonly storeDrawing = (svg: Element): string =>
    relativeUrl('', this.add('drawings/drawing.svg', Buffer.from(serializeXml(svg))));

  async relinkStylesheets(): Promise<void> {
    for (const [old, name] of this.moves) {
      const css = this.items.get(name);
      if (!old.startsWith('oebs/css/') || !Buffer.isBuffer(css)) continue;
      const moved = async (url: string): Promise<string> =>
        relativeUrl(name, this.moves.get(candidatePaths(url, old)[0] ?? '') ?? url);
      this.items.set(name, Buffer.from(await rewriteCssUrls(css.toString(), moved)));
    }
  }

  /** An hdoc that is packed again keeps the files that its content does not use. */
  async addUnused(): Promise<void> {
    const { source, steps } = this.book.facts;
    if (!steps.includes('unzipHdoc') || !(source instanceof ArchiveSource)) return;
    const used = new Set(this.book.files().map((file) => tagOf(file).origin));
    for (const entry of source.list())
      if (!used.has(entry.path) && !this.#names.has(entry.path)) this.add(entry.path, await contentsOf(entry));
  }
}

export async function packHdoc(book: Publication, rich: boolean): Promise<Buffer | Readable> {
  const files = new HdocFiles(book);
  await files.relinkStylesheets();
  await files.addUnused();
  const root = cloneTree(book.tree(contentFile(book)));
  for (const { node, attribute, url } of referencesIn(root)) {
    const moved = files.moves.get(candidatePaths(url, CONTENT)[0] ?? '');
    if (moved) node.attrs[attribute] = relativeUrl(CONTENT, moved) + fragmentOf(url);
  }
  walk(root, ({ attrs }) => void (DATA.hdocMissing in attrs && delete attrs[DATA.hdocMissing]));
  Object.assign(
    root.attrs,
    { lang: book.facts.lang, [DATA.hdocVersion]: String(RICH_VERSION) },
    'xml:lang' in root.attrs && { 'xml:lang': book.facts.lang },
  );
  joinWideLines(root, book.facts.lang);
  const content = rich ? root : simplify(book, root, files);
  return writeArchive([
    { path: 'mimetype', contents: Buffer.from('application/x-hdoc+zip') },
    { path: CONTAINER, contents: Buffer.from(CONTAINER_XML) },
    { path: CONTENT, contents: Buffer.from(serializeXml(content)) },
    ...[...files.items].sort(([a], [b]) => (a < b ? -1 : 1)).map(([name, contents]) => ({ path: name, contents })),
  ]);
}
