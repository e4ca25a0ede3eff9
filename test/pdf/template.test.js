import assert from 'node:assert/strict';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:net';
import path from 'node:path';
import { test } from 'node:test';
import { findRessources, generateTypst, splitSections, typstPdf } from 'gulp-hdoc';
import replace from 'gulp-replace';
import { build, includes } from '../support/build.js';
import { gulpCommand, project, start } from '../support/cli.js';
import { book, chapter } from '../support/documents.js';
import { folder, PNG, REPO, readTree } from '../support/files.js';
import { pdf, pdfChain } from '../support/pdf.js';

const TEXT = book(
  chapter('\n<para>Flood</para>\n<note><para>Mind the <phrase role="ship">Gull</phrase>.</para></note>'),
);
const withTemplate = (files, more = {}) => {
  const root = folder({ 'doc.xml': TEXT, 'secret.txt': 'hidden', ...files });
  const options = {
    template: path.join(root, 'look/mine.typ'),
    stylesheet: files['pdf.xsl'] && path.join(root, 'pdf.xsl'),
    ...more,
  };
  return pdf({ 'doc.xml': TEXT }, options, { root });
};

test('a template’s functions take the place of ours, and it can read the files beside it', async () => {
  const made = await withTemplate({
    'look/mine.typ': `#import "/gulp-hdoc/template.typ" as base\n#import "parts/word.typ": word
      #let admonition(..arguments) = word + image("logo.png") + base.admonition(..arguments)`,
    'look/parts/word.typ': '#let word = read("word.txt")',
    'look/parts/word.txt': 'Ahoy',
    'look/logo.png': PNG,
  });
  includes(made.pages.at(-1), 'Ahoy\nNote\nMind the Gull.');
});

/** Our template with its folder, where `change` has edited each file. */
function copyOfOurs(change = (text) => text) {
  const files = Object.entries(readTree(path.join(REPO, 'typst'))).filter(([name]) => name.startsWith('template'));
  return Object.fromEntries(
    files.map(([name, bytes]) => [`look/${name.replace('template.typ', 'mine.typ')}`, change(String(bytes))]),
  );
}
const reddened = (text) => text.replace('#1d3557', '#ff0000');
const RELEASED = readFileSync(path.join(REPO, 'test/stored/d4ef264/template.typ'), 'utf8');

test('a copy of our template gives our PDF, and an edited one another', async () => {
  const { bytes } = await pdf(TEXT);
  assert.ok((await withTemplate(copyOfOurs())).bytes.equals(bytes));
  assert.equal((await withTemplate(copyOfOurs(reddened))).colourOf('One'), '1 0 0');
});

test('a copy of template.typ takes from us the files that were not copied with it', async () => {
  const { 'look/mine.typ': top, 'look/template/theme.typ': theme } = copyOfOurs(reddened);
  assert.ok((await withTemplate({ 'look/mine.typ': top })).bytes.equals((await pdf(TEXT)).bytes));
  const made = await withTemplate({ 'look/mine.typ': top, 'look/template/theme.typ': theme });
  assert.equal(made.colourOf('One'), '1 0 0');
});

test('an edited copy of a released template still sets a whole book', async () => {
  const options = { template: path.join(folder({ 'mine.typ': reddened(RELEASED) }), 'mine.typ') };
  const made = await pdf({ 'manual.xml': '' }, options, { root: path.join(REPO, 'samples/manual') });
  assert.deepEqual(made.warnings, []);
  assert.equal(made.colourOf('Index'), '1 0 0');
});

