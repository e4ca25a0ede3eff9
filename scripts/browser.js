// Bundles what runs in the reader's browser: the scripts of the web help, a course, its launch page and the preview, and one stemmer for each language.
import { mkdirSync, writeFileSync } from 'node:fs';
import { build } from 'esbuild';

const STEMMERS = {
  ...{ ar: 'arabic', bg: 'bulgarian', da: 'danish', de: 'german', el: 'greek', en: 'english' },
  ...{ es: 'spanish', fi: 'finnish', fr: 'french', hi: 'indian', hu: 'hungarian', id: 'indonesian' },
  ...{ it: 'italian', nl: 'dutch', no: 'norwegian', pt: 'portuguese', ro: 'romanian', ru: 'russian' },
  ...{ sv: 'swedish', tr: 'turkish', uk: 'ukrainian' },
};
/** @type {Record<string, string>} */
const ADAPTERS = {
  // It misses the article after "and" or "so", and the feminine plural of a word that has no article.
  ar: `(word) => stemmer(word.replace(/^[وف](?=ال...)/, '').replace(/(?<=...)ات$/, ''))`,
  // It assigns to the letters of its word, which throws on a string. So it is given an array.
  bg: `(word) => stemmer(Object.assign(word.split(''), {
    substring(start, end) { return this.slice(start, end).join(''); },
  }))`,
};
const CREDIT = '/*! Stemmer from @orama/stemmers, under the Apache License 2.0. */';
/** @type {import('esbuild').BuildOptions} */
const settings = { bundle: true, minify: true, format: 'iife', target: 'es2022' };

/**
 * A stemmer is written as one expression, whose value is the function.
 * @param {[string, string]} stemmer
 */
async function bundleStemmer([lang, name]) {
  const contents = `import { stemmer } from '@orama/stemmers/${name}';
    export const stem = ${ADAPTERS[lang] ?? 'stemmer'};`;
  const stdin = { contents, resolveDir: '.' };
  const { outputFiles } = await build({ ...settings, stdin, globalName: 'made', write: false });
  writeFileSync(`dist/stemmers/${lang}.js`, `${CREDIT}(()=>{${outputFiles[0]?.text.trim()}return made.stem})()`);
}

export async function buildBrowserCode() {
  mkdirSync('dist/stemmers', { recursive: true });
  await build({
    ...settings,
    entryPoints: ['help', 'course', 'launch', 'preview'].map((name) => `browser/${name}.ts`),
    outdir: 'dist/browser',
  });
  await Promise.all(Object.entries(STEMMERS).map(bundleStemmer));
}
