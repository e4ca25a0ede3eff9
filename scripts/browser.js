// Bundles what runs in the reader's browser: the web help's script, the preview's, and one stemmer for each language.
import { mkdirSync, writeFileSync } from 'node:fs';
import { build } from 'esbuild';

const STEMMERS = {
  ...{
    da: 'danish',
    de: 'german',
    en: 'english',
    es: 'spanish',
    fi: 'finnish',
    fr: 'french',
    hu: 'hungarian',
    it: 'italian',
  },
  ...{ nl: 'dutch', no: 'norwegian', pt: 'portuguese', ro: 'romanian', ru: 'russian', sv: 'swedish', tr: 'turkish' },
};
const CREDIT = '/*! Stemmer from @orama/stemmers, under the Apache License 2.0. */';
/** @type {import('esbuild').BuildOptions} */
const settings = { bundle: true, minify: true, format: 'iife', target: 'es2022' };

/**
 * A stemmer is written as one expression, whose value is the function.
 * @param {[string, string]} stemmer
 */
async function bundleStemmer([lang, name]) {
  const stdin = { contents: `export { stemmer } from '@orama/stemmers/${name}';`, resolveDir: '.' };
  const { outputFiles } = await build({ ...settings, stdin, globalName: 'made', write: false });
  writeFileSync(`dist/stemmers/${lang}.js`, `${CREDIT}(()=>{${outputFiles[0]?.text.trim()}return made.stemmer})()`);
}

export async function buildBrowserCode() {
  mkdirSync('dist/stemmers', { recursive: true });
  await build({ ...settings, entryPoints: ['browser/help.ts', 'browser/preview.ts'], outdir: 'dist/browser' });
  await Promise.all(Object.entries(STEMMERS).map(bundleStemmer));
}
