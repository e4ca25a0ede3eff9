import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';

const FORMATS = 'x?html[\\w-]*|epub3?|webhelp|manpages|fo|eclipse|javahelp';
const FOLDER = new RegExp(`(?:^|/)(${FORMATS}|common|lib|profiling|highlighting)(?:/xsl)?/[^/]+$`);
const ENTRY =
  /(^|\/)(profile-)?(docbook|docbook-no-doctype|chunk|chunkfast|onechunk|chunk-common|chunk-code|webhelp|webhelp-common|htmlhelp)\.xsl$/;
/** Where DocBook XSL is published, and the names of the folders that it is unpacked into. `urn:docbkx:` is Maven's. */
const HOME =
  /urn:docbkx:|docbook\.(sourceforge\.net|sf\.net|org)|\/(docbook[-_]?xsl|xsl-(ns-|nons-)?stylesheets|nwalsh)[^/]*\//i;

export const isAtHome = (address: string): boolean => HOME.test(`/${address}`);

/** Whether a file lies in a copy of DocBook XSL. Layers often have its file names, and copy its comments. */
function isInstalled(file: string): boolean {
  const isHome = (folder: string): boolean =>
    ['common/common.xsl', 'common/l10n.xsl', 'lib/lib.xsl'].every((name) => existsSync(path.join(file, folder, name)));
  if (isHome('../..') || isHome('../../..')) return true;
  const text = readFileSync(file, 'utf8');
  return text.includes('XSL DocBook Stylesheet') && !/<xsl:import\s+href=["'][^"']*(docbook|chunk)/.test(text);
}

/**
 * The folder of DocBook XSL, such as `html` or `manpages`, that an address leads into. Undefined when it is not one of
 * DocBook XSL's. `file` is what is on disk there, if anything is.
 */
export function stockFolder(href: string, file: string | undefined): string | undefined {
  const address = (file ?? href).replaceAll('\\', '/');
  const folder = FOLDER.exec(address)?.[1];
  if (file) return folder && isInstalled(file) ? folder : undefined;
  if (isAtHome(address)) return folder ?? 'html';
  return ENTRY.test(address) ? (folder ?? (/webhelp|^[^/]+$/.test(address) ? 'html' : undefined)) : undefined;
}
