import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { docbookToHdoc, refentryToMan } from 'gulp-hdoc';
import { MAN_DEFAULTS, MAN_OBSOLETE } from '../../dist/lib/readers/docbook/parameters/man.js';
import { DEFAULTS } from '../../dist/lib/readers/docbook/parameters/parameters.js';
import { run } from '../support/build.js';
import { gulp } from '../support/cli.js';
import { folder, REPO } from '../support/files.js';
import { BOOKS, built, CORPUS, DOCBOOK_XSL, ELEMENT_SETS, filesIn, tool } from './corpus.js';
import { groff, inTerminal, lintFaults, mandoc } from './formatters.js';

const SYSTEMD = path.join(CORPUS, 'docbook/projects/systemd');
/** One page in this many is compared, in its files and its words, with DocBook XSL's. HDOC_COMPARE_EVERY=1 compares them all. */
const COMPARE_EVERY = Number(process.env.HDOC_COMPARE_EVERY ?? 6);
const TOO_WIDE = /table wider than line width/;
const isStub = (contents) => String(contents).startsWith('.so ');
const pagesIn = (root) =>
  readdirSync(root)
    .filter((name) => !name.startsWith('.'))
    .map((name) => path.join(root, name));

test('the xmllint page passes mandoc, and has the words of DocBook XSL’s', async () => {
  const theirs = folder();
  await tool('xsltproc', '--nonet', '-o', `${theirs}/`, `${DOCBOOK_XSL}/manpages/docbook.xsl`, BOOKS.xmllint);
  const ours = await built('man', BOOKS.xmllint);
  assert.deepEqual(await lintFaults(path.join(ours, 'xmllint.1')), []);
  const words = async (root) => (await mandoc(path.join(root, 'xmllint.1'))).match(/\S+/g);
  // The source has no date, and DocBook XSL prints today's.
  assert.deepEqual(
    await words(ours),
    (await words(theirs)).filter((word) => !/^\d\d\/\d\d\/\d{4}$/.test(word)),
  );
});

test('every refentry of the element sets passes mandoc', async () => {
  const sources = ELEMENT_SETS.flatMap((set) => filesIn(set, '.xml')).filter((file) =>
    /<refentry[\s>]/.test(readFileSync(file, 'utf8')),
  );
  assert.ok(sources.length > 10);
  for (const source of sources) {
    const { files } = await run(CORPUS, source, [refentryToMan({ allow: CORPUS })]);
    const pages = files.filter((file) => !isStub(file.contents)).map((file) => [file.relative, file.contents]);
    assert.deepEqual(await lintFaults(...pagesIn(folder(Object.fromEntries(pages)))), [], source);
  }
});

/** The words of an hdoc's body that a man page must show too. Pictures and formulas are told in other words there. */
function wordsShown(hdoc) {
  const text = /<body.*/s
    .exec(hdoc)[0]
    .replace(/<(svg|math)\b.*?<\/\1>|<span class="(label|note-number|refdescriptor)">.*?<\/span>/gs, ' ')
    .replace(/<[^>]+>|&\w+;/g, ' ');
  return text.toLowerCase().match(/[a-z]{3,}/g) ?? [];
}

test('inside a refentry, each document of the element sets keeps its words and passes both formatters', async () => {
  const sources = ELEMENT_SETS.flatMap((set) => filesIn(set, '.xml'));
  assert.ok(sources.length > 300);
  const faults = [];
  let count = 0;
  for (const source of sources) {
    const root = folder({
      'doc.xml': `<refentry lang="en"><refnamediv><refname>wrapper</refname></refnamediv><refsection><title>All</title>
        <include xmlns="http://www.w3.org/2001/XInclude" href="${pathToFileURL(source).pathname}"/></refsection></refentry>`,
    });
    const options = { allow: CORPUS, params: { 'funcsynopsis.style': 'ansi' } };
    const hdoc = (await run(root, 'doc.xml', [docbookToHdoc(options)])).files.find(
      (file) => file.publication.role === 'content',
    );
    const [{ contents }] = (await run(root, 'doc.xml', [refentryToMan(options)])).files.filter(
      (file) => file.relative === 'wrapper.1',
    );
    const page = path.join(folder({ 'wrapper.1': contents }), 'wrapper.1');
    const [set, read, lint] = await Promise.all([groff(page), mandoc(page), lintFaults(page)]);
    const words = [...new Set(wordsShown(String(hdoc.contents)))];
    count += words.length;
    const lost = [set.text, read].flatMap((text) => {
      const shown = text.toLowerCase();
      return words.filter((word) => !shown.includes(word));
    });
    const found = [...set.faults.filter((fault) => !TOO_WIDE.test(fault)), ...lint, ...lost];
    if (found.length > 0) faults.push(`${path.relative(CORPUS, source)}: ${found.join(', ')}`);
  }
  assert.deepEqual(faults, []);
  assert.ok(count > 10_000, `only ${count} words were looked for`);
});

