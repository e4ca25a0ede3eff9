// Prints the public API, as api.txt records it: the exports with their types, the flags, and the stylesheets' names.
import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { tasks } from 'gulp-hdoc/tasks';
import {
  isClassDeclaration,
  isFunctionDeclaration,
  isIdentifier,
  isInterfaceDeclaration,
  isTypeAliasDeclaration,
} from 'typescript/ast/is';
import { API, SymbolFlags, TypeFormatFlags } from 'typescript/sync';

/** @typedef {import('typescript/sync').Symbol} Named */
/** @typedef {import('typescript/sync').Type} Type */
/** @typedef {import('typescript/ast').Node} Syntax */

/** @type {{ bin: object, exports: Record<string, string | { types: string }> }} */
const { bin, exports: exported } = JSON.parse(readFileSync('package.json', 'utf8'));
const entries = Object.entries(exported).flatMap(([name, files]) =>
  typeof files === 'string' ? [] : [{ name: `gulp-hdoc${name.slice(1)}`, types: path.resolve(files.types) }],
);
const api = new API();
const program = api.createProgram(
  entries.map(({ types }) => types),
  { strict: true, types: ['node'] },
);
const { checker } = program.getProject();

/** @type {Map<Named, string>} */
const recorded = new Map();
const KINDS = [isClassDeclaration, isFunctionDeclaration, isInterfaceDeclaration, isTypeAliasDeclaration];

/** @type {(named: Named) => Named} */
const original = (named) => (named.flags & SymbolFlags.Alias ? checker.getAliasedSymbol(named) : named);

/** The members of a type that is derived from a table of options. @type {(type: Type, indent: string) => string} */
function writtenOut(type, indent) {
  const members = checker.getPropertiesOfType(type).map((member) => {
    const value = checker.getNonNullableType(checker.getTypeOfSymbol(member));
    const start = `${indent}    ${member.name}${member.flags & SymbolFlags.Optional ? '?' : ''}`;
    if (value.getAliasSymbol()?.name === 'OptionsOf') return `${start}: ${writtenOut(value, `${indent}    `)};`;
    for (const named of [value, ...value.getAliasTypeArguments()].map((one) => one.getSymbol()))
      if (named) record(named);
    return `${start}: ${checker.typeToString(value, undefined, TypeFormatFlags.NoTruncation)};`;
  });
  return ['{', ...members.sort(), `${indent}}`].join('\n');
}

/** Records a declaration of ours, and then those that it names. @param {Named} named */
function record(named) {
  const node = named.declarations[0]?.resolve();
  if (!node || recorded.has(named) || !KINDS.some((is) => is(node))) return;
  if (!node.getSourceFile().fileName.startsWith(path.resolve('dist'))) return;
  const text = node.getText().replace(/^\s*\/\*\*[\s\S]*?\*\/\n/gm, '');
  recorded.set(named, text);
  if (/^export interface \w+ extends .*\btypeof\b/.test(text))
    return void recorded.set(
      named,
      `export interface ${named.name} ${writtenOut(checker.getDeclaredTypeOfSymbol(named), '')}`,
    );
  /** @param {Syntax} part */
  const follow = (part) => {
    const other = isIdentifier(part) && checker.getSymbolAtLocation(part);
    if (other) record(original(other));
    part.forEachChild(follow);
  };
  follow(node);
}

for (const { name, types } of entries) {
  const all = checker.getExportsOfModule(/** @type {Named} */ (checker.getSymbolOfSourceFile(types)));
  const values = Object.keys(await import(name));
  console.log(`${name}: ${values.join(' ')}`);
  console.log(
    `  types: ${all
      .flatMap((one) => (values.includes(one.name) ? [] : one.name))
      .sort()
      .join(' ')}`,
  );
  for (const named of all) record(original(named));
}
api.close();
console.log();
for (const [, text] of [...recorded].sort(([a], [b]) => (a.name < b.name ? -1 : 1))) console.log(text);
console.log();
for (const [name, { flags }] of Object.entries(tasks()))
  console.log(`gulp ${name} ${Object.keys(flags).sort().join(' ')}`);
for (const name of Object.keys(bin)) console.log(`command ${name}`);
for (const name of readdirSync('xsl').sort())
  if (name.endsWith('.xsl')) console.log(`import gulp-hdoc:${name.slice(0, -4)}`);
