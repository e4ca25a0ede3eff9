import { existsSync } from 'node:fs';
import path from 'node:path';
import type Vinyl from 'vinyl';
import { UserError } from '../../base/diagnostics.js';
import { toPosix } from '../../base/paths.js';
import { decodeXml } from '../../base/xml/decode.js';
import { parseXml } from '../../base/xml/parse.js';
import { isZip, readArchive } from '../../base/zip/read.js';
import { LARGEST_BUFFER, setTree } from '../../book/publication/file.js';
import { bytesOrArchivePath, diskPath, isFolder } from '../../book/publication/input.js';
import { type Publication, tagOf } from '../../book/publication/publication.js';
import { openSearch, type Reach } from '../../book/publication/reach.js';
import { CORE, itemsOf } from './items.js';
import { modelOfWorkspace } from './models.js';
import { profileOf, readProfile } from './profile.js';
import { chooseRoot } from './roots.js';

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
      'the file is not a ZIP archive, nor a Scenari item; give a .scar, a .scwsp or a workspace folder',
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

/** An item, or the `meta.xml` of a resource, whose root is in the namespace of files. */
const ITEM = /<(\w+:)?item\s[^>]*scenari\/v3\/core/;
const DESCRIPTION = /scenari\/v3\/filemeta/;
/** Where Scenari keeps what it generates, and copies of its models. */
const GENERATED = /(^|\/)~(gen|param)\//;

/** Puts the items of a workspace on the stream. Gives the path of the item that the input is, when it is one. */
export async function openWorkspace(book: Publication, input: Vinyl, reach: Reach): Promise<string | undefined> {
  const own = await openSource(book, input, reach);
  const entries = book.facts.source.list().filter((entry) => !GENERATED.test(entry.path));
  const { broken } = await readProfile(
    book,
    entries.map((entry) => entry.path),
  );
  for (const entry of entries) {
    if (NEVER_ITEMS.test(entry.path) || entry.size > LARGEST_BUFFER) continue;
    const bytes = await entry.read();
    const start = decodeXml(bytes.subarray(0, 8192), entry.label);
    if (!ITEM.test(start) && !(entry.path.endsWith('/meta.xml') && DESCRIPTION.test(start))) continue;
    const text = decodeXml(bytes, entry.label, book.warn);
    try {
      const tree = parseXml(text, entry.label, { limits: book.facts.limits });
      const file = book.add(entry.path, text, { role: 'source', origin: entry.path, label: entry.label });
      setTree(file, tree, file.contents as Buffer);
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      broken.set(entry.path, error);
    }
  }
  if (itemsOf(book).length > 0) return own;
  const [fault] = broken.values();
  throw (
    fault ?? new UserError(book.place, 'it holds no Dokiel or Opale item; export it again from Scenari, with its items')
  );
}

/** Opens a workspace, with its root item as the content. One with references only has none. */
export async function unpackWorkspace(
  book: Publication,
  input: Vinyl,
  options: Reach & { root?: string | undefined },
): Promise<void> {
  const wanted = (await openWorkspace(book, input, options)) ?? options.root;
  const root = await chooseRoot(book, wanted);
  if (root) book.adopt(root, tagOf(root).path, { ...tagOf(root), role: 'content' });
  profileOf(book).model = modelOfWorkspace(book);
  book.facts.rootWasChosen = wanted !== undefined;
}
