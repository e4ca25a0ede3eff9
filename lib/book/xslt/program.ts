import { createHash } from 'node:crypto';
import { pathToFileURL } from 'node:url';
import { type Place, UserError } from '../../base/diagnostics.js';
import { displayPath, packagePath } from '../../base/paths.js';
import { FIXED_PREFIXES, XSLT } from '../../base/xml/namespaces.js';
import { extendScope, type Scope } from '../../base/xml/scope.js';
import { escapeAttribute } from '../../base/xml/serialize.js';
import { type Element, isElement } from '../../base/xml/tree.js';
import type { Sheet, XsltJob } from '../../base/xslt/job.js';
import { type Customisation, isXslt, type Module, STYLESHEETS, type StylesheetName } from './customisation.js';

/** A user's stylesheet as the compiler gets it. */
export interface Program {
  /** The file that the user named. */
  file: string;
  imports: ReadonlySet<StylesheetName>;
  /** The text, for SaxonJS, starts a line in each start tag, and `places` has the element that the line belongs to. */
  modules: { root: Element; text: string; places: Place[] }[];
  /** How many of them, from the first, are the user's. */
  written: number;
  /** Of its text; and of that and of where each part was written. */
  hash: string;
  key: string;
}

/** A job, with the stylesheet that it is for. */
export interface Assignment extends XsltJob {
  name: StylesheetName;
  /** The user's stylesheet, which imports the one that is named. */
  program: Program | undefined;
  /** The file that it names other documents from. */
  stylesheet: string | undefined;
}

export const moduleName = (index: number): string => `module-${index}.xsl`;

export const shippedUrl = (name: StylesheetName): string => pathToFileURL(packagePath('xsl', `${name}.xsl`)).href;

/**
 * SaxonJS gives a message that terminates the line of something else. So one comes before it that starts with this,
 * and goes on with the module and the line.
 */
export const HERALD = 'gulp-hdoc:next-message ';

function write(node: Element, outer: Scope, places: Place[], module: string): string {
  const attrs = { ...node.attrs };
  const scope = extendScope(outer, attrs, node);
  const prefix = (scope.get('') ?? '') === node.ns ? '' : [...scope].find(([, ns]) => ns === node.ns)?.[0];
  if (prefix === undefined) attrs.xmlns = node.ns;
  const tag = prefix ? `${prefix}:${node.name}` : node.name;
  const line = places.push(node);
  const mayStop = isXslt(node, 'message') && !/^(no|false|0)$/.test(attrs.terminate ?? 'no');
  const herald = mayStop ? `<message xmlns="${XSLT}">${HERALD}${module}#${line}</message>` : '';
  const inner = prefix === undefined ? extendScope(outer, attrs, node) : scope;
  const written = Object.entries(attrs).map(([name, value]) => ` ${name}="${escapeAttribute(value)}"`);
  const content = node.children.map((item) =>
    isElement(item) ? write(item, inner, places, module) : escapeAttribute(item),
  );
  return `${herald}<${tag}\n${written.join('')}>${content.join('')}</${tag}>`;
}

/** A tree gives some attributes a fixed prefix, and an instruction that we add needs one for XSLT. */
const PREFIXES = Object.fromEntries(
  [...new Map(FIXED_PREFIXES).set('xsl', XSLT)]
    .filter(([prefix]) => prefix !== 'xml')
    .map(([prefix, ns]) => [`xmlns:${prefix}`, ns]),
);

/** SaxonJS takes the main module's version for that of all, ours too, unless a declaration has its own. */
function versioned(root: Element): Element {
  const { version = '3.0' } = root.attrs;
  const children = root.children.map((node) =>
    isElement(node) && isXslt(node) && !isXslt(node, 'import', 'include', 'output') && Number(version) < 2
      ? { ...node, attrs: { version, ...node.attrs } }
      : node,
  );
  return { ...root, attrs: { ...PREFIXES, ...root.attrs, version: '3.0' }, children };
}

/** `roots` import one another by `moduleName`, and the first is the main one. */
export function programOf({ modules: own, imports }: Customisation, roots: Element[]): Program {
  const modules = roots.map(versioned).map((root, index) => {
    const places: Place[] = [root];
    return { root, text: write(root, new Map(), places, moduleName(index)), places };
  });
  const hash = createHash('sha256').update(modules.map(({ text }) => text).join('\0'));
  const places = modules.slice(0, own.length).map(({ root, places }) => [root.file, places.map(({ line }) => line)]);
  const key = hash.copy().update(JSON.stringify(places)).digest('hex');
  return { file: displayPath(own[0].path), imports, modules, written: own.length, hash: hash.digest('hex'), key };
}

/** A module whose imports lead to the others' copies. `ours` gives the address of one of our stylesheets. */
export function linked({ root, links }: Module, all: Module[], ours = shippedUrl): Element {
  const children = root.children.map((node) => {
    const target = isElement(node) && links.get(node);
    if (!target) return node;
    return { ...node, attrs: { href: typeof target === 'string' ? ours(target) : moduleName(all.indexOf(target)) } };
  });
  return { ...root, children };
}

export function plainProgram(custom: Customisation): Program {
  const roots = custom.modules.map((module) => linked(module, custom.modules));
  return programOf(custom, roots);
}

export function checkImport(name: StylesheetName, program: Program): void {
  const [other] = program.imports;
  if (!program.imports.has(name)) {
    const cure = other ? `give it to ${STYLESHEETS[other]} instead` : `add <xsl:import href="gulp-hdoc:${name}"/>`;
    throw new UserError({ file: program.file }, `the stylesheet does not import gulp-hdoc:${name}; ${cure}`);
  }
}

export function sheetOf({ name, program }: Assignment): Sheet {
  if (!program) return { key: name, main: shippedUrl(name), modules: new Map() };
  const modules = new Map(
    program.modules.map(({ root }, index) => [moduleName(index), { root, isUsers: index < program.written }]),
  );
  return { key: program.key, main: moduleName(0), modules };
}
