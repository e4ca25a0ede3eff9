import { posix } from 'node:path';
import { type SourceFile, UserError } from '../../../kit/index.js';
import { listOf, parseToml, stringOf, type Table, tableOf } from '../page/settings.js';
import { type Dialect, GITHUB, gitHubSlug } from '../syntax/dialect.js';
import { type Line, linesOf, placeOf } from '../syntax/lines.js';
import { parserFor } from '../syntax/parser.js';
import { withIncludes } from './mdbook-includes.js';
import { isRemote, noticeIdle, type Project, plainAddress, type Redirect } from './project.js';
import { readSummary } from './summary.js';

/** What these do is done here. */
const BUILT_IN = ['links', 'index', 'katex', 'admonish', 'alerts', 'trpl-listing'];
/** Any other may give a meaning to double braces. */
const HAS_NO_BRACES = /^(links|index|katex|admonish|alerts|toc|mermaid|svgbob|plantuml|gettext|pagetoc|trpl-.*)$/;
const HELPER = /\{\{ *#(?!(?:include|rustdoc_include|playground|title|if|unless|each|with)\b)\w+ [^{}]+\}\}/g;
const VARIABLE = /\{\{[^{}]+\}\}/g;

function dialectOf(html: Table, preprocessors: string[]): Dialect {
  const unknown = preprocessors.filter((name) => !HAS_NO_BRACES.test(name));
  const owner = `the preprocessor ${unknown.join(' or ')}`;
  return {
    slug: gitHubSlug,
    repeatMark: '-',
    namesTerms: true,
    notePrefix: 'footnote-',
    callId: (label, count) => `fr-${label}-${count}`,
    dollars: preprocessors.includes('katex'),
    brackets: html['mathjax-support'] === true ? 'unescaped' : undefined,
    smart: (html['smart-punctuation'] ?? html['curly-quotes']) !== false,
    hiddenLines: tableOf(tableOf(html.code).hidelines),
    foreign:
      unknown.length > 0
        ? [HELPER, VARIABLE].map((pattern) => ({ pattern, owner, isInListings: pattern === HELPER }))
        : [],
  };
}

/** A target is written from the page that is redirected. */
function redirectsOf(table: Table, lines: Line[]): Redirect[] {
  return Object.entries(table).map(([key, value]) => {
    const [from, target] = [posix.join('.', key), String(value)];
    const to = isRemote(target) || target.startsWith('/') ? target : posix.join(posix.dirname(from), target);
    return { from, to, place: placeOf(lines, key) };
  });
}

/** `source` is `book.toml`, or a `SUMMARY.md` that may have one above it. */
export async function mdBook(source: SourceFile): Promise<Project> {
  const isSummary = source.path === 'SUMMARY.md';
  const config = isSummary ? source.has('../book.toml') && source.open('../book.toml') : source;
  const lines = config ? linesOf(config) : [];
  const settings = parseToml(lines);
  const [book, html] = [tableOf(settings.book), tableOf(tableOf(settings.output).html)];
  const folder = isSummary ? '.' : posix.normalize(stringOf(book.src) ?? 'src');
  const name = posix.join(folder, 'SUMMARY.md');
  const summary = isSummary ? source : source.has(name) !== false && source.open(name, placeOf(lines, 'src'));
  if (!summary) throw new UserError(source, `the book has no ${name}; write it, or name its folder with "src"`);

  const preprocessors = Object.keys(tableOf(settings.preprocessor));
  const renderers = Object.keys(tableOf(settings.output)).filter((one) => one !== 'html');
  noticeIdle(
    config || source,
    [
      ...preprocessors.filter((one) => !BUILT_IN.includes(one)).map((one) => `the preprocessor ${one}`),
      ...renderers.map((one) => `the renderer ${one}`),
    ],
    [...listOf(html['additional-css']), ...listOf(html['additional-js'])].map(String),
  );
  // GitBook has such a file too, and no settings.
  const dialect = config ? dialectOf(html, preprocessors) : { ...GITHUB, hiddenLines: {} };
  const md = await parserFor(dialect, source.limits.nesting);
  return {
    title: stringOf(book.title),
    lang: stringOf(book.language),
    about: [
      ...listOf(book.authors ?? book.author).map((one): [string, string] => [
        'author',
        String(one).replace(/ *<.*>$/, ''),
      ]),
      ['description', stringOf(book.description)],
    ],
    folder,
    url: stringOf(html['site-url']),
    linksToNeighbours: true,
    dialect,
    md,
    entries: readSummary(summary, md),
    redirects: redirectsOf(tableOf(html.redirect), lines),
    addressOf: plainAddress,
    expand: withIncludes,
  };
}
