import path from 'node:path';
import type Vinyl from 'vinyl';
import { toPosix } from '../../base/paths.js';
import { type Entry, isMiss, type Miss, NOT_FOUND, percentDecode, type Source } from '../../base/source/source.js';
import { childElements, type Element, walk } from '../../base/xml/tree.js';
import type { Publication } from '../../book/publication/publication.js';

export const CORE = 'http://www.utc.fr/ics/scenari/v3/core';
export const DOKIEL = 'kelis.fr:dokiel';
export const OPALE = 'utc.fr:ics/opale3';

/** Models that only ever serve another item, and so cannot be the root. */
const SERVING = /^(bib|url|definition|code|acronym|abbr\w*|glos|acr|ref|remote\w+|mediaWeb|gallery|blockType)$/;
const IN_TEXT = /^(uLink|phrase|inlineStyle)$/;

/** The items on the stream, without the `meta.xml` files that describe resources. */
export function itemsOf(book: Publication): Vinyl[] {
  return book
    .files('source', 'content')
    .filter((file) => file.basename !== 'meta.xml' && file.basename !== 'props.xml');
}

/** The model that an `sc:item` holds, such as `dk:section`. */
export function modelOf(item: Element): Element | undefined {
  return childElements(item)[0];
}

export const isReference = (item: Element): boolean => /^(bib|url)$/.test(modelOf(item)?.name ?? '');
export const isPublication = (item: Element): boolean => /Root[A-Z]?$/.test(modelOf(item)?.name ?? '');
/** Whether it stands for an address on the web. */
export const isAddress = (item: Element): boolean => /^(url|remote\w+|mediaWeb)$/.test(modelOf(item)?.name ?? '');
export const canBeRoot = (item: Element): boolean => !SERVING.test(modelOf(item)?.name ?? 'bib');

/** Whether its `sc:refUri` makes a link in the text, and not an inclusion. */
export const isLink = (node: Element): boolean => node.ns === CORE && IN_TEXT.test(node.name);

export function refUriOf({ attrs }: Element): string | undefined {
  for (const name in attrs) if (name.endsWith(':refUri') && !name.startsWith('xmlns')) return attrs[name]?.trim();
  return undefined;
}

export function referencesOf(item: Element): { node: Element; uri: string }[] {
  const found: { node: Element; uri: string }[] = [];
  walk(item, (node) => {
    const uri = refUriOf(node);
    if (uri) found.push({ node, uri });
  });
  return found;
}

/** The paths that a `sc:refUri` in the item `from` may mean. One from the root starts at the nearest of the `nested` workspaces. */
export function workspacePaths(uri: string, from: string, nested: readonly string[]): string[] {
  const homes = [...nested.filter((folder) => from.startsWith(`${folder}/`)), ''];
  const fromRoots = (...names: string[]): string[] =>
    homes.flatMap((home) => names.map((name) => path.posix.join(home, name)));
  return [...new Set([toPosix(uri), percentDecode(toPosix(uri))])].flatMap((name) => {
    if (/^\/?&\//.test(name)) return fromRoots(name.replace(/^\//, ''), name.replace(/^\/?&\//, ''));
    return name.startsWith('/')
      ? fromRoots(name.slice(1))
      : [path.posix.join(path.posix.dirname(from), name), ...fromRoots(name)];
  });
}

/** Finds an item or a resource. A resource may be a folder, named like the file in it, that also holds a `meta.xml`. */
export function findTarget(source: Source, paths: string[]): { file: Entry; meta?: Entry } | Miss {
  let miss = NOT_FOUND;
  for (const name of paths) {
    const plain = source.find(name);
    if (!isMiss(plain)) return { file: plain };
    if (miss === NOT_FOUND) miss = plain;
    const meta = source.find(`${name}/meta.xml`);
    const named = source.find(`${name}/${path.posix.basename(name)}`);
    const folder = isMiss(meta) ? undefined : path.posix.dirname(meta.path);
    const other = (): Entry | undefined =>
      source
        .list()
        .find((entry) => path.posix.dirname(entry.path) === folder && !/\/(meta|props)\.xml$/.test(entry.path));
    const file = isMiss(named) ? folder && other() : named;
    if (file) return isMiss(meta) ? { file } : { file, meta };
  }
  return miss;
}
