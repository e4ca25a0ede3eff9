import { readFileSync } from 'node:fs';
import { packagePath } from '../../../base/paths.js';
import { parseXml } from '../../../base/xml/parse.js';
import { childElements, type Element, findAll } from '../../../base/xml/tree.js';
import { wordsIn } from '../../../base/xslt/grammar.js';
import { declarationsOf } from './declarations.js';
import type { Key } from './uses.js';

/** What a file of xsl/compat or xsl/detours has and needs. */
interface Summary {
  gives: Key[];
  uses: Key[];
  /** The names of DocBook XSL's that its templates send our rendering through. */
  serves: string[];
}

export interface CompatPart {
  root: Element;
  uses: Key[];
}

/** On a template of xsl/detours: it is taken only by a layer that gives one of these names. */
const FOR = 'f:for';
/** What these override is there without them, so only a choice brings them in. */
const OVERRIDES = /^mode (#default|f:.*)$/;
const AS_WRITTEN = { isStock: false, mayBeForMan: false, isPrint: false, isDropped: () => false };

let loaded: Map<string, Summary> | undefined;

/** A layer's template need not declare what it is passed, and a number that it passes is written as XSLT 1.0 writes it. */
function meetsLayer({ name, attrs, children }: Element): boolean {
  if (name === 'copy-of') return /^\$\w+$/.test(attrs.select ?? '');
  return name === 'call-template' && children.length > 0 && !attrs.name?.startsWith('f:');
}

function read(name: string): Element {
  const path = packagePath('xsl', `${name}.xsl`);
  const root = parseXml(readFileSync(path), path, { declarations: true });
  for (const { attrs } of findAll(root, meetsLayer)) attrs.version = '1.0';
  return root;
}

function summaryOf(root: Element): Summary {
  const declarations = declarationsOf({ root, path: root.file as string }, AS_WRITTEN);
  const serves = childElements(root).flatMap(({ attrs }) => wordsIn(attrs[FOR]));
  return {
    gives: serves.length > 0 ? [] : declarations.flatMap(({ gives }) => gives).filter((key) => !OVERRIDES.test(key)),
    uses: [...new Set(declarations.flatMap(({ findings }) => [...findings.uses.keys()]))],
    serves: [...new Set(serves)],
  };
}

/** The build of this package writes these down, so that a layer reads only the modules that it needs. */
export const summariseModule = (name: string): Summary => summaryOf(read(name));

function modules(): Map<string, Summary> {
  loaded ??= new Map(JSON.parse(readFileSync(packagePath('dist/xsl/compat.json'), 'utf8')));
  return loaded;
}

/** The name of the module of xsl/compat that has something. */
export const compatModule = (key: Key): string | undefined =>
  [...modules()].find(([, { gives }]) => gives.includes(key))?.[0];

export const hasDetour = (name: string): boolean => [...modules().values()].some(({ serves }) => serves.includes(name));

/** The templates of xsl/detours that are for some names, in their modules. */
export function detoursFor(names: ReadonlySet<string>): CompatPart[] {
  const isWanted = (served: string[]): boolean => served.some((name) => names.has(name));
  return [...modules()]
    .filter(([, { serves }]) => isWanted(serves))
    .map(([name]) => {
      const root = read(name);
      root.children = childElements(root).filter(({ attrs }) => !(FOR in attrs) || isWanted(wordsIn(attrs[FOR])));
      return { root, uses: summaryOf(root).uses };
    });
}

/** Some modules of xsl/compat, with all those that they need. */
export function withNeeds(names: Iterable<string>): CompatPart[] {
  const wanted = new Set(names);
  for (const name of wanted) for (const key of modules().get(name)?.uses ?? []) wanted.add(compatModule(key) ?? name);
  return [...modules()].filter(([name]) => wanted.has(name)).map(([name, { uses }]) => ({ root: read(name), uses }));
}
