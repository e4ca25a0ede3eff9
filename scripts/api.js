// Prints the public API, as api.txt records it: the exports with their types, the flags, and the stylesheets' names.
import { readdirSync, readFileSync } from 'node:fs';
import { tasks } from 'gulp-hdoc/tasks';

const sources = readdirSync('dist', { recursive: true, encoding: 'utf8' }).filter((name) => name.endsWith('.d.ts'));
const read = (/** @type {string} */ name) =>
  readFileSync(`dist/${name}`, 'utf8').replace(/^\s*\/\*\*[\s\S]*?\*\/\n/gm, '');
const declarations = sources.sort().flatMap((name) => read(name).split(/\n(?=export |import )/));

/** @type {Map<string, string>} */
const recorded = new Map();

/** Records a declaration, and then the types that it names. @param {string} name */
function record(name) {
  const pattern = new RegExp(`^export (declare function|interface|type) ${name}\\b`);
  const declaration = recorded.has(name) ? undefined : declarations.find((text) => pattern.test(text))?.trim();
  if (!declaration) return;
  recorded.set(name, declaration);
  for (const type of declaration.match(/\b[A-Z]\w+/g) ?? []) record(type);
}

const entries = { 'gulp-hdoc': await import('gulp-hdoc'), 'gulp-hdoc/tasks': await import('gulp-hdoc/tasks') };
for (const [entry, exported] of Object.entries(entries)) {
  console.log(`${entry}: ${Object.keys(exported).join(' ')}`);
  for (const name of Object.keys(exported)) record(name);
}
console.log(`types: ${(read('plugins/index.d.ts').match(/(?<=type (\{ )?)[A-Z]\w+/g) ?? []).sort().join(' ')}\n`);
for (const name of [...recorded.keys()].sort()) console.log(recorded.get(name));
console.log();
for (const [name, { flags }] of Object.entries(tasks())) console.log(`gulp ${name} ${Object.keys(flags).join(' ')}`);
for (const name of readdirSync('xsl').sort())
  if (name.endsWith('.xsl')) console.log(`import gulp-hdoc:${name.slice(0, -4)}`);
