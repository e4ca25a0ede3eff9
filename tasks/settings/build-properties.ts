import { existsSync } from 'node:fs';
import path from 'node:path';
import { diagnostic, log, UserError } from '../../lib/base/diagnostics.js';
import { displayPath } from '../../lib/base/paths.js';
import { readCustomisation } from '../../lib/book/xslt/customisation.js';
import { readProperties } from './java-properties.js';
import type { Asked } from './options.js';

const JAVA = /class-?path|\.jar$|^(xercesImpl|xml-apis)/i;
/** The old index had these. Ours skips navigation by itself, and weighs words as it indexes them. */
const OLD_INDEXER =
  /^(indexer-excluded-files|webhelp\.(tree\.cookie\.id|default\.topic|start\.filename|common\.dir|autolabel))$/;

function isOurs(stylesheet: string): boolean {
  try {
    return existsSync(stylesheet) && readCustomisation(stylesheet).imports.size > 0;
  } catch (error) {
    if (error instanceof UserError) return false;
    throw error;
  }
}

/** The settings that a DocBook WebHelp properties file stands for. Its paths start from its own folder. */
export function settingsFromProperties(name: string): Asked {
  const properties = readProperties(name);
  const file = displayPath(path.resolve(name));
  const notice = (key: string, message: string): void =>
    log('warn', diagnostic({ file, line: properties.get(key)?.line }, `notice: ${message}`));
  const left = new Map([...properties].map(([key, { value }]) => [key, value]));
  const take = (key: string): string | undefined => {
    const value = left.get(key);
    left.delete(key);
    return value || undefined;
  };
  const takePath = (key: string): string | undefined => {
    const value = take(key);
    return value && path.resolve(path.dirname(name), value);
  };
  const takeSwitch = (key: string): boolean | undefined =>
    left.has(key) ? /^(true|yes|on|1)$/i.test(take(key) ?? '') : undefined;

  const ignored = [...left.keys()].filter((key) => JAVA.test(key) || OLD_INDEXER.test(key));
  if (ignored[0]) notice(ignored[0], `no Java is needed, so these are ignored: ${ignored.join(', ')}`);
  ignored.forEach(take);
  const stylesheet = takePath('stylesheet-path');
  const usable = stylesheet !== undefined && isOurs(stylesheet);
  if (stylesheet && !usable)
    notice(
      'stylesheet-path',
      'stylesheet-path is ignored, since it names no layer that can be read; correct it or remove it',
    );

  const [output, folder, patterns] = [
    takePath('output-dir'),
    takePath('input-images-basedir'),
    take('input-images-dirs'),
  ];
  const lang = take('webhelp.indexer.language');
  const settings: Asked = {
    input: takePath('input-xml'),
    output,
    exactFolder: output !== undefined,
    stylesheet: usable ? stylesheet : undefined,
    allow: folder,
    images: patterns ? { patterns: patterns.split(/[\s,]+/).filter(Boolean), folder } : undefined,
    validateFirst: takeSwitch('validate-against-dtd'),
    webhelp: { extension: take('html.extension'), search: takeSwitch('webhelp.include.search.tab') },
    search: { lang, stemming: takeSwitch('enable.stemming') },
  };
  return { ...settings, params: { ...(folder && { 'img.src.path': folder }), ...Object.fromEntries(left) } };
}
