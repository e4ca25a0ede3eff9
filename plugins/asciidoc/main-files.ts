// Which files of a folder are documents. They are only scanned, since what one includes may depend on attributes.
import { posix } from 'node:path';
import type { FoundFile } from '../../kit/index.js';

export const EXTENSIONS = ['.adoc', '.asciidoc', '.asc'];

const INCLUDE = /^(?:if[a-z]+::[^[\n]*\[)?include::([^[\n]+)\[/gm;
/** A title of level 0 before any text, in either syntax. */
const TITLED = /^(?:(?:[:[/].*|if[a-z]+::.*|endif::.*|include::.*|)\n)*?(?:[=#] +\S|\S.*\n={3,}$)/my;
const ABOUT_THE_PROJECT =
  /(^|\/)(readme|licen[cs]e|copying|contributing|changelog|code.of.conduct|translat(ing|ion_notes))(\.[^/]+)$/i;

/** Those that no other includes and that have a title, or failing that includes of their own. A README is one only by itself. */
export function mainFiles(files: FoundFile[]): string[] {
  const found = files.filter(({ path }) => EXTENSIONS.includes(posix.extname(path).toLowerCase()));
  const texts = new Map(found.map((file) => [file.path, file.text()]));
  const [parts, endings] = [new Set<string>(), new Set<string>()];
  for (const [path, text] of texts)
    for (const [, target = ''] of text.matchAll(INCLUDE)) {
      if (target.includes('{')) endings.add(`/${target.replace(/.*\}\/?/, '')}`.toLowerCase());
      else parts.add(posix.join(posix.dirname(path), target.replaceAll('\\', '/')).toLowerCase());
    }
  const isPart = (name: string): boolean =>
    parts.has(name) || [...endings].some((ending) => `/${name}`.endsWith(ending));
  const free = [...texts].filter(([path, text]) => !isPart(path.toLowerCase()) && !text.startsWith('-----BEGIN PGP'));
  const works = free.filter(([path]) => !ABOUT_THE_PROJECT.test(path));
  const isTitled = (text: string): boolean => {
    TITLED.lastIndex = 0;
    return TITLED.test(text.replace(/^\/{4,}\n.*?^\/{4,}$/gms, ''));
  };
  const hasPages = files.some(({ path }) => /\.md$/i.test(path) && !ABOUT_THE_PROJECT.test(path));
  const choices = [
    works.filter(([, text]) => isTitled(text) || text.search(INCLUDE) >= 0),
    ...(hasPages ? [] : [works, free]),
  ];
  return choices.find((choice) => choice.length > 0)?.map(([path]) => path) ?? [];
}
