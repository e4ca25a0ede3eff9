import { readFileSync } from 'node:fs';
import { packagePath } from '../../../base/paths.js';
import { parseXml } from '../../../base/xml/parse.js';
import type { Element } from '../../../base/xml/tree.js';
import { declarationsOf } from './declarations.js';
import type { Key } from './uses.js';

/** What a file of xsl/compat has and needs. */
interface Summary {
  gives: Key[];
  uses: Key[];
}

/** What these override is there without them, so only a choice brings them in. */
const OVERRIDES = /^(mode (#default|f:.*)|template f:title)$/;
const AS_WRITTEN = { isStock: false, mayBeForMan: false, isDropped: () => false };

let loaded: Map<string, Summary> | undefined;

function read(name: string): { root: Element; path: string } {
  const path = packagePath('xsl/compat', `${name}.xsl`);
  return { root: parseXml(readFileSync(path), path, { declarations: true }), path };
}

/** The build of this package writes these down, so that a layer reads only the modules that it needs. */
export function summarise(name: string): Summary {
  const declarations = declarationsOf(read(name), AS_WRITTEN);
  return {
    gives: declarations.flatMap(({ gives }) => gives).filter((key) => !OVERRIDES.test(key)),
    uses: declarations.flatMap(({ findings }) => [...findings.uses.keys()]),
  };
}

function modules(): Map<string, Summary> {
  loaded ??= new Map(JSON.parse(readFileSync(packagePath('dist/xsl/compat.json'), 'utf8')));
  return loaded;
}

/** The name of the module of xsl/compat that has something. */
export const compatModule = (key: Key): string | undefined =>
  [...modules()].find(([, { gives }]) => gives.includes(key))?.[0];

/** Some modules of xsl/compat, with all those that they need. */
export function withNeeds(names: Iterable<string>): { root: Element; uses: Key[] }[] {
  const wanted = new Set(names);
  for (const name of wanted) for (const key of modules().get(name)?.uses ?? []) wanted.add(compatModule(key) ?? name);
  return [...modules()]
    .filter(([name]) => wanted.has(name))
    .map(([name, { uses }]) => ({ root: read(name).root, uses }));
}
