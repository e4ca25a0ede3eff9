import { renameSync } from 'node:fs';
import path from 'node:path';
import { until } from './cli.js';
import { write } from './files.js';

const titled =
  (name) =>
  (title, content = '', id = '') =>
    `<${name}${id && ` id="${id}"`}><title>${title}</title>${content}</${name}>`;

export const [chapterOf, sectionOf] = [titled('chapter'), titled('section')];

/** Paragraphs that each say something else, such as "mail 3". */
export const lines = (word, count) => Array.from({ length: count }, (_, at) => `<para>${word} ${at}</para>`).join('');

/** Saves by renaming, which is one event and so one rebuild, however slow the machine is. */
export function put(root, files) {
  for (const [name, text] of Object.entries(files)) {
    const draft = path.join(path.dirname(name), '.draft');
    write(root, { [draft]: text });
    renameSync(path.join(root, draft), path.join(root, name));
  }
}

/** Saves files under `gulp watch`, and waits for the next line that tells of a site, or of what `told` matches. */
export async function saved(running, root, files, told = /build\/\S+: /) {
  const from = running.output.length;
  put(root, files);
  await until(() => told.test(running.output.slice(from)));
}