test('every name of a released template can still be imported', async () => {
  const names = RELEASED.match(/(?<=^#let )[\w-]+|(?<=^#import .*": ).*/gm);
  includes(names.join(', '), 'settings, base-size', 'shrunk, anchor');
  const made = await withTemplate({ 'look/mine.typ': `#import "/gulp-hdoc/template.typ": ${names.join(', ')}` });
  assert.ok(made.bytes.equals((await pdf(TEXT)).bytes));
});

test('our functions go on calling one another, and not the template’s', async () => {
  const made = await withTemplate({ 'look/mine.typ': '#let title-text(..) = [Theirs]\n#let accent = red' });
  assert.ok(made.bytes.equals((await pdf(TEXT)).bytes));
});

test('an error in a file of our template, or of a copy, is told at that file’s line', async () => {
  const boxes = readFileSync(path.join(REPO, 'typst/template/boxes.typ'), 'utf8');
  const line = boxes.slice(0, boxes.indexOf('box-colors.at(kind')).split('\n').length;
  await assert.rejects(withTemplate(copyOfOurs((text) => text.replace('box-colors.at(kind', 'box-colors.at(sort'))), {
    message: `look/template/boxes.typ:${line}: Typst: unknown variable: sort, while setting doc.xml:3; correct the template`,
  });
  const spoil = replace('admonition(kind: "note"', 'admonition(kind: 1');
  await assert.rejects(build(TEXT, pdfChain().toSpliced(-1, 0, spoil)), {
    message: new RegExp(
      `^doc\\.xml:3: Typst: expected string, found integer, in gulp-hdoc/template/boxes\\.typ:${line};`,
    ),
  });
});

test('a stylesheet can call a function of the template', async () => {
  const made = await withTemplate({
    'look/mine.typ': '#let ship(flag: "", body) = upper(body) + " (" + flag + ")"',
    'pdf.xsl': `<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns="urn:gulp-hdoc:typst">
      <xsl:import href="gulp-hdoc:pdf"/>
      <xsl:template match="*[contains-token(@class, 'ship')]"><ship flag="NO"><xsl:apply-templates/></ship></xsl:template>
    </xsl:stylesheet>`,
  });
  includes(made.text, 'Mind the GULL (NO).');
});

test('an error in a template is told at its line, with the author’s line that it was setting', async () => {
  await assert.rejects(withTemplate({ 'look/mine.typ': '\n\n#let admonition(kind: "", body) = kind.colour' }), {
    message: /^look\/mine\.typ:3: Typst: .*, while setting doc\.xml:3; correct the template$/,
  });
  await assert.rejects(withTemplate({ 'look/mine.typ': '\n#let a = (' }), {
    message: /^look\/mine\.typ:2: Typst: unclosed delimiter/,
  });
});

test('an error in what a plugin left of main.typ is told at the author’s line', async () => {
  const chain = [
    findRessources(),
    splitSections(),
    generateTypst(),
    replace('admonition(kind: "note"', 'warning(kind: "note"'),
    typstPdf(),
  ];
  await assert.rejects(build(TEXT, chain), { message: /^doc\.xml:3: Typst: unknown variable: warning/ });
});

for (const name of [
  '../secret.txt',
  '../../secret.txt',
  '/secret.txt',
  '../doc.xml',
  path.join(REPO, 'package.json'),
]) {
  test(`Typst cannot read ${path.basename(name)} from ${name.startsWith(REPO) ? 'its full path' : name}`, () =>
    assert.rejects(withTemplate({ 'look/mine.typ': `#let words = read(${JSON.stringify(name)})` }), {
      message: /^look\/mine\.typ:1: Typst: (file not found|failed to load file)/,
    }));
}

test('a template that imports a package is refused before Typst sees it', () =>
  assert.rejects(withTemplate({ 'look/mine.typ': '// "@local/a:0.1.0"\n#import "@local/none:0.1.0": *' }), {
    message:
      'look/mine.typ:2: the package @local/none:0.1.0 is not fetched; copy it beside the template, and import its file',
  }));

test('a package whose name the template works out is not fetched either', async (context) => {
  let calls = 0;
  const proxy = createServer((socket) => socket.destroy(void calls++)).listen(0, '127.0.0.1');
  context.after(() => proxy.close());
  await once(proxy, 'listening');
  const root = project({ 'doc.xml': TEXT, 'mine.typ': '\n#import "@pre" + "view/none:0.1.0": *' });
  const env = { HTTPS_PROXY: `http://127.0.0.1:${proxy.address().port}`, NO_PROXY: undefined, no_proxy: undefined };
  const command = gulpCommand(['pdf', '--input', 'doc.xml', '--template', 'mine.typ']);
  const { status, output } = await start(root, command, env).finished;
  assert.equal(calls, 0);
  assert.equal(status, 1);
  includes(output, 'mine.typ:2: Typst: no package is fetched (copy it beside the template, and import its file)');
});
