import { readdirSync, readFileSync } from 'node:fs';
import { packagePath } from '../../../base/paths.js';
import { parseXml } from '../../../base/xml/parse.js';
import type { Element } from '../../../base/xml/tree.js';
import { declarationsOf } from './declarations.js';
import type { Key } from './uses.js';

/** A file of xsl/compat. */
interface CompatModule {
  root: Element;
  gives: Key[];
  uses: Key[];
}

/** What these override is there without them, so only a choice brings them in. */
const OVERRIDES = /^(mode (#default|f:.*)|template f:title)$/;
const AS_WRITTEN = { isStock: false, mayBeForMan: false, isDropped: () => false };

let loaded: Map<string, CompatModule> | undefined;

function read(name: string): CompatModule {
  const path = packagePath('xsl/compat', name);
  const root = parseXml(readFileSync(path), path, { declarations: true });
  const declarations = declarationsOf({ root, path }, AS_WRITTEN);
  return {
    root,
    gives: declarations.flatMap(({ gives }) => gives).filter((key) => !OVERRIDES.test(key)),
    uses: declarations.flatMap(({ findings }) => [...findings.uses.keys()]),
  };
}

function modules(): Map<string, CompatModule> {
  const files = (): string[] => readdirSync(packagePath('xsl/compat')).filter((name) => name.endsWith('.xsl'));
  loaded ??= new Map(
    files()
      .sort()
      .map((name) => [name.slice(0, -'.xsl'.length), read(name)]),
  );
  return loaded;
}

/** The name of the module of xsl/compat that has something. */
export const compatModule = (key: Key): string | undefined =>
  [...modules()].find(([, { gives }]) => gives.includes(key))?.[0];

/** Some modules of xsl/compat, with all those that they need. */
export function withNeeds(names: Iterable<string>): CompatModule[] {
  const wanted = new Set(names);
  for (const name of wanted) for (const key of modules().get(name)?.uses ?? []) wanted.add(compatModule(key) ?? name);
  return [...modules()].filter(([name]) => wanted.has(name)).map(([, module]) => module);
}
