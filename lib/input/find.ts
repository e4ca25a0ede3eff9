import { readdirSync, readFileSync, statSync } from 'node:fs';
import path from 'node:path';
import { dependOn } from '../dependencies.js';
import { UserError } from '../diagnostics.js';
import { wasWritten } from '../output/ledger.js';
import { toPosix } from '../paths.js';
import { isLitter, percentDecode } from '../source/source.js';
import { decodeXml } from '../xml/decode.js';
import { folderKind, rootName } from './kind.js';

const MAIN_ROOTS =
  /^(html|set|book|article|refentry|reference|part|chapter|appendix|preface|glossary|bibliography|section|sect1|topic)$/i;
const INCLUSION = /(?:<[\w:]*include\s[^>]*?href\s*=|<!ENTITY\s[^>]*?(?:SYSTEM|PUBLIC\s+"[^"]*"))\s*["']([^"']+)/g;

function filesUnder(folder: string, output: string): string[] {
  dependOn(folder);
  return readdirSync(folder, { withFileTypes: true }).flatMap((item) => {
    const file = path.join(folder, item.name);
    if (item.name.startsWith('.') || item.name === 'node_modules' || isLitter(`${item.name}/`) || file === output)
      return [];
    if (item.isDirectory()) return folderKind(file) ? [file] : filesUnder(file, output);
    const wanted =
      /\.(hdoc|scar|scwsp|xml|dbk|docbook|ent)$/i.test(item.name) && statSync(file, { throwIfNoEntry: false });
    return wanted && !(folder === output && wasWritten(file)) ? [file] : [];
  });
}

/** The documents in a folder, without the files that are only parts of them. */
function documentsUnder(folder: string, output: string): string[] {
  if (folderKind(folder)) return [folder];
  const files = filesUnder(folder, output);
  const xml = new Set(files.filter((file) => /\.(xml|dbk|docbook|ent)$/i.test(file) && statSync(file).isFile()));
  const parts = new Set<string>();
  for (const file of xml) {
    for (const [, href = ''] of decodeXml(readFileSync(file), file).matchAll(INCLUSION)) {
      const part = path.resolve(path.dirname(file), percentDecode(href));
      if (part !== file) parts.add(part);
    }
  }
  const documents = files.filter(
    (file) => !xml.has(file) || (!parts.has(file) && MAIN_ROOTS.test(rootName(file) ?? '')),
  );
  const isWorkspace = documents.length === 0 && [...xml].some((file) => rootName(file) === 'item');
  return isWorkspace ? [folder] : documents;
}

async function expand(pattern: string): Promise<string[]> {
  if (statSync(pattern, { throwIfNoEntry: false })) return [path.resolve(pattern)];
  // The folders that exist are taken as they are, whatever characters their names hold.
  let base = path.resolve(pattern);
  while (!statSync(base, { throwIfNoEntry: false })?.isDirectory()) base = path.dirname(base);
  dependOn(base);
  dependOn(pattern);
  const rest = toPosix(path.relative(base, path.resolve(pattern)));
  const { glob } = await import('tinyglobby');
  const options = {
    cwd: base,
    absolute: true,
    expandDirectories: false,
    ignore: ['**/node_modules/**', '**/__MACOSX/**'],
  };
  if (rest.includes('/'))
    for (const folder of await glob(rest.includes('**') ? '**' : path.posix.dirname(rest), {
      ...options,
      onlyDirectories: true,
    }))
      dependOn(folder);
  return (await glob(rest, { ...options, onlyFiles: false })).map((match) => path.resolve(match));
}

/** The documents that some paths, folders or globs name, in a fixed order. A pattern that starts with `!` leaves some out. */
export async function findInputs(patterns: string[], output: string): Promise<string[]> {
  const inputs = new Set<string>();
  for (const pattern of patterns) {
    const leaveOut = pattern.startsWith('!');
    const matches = await expand(leaveOut ? pattern.slice(1) : pattern);
    const documents = matches.flatMap((match) =>
      statSync(match).isDirectory() ? documentsUnder(match, path.resolve(output)) : [match],
    );
    if (documents.length === 0 && !leaveOut) {
      throw new UserError(
        {},
        `no document matches "${pattern}"; give --input an hdoc, Dokiel or DocBook file, a folder or a glob`,
      );
    }
    for (const document of documents.sort()) inputs[leaveOut ? 'delete' : 'add'](document);
  }
  return [...inputs];
}
