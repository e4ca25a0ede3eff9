// Builds dist/: the JavaScript and its declarations, the browser's code, the quotation marks and the stylesheets.
import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { build } from 'esbuild';
import { buildBrowserCode } from './browser.js';
import { buildQuotationMarks } from './quotation-marks.js';

process.chdir(path.join(import.meta.dirname, '..'));
const require = createRequire(import.meta.url);

/** @type {(stylesheet: string) => string} */
function sourcesOf(stylesheet) {
  const text = readFileSync(stylesheet, 'utf8');
  const links = [...text.matchAll(/<xsl:(?:include|import) href="([^"]+)"/g)];
  return text + links.map(([, href = '']) => sourcesOf(path.join(path.dirname(stylesheet), href))).join('');
}

/** @param {string} name */
async function buildStylesheet(name) {
  const { compileStylesheet } = await import('../dist/lib/book/xslt/compile.js');
  const source = `xsl/${name}.xsl`;
  const stamp = `dist/xsl/${name}.hash`;
  const hash = createHash('sha256')
    .update(require('xslt3/package.json').version)
    .update(sourcesOf(source))
    .digest('hex');
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === hash) return;
  await compileStylesheet(source, `dist/xsl/${name}.sef.json`);
  writeFileSync(stamp, hash);
}

async function summariseCompat() {
  const { summariseModule: summarise } = await import('../dist/lib/readers/docbook/layer/compat.js');
  const files = ['compat', 'detours'].flatMap((folder) =>
    readdirSync(`xsl/${folder}`).map((file) => `${folder}/${file}`),
  );
  const names = files.sort().flatMap((file) => /(.*)\.xsl$/.exec(file)?.[1] ?? []);
  writeFileSync('dist/xsl/compat.json', JSON.stringify(names.map((name) => [name, summarise(name)])));
}

/** What the package exports. Node loads a few files several times faster than it does two hundred. */
function bundle() {
  const entryPoints = {
    index: 'plugins/index.ts',
    kit: 'kit/index.ts',
    tasks: 'tasks/index.ts',
    command: 'tasks/command/index.ts',
    'index-batch': 'lib/writers/search/batch.ts',
    worker: 'tasks/worker.ts',
    'typst-process': 'lib/writers/pdf/typst/process.ts',
  };
  return build({
    entryPoints,
    outdir: 'dist/bundle',
    bundle: true,
    splitting: true,
    format: 'esm',
    platform: 'node',
    packages: 'external',
  });
}

for (const folder of ['dist/lib', 'dist/kit', 'dist/plugins', 'dist/tasks', 'dist/bundle'])
  rmSync(folder, { recursive: true, force: true });
const tsc = path.join(path.dirname(require.resolve('typescript/package.json')), 'bin/tsc');
try {
  execFileSync(process.execPath, [tsc], { stdio: ['ignore', 2, 2] });
  await bundle();
  await buildBrowserCode();
  buildQuotationMarks();
  mkdirSync('dist/xsl', { recursive: true });
  await summariseCompat();
  const stylesheets = readdirSync('xsl').filter((file) => file.endsWith('.xsl'));
  await Promise.all(stylesheets.map((file) => buildStylesheet(path.basename(file, '.xsl'))));
} catch (error) {
  console.error(String(error));
  process.exit(1);
}
