import { readdirSync, readFileSync, statSync } from 'node:fs';
import path from 'node:path';
import { dependOn, readOwnFile } from '../../../base/dependencies.js';
import { UserError } from '../../../base/diagnostics.js';
import { displayPath, isInside, packagePath, toPosix } from '../../../base/paths.js';
import { type Publication, tagOf } from '../../../book/publication/publication.js';

/** The folders of a book that hold our template, and the user's. */
export const OUR_FOLDER = 'gulp-hdoc';
const THEIRS = 'template';

/** A comment, which is passed over, or a string. */
const STRINGS = /(?<!:)\/\/.*|\/\*[\s\S]*?\*\/|"((?:[^"\\\n]|\\.)*)"/g;

/** A copy of our `template.typ` takes from us the files of its folder that were not copied with it. */
function ourPart(file: string, folder: string): string | undefined {
  const part = packagePath('typst', path.relative(folder, file));
  return isInside(packagePath('typst/template'), part) && isFile(part) && !isFile(file) ? part : undefined;
}

/** Adds a file of the user's template, and the files beside it that it names. */
function addOwn(book: Publication, file: string, folder: string): string {
  const name = path.posix.join(THEIRS, toPosix(path.relative(folder, file)));
  if (book.get(name)) return name;
  dependOn(file);
  const source = ourPart(file, folder) ?? file;
  const bytes = readOwnFile(source, 'template');
  const label = displayPath(source);
  book.add(name, bytes, { role: 'generated', label });
  const text = /\.typ$/i.test(file) ? bytes.toString() : '';
  for (const { 1: string, index } of text.matchAll(STRINGS)) {
    if (!string || string.length > 200) continue;
    if (/^@[\w-]+\/[\w-]+:/.test(string)) {
      const place = { file: label, line: text.slice(0, index).split('\n').length };
      throw new UserError(
        place,
        `the package ${string} is not fetched; copy it beside the template, and import its file`,
      );
    }
    const named = path.resolve(path.dirname(file), string);
    if (isInside(folder, named) && (isFile(named) || ourPart(named, folder))) addOwn(book, named, folder);
  }
  return name;
}

function isFile(file: string): boolean {
  try {
    return statSync(file).isFile();
  } catch {
    return false;
  }
}

/** Adds our template and the user's to the book. Gives the files to import: a name in the later hides one in the earlier. */
export function addTemplates(book: Publication, own: string | undefined): string[] {
  for (const name of readdirSync(packagePath('typst'), { recursive: true, encoding: 'utf8' }))
    if (name.endsWith('.typ')) book.add(`${OUR_FOLDER}/${toPosix(name)}`, readFileSync(packagePath('typst', name)));
  const imports = [`${OUR_FOLDER}/formulas.typ`, `${OUR_FOLDER}/template.typ`];
  if (own === undefined) return imports;
  if (!/\.typ$/i.test(own)) throw new UserError({ file: own }, 'a template is written in Typst; give a .typ file');
  return [...imports, addOwn(book, path.resolve(own), path.dirname(path.resolve(own)))];
}

/** The functions that the user's template has, once it is in the book, and that lack an option. */
export function functionsWithout(book: Publication, option: string): Set<string> {
  const own = book.files('generated').filter((file) => /^template\/.*\.typ$/is.test(tagOf(file).path));
  const declarations = own.flatMap((file) => [...String(file.contents).matchAll(/\blet\s+([\w-]+)([^=]*)/g)]);
  const declared = new RegExp(String.raw`[(,]\s*${option}\s*:`);
  return new Set(declarations.flatMap(([, name = '', options = '']) => (declared.test(options) ? [] : name)));
}
