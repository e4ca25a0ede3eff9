import { runInThisContext } from 'node:vm';
import { webhelpIndex } from 'gulp-hdoc';
import { SearchEngine } from '../../dist/lib/writers/search/engine.js';
import { ENTRY } from '../../dist/lib/writers/search/index-files.js';
import { run } from './build.js';
import { folder } from './files.js';

/** Searches the index among some files with the browser's engine. `loaded` names the files that it asked for. */
export function searcher(files) {
  const loaded = new Set();
  const read = (name) =>
    runInThisContext(`(hdocSearch) => ${files[`assets/search/${name}`]}`)((_, content) => loaded.add(name) && content);
  const manifest = read(read(ENTRY));
  loaded.delete(ENTRY);
  const engine = new SearchEngine(manifest, async (name) => read(name));
  const hits = async (query) => {
    const results = await engine.search(query);
    const describe = async ({ section }) => {
      const { sought: _, ...hit } = await engine.describe(section, results);
      return hit;
    };
    return Promise.all(results.pages.flat().map(describe));
  };
  return { files, engine, loaded, hits, titles: async (query) => (await hits(query)).map(({ title }) => title) };
}

export async function indexOf(pages, options) {
  const { files } = await run(folder(pages), '**/*.*', [webhelpIndex(options)]);
  return searcher(Object.fromEntries(files.map((file) => [file.relative.replaceAll('\\', '/'), file.contents])));
}

/** An index with one page for each text, titled A, B, C and so on. */
export function indexOfTexts(texts, lang = 'en', options = {}) {
  const page = (text, index) => [
    `${index}.html`,
    `<html lang="${lang}"><title>${String.fromCharCode(65 + index)}</title><body><p>${text}`,
  ];
  return indexOf(Object.fromEntries(texts.map(page)), options);
}
