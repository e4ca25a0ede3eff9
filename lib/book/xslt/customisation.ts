import { existsSync } from 'node:fs';
import path from 'node:path';
import { type Place, UserError, type Warn } from '../../base/diagnostics.js';
import { isRemote } from '../../base/source/source.js';
import { shorten } from '../../base/text.js';
import { XSLT } from '../../base/xml/namespaces.js';
import { parseXml } from '../../base/xml/parse.js';
import { childElements, type Element, lineOf } from '../../base/xml/tree.js';
import { mendModule } from '../../base/xslt/mend.js';
import { isAtHome, stockFolder } from './docbook-xsl.js';
import { pathIn, readOwnXml, searchFrom, usualWhereabouts, type Whereabouts } from './own-xml.js';

/** Our stylesheets, by the name after `gulp-hdoc:` in an import, with the plugin that runs each. */
export const STYLESHEETS = {
  hdoc: 'splitSections',
  docbook: 'docbookToHdoc',
  dokiel: 'dokielToHdoc',
  opale: 'opaleToHdoc',
  package: 'generateOpf',
  toc: 'generateToc',
  webhelp: 'webhelpPages',
  man: 'refentryToMan',
  pdf: 'generateTypst',
} as const;

export type StylesheetName = keyof typeof STYLESHEETS;

export interface Module {
  path: string;
  /** With its declarations of namespaces. */
  root: Element;
  /** What each `xsl:import` and `xsl:include` leads to. */
  links: Map<Element, Module | StylesheetName>;
}

/** A user's stylesheet, with all that it imports. */
export interface Customisation {
  /** The one that the user named comes first. */
  modules: [Module, ...Module[]];
  imports: Set<StylesheetName>;
  /** The folders of DocBook XSL that it imports from, each of which means our `docbook`; or `any`, if it names none. */
  stock: Set<string>;
  /** What was wrong with its XML, and the slips in its XSLT 1.0. */
  faults: [Place, string][];
  where: Whereabouts;
}

export const isXslt = (node: Element, ...names: string[]): boolean =>
  node.ns === XSLT && (names.length === 0 || names.includes(node.name));

/** The top-level elements of some kinds, in all the modules. */
export function declarationsIn({ modules }: Customisation, ...kinds: string[]): Element[] {
  return modules.flatMap(({ root }) => childElements(root).filter((node) => isXslt(node, ...kinds)));
}

/** On a declaration that was changed before it was compiled: how a message names it. */
export const DESCRIPTION = 'gulp-hdoc:description';

/** How a message names a declaration. */
export function describe({ name: kind, attrs }: Element): string {
  const { name, match, mode, [DESCRIPTION]: description } = attrs;
  const noun = kind === 'param' ? 'parameter' : kind.replace('-', ' ');
  if (description || match === undefined || kind === 'key')
    return description ?? `the ${noun}${name ? ` ${name}` : ''}`;
  return `the ${noun} for "${shorten(lineOf(match), 60)}"${mode ? ` in the mode ${mode}` : ''}`;
}

class Reader {
  readonly modules: Module[] = [];
  readonly imports = new Set<StylesheetName>();
  readonly stock = new Set<string>();
  readonly faults: Customisation['faults'] = [];
  readonly #open: string[] = [];

  constructor(readonly where: Whereabouts) {}

  read(file: string): Module {
    const known = this.modules.find((module) => module.path === file);
    if (known) return known;
    const warn: Warn = (place, message) => void this.faults.push([place, message]);
    const root = readOwnXml(file, this.where, warn);
    if (!isXslt(root, 'stylesheet', 'transform', 'package'))
      throw new UserError(root, `<${root.name}> does not start a stylesheet; give a file whose root is xsl:stylesheet`);
    mendModule(root, warn);
    const module: Module = { path: file, root, links: new Map() };
    this.modules.push(module);
    this.#open.push(file);
    for (const link of childElements(root).filter((node) => isXslt(node, 'import', 'include'))) {
      const target = this.#target(link, file);
      if (typeof target === 'string') this.imports.add(target);
      module.links.set(link, target);
    }
    this.#open.pop();
    return module;
  }

  #target(link: Element, from: string): Module | StylesheetName {
    const href = link.attrs.href?.trim() ?? '';
    const ours = /^gulp-hdoc:(.*)/.exec(href)?.[1];
    if (ours !== undefined) {
      const names = Object.keys(STYLESHEETS).map((name) => `gulp-hdoc:${name}`);
      if (!names.includes(href)) throw new UserError(link, `there is no "${href}"; import one of ${names.join(', ')}`);
      return ours as StylesheetName;
    }
    const name = pathIn(href);
    const beside = path.resolve(path.dirname(from), name);
    const search = searchFrom(from, this.where);
    const wanted = { reference: href, from, isXml: true };
    const own =
      !isRemote(name) && existsSync(beside) ? beside : isAtHome(href) ? undefined : search.mapped(wanted)?.absolute;
    // The search path goes by the last part of a name, which DocBook XSL's files share with many a layer.
    const file = own ?? (stockFolder(href, undefined) ? undefined : search.find(wanted)?.absolute);
    const folder = stockFolder(href, file);
    if (folder) this.stock.add(folder);
    if (folder) return 'docbook';
    if (file && this.#open.includes(file))
      throw new UserError(link, `"${href}" leads back to this stylesheet; break the cycle`);
    if (file) return this.read(file);
    const fault = isRemote(name)
      ? 'is on the network; map it to a local copy in a catalog, or import that copy'
      : 'does not exist; correct the path';
    throw new UserError(link, `"${href}" ${fault}`);
  }
}

export function readCustomisation(stylesheet: string, where: Whereabouts = usualWhereabouts()): Customisation {
  const file = path.resolve(stylesheet);
  const reader = new Reader(where);
  const folder = existsSync(file) ? stockFolder(file, file) : undefined;
  if (folder)
    reader.modules.push({ path: file, root: parseXml(`<stylesheet xmlns="${XSLT}"/>`, file), links: new Map() });
  const main = reader.read(file);
  const { modules, imports, stock, faults } = reader;
  // xmlto puts the import in itself, so a layer that was written for it has none.
  if (folder || (imports.size === 0 && main.root.attrs.version === '1.0')) {
    imports.add('docbook');
    stock.add(folder ?? 'any');
  }
  const other = [...imports].find((name) => name !== 'docbook');
  if (stock.size > 0 && other)
    throw new UserError(main.root, `it imports both DocBook XSL and gulp-hdoc:${other}; make a stylesheet for each`);
  return { modules: [main, ...modules.slice(1)], imports, stock, faults, where };
}
