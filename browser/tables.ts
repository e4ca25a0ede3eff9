import { safeId } from '../lib/book/xhtml/ids.js';
import { scatter } from '../lib/writers/search/shards.js';
import { ID_KINDS, type IdKind, type Table, type TableFiles } from '../lib/writers/webhelp/page-data.js';
import { loadData, siteUrl } from './dom.js';

const loaded = new Map<string, Promise<unknown>>();

function load<Data>(path: string): Promise<Data> {
  if (!loaded.has(path)) loaded.set(path, loadData(siteUrl(path)));
  return loaded.get(path) as Promise<Data>;
}

/** The value of a key in the table at `path`. In a large one, `by` picks the file. */
export async function lookUp(path: string, key: string, by: string = key): Promise<string | undefined> {
  const files = await load<TableFiles>(path);
  return (Array.isArray(files) ? await load<Table>(files[scatter(by) % files.length] as string) : files)[key];
}

/** The address of an id of one of these kinds, in the table of ids at `path`. */
export async function addressOfId(path: string, id: string, ...kinds: IdKind[]): Promise<string | undefined> {
  for (const kind of kinds) {
    const address = await lookUp(path, ID_KINDS[kind] + safeId(id), safeId(id));
    if (address) return address;
  }
  return undefined;
}
