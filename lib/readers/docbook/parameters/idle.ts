import { words } from '../../../book/xhtml/vocabulary.js';
import { stockDefault } from '../layer/stock.js';
import { MAN_OBSOLETE } from './man.js';

/** The parameters that have no meaning here, by the reason. */
export const OBSOLETE: Record<string, ReadonlySet<string>> = {
  'the navigation is made from the sections':
    words(`bridgehead.in.toc generate.appendix.toc generate.article.toc generate.book.toc
    generate.chapter.toc generate.component.toc generate.division.toc generate.part.toc generate.preface.toc generate.reference.toc
    generate.section.toc generate.set.toc process.empty.source.toc toc.list.type`),
  'the look is set in CSS': words(
    'body.attrs callout.list.table css.decoration html.stylesheet.type nominal.table.width spacing.paras',
  ),
  'this needs no extension, and is always on': words(`callouts.extension check.idref saxon.callouts saxon.linenumbering
    saxon.tablecolumns tablecolumns.extension textinsert.extension use.extensions use.id.function`),
  'the output is always HTML5 in UTF-8, in pages with relative links': words(`default.encoding html.base link.mailto.url
    saxon.character.representation stylesheet.result.type using.chunker`),
  'a citerefentry links to its page in the run, or else to the pattern in citerefentry.url': words('citerefentry.link'),
  'the books of one run find one another, and no list of targets is written': words(
    'collect.xref.targets targets.filename olink.debug',
  ),
};

/** Why each of the others of DocBook XSL does nothing, by its family. The first that fits counts. */
const FAMILIES: [RegExp, string][] = [
  [
    /^(base\.dir|root\.filename|chunk\.base\.dir|webhelp\.base\.dir)$|manifest|pathname$/,
    '--output sets the folder, and the first page is index.html',
  ],
  [/^html\.ext$/, 'the extension option of the web help sets that'],
  [/^html\.(script|append|extra)|^generate\.meta/, 'user.head.content adds to the head of each page'],
  [
    /^chunker\.|^make\.(clean|valid)|^html\.cleanup|^generate\.(id|consistent)|encoding$/,
    'the output is always clean HTML5 in UTF-8',
  ],
  [/^(one)?chunk/, 'chunk.section.depth, chunk.first.sections and <?dbhtml?> shape the pages'],
  [/^(navig|webhelp|suppress)\./, 'the web help has its own navigation, with options and a frame to change it'],
  [/^(epub|kindle)\./, 'the epub options set the package'],
  [/^(htmlhelp|eclipse|javahelp)\./, 'that format is not made here'],
  [/toc\b/, 'the navigation is made from the sections, to toc.section.depth and toc.max.depth'],
  [/^index\.|index\.(see|markup)$/, 'the index always has one form, sorted as its language sorts'],
  [/l10n/, 'a layer changes generated text with local.l10n.xml, and a gulpfile with the labels option'],
  [/extensions?$|^highlight\.|^use\.svg$|^exsl/, 'this needs no extension'],
  [
    /^(page|paper|region|header|footer|crop|double|force|bookmarks?|show\.bookmarks|insert|hyphenate|ulink)\b|^(head|foot)ers\./,
    'a template sets the pages of a PDF',
  ],
  [
    /font|colou?r|border|margin|indent|width|height|align|shade|cell|\.as\.|watermark|^default\./,
    'the look is set in CSS',
  ],
];

/** The values that ask for what is always done here. */
const ALWAYS: Record<string, RegExp> = {
  'body.start.indent': /^0\w*$/,
  'chunk.fast': /^/,
  'chunk.quietly': /^/,
  'chunker.output.encoding': /^utf-?8$/i,
  'chunker.output.indent': /^no$/,
  'generate.consistent.ids': /^1$/,
  'generate.id.attributes': /^1$/,
  'html.cleanup': /^1$/,
  'html.ext': /^\.html$/,
  'make.clean.html': /^1$/,
  'make.valid.html': /^1$/,
  'refentry.generate.title': /^1$/,
  'root.filename': /^index$/,
  'title.margin.left': /^0\w*$/,
  'use.svg': /^1$/,
};

/** These only tune DocBook XSL's own machinery, or its navigation bars, so no reader can tell what they are set to. */
const UNSEEN = new RegExp(
  `^(${[
    '(chunk\\.|webhelp\\.)?base\\.dir|chunker\\..*|chunk\\.(fast|quietly)|default\\.encoding|saxon\\..*|.*\\.extensions?|exsl\\..*',
    'link\\.mailto\\.url|html\\.(stylesheet\\.type|extra\\.head\\.links|cleanup)|make\\.(clean\\.html|valid\\.html|graphic\\.viewport)',
    'generate\\.(id\\.attributes|section\\.toc\\.level)|navig\\..*|(header|footer)\\.rule|index\\.links\\.to\\.section|.*\\.quietly',
    'man\\.charmap\\..*|man\\.output\\.encoding|(symbol|dingbat)\\.font\\.family|orderedlist\\.label\\.width',
  ].join('|')})$`,
);

/** Whether nothing is lost when a layer's setting of a parameter is left out. */
export function isUnseen(name: string, value: string | undefined): boolean {
  const usual = stockDefault(name);
  return (usual !== undefined && (UNSEEN.test(name) || value?.trim() === String(usual))) || isAlwaysDone(name, value);
}

export function obsoleteReason(name: string): string | undefined {
  return [...Object.entries(OBSOLETE), ...Object.entries(MAN_OBSOLETE)].find(([, names]) => names.has(name))?.[0];
}

/** Why a parameter of DocBook XSL does nothing here. Undefined when there is no such parameter. */
export function idleReason(name: string): string | undefined {
  const family = (): string =>
    FAMILIES.find(([pattern]) => pattern.test(name))?.[1] ?? 'a template for the element can do its work';
  return obsoleteReason(name) ?? (stockDefault(name) === undefined ? undefined : family());
}

export function isAlwaysDone(name: string, value: string | number | boolean | undefined): boolean {
  const text = typeof value === 'boolean' ? String(Number(value)) : String(value).trim();
  return Object.hasOwn(ALWAYS, name) && (ALWAYS[name] as RegExp).test(text);
}
