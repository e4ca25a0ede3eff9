import { readFileSync } from 'node:fs';
import { packagePath } from '../../base/paths.js';
import { scriptJson } from '../../base/web-assets.js';
import type { Labels } from '../../book/labels.js';

export const ASSETS = 'assets';

/** The script of the web help, with the words of its interface. */
export function helpScript(labels: Labels): string {
  const words = Object.fromEntries(Object.entries(labels).filter(([key]) => /^(ui-|see(-also)?$)/.test(key)));
  return `window.hdocLabels=${scriptJson(words)};\n${readFileSync(packagePath('dist/browser/help.js'), 'utf8')}`;
}
