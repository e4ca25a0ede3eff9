import { existsSync, readFileSync, statSync } from 'node:fs';
import path from 'node:path';
import { UserError } from '../diagnostics.js';
import { hdocWithin } from '../hdoc/unpack.js';
import type { Limits } from '../limits.js';
import { displayPath } from '../paths.js';
import { readStart } from '../publication/input.js';
import { decodeXml } from '../xml/decode.js';
import { isZip, readArchive } from '../zip/read.js';

export type Kind = 'hdoc' | 'dokiel' | 'docbook';

const PROLOG = /^(?:\s+|<\?[\s\S]*?\?>|<!--[\s\S]*?-->)*/;
const ENOUGH = 65_536;

/** The name of a document's root element, from its DOCTYPE or its first tag. Undefined when it is not XML. */
export function rootName(file: string): string | undefined {
  const nameIn = (bytes: Buffer): string | undefined =>
    /^<(?:!DOCTYPE\s+)?(?:[\w.-]+:)?([\w.-]+)/i.exec(decodeXml(bytes, displayPath(file)).replace(PROLOG, ''))?.[1];
  const start = readStart(file, ENOUGH);
  return nameIn(start) ?? (start.length === ENOUGH && start.includes('<!--') ? nameIn(readFileSync(file)) : undefined);
}

/** The kind of a folder that is one document, and undefined for any other folder. */
export function folderKind(folder: string): Kind | undefined {
  if (existsSync(path.join(folder, '.wspmeta'))) return 'dokiel';
  const content = path.join(folder, 'content.xml');
  return existsSync(path.join(folder, 'META-INF/container.xml')) ||
    (existsSync(content) && rootName(content) === 'html')
    ? 'hdoc'
    : undefined;
}

/** Tells an input's kind from its content. Its name only settles which reader explains a file that is none of them. */
export async function kindOf(file: string, limits: Limits): Promise<Kind> {
  if (statSync(file).isDirectory()) return folderKind(file) ?? 'dokiel';
  const named = /\.(scar|scwsp)$/i.test(file) ? 'dokiel' : /\.(hdoc|zip)$/i.test(file) ? 'hdoc' : undefined;
  if (isZip(readStart(file, 4))) {
    const archive = await readArchive(file, displayPath(file), limits);
    if (hdocWithin(archive)) return 'hdoc';
    return archive.list().some((entry) => /\.(wspmeta|scen|pub|unit|section|ref)$/.test(entry.path))
      ? 'dokiel'
      : (named ?? 'hdoc');
  }
  const root = rootName(file)?.toLowerCase();
  if (root) return root === 'html' ? 'hdoc' : root === 'item' ? 'dokiel' : 'docbook';
  if (named) return named;
  if (/\.(xml|dbk|docbook|sgml?)$/i.test(file)) return 'docbook';
  throw new UserError(
    { file: displayPath(file) },
    'the file is not a ZIP archive, nor XML; give an hdoc, Dokiel or DocBook document',
  );
}
