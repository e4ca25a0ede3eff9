import { existsSync } from 'node:fs';
import path from 'node:path';
import { parseDate } from '../../base/dates.js';
import { readOwnFile } from '../../base/dependencies.js';
import { isMiss, relativeUrl } from '../../base/source/source.js';
import { parseXml } from '../../base/xml/parse.js';
import { child, childElements, type Element, element, findAll, lineOf, textOf } from '../../base/xml/tree.js';
import { metaElement, PAGES_META } from '../../book/hdoc/metadata.js';
import { PRINT_META, PRINT_PARAMETERS } from '../../book/print-parameters.js';
import { peopleMetas } from './credits.js';
import { keywordsOf } from './document/chunks.js';
import { type Document, plainText, plainTitle } from './document/document.js';
import { STOCK_CSS } from './parameters/parameters.js';

function identifierOf(info: Element | undefined): string | undefined {
  const node = child(info, 'isbn') ?? child(info, 'biblioid');
  if (!node) return undefined;
  const kind = node.attrs.class ?? node.name;
  if (kind === 'isbn') return `urn:isbn:${lineOf(node).replace(/[^\dX]/gi, '')}`;
  return kind === 'doi' ? `urn:doi:${lineOf(node)}` : lineOf(node);
}

/** The latest of the dates in an info and in its history. */
function lastRevised(info: Element | undefined, lang: string): string | undefined {
  const holders = [info, ...childElements(child(info, 'revhistory'), 'revision')];
  const dates = holders.flatMap((holder) => childElements(holder, 'date'));
  return dates
    .flatMap((node) => parseDate(plainText(node), lang) ?? [])
    .sort()
    .at(-1);
}

function metadataOf(root: Element, info: Element | undefined, lang: string): Record<string, (string | undefined)[]> {
  const first = (...names: string[]): string => names.map((name) => plainText(child(info, name))).find(Boolean) ?? '';
  const paragraphs = (node: Element | undefined): string =>
    node
      ? findAll(node, ({ name }) => /^(sim)?para$/.test(name))
          .map(plainText)
          .join(' ')
      : '';
  const list = (node: Element, name: string): string => childElements(node, name).map(lineOf).join(', ');
  return {
    subtitle: [plainText(child(root, 'subtitle'))],
    description: [
      paragraphs(child(info, 'abstract') ?? child(root, 'abstract')) ||
        plainText(child(child(root, 'refnamediv'), 'refpurpose')),
    ],
    keywords: [keywordsOf(root).join(', ')],
    rights: childElements(info, 'copyright').map((node) => `© ${list(node, 'year')} ${list(node, 'holder')}`.trim()),
    // Prose such as "Version 2, of March" is shown on the title page, but is no date for a catalogue.
    date: [first('pubdate', 'date')].filter((text) => /\d{4}/.test(text)),
    revised: [lastRevised(info, lang)].filter((day) => day !== parseDate(first('pubdate', 'date'), lang)),
    publisher: [first('publishername') || plainText(child(child(info, 'publisher'), 'publishername'))],
    version: [first('edition', 'productnumber')],
    identifier: [identifierOf(info)],
  };
}

/** A file that a parameter names is the user's own: it is looked for beside the document, in the working directory, and beside the layer. */
function readParameterFile(doc: Document, name: string, parameter: string): { bytes: Buffer; file: string } {
  const beside = doc.reading.find(name, doc.book.facts.input);
  const byLayer = (doc.layer?.custom.modules ?? []).map((module) => path.resolve(path.dirname(module.path), name));
  const file = isMiss(beside)
    ? ([path.resolve(name), ...byLayer].find(existsSync) ?? path.resolve(name))
    : beside.absolute;
  return { bytes: readOwnFile(file, parameter), file };
}

/** Adds the CSS of a file that a parameter names, bare or in a `style` element, and gives its URL. */
function addCss(doc: Document, parameter: 'custom.css.source' | 'docbook.css.source'): string {
  const label = doc.params[parameter];
  const { bytes, file } = readParameterFile(doc, label, parameter);
  const css = /^\s*</.test(bytes.toString()) ? textOf(parseXml(bytes, label)) : bytes.toString();
  const name = `${path.basename(file).replace(/(\.css)?(\.xml)?$/, '')}.css`;
  const imported = /@import\s+(url\()?["']?docbook\.css["']?\)?;?/;
  if (imported.test(css)) doc.params['docbook.css.link'] = true;
  doc.book.add(name, css.replace(imported, ''), { role: 'resource', origin: name, label });
  return relativeUrl('', name);
}

function stylesheetLinks(doc: Document): Element[] {
  const { params, book } = doc;
  const urls = (params['html.stylesheet'].match(/\S+/g) ?? []).map((name) => {
    const found = [
      book.facts.input,
      path.resolve('x'),
      ...(doc.layer?.custom.modules ?? []).map((module) => module.path),
    ]
      .map((base) => doc.reading.find(name, base))
      .find((entry) => !isMiss(entry));
    return found && !isMiss(found) ? relativeUrl('', found.path) : name;
  });
  if (params['docbook.css.source'] !== STOCK_CSS) {
    if (params['docbook.css.source'] && params['docbook.css.link']) urls.unshift(addCss(doc, 'docbook.css.source'));
    params['docbook.css.link'] = false;
  }
  if (params['custom.css.source']) urls.push(addCss(doc, 'custom.css.source'));
  return urls.map((href) => element('link', { rel: 'stylesheet', href }));
}

/** The hdoc head: the metadata, the user's style sheets, and what the parameters ask of the writers. */
export function makeHead(doc: Document, root: Element): Element {
  const { params } = doc;
  const links = stylesheetLinks(doc);
  const theme = params['generate.css.header'] ? 'inline' : '';
  const navigation = params['suppress.footer.navigation'] ? 'header' : '';
  const wishes = {
    'hdoc.theme': [params['docbook.css.link'] ? theme : 'none'],
    'hdoc.navigation': [params['suppress.navigation'] ? 'none' : navigation],
    [PAGES_META]: [doc.layer?.isStock ? 'uncut' : ''],
    [PRINT_META]: PRINT_PARAMETERS.map((name) => params[name].trim() && `${name}=${params[name].trim()}`),
  };
  const info = child(root, 'info') ?? child(doc.root, 'info');
  const metas = Object.entries({ ...metadataOf(root, info, doc.book.facts.lang), ...wishes }).flatMap(
    ([name, values]) => values.flatMap((value) => (value ? metaElement(name, value) : [])),
  );
  return element('head', {}, [
    element('title', {}, [plainTitle(root)]),
    element('meta', { charset: 'utf-8' }),
    ...peopleMetas(doc, info),
    ...metas,
    ...links,
  ]);
}
