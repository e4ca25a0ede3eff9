import path from 'node:path';
import Vinyl from 'vinyl';
import { languageTag } from '../../base/language.js';
import { toPosix } from '../../base/paths.js';
import { relativeUrl } from '../../base/source/source.js';
import { hashedName } from '../../base/web-assets.js';
import { serializeHtml } from '../../base/xml/serialize.js';
import { child, type Element, element } from '../../base/xml/tree.js';
import { DATA } from '../../book/data-attributes.js';
import { metaElement } from '../../book/hdoc/metadata.js';
import { labelsFor } from '../../book/labels.js';
import { themeCss } from '../../book/pages/theme.js';
import { bytesOf, cachedTree, setTree } from '../../book/publication/file.js';
import { isLasting } from '../../book/publication/lasting.js';
import { type Publication, tagOf } from '../../book/publication/publication.js';
import { parseHtml } from '../search/html.js';
import { Indexer, type Language } from '../search/indexer.js';
import type { Section } from '../search/passages.js';
import { extractSections } from '../search/sections.js';
import type { Token } from '../search/tokens.js';
import { ASSETS, helpScript } from './assets.js';
import { NOT_INDEXED, searchPageContent } from './search-page.js';

const FOLDER = `${ASSETS}/search`;
const POINTER = 'hdoc-search';
const TO_ROOT = '../../';
const isHtml = (file: Vinyl): boolean => /^\.x?html?$/i.test(file.extname) && !file.isNull();

/** Tells a page's script where the index is. */
const pointer = (toRoot: string, manifest: string): Element => metaElement(POINTER, `${toRoot}${FOLDER}/${manifest}`);

function withInHead(page: Element, added: Element): Element {
  const head = child(page, 'head');
  const children = page.children.map((node) =>
    node === head ? { ...head, children: [...head.children, added] } : node,
  );
  return { ...page, children };
}

/** What was read from a page that a later build may have too. */
const readings = new WeakMap<Element, { key: string; sections: Section[]; words: Map<string, Token[]> }>();

function addPage(indexer: Indexer, page: Element, url: string, lang: string): void {
  if (!isLasting(page)) return void indexer.addPage(extractSections(page, url, lang));
  const key = `${lang} ${url}`;
  const known = readings.get(page);
  const reading = known?.key === key ? known : { key, sections: extractSections(page, url, lang), words: new Map() };
  readings.set(page, reading);
  indexer.addPage(reading.sections, reading.words);
}

/** Adds pages to an index, and gives the language of the first that says it. */
async function indexPages(indexer: Indexer, pages: [string, Vinyl][]): Promise<string> {
  let { lang } = indexer.language;
  for (const [name, file] of pages) {
    const page = cachedTree(file) ?? (await parseHtml(await bytesOf(file), name));
    lang ??= languageTag(page.attrs.lang ?? page.attrs['xml:lang']);
    addPage(indexer, page, relativeUrl('', name), lang ?? 'en');
  }
  return lang ?? 'en';
}

/** Indexes a site that `webhelpPages` made. */
export async function indexSite(book: Publication, language: Language): Promise<void> {
  const pages = [...book.files('chapter'), ...book.files('resource').filter(isHtml)];
  const indexer = new Indexer(language);
  await indexPages(
    indexer,
    pages.map((file) => [tagOf(file).path, file]),
  );
  await addIndex(book, indexer);
}

/** Adds an index to a site, and points its pages at it. */
export async function addIndex(book: Publication, indexer: Indexer): Promise<void> {
  const { files, manifest } = indexer.finish(TO_ROOT);
  for (const [name, script] of files) book.add(`${FOLDER}/${name}`, script);
  for (const file of book.files('chapter')) {
    const tree = cachedTree(file);
    // The 404 page gives its root from that of the host.
    const root = tree?.attrs[DATA.root] ?? /<html[^>]* data-root="([^"]*)"/.exec(String(await bytesOf(file)))?.[1];
    const meta = pointer(
      root?.startsWith('/') ? root.replace(/\.\/$/, '') : relativeUrl(tagOf(file).path, ''),
      manifest,
    );
    if (tree && child(tree, 'head')) setTree(file, withInHead(tree, meta));
    else
      file.contents = Buffer.from(
        (await bytesOf(file)).toString().replace(/<\/head>|<body|$/i, (end) => serializeHtml(meta) + end),
      );
  }
}

/** Indexes pages that another tool made. They go on unchanged, with the index and a search page beside them. */
export async function indexOtherPages(files: Vinyl[], language: Language): Promise<Vinyl[]> {
  const pages = files.filter(isHtml).map((file): [string, Vinyl] => [toPosix(file.relative), file]);
  const [[, first] = []] = pages.sort(([a], [b]) => (a < b ? -1 : 1));
  if (!first) return files;
  const indexer = new Indexer(language);
  const index = { lang: await indexPages(indexer, pages), ...indexer.finish(TO_ROOT) };
  const labels = labelsFor(index.lang);
  const added = new Map([...index.files].map(([name, script]) => [`${FOLDER}/${name}`, script]));
  const asset = (name: string, contents: string): string => {
    const hashed = `${ASSETS}/${hashedName(name, contents)}`;
    added.set(hashed, contents);
    return hashed;
  };
  const head = element('head', {}, [
    element('meta', { charset: 'utf-8' }),
    metaElement('viewport', 'width=device-width, initial-scale=1'),
    element('title', {}, [labels['ui-search']]),
    NOT_INDEXED,
    pointer('', index.manifest),
    element('link', { rel: 'stylesheet', href: asset('help.css', themeCss('content', 'webhelp')) }),
    element('script', { src: asset('help.js', helpScript(labels)) }),
  ]);
  const body = element('body', {}, [element('main', { class: 'alone' }, searchPageContent(labels))]);
  const name = pages.some(([page]) => page.toLowerCase() === 'search.html') ? 'hdoc-search.html' : 'search.html';
  added.set(name, serializeHtml(element('html', { lang: index.lang }, [head, body])));
  const { cwd, base } = first;
  return [
    ...files,
    ...[...added].map(
      ([file, text]) => new Vinyl({ cwd, base, path: path.join(base, file), contents: Buffer.from(text) }),
    ),
  ];
}
