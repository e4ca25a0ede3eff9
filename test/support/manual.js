import { readFileSync } from 'node:fs';
import path from 'node:path';
import { REPO } from './files.js';

export const textOf = (page) => readFileSync(path.join(REPO, page), 'utf8');

/** The files that a page of the manual shows whole, besides its gulpfiles, by name. */
export function filesShownIn(page) {
  const shown = [...textOf(page).matchAll(/```(?:xml|js)\n((?:<!--|\/\/) (\S+\.\w+)(?: -->|\n).*?)```/gs)];
  const texts = [...textOf(page).matchAll(/`(\S+)`:\n\n```text\n(.*?)```/gs)];
  return Object.fromEntries([
    ...shown.filter(([, , name]) => name !== 'gulpfile.mjs').map(([, text, name]) => [name, text]),
    ...texts.map(([, name, text]) => [name, text]),
  ]);
}

export const gulpfilesIn = (page) =>
  [...textOf(page).matchAll(/```js\n(\/\/ gulpfile\.mjs\n.*?)```/gs)].map(([, code]) => code);