test('systemd’s pages are all written, have DocBook XSL’s words, and are set without a fault', async (context) => {
  const search = ['--path', path.join(SYSTEMD, 'build')];
  const output = folder();
  const run = await gulp(REPO, 'man', '--input', path.join(SYSTEMD, 'man'), '--output', output, ...search);
  assert.equal(run.status, 0, run.output);
  // Four pages have a table whose cols is too small, and the warnings of two are repeats.
  assert.deepEqual(run.output.match(/[\w.-]+:\d+: warning: [^,;]*/g), [
    'systemd-detect-virt.xml:232: warning: this row has more cells than cols="2"',
    'systemd-gpt-auto-generator.xml:78: warning: this row has more cells than cols="3"',
  ]);
  assert.match(run.output, / 2 warnings /);
  const files = pagesIn(output);
  const pages = files.filter((file) => !isStub(readFileSync(file)));
  const sources = filesIn('docbook/projects/systemd/man', '.xml').filter((file) =>
    /<refentry[\s>]/.test(readFileSync(file, 'utf8')),
  );
  const sample = sources.filter((_, index) => index % COMPARE_EVERY === 0);

  const written = context.test('every file that DocBook XSL writes, and stubs that lead to pages', async () => {
    const theirs = folder();
    const stylesheet = `${DOCBOOK_XSL}/manpages/docbook.xsl`;
    await tool('xsltproc', '--nonet', '--xinclude', ...search, '-o', `${theirs}/`, stylesheet, ...sample);
    const names = files.map((file) => path.basename(file));
    assert.equal(names.length, 1036);
    const wanted = readdirSync(theirs);
    assert.ok(wanted.length >= sample.length);
    assert.deepEqual(COMPARE_EVERY === 1 ? names : names.filter((name) => wanted.includes(name)), wanted);
    for (const stub of files.filter((file) => !pages.includes(file))) {
      const [, section, name] = /^\.so man(\d)\/(.*)\n$/.exec(readFileSync(stub, 'utf8'));
      assert.ok(pages.includes(path.join(output, name)) && name.endsWith(`.${section}`), stub);
    }
  });
  const compared = tool('python3', path.join(CORPUS, '../tools/compare-xsl'), output, ...sample, ...search);
  await written;

  await context.test('mandoc finds no fault', async () => assert.deepEqual(await lintFaults(...pages), []));

  await context.test('groff hyphenates nothing, and faults only tables whose words are too wide', async () => {
    const faulted = [];
    for (const page of pages) {
      const { text, faults } = await groff(page);
      assert.doesNotMatch(text, /‐ *($|│)/m, page);
      faulted.push(...faults.map((fault) => `${path.basename(page)}: ${TOO_WIDE.test(fault) ? 'too wide' : fault}`));
    }
    assert.deepEqual(faulted, ['systemd.service.5: too wide', 'sysupdate.d.5: too wide']);
  });

  await context.test('the words are DocBook XSL’s', async () => {
    const { status, output: verdict } = await compared;
    assert.equal(status, 0, verdict);
    context.diagnostic(verdict.trim().split('\n').at(-1));
  });
});

/** Writes the page of a small refentry, and gives its path. */
async function pageOf({ lang = 'en', name = 'tide', purpose = 'x', content = '<para>x</para>' }, options) {
  const source = `<refentry lang="${lang}"><refnamediv><refname>${name}</refname><refpurpose>${purpose}</refpurpose></refnamediv>
    <refsect1><title>Use</title>${content}</refsect1></refentry>`;
  const [{ contents }] = (await run(folder({ 'doc.xml': source }), 'doc.xml', [refentryToMan(options)])).files;
  return path.join(folder({ 'tide.1': contents }), 'tide.1');
}

const whatis = async (page) => /"(.*)"/.exec((await inTerminal('lexgrog', page)).stdout)[1];

