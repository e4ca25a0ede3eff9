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
import { siteCss } from '../../book/pages/theme.js';
import { bytesOf, cachedTree, type Recipe, setTree } from '../../book/publication/file.js';
import { isLasting, markLasting } from '../../book/publication/lasting.js';
import { type Publication, tagOf } from '../../book/publication/publication.js';
import { parseHtml } from '../search/html.js';
import { ENTRY } from '../search/index-files.js';
import { Indexer, type Language, type PageToIndex } from '../search/indexer.js';
import { extractSections } from '../search/sections.js';
import { ASSETS, helpScript } from './assets.js';
import { NOT_INDEXED, searchPageContent } from './search-page.js';

const FOLDER = `${ASSETS}/search`;
const POINTER = 'hdoc-search';
export const TO_ROOT = '../../';
const isHtml = (file: Vinyl): boolean => /^\.x?html?$/i.test(file.extname) && !file.isNull();

/** Tells a page's script where the index is. */
const pointer = (toRoot: string): Element => metaElement(POINTER, `${toRoot}${FOLDER}/${ENTRY}`);

function withInHead(page: Element, added: Element): Element {
  const head = child(page, 'head');
  const children = page.children.map((node) =>
    node === head ? { ...head, children: [...head.children, added] } : node,
  );
  return { ...page, children };
}

/** The index of some pages, and the language of the first that says it. */
async function indexPages(
  pages: [string, Vinyl][],
  language: Language,
): Promise<{ files: Map<string, Recipe>; lang: string }> {
  let { lang } = language;
  async function* read(): AsyncIterable<PageToIndex> {
    for (const [name, file] of pages) {
      const page = cachedTree(file) ?? (await parseHtml(await bytesOf(file), name));
      lang ??= languageTag(page.attrs.lang ?? page.attrs['xml:lang']);
      const usual = lang ?? 'en';
      yield {
        lasting: isLasting(page) ? page : undefined,
        setting: `${usual} ${name}`,
        sections: () => extractSections(page, relativeUrl('', name), usual),
      };
    }
  }
  const trees = pages.map(([, file]) => cachedTree(file));
  const files = await Indexer.of(trees, language).index(read(), pages.length, TO_ROOT);
  return { files, lang: lang ?? 'en' };
}

/** Indexes a site that `webhelpPages` made. */
export async function indexSite(book: Publication, language: Language): Promise<void> {
  const pages = [...book.files('chapter'), ...book.files('resource').filter(isHtml)];
  const named = pages.map((file): [string, Vinyl] => [tagOf(file).path, file]);
  await addIndex(book, (await indexPages(named, language)).files);
}

/** The 404 page gives its root from that of the host. */
const pointerFrom = (name: string, root: string | undefined): Element =>
  pointer(root?.startsWith('/') ? root.replace(/\.\/$/, '') : relativeUrl(name, ''));

const pointedPages = new WeakMap<Element, { name: string; page: Element }>();

/** A page that points at the index. It lasts if the page without that does. */
function pointed(tree: Element, name: string): Element {
  const known = pointedPages.get(tree);
  if (known?.name === name) return known.page;
  const page = withInHead(tree, pointerFrom(name, tree.attrs[DATA.root]));
  if (isLasting(tree)) pointedPages.set(tree, { name, page: markLasting(page) });
  return page;
}

/** Adds the files of an index to a site, and points its pages at it. */
export async function addIndex(book: Publication, files: Map<string, Recipe>): Promise<void> {
  for (const file of book.files('chapter')) {
    const [tree, name] = [cachedTree(file), tagOf(file).path];
    if (tree && child(tree, 'head')) setTree(file, pointed(tree, name));
    else {
      const html = String(await bytesOf(file));
      const meta = serializeHtml(pointerFrom(name, /<html[^>]* data-root="([^"]*)"/.exec(html)?.[1]));
      file.contents = Buffer.from(html.replace(/<\/head>|<body|$/i, (end) => meta + end));
    }
  }
  for (const [name, recipe] of files) book.add(`${FOLDER}/${name}`, recipe);
}

/** Indexes pages that another tool made. They go on unchanged, with the index and a search page beside them. */
export async function indexOtherPages(files: Vinyl[], language: Language): Promise<Vinyl[]> {
  const pages = files.filter(isHtml).map((file): [string, Vinyl] => [toPosix(file.relative), file]);
  const [[, first] = []] = pages.sort(([a], [b]) => (a < b ? -1 : 1));
  if (!first) return files;
  const index = await indexPages(pages, language);
  const labels = labelsFor(index.lang);
  const added = new Map<string, string | Buffer>([...index.files].map(([name, make]) => [`${FOLDER}/${name}`, make()]));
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
    pointer(''),
    element('link', { rel: 'stylesheet', href: asset('help.css', siteCss()) }),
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
