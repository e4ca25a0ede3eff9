// Which files of a folder are documents.
import { posix } from 'node:path';
import type { FoundFile } from '../../kit/index.js';
import { INCLUDE, partsOf, unreached } from './parts.js';

export const EXTENSIONS = ['.adoc', '.asciidoc', '.asc'];

/** A title of level 0 before any text, in either syntax. */
const TITLED = /^(?:(?:[:[/].*|if[a-z]+::.*|endif::.*|include::.*|)\n)*?(?:[=#] +\S|\S.*\n={3,}$)/my;
const ABOUT_THE_PROJECT =
  /(^|\/)(readme|licen[cs]e|copying|contributing|changelog|code.of.conduct|translat(ing|ion_notes))(\.[^/]+)$/i;

function isTitled(text: string): boolean {
  TITLED.lastIndex = 0;
  return TITLED.test(text.replace(/^\/{4,}\n.*?^\/{4,}$/gms, ''));
}

/** Those that no built one includes and that have a title, or failing that includes of their own. A README is one only by itself. */
export function mainFiles(files: FoundFile[]): string[] {
  const found = files.filter(({ path }) => EXTENSIONS.includes(posix.extname(path).toLowerCase()));
  const texts = new Map(found.map((file) => [file.path, file.text()]));
  for (const [path, text] of texts) if (text.startsWith('-----BEGIN PGP')) texts.delete(path);
  const parts = partsOf(texts);
  const included = new Set([...parts.values()].flat());
  const isWork = (path: string): boolean => !ABOUT_THE_PROJECT.test(path);
  const books = [...texts].flatMap(([path, text]) =>
    isWork(path) && (isTitled(text) || text.search(INCLUDE) >= 0) ? path : [],
  );
  const hasPages = files.some(({ path }) => /\.md$/i.test(path) && isWork(path));
  const choices = [books, ...(hasPages ? [] : [[...texts.keys()].filter(isWork), [...texts.keys()]])];
  const free = choices.map((choice) => choice.filter((path) => !included.has(path)));
  const mains = free.find((choice) => choice.length > 0) ?? [];
  // What only a README includes is built too, and so is a cycle, which is then told.
  return [...mains, ...unreached(books, mains, parts)];
}
