import { readFileSync } from 'node:fs';
import Vinyl from 'vinyl';
import { openPublication } from '../../dist/lib/book/publication/reader.js';
import { prepareDocbook } from '../../dist/lib/readers/docbook/convert.js';

/** The tree that the passes make of a DocBook file. Their warnings go to `warnings`, even if they fail. */
export async function preparedTree(path, options, warnings) {
  const file = new Vinyl({ path, contents: readFileSync(path) });
  const book = openPublication(file, options);
  book.facts.warnings.add = ({ file, line }, message) => warnings.push(`${file}:${line}: ${message}`);
  return (await prepareDocbook(book, file.contents, options)).root;
}
