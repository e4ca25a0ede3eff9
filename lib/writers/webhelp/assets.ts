import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { packagePath } from '../../base/paths.js';
import type { Labels } from '../../book/labels.js';

export const ASSETS = 'assets';

/** A file name with a hash of the content in it, so that a cached copy is never stale. */
export function hashedName(name: string, contents: string | Buffer): string {
  const { name: stem, ext } = path.posix.parse(name);
  return `${stem.replace(/[^\w.-]/g, '_')}-${createHash('sha256').update(contents).digest('hex').slice(0, 10)}${ext}`;
}

/** The script of the web help, with the words of its interface. */
export function helpScript(labels: Labels): string {
  const words = Object.fromEntries(Object.entries(labels).filter(([key]) => /^(ui-|see(-also)?$)/.test(key)));
  return `window.hdocLabels=${scriptJson(words)};\n${readFileSync(packagePath('dist/browser/help.js'), 'utf8')}`;
}

/** JSON that is safe in a script, even one that someone pastes into a page. */
export function scriptJson(value: unknown): string {
  return JSON.stringify(value).replace(
    /[<\u2028\u2029]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}