/** A page as man, groff and mandoc show it, none of which may find a fault. */
async function views(page) {
  const [man, set, read] = await Promise.all([
    inTerminal('man', '--warnings=w', '-l', page),
    groff(page),
    mandoc(page),
  ]);
  assert.deepEqual([man.stderr, set.faults, await lintFaults(page)], ['', [], []]);
  return [man.stdout, set.text, read];
}

for (const [lang, heading, purpose] of [
  ['fr', 'NOM', 'créer un répertoire'],
  ['ru', 'НАЗВАНИЕ', 'создать каталог'],
  ['ja', '名前', 'ディレクトリを作成する'],
  ['el', 'ΟΝΟΜΑ', 'δημιουργία καταλόγου'],
]) {
  test(`whatis reads a page in ${lang}, which shows its name once`, async () => {
    const content =
      '<informaltable><tgroup cols="1"><tbody><row><entry>x</entry></row></tbody></tgroup></informaltable>';
    const page = await pageOf({ lang, purpose, content }, { labels: { name: heading } });
    assert.equal(await whatis(page), `tide - ${purpose}`);
    for (const view of await views(page)) {
      assert.deepEqual(view.normalize().match(/\S.*/g).slice(1, 4), [heading, `tide - ${purpose}`, 'USE']);
      assert.match(view, /│x +│/);
    }
  });
}

test('whatis reads a page under the heading of any language that we have labels for', async () => {
  const languages = readdirSync(path.join(REPO, 'xsl/labels/docbook')).map((file) => path.parse(file).name);
  assert.ok(languages.length > 10);
  for (const lang of languages) assert.equal(await whatis(await pageOf({ lang })), 'tide - x', lang);
});

test('a listing in a cell keeps its lines in every formatter', async () => {
  const row = '<row><entry>Clean</entry><entry><screen>cd build\n  rm *.o</screen></entry></row>';
  const page = await pageOf({
    content: `<informaltable><tgroup cols="2"><tbody>${row}</tbody></tgroup></informaltable>`,
  });
  for (const view of await views(page))
    assert.match(view.replaceAll('\u00a0', ' '), /│Clean │ cd build │\n +│ {6}│ {3}rm \*\.o │/);
});

test('mandoc finishes a table with a wide span beside a narrow column', async () => {
  const rows = `<tr><td>a</td><td>bb</td><td>cc</td></tr><tr><td>a</td><td colspan="2">${'海'.repeat(12)}</td></tr>`;
  for (const view of await views(await pageOf({ content: `<informaltable>${rows}</informaltable>` })))
    assert.match(view, /│a │ 海{12} +│/);
});

test('groff keeps a long address and Japanese text within the line', async () => {
  const url = `https://example.org${'/documentation'.repeat(12)}`;
  const page = await pageOf({
    content: `<para><ulink url="${url}"/></para><para>${'標準出力に表示します。'.repeat(12)}</para>`,
  });
  for (const view of (await views(page)).slice(0, 2)) {
    assert.ok(view.replace(/\s/g, '').includes(url));
    assert.doesNotMatch(view.replace(/[^\0-~]/g, 'xx'), /.{79}/);
    assert.doesNotMatch(view, /^ *。/m);
  }
});

test('with man.hyphenate, groff hyphenates prose but not a file’s name', async () => {
  const content = (word) => `<para>${`${word} `.repeat(40)}</para>`;
  const view = async (word) =>
    (await groff(await pageOf({ content: content(word) }, { params: { 'man.hyphenate': 1 } }))).text;
  assert.match(await view('internationalization'), /‐$/m);
  assert.doesNotMatch(await view('<filename>internationalization</filename>'), /‐$/m);
});

test('each man and refentry parameter of DocBook XSL works or is named as obsolete, and we invent none', () => {
  const declared = ['manpages', 'html', 'fo'].flatMap((format) =>
    readFileSync(`${DOCBOOK_XSL}/${format}/param.xsl`, 'utf8').match(/(?<=<xsl:param name=")(man|refentry)\.[^"]+/g),
  );
  const ours = [
    ...Object.keys(DEFAULTS).filter((name) => name.startsWith('refentry.')),
    ...Object.keys(MAN_DEFAULTS),
    ...Object.values(MAN_OBSOLETE).flatMap((names) => [...names]),
  ];
  assert.deepEqual(ours.sort(), [...new Set(declared)].sort());
});
