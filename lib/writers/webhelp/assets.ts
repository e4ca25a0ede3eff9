import { readFileSync } from 'node:fs';
import { packagePath } from '../../base/paths.js';
import { hashedName, scriptJson } from '../../base/web-assets.js';
import type { Labels } from '../../book/labels.js';
import type { Publication } from '../../book/publication/publication.js';
import { scatter } from '../search/shards.js';
import { DATA_RECEIVER, type Table } from './page-data.js';

export const ASSETS = 'assets';

/** Adds a file under a name with its hash, and gives its URL from the site's root. */
export function addAsset(book: Publication, name: string, contents: Buffer | string): string {
  const path = `${ASSETS}/${hashedName(name, contents)}`;
  book.add(path, contents);
  return path;
}

/** The same for data that the script loads. */
export function addData(book: Publication, name: string, data: unknown): string {
  return addAsset(book, `${name}.js`, `${DATA_RECEIVER}(${scriptJson(data)});\n`);
}

/** The same for a table, in `count` files. `by` picks that of an entry. */
export function addScattered(
  book: Publication,
  name: string,
  entries: [by: string, key: string, value: string][],
  count: number,
): string {
  const files = Array.from({ length: Math.max(1, count) }, (): Table => ({}));
  for (const [by, key, value] of entries) (files[scatter(by) % files.length] as Table)[key] = value;
  return addData(book, name, files.length > 1 ? files.map((file) => addData(book, name, file)) : files[0]);
}

/** The script of the web help, with the words of its interface. */
export function helpScript(labels: Labels): string {
  const words = Object.fromEntries(
    Object.entries(labels).filter(([key]) => /^(ui-|(see(-also)?|answer|correct|incorrect|exercise)$)/.test(key)),
  );
  return `window.hdocLabels=${scriptJson(words)};\n${readFileSync(packagePath('dist/browser/help.js'), 'utf8')}`;
}
