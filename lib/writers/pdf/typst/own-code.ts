import { type Publication, tagOf } from '../../../book/publication/publication.js';
import { OUR_FOLDER } from './template.js';

/** Whether the user's template has such code. Comments do not count, and nor does a plain copy of a file of ours. */
export function ownCodeHas(book: Publication, pattern: RegExp): boolean {
  return book.files('generated').some((file) => {
    const { path, label } = tagOf(file);
    if (!label || !path.endsWith('.typ')) return false;
    const code = String(file.contents);
    const ours = book.get(path.replace(/^[^/]+/, OUR_FOLDER));
    return code !== String(ours?.contents) && pattern.test(code.replace(/(?<!:)\/\/.*/g, ''));
  });
}
