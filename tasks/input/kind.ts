import { accessSync, constants, existsSync, readFileSync, statSync } from 'node:fs';
import path from 'node:path';
import { UserError } from '../../lib/base/diagnostics.js';
import type { Limits } from '../../lib/base/limits.js';
import { displayPath } from '../../lib/base/paths.js';
import { decodeXml } from '../../lib/base/xml/decode.js';
import { isZip, readArchive } from '../../lib/base/zip/read.js';
import { readStart } from '../../lib/book/publication/input.js';
import { hdocWithin } from '../../lib/readers/hdoc/unpack.js';

export type Kind = 'hdoc' | 'scenari' | 'docbook';

const BEFORE_ROOT = /\s+|<\?[\s\S]*?\?>|<!--[\s\S]*?-->/y;
const ENOUGH = 65_536;

/** The name of a document's root element, from its DOCTYPE or its first tag. Undefined when it is not XML. */
export function rootNameIn(text: string): string | undefined {
  let start = 0;
  for (BEFORE_ROOT.lastIndex = 0; BEFORE_ROOT.test(text); ) start = BEFORE_ROOT.lastIndex;
  return /^<(?:!DOCTYPE\s+)?(?:[\w.-]+:)?([\w.-]+)/i.exec(text.slice(start))?.[1];
}

function rootName(file: string): string | undefined {
  const nameIn = (bytes: Buffer): string | undefined => rootNameIn(decodeXml(bytes, displayPath(file), () => {}));
  const start = readStart(file, ENOUGH);
  return nameIn(start) ?? (start.length === ENOUGH && start.includes('<!--') ? nameIn(readFileSync(file)) : undefined);
}

/** The kind of a folder that is one document, and undefined for any other folder. */
export function folderKind(folder: string): Kind | undefined {
  if (existsSync(path.join(folder, '.wspmeta'))) return 'scenari';
  const content = path.join(folder, 'content.xml');
  return existsSync(path.join(folder, 'META-INF/container.xml')) ||
    (existsSync(content) && rootName(content)?.toLowerCase() === 'html')
    ? 'hdoc'
    : undefined;
}

/** Tells an input's kind from its content. Its name only settles which reader explains a file that is none of them. */
export async function kindOf(file: string, limits: Limits): Promise<Kind> {
  try {
    accessSync(file, constants.R_OK);
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    const fault =
      code === 'EACCES'
        ? 'you may not read it; change its permissions'
        : 'it is a link that leads nowhere; correct or remove it';
    throw new UserError({ file: displayPath(file) }, `the file cannot be read (${code}): ${fault}`);
  }
  if (statSync(file).isDirectory()) return folderKind(file) ?? 'scenari';
  const named = /\.(scar|scwsp)$/i.test(file) ? 'scenari' : /\.(hdoc|zip)$/i.test(file) ? 'hdoc' : undefined;
  if (isZip(readStart(file, 4))) {
    const archive = await readArchive(file, displayPath(file), limits);
    if (hdocWithin(archive)) return 'hdoc';
    return archive.list().some((entry) => /\.(wspmeta|scen|pub|publi|quiz|unit|section|ref)$/.test(entry.path))
      ? 'scenari'
      : (named ?? 'hdoc');
  }
  const root = rootName(file)?.toLowerCase();
  if (root) return root === 'html' ? 'hdoc' : root === 'item' ? 'scenari' : 'docbook';
  if (named) return named;
  if (/\.(xml|dbk|docbook|sgml?)$/i.test(file)) return 'docbook';
  throw new UserError(
    { file: displayPath(file) },
    'the file is not a ZIP archive, nor XML; give an hdoc, Dokiel, Opale or DocBook document',
  );
}
