import { type Publication, tagOf } from '../../../book/publication/publication.js';
import { OUR_FOLDER } from './template.js';

/** The first such code in the user's template, and its file. Comments do not count, and nor does a plain copy of a file of ours. */
export function findInOwnCode(book: Publication, pattern: RegExp): { file: string; code: string } | undefined {
  for (const file of book.files('generated')) {
    const { path, label } = tagOf(file);
    if (!label || !path.endsWith('.typ')) continue;
    const text = String(file.contents);
    const ours = book.get(path.replace(/^[^/]+/, OUR_FOLDER));
    const code = text !== String(ours?.contents) && pattern.exec(text.replace(/(?<!:)\/\/.*/g, ''))?.[0];
    if (code) return { file: label, code };
  }
  return undefined;
}
