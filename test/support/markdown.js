// Reads our Markdown with a parser that shares no code with what wrote it, and holds it to the pages.
import { posix as path } from 'node:path';
import { DomUtils, parseDocument } from 'htmlparser2';
import MarkdownIt from 'markdown-it';
import footnotes from 'markdown-it-footnote';

const parser = new MarkdownIt({ html: true }).use(footnotes);
Object.assign(parser, { validateLink: () => true, normalizeLinkText: (text) => text });

export const rendered = (markdown) => parser.render(String(markdown));

const INLINE = /^(a|abbr|b|bdi|cite|code|del|dfn|em|i|ins|kbd|mark|q|s|samp|small|span|strong|sub|sup|u|var|wbr)$/;
/** Marks and media, which Markdown has in another form. */
const OTHERWISE =
  /(^| )(anchor|line-number|co|zone|noteref|backlink|list-pages|footnote-ref|footnote-backref|language-math)( |$)/;

const classOf = (node) => node.attribs?.class ?? '';
const all = (root, name) => DomUtils.findAll((node) => name.test(node.name), root.children);

function textIn(node, isCode = false) {
  if (node.type === 'text') return node.data;
  if (OTHERWISE.test(classOf(node)) || /^(svg|video|audio|object|annotation)$/.test(node.name)) return '';
  if (node.name === 'math' && all(node, /^annotation$/).length > 0) return ' ';
  if (node.name === 'br') return '\n';
  const text = (node.children ?? []).map((part) => textIn(part, isCode)).join('');
  if (isCode) return text;
  const isApart = !INLINE.test(node.name) || /\b(label|as-block|file-card)\b/.test(classOf(node));
  return node.name === 'img' ? ` ${node.attribs.alt ?? ''} ` : isApart ? ` ${text} ` : text;
}

const wordsIn = (node) => textIn(node).match(/[\p{L}\p{N}]+|\S/gu) ?? [];

/** Those of the first that the second has not as often. */
function lacking(wanted, had) {
  const counts = new Map();
  for (const one of had) counts.set(one, (counts.get(one) ?? 0) + 1);
  return wanted.filter((one) => counts.set(one, (counts.get(one) ?? 0) - 1).get(one) < 0);
}

/** But for the spaces before a callout that ends a line, which Markdown leaves out with it. */
function codeOf(listing) {
  for (const mark of all(listing, /^a$/).filter((link) => /\b(co|noteref)\b/.test(classOf(link))))
    Object.assign(mark, { type: 'text', data: '\0' });
  const code = textIn(listing, true).replace(/[ \t\0]*\0[ \t]*$|\0/gm, '');
  return listing.children[0]?.data?.startsWith('\n') ? code.slice(1) : code;
}

const isHeader = (row) => row.parent.name === 'thead' && !textIn(row).trim();
const cellsIn = (root) =>
  all(root, /^t[dh]$/)
    .filter((cell) => !isHeader(cell.parent))
    .map((cell) => ({ spans: `${cell.attribs.colspan ?? 1} ${cell.attribs.rowspan ?? 1}`, words: wordsIn(cell) }));

/** The faults of the links in some Markdown files of a site. */
function deadLinks(trees, files) {
  const ids = new Map(
    [...trees].map(([name, tree]) => [name, new Set(all(tree, /./).map(({ attribs }) => attribs.id))]),
  );
  const links = [...trees].flatMap(([name, tree]) =>
    all(tree, /^(a|img)$/).flatMap(({ attribs: { href, src } }) => ((href ?? src) ? [[name, href ?? src]] : [])),
  );
  const dead = links.filter(([name, url]) => {
    if (/^([a-z][a-z\d+.-]*:|\/)/i.test(url)) return false;
    const [file, id] = url
      .replace(/\?[^#]*/, '')
      .split('#')
      .map(decodeURIComponent);
    const target = file ? path.join(path.dirname(name), file) : name;
    if (target.startsWith('../')) return false;
    return !files[target] || (id !== undefined && ids.has(target) && !ids.get(target).has(id));
  });
  return { links: links.length, dead: dead.map((link) => link.join(' ')) };
}

const skipsLevel = (tree) =>
  all(tree, /^h\d$/)
    .map(({ name }) => Number(name[1]))
    .some((level, at, levels) => (at === 0 ? level !== 1 : level === 1 || level > levels[at - 1] + 1));

/** Counts what the pages of a site have, and lists what their Markdown lacks or adds. `files` has its bytes by path. */
export function compareCopies(files) {
  const names = Object.keys(files).filter((name) => name.endsWith('.md') && files[name.replace(/md$/, 'html')]);
  const trees = new Map(
    [...names, 'llms.txt', 'llms-full.txt'].map((name) => [name, parseDocument(rendered(files[name]))]),
  );
  const counts = { pages: names.length, words: 0, listings: 0, cells: 0 };
  const faults = { lost: [], changedListings: [], changedCells: [] };
  const stray = [];
  for (const name of names) {
    const page = parseDocument(String(files[name.replace(/md$/, 'html')]));
    const content = DomUtils.findOne((node) => classOf(node) === 'content', page.children);
    for (const start of all(content, /^p$/).filter((node) => classOf(node) === 'start-reading'))
      DomUtils.removeElement(start);
    const copy = trees.get(name);
    const [words, copied] = [wordsIn(content), wordsIn(copy)];
    const [cells, copiedCells] = [cellsIn(content), cellsIn(copy)];
    const listings = all(content, /^pre$/).map(codeOf);
    const fences = all(copy, /^pre$/).map((fence) => textIn(fence, true).replace(/\n$/, ''));
    const note = (list, found) => list.push(...found.map((one) => `${name}: ${one}`));
    note(faults.lost, lacking(words, copied));
    note(stray, lacking(copied, words));
    note(faults.changedListings, lacking(listings, fences));
    let next = 0;
    for (const cell of cells) {
      const at = copiedCells.findIndex(
        (other, index) => index >= next && other.spans === cell.spans && lacking(cell.words, other.words).length === 0,
      );
      // A short row is filled with empty cells.
      if (at >= 0 && copiedCells.slice(next, at).every((other) => other.words.length === 0)) next = at + 1;
      else note(faults.changedCells, [cell.words.join(' ')]);
    }
    counts.words += words.length;
    counts.listings += listings.length;
    counts.cells += cells.length;
  }
  const { links, dead } = deadLinks(trees, files);
  const inCopies = names.flatMap((name) => wordsIn(trees.get(name)));
  return {
    counts: { ...counts, links },
    stray,
    faults: {
      ...faults,
      dead,
      outOfOrder: [...trees].flatMap(([name, tree]) => (skipsLevel(tree) ? name : [])),
      notInWhole: lacking(inCopies, wordsIn(trees.get('llms-full.txt'))),
    },
  };
}
