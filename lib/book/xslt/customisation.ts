import { createHash } from 'node:crypto';
import { existsSync } from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { readOwnFile } from '../../base/dependencies.js';
import { UserError } from '../../base/diagnostics.js';
import { displayPath, packagePath } from '../../base/paths.js';
import { isRemote, percentDecode } from '../../base/source/source.js';
import { decodeXml } from '../../base/xml/decode.js';
import { parseXml } from '../../base/xml/parse.js';
import { serializeHtml } from '../../base/xml/serialize.js';
import { bareElement, childElements, type Element, textOf } from '../../base/xml/tree.js';

/** Our stylesheets, by the name after `gulp-hdoc:` in an import, with the plugin that runs each. */
export const STYLESHEETS = {
  hdoc: 'splitSections',
  docbook: 'docbookToHdoc',
  dokiel: 'dokielToHdoc',
  package: 'generateOpf',
  toc: 'generateToc',
  webhelp: 'webhelpPages',
  man: 'refentryToMan',
} as const;

export type StylesheetName = keyof typeof STYLESHEETS;

export interface Module {
  path: string;
  /** Its text, with each import pointing at our stylesheet or at another module's `copyName`. */
  text: string;
  copyName: string;
}

/** A user's stylesheet, with all that it imports. */
export interface Customisation {
  modules: Module[];
  imports: Set<StylesheetName>;
  /** The parameters that it declares, with the value of those that are plain literals. */
  params: Map<string, string | undefined>;
  hash: string;
}

export const PORTING_ADVICE =
  'DocBook XSL is not used here: import "gulp-hdoc:docbook" instead, keep your xsl:param lines, ' +
  'and port your templates as docs/customising.md shows';

const isDocbookXsl = (file: string): boolean => readOwnFile(file, 'stylesheet').includes('XSL DocBook Stylesheet');

/** A map of substitutions as the XML that the `params` option would give. In a stylesheet its braces are doubled. */
function substitutionsIn(param: Element): string | undefined {
  const entries = childElements(param);
  if (entries.some(({ name }) => name !== 'substitution')) return undefined;
  const written = entries.map(({ attrs: { oldstring, newstring } }) =>
    serializeHtml(bareElement('substitution', { oldstring, newstring })),
  );
  return written.join('').replace(/([{}])\1/g, '$1');
}

function literalValue(param: Element): string | undefined {
  const select = param.attrs.select?.trim();
  if (select === undefined) return childElements(param).length ? substitutionsIn(param) : textOf(param);
  const literal = /^(?:'([^']*)'|"([^"]*)"|(-?[\d.]+)|(true|false)\(\))$/.exec(select);
  return literal?.slice(1).find((part) => part !== undefined);
}

/** DocBook 4 and 5 both reach a stylesheet in no namespace, so a layer written for 5 loses its prefix. */
function withoutDocbookNamespace(text: string): string {
  const plain = text.replace(/(xpath-default-namespace\s*=\s*)(["'])http:\/\/docbook\.org\/ns\/docbook\2/g, '$1""');
  const prefix = /xmlns:(\w+)\s*=\s*["']http:\/\/docbook\.org\/ns\/docbook["']/.exec(text)?.[1];
  if (!prefix) return plain;
  const prefixed = new RegExp(`(?<![\\w.$-])${prefix}:(?=[a-z*])`, 'g');
  return plain.replace(/\s[\w-]+\s*=\s*("[^"]*"|'[^']*')/g, (attribute) => attribute.replace(prefixed, ''));
}

export function readCustomisation(stylesheet: string): Customisation {
  const found: Customisation = { modules: [], imports: new Set(), params: new Map(), hash: '' };

  const target = (link: Element, from: string): string => {
    const href = link.attrs.href ?? '';
    const ours = /^gulp-hdoc:(.*)/.exec(href)?.[1];
    if (ours !== undefined) {
      const names = Object.keys(STYLESHEETS).map((name) => `gulp-hdoc:${name}`);
      if (!names.includes(href)) throw new UserError(link, `there is no "${href}"; import one of ${names.join(', ')}`);
      found.imports.add(ours as StylesheetName);
      return pathToFileURL(packagePath('xsl', `${ours}.xsl`)).href;
    }
    const file = path.resolve(path.dirname(from), percentDecode(href.replace(/^file:(\/\/)?/, '')));
    const isAbsent = isRemote(href) || !existsSync(file);
    if (isAbsent ? /docbook|webhelp/i.test(href) : isDocbookXsl(file)) throw new UserError(link, PORTING_ADVICE);
    if (isRemote(href)) throw new UserError(link, `"${href}" is on the network; import a local copy of it`);
    return read(file).copyName;
  };

  const read = (file: string): Module => {
    const known = found.modules.find((module) => module.path === file);
    if (known) return known;
    const text = decodeXml(readOwnFile(file, 'stylesheet'), displayPath(file));
    const module = { path: file, text: withoutDocbookNamespace(text), copyName: `module-${found.modules.length}.xsl` };
    found.modules.push(module);
    const root = parseXml(text, displayPath(file));
    for (const param of childElements(root, 'param')) {
      if (!found.params.has(param.attrs.name ?? '')) found.params.set(param.attrs.name ?? '', literalValue(param));
    }
    for (const link of [...childElements(root, 'import'), ...childElements(root, 'include')]) {
      const url = target(link, file);
      const href = (link.attrs.href ?? '').replaceAll('&', '&amp;');
      for (const quote of `"'`) module.text = module.text.replaceAll(quote + href + quote, () => `"${url}"`);
    }
    return module;
  };

  if (isDocbookXsl(stylesheet)) throw new UserError({ file: stylesheet }, PORTING_ADVICE);
  read(path.resolve(stylesheet));
  found.hash = createHash('sha256')
    .update(found.modules.map((module) => module.text).join('\0'))
    .digest('hex');
  return found;
}
