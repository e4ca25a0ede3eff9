import { readFileSync } from 'node:fs';
import { packagePath } from '../../base/paths.js';
import { hashedName, scriptJson } from '../../base/web-assets.js';
import type { Labels } from '../../book/labels.js';
import type { Publication } from '../../book/publication/publication.js';
import { DATA_RECEIVER } from './page-data.js';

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

/** The script of the web help, with the words of its interface. */
export function helpScript(labels: Labels): string {
  const words = Object.fromEntries(
    Object.entries(labels).filter(([key]) => /^(ui-|(see(-also)?|answer|correct|incorrect)$)/.test(key)),
  );
  return `window.hdocLabels=${scriptJson(words)};\n${readFileSync(packagePath('dist/browser/help.js'), 'utf8')}`;
}
