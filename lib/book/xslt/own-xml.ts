import path from 'node:path';
import { readOwnFile } from '../../base/dependencies.js';
import type { Warn } from '../../base/diagnostics.js';
import { displayPath, packagePath } from '../../base/paths.js';
import { FolderSource } from '../../base/source/folder.js';
import { type Mapping, Search } from '../../base/source/search.js';
import { percentDecode } from '../../base/source/source.js';
import { Catalogs } from '../../base/xml/catalog.js';
import { parseXml } from '../../base/xml/parse.js';
import type { Element } from '../../base/xml/tree.js';

/** The catalogs and the search path of a run. */
export type Whereabouts = Pick<Search, 'catalogs' | 'folders'>;

export const usualWhereabouts = (): Whereabouts => ({ catalogs: new Catalogs(), folders: [] });

export const pathIn = (href: string): string => percentDecode(href.replace(/^file:(\/\/)?/, ''));

/** DocBook XSL's entities are ours, so that a layer gives the same whether or not that is installed. */
const withStockEntities = (catalogs: Mapping): Mapping => ({
  resolve: (systemId, publicId) =>
    /(^|\/)common\/entities\.ent$/.test(systemId ?? '')
      ? packagePath('xsl/compat/entities.ent')
      : catalogs.resolve(systemId, publicId),
});

/** The search for what a file of the user's own names, which may therefore be anywhere. */
export function searchFrom(file: string, { catalogs, folders }: Whereabouts): Search {
  const mapping = withStockEntities(catalogs);
  return new Search(new FolderSource(path.dirname(file), [path.parse(file).root]), folders, mapping, mapping);
}

export function readOwnXml(file: string, where: Whereabouts, warn: Warn, declarations: boolean = true): Element {
  const search = searchFrom(file, where);
  return parseXml(readOwnFile(file, 'stylesheet'), displayPath(file), {
    source: search.disk,
    search,
    declarations,
    warn,
  });
}
