import { existsSync } from 'node:fs';
import path from 'node:path';
import { dependOn } from '../../base/dependencies.js';
import type { Warn } from '../../base/diagnostics.js';
import { displayPath } from '../../base/paths.js';
import { FolderSource } from '../../base/source/folder.js';
import { Search } from '../../base/source/search.js';
import { Catalogs, SYSTEM_CATALOG, usualCatalogs } from '../../base/xml/catalog.js';
import { listOf } from './options.js';

/** Where a document's files may come from, besides its own folder. */
export interface Reach {
  allow?: string | string[];
  path?: string | string[];
  catalogs?: string | string[];
}

/** As for xsltproc, one value may hold several folders, with spaces or colons between them. */
export function searchFolders({ path: given }: Reach): string[] {
  const lists = listOf(given).map((list) =>
    existsSync(list) ? [list] : list.split(/\s+|;|(?<!(?:^|[\s;])[a-z]):|:(?![\\/])/i),
  );
  return lists.flatMap((list) => list.filter(Boolean).map((folder) => path.resolve(folder)));
}

/** The files that a document in the folder `root` may read, and the search among them. `others` are the catalogs to ask last. */
export function openSearch(
  root: string,
  reach: Reach,
  documents: readonly string[],
  others: string[] = usualCatalogs(),
): Search {
  const folders = searchFolders(reach);
  const disk = new FolderSource(root, [...listOf(reach.allow), ...folders], documents);
  const catalogs = [...listOf(reach.catalogs), ...others];
  return new Search(
    disk,
    folders,
    new Catalogs(catalogs),
    new Catalogs(catalogs.filter((file) => !file.endsWith(SYSTEM_CATALOG))),
  );
}

/** A slip in one of these would show only as some other file that is missing. */
export function warnOfAbsentPlaces(reach: Reach, warn: Warn): void {
  const catalogs = listOf(reach.catalogs).filter((name) => !name.startsWith('file:'));
  for (const [option, names] of Object.entries({ path: searchFolders(reach), catalogs })) {
    for (const name of names.filter((one) => !existsSync(one))) {
      dependOn(name);
      warn(
        { file: displayPath(path.resolve(name)) },
        `${path.basename(name)} does not exist; correct the "${option}" setting`,
      );
    }
  }
}
