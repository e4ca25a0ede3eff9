import { existsSync } from 'node:fs';
import path from 'node:path';
import type Vinyl from 'vinyl';
import { UserError } from '../../base/diagnostics.js';
import { toPosix } from '../../base/paths.js';
import { foldName } from '../../base/source/source.js';
import { decodeXml } from '../../base/xml/decode.js';
import { parseXml } from '../../base/xml/parse.js';
import { isZip, readArchive } from '../../base/zip/read.js';
import { LARGEST_BUFFER, setTree } from '../../book/publication/file.js';
import { bytesOrArchivePath, diskPath, isFolder } from '../../book/publication/input.js';
import { type Publication, tagOf } from '../../book/publication/publication.js';
import { openSearch, type Reach } from '../../book/publication/reach.js';
import { CORE, canBeRoot, isLink, referencesOf, workspacePaths } from './items.js';

export const NEVER_ITEMS =
  /\.(png|jpe?g|gif|svg|webp|bmp|tiff?|pdf|mp[34]|og[agv]|webm|wav|od[gpst]|zip)$|(^|\/)\.wspmeta$/i;

/** Points the book at the workspace. Gives the path of the item that the input is, when it is one. */
async function openSource(book: Publication, input: Vinyl, reach: Reach): Promise<string | undefined> {
  if (isFolder(input)) return undefined;
  const bytes = await bytesOrArchivePath(input);
  if (typeof bytes === 'string' || isZip(bytes)) {
    const archive = await readArchive(bytes, book.place.file as string, book.facts.limits);
    const names = archive.list().map((entry) => entry.path);
    const [marker] = names
      .filter((name) => path.posix.basename(name) === '.wspmeta')
      .sort((a, b) => a.length - b.length);
    book.facts.source = archive.within(path.posix.dirname(marker ?? ''));
    return undefined;
  }
  if (!decodeXml(bytes, book.place.file as string).includes(CORE)) {
    throw new UserError(
      book.place,
      'the file is not a ZIP archive, nor a Dokiel item; give a .scar, a .scwsp or a workspace folder',
    );
  }
  const file = diskPath(input);
  let folder = path.dirname(file);
  while (!existsSync(path.join(folder, '.wspmeta')) && folder !== path.dirname(folder)) folder = path.dirname(folder);
  if (!existsSync(path.join(folder, '.wspmeta'))) folder = path.dirname(file);
  book.facts.search = openSearch(folder, reach, []);
  book.facts.source = book.facts.search.disk;
  return toPosix(path.relative(folder, file));
}

async function readItems(book: Publication): Promise<void> {
  for (const entry of book.facts.source.list()) {
    if (NEVER_ITEMS.test(entry.path) || entry.size > LARGEST_BUFFER) continue;
    const bytes = await entry.read();
    if (!/<(\w+:)?item\s[^>]*scenari\/v3\/core/.test(decodeXml(bytes.subarray(0, 8192), entry.label))) continue;
    const text = decodeXml(bytes, entry.label, book.warn);
    const file = book.add(entry.path, text, { role: 'source', origin: entry.path, label: entry.label });
    setTree(file, parseXml(text, entry.label, { limits: book.facts.limits }), file.contents as Buffer);
  }
}

/** The items on the stream, without the `meta.xml` files that describe resources. */
export function itemsOf(book: Publication): Vinyl[] {
  return book
    .files('source', 'content')
    .filter((file) => file.basename !== 'meta.xml' && file.basename !== 'props.xml');
}

function findRoot(book: Publication): Vinyl | undefined {
  const items = itemsOf(book);
  const [included, linked] = [new Set<string>(), new Set<string>()];
  for (const file of items) {
    const from = tagOf(file).path;
    for (const { node, uri } of referencesOf(book.tree(file))) {
      for (const name of workspacePaths(uri, from))
        if (name !== from) (isLink(node) ? linked : included).add(foldName(name));
    }
  }
  const outside = (names: Set<string>) => (file: Vinyl) => !names.has(foldName(tagOf(file).path));
  const possible = items.filter((file) => canBeRoot(book.tree(file)));
  const tops = possible.filter(outside(included));
  const roots = tops.some(outside(linked)) ? tops.filter(outside(linked)) : tops;
  if (roots.length > 1) {
    const list = roots.map((file) => tagOf(file).path).join(', ');
    throw new UserError(
      book.place,
      `too many rootfiles (${roots.length}): ${list}; choose one with --root or the "root" option`,
    );
  }
  // When each includes another, any of them leads to the cycle.
  return roots[0] ?? possible[0];
}

/** Puts the items of a workspace on the stream, with its root item as the content. One with references only has none. */
export async function unpackWorkspace(
  book: Publication,
  input: Vinyl,
  options: Reach & { root?: string | undefined },
): Promise<void> {
  const wanted = (await openSource(book, input, options)) ?? options.root;
  await readItems(book);
  const items = itemsOf(book);
  if (items.length === 0)
    throw new UserError(book.place, 'it holds no Dokiel item; export it again from Scenari, with its items');
  const name = foldName(toPosix(wanted ?? '').replace(/^\.?\//, ''));
  const named = (spell: (file: Vinyl) => string): Vinyl[] => items.filter((file) => foldName(spell(file)) === name);
  const matches = [named((file) => tagOf(file).path), named((file) => file.basename), named((file) => file.stem)].find(
    (files) => files.length === 1,
  );
  if (wanted !== undefined && !matches) {
    const list = items.filter((file) => canBeRoot(book.tree(file))).map((file) => tagOf(file).path);
    throw new UserError(
      book.place,
      `no single item is called "${wanted}"; give --root one of ${list.slice(0, 20).join(', ')}`,
    );
  }
  const root = wanted === undefined ? findRoot(book) : matches?.[0];
  if (root) book.adopt(root, tagOf(root).path, { ...tagOf(root), role: 'content' });
  book.facts.rootWasChosen = wanted !== undefined;
}
