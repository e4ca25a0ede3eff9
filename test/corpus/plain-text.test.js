// Books in Markdown and AsciiDoc, beside what mdBook, MkDocs and Asciidoctor make of them.
import assert from 'node:assert/strict';
import { chmodSync, cpSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { test } from 'node:test';
import { DomUtils, parseDocument } from 'htmlparser2';
import { folder, readTree, write } from '../support/files.js';
import { openPdf } from '../support/pdf.js';
import { unzip } from '../support/zip.js';
import { built, CORPUS, tool } from './corpus.js';

const INLINE = /^(a|span|code|em|strong|i|b|kbd|sup|sub|mark)$/;
/** What is no part of the text: hidden lines, links to places, and the labels that each tool has its own way to show. */
const APART =
  /\b(boring|headerlink|anchor|backlink|start-reading|titlepage|label|blockquote-tag-title|co|conum|note-number|noteref|footnote-reference)\b/;

function textOf(node) {
  if (node.type === 'text') return node.data;
  if (!node.children || /^(script|style|nav|svg|math|head)$/.test(node.name) || APART.test(node.attribs?.class ?? ''))
    return ' ';
  const text = node.children.map(textOf).join('');
  return INLINE.test(node.name) ? text : ` ${text} `;
}

const isMain = ({ name, attribs }) =>
  name === 'main' || attribs.role === 'main' || /^(content|footnotes)$/.test(attribs.id);
const mainsOf = (html) =>
  DomUtils.findAll(isMain, parseDocument(String(html)).children).filter(
    (node, _, all) => !all.some((other) => other !== node && DomUtils.findOne((one) => one === node, other.children)),
  );
const wordsIn = (text) => text.match(/\p{L}{2,}/gu) ?? [];
const wordsOf = (nodes) => wordsIn(nodes.map(textOf).join(' '));

/** The words of which the first list has more. */
function surplus(words, others) {
  const counts = new Map();
  for (const word of others) counts.set(word, (counts.get(word) ?? 0) + 1);
  return words.filter((word) => counts.set(word, (counts.get(word) ?? 0) - 1).get(word) < 0);
}

function assertLinksLead(files) {
  const pages = new Map(
    Object.entries(files).flatMap(([name, bytes]) => (/html$/.test(name) ? [[name, String(bytes)]] : [])),
  );
  const dead = [...pages].flatMap(([name, html]) =>
    [...html.matchAll(/<(?:a|img) [^>]*?(?:href|src)="([^"#:?]*)(?:#([^"]+))?"/g)].flatMap(([, target, id]) => {
      const file = target ? path.posix.join(path.posix.dirname(name), decodeURIComponent(target)) : name;
      const leads =
        file.startsWith('../') || (files[file] && (!id || pages.get(file).includes(` id="${decodeURIComponent(id)}"`)));
      return leads ? [] : `${name}: ${target}#${id}`;
    }),
  );
  assert.deepEqual(dead, []);
}

/** A copy of a project, with one file changed. */
function copyOf(name, file, change) {
  const copy = path.join(folder(), path.basename(name));
  cpSync(path.join(CORPUS, name), copy, { recursive: true });
  for (const one of ['', ...readdirSync(copy, { recursive: true })]) chmodSync(path.join(copy, one), 0o755);
  writeFileSync(path.join(copy, file), change(readFileSync(path.join(copy, file), 'utf8')));
  return copy;
}

async function run(...command) {
  const { status, output } = await tool(...command);
  assert.equal(status, 0, output);
}

/** Each gives its project without the programs that the corpus lacks, and the site of its own tool. */
async function byMdBook(name) {
  const copy = copyOf(name, 'book.toml', (text) => text.replace(/^(\[preprocessor\..*\n.*|additional-css.*)/m, ''));
  await run(process.env.MDBOOK ?? 'mdbook', 'build', copy);
  return [copy, readTree(path.join(copy, 'book'))];
}

async function byMkDocs(name) {
  const extensions = 'markdown_extensions: [attr_list, def_list, pymdownx.superfences]';
  const copy = copyOf(name, 'mkdocs.yml', () => `site_name: MkDocs\n${extensions}\n`);
  for (const [page, bytes] of Object.entries(readTree(path.join(copy, 'docs'))))
    if (page.endsWith('.md'))
      write(path.join(copy, 'docs'), { [page]: String(bytes).replace(/^(:::|--8<--).*\n( .*\n)*/gm, '') });
  await run('mkdocs', 'build', '-q', '-f', path.join(copy, 'mkdocs.yml'));
  return [copy, readTree(path.join(copy, 'site'))];
}

/** The other tools show an include that failed, and we warn of it. */
const withoutFailures = (html) =>
  String(html).replace(/\{\{#\w+ \.\.\/\.\.\/[^}]*\}\}|(?<=<p>)\{\{#playground.*?\}\}|Unresolved directive.*?\]/g, '');

const siteOf = async (input, name) => readTree(path.join(await built('webhelp', input), name));

for (const [name, reference] of Object.entries({ nomicon: byMdBook, 'mdbook-guide': byMdBook, mkdocs: byMkDocs }))
  test(`each page of ${name} has the address, the anchors and the words that its own tool gives it`, async (context) => {
    const [project, theirs] = await reference(`markdown/${name}`);
    const ours = await siteOf(project, name);
    // The nomicon's first page is also its index. Ours leads to any id.
    const isOwn = (page) =>
      /^(print|404|toc|search)\.html$/.test(page) || (name === 'nomicon' && page === 'index.html');
    const pages = Object.keys(theirs).filter((page) => page.endsWith('.html') && !isOwn(page));
    let count = 0;
    for (const page of pages) {
      assert.ok(ours[page], page);
      const [wanted, made] = [
        mainsOf(
          withoutFailures(theirs[page]).replace(/\\\(.*?\\\)|\\\[.*?\\\]/g, (tex) =>
            page.includes('mathjax') ? '' : tex,
          ),
        ),
        mainsOf(ours[page]),
      ];
      const ids = DomUtils.findAll(
        (node) => node.attribs.id,
        wanted.flatMap(({ children }) => children),
      );
      assert.deepEqual(
        ids.map(({ attribs }) => attribs.id).filter((id) => !ours[page].includes(` id="${id}"`)),
        [],
        page,
      );
      count += ids.length;
      const [lost, stray] = [surplus(wordsOf(wanted), wordsOf(made)), surplus(wordsOf(made), wordsOf(wanted))];
      if (!/mathjax|contributing/.test(page)) assert.deepEqual({ page, lost, stray }, { page, lost: [], stray: [] });
    }
    assert.ok(count > 100);
    context.diagnostic(`${pages.length} pages, ${count} anchors`);
  });

test('Pro Git has the anchors and the words that Asciidoctor gives it', async () => {
  const [input, output] = [path.join(CORPUS, 'asciidoc/progit/progit.asc'), path.join(folder(), 'book.html')];
  await run('asciidoctor', '-o', output, input);
  const wanted = mainsOf(withoutFailures(readFileSync(output)));
  const pages = Object.entries(await siteOf(input, 'progit')).flatMap(([name, html]) =>
    /(?<!^search)\.html$/.test(name) ? String(html) : [],
  );
  const made = wordsOf(pages.flatMap(mainsOf));
  assert.ok(made.length > 100_000);
  assert.deepEqual([surplus(wordsOf(wanted), made), surplus(made, wordsOf(wanted))], [[], []]);
  const all = pages.join('');
  const ids = DomUtils.findAll(
    (node) => node.attribs.id,
    wanted.flatMap(({ children }) => children),
  ).map(({ attribs }) => attribs.id);
  assert.deepEqual(
    ids.filter((id) => !all.includes(` id="${id}"`)),
    [],
  );
});

for (const input of ['markdown/nomicon', 'markdown/mdbook-guide', 'markdown/mkdocs', 'asciidoc/progit'])
  test(`the EPUB and the PDF of ${input} have the words of its site, and no link is broken`, async (context) => {
    const name = path.basename(input);
    const output = path.join(
      await built('webhelp', path.join(CORPUS, input), '--download', 'epub', '--download', 'pdf'),
      name,
    );
    const site = readTree(output);
    const book = await unzip(site[`download/${name}.epub`]);
    for (const files of [site, book]) assertLinksLead(files);
    const pagesOf = (files, pattern) => Object.keys(files).flatMap((one) => (pattern.test(one) ? [files[one]] : []));
    const words = wordsOf(pagesOf(site, /(?<!^search)\.html$/).flatMap(mainsOf));
    const inBook = wordsOf(
      pagesOf(book, /text\/.*\.xhtml$/).map((html) => parseDocument(String(html), { xmlMode: true })),
    );
    assert.deepEqual([surplus(words, inBook), surplus(inBook, words)], [[], []]);
    const verdict = await tool(
      'java',
      '-XX:TieredStopAtLevel=1',
      '-jar',
      '/usr/bin/epubcheck',
      path.join(output, `download/${name}.epub`),
    );
    assert.match(verdict.output, /0 fatals \/ 0 errors \/ 0 warnings/);
    // A word that is cut at the end of a line is two there, so the letters are searched.
    const printed = openPdf(path.join(output, `download/${name}.pdf`))
      .pages.join('')
      .normalize('NFKC');
    const letters = printed.replace(/\P{L}/gu, '');
    const lost = [...new Set(surplus(words, wordsIn(printed)))].filter(
      (word) => !letters.includes(word.normalize('NFKC')),
    );
    assert.deepEqual(lost, []);
    context.diagnostic(`${words.length} words`);
  });
