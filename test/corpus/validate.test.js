import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { test } from 'node:test';
import { includes } from '../support/build.js';
import { gulp, gulpCommand, start } from '../support/cli.js';
import { folder, REPO } from '../support/files.js';
import { CORPUS, filesIn, tool } from './corpus.js';

const SCHEMA = '/usr/share/xml/docbook/schema/rng/5.0/docbook.rng';
const SOURCES = filesIn('docbook/elements-5/tests', '.xml');
const FAULT = /\] (\S+\.xml):(\d+): (?!warning|notice)/g;

/** The lines that each file is blamed at, for its grammar. */
function linesIn(output, pattern) {
  const lines = new Map();
  for (const [, file, line] of output.matchAll(pattern))
    lines.set(path.basename(file), new Set([...(lines.get(path.basename(file)) ?? []), Number(line)]));
  return lines;
}

async function judge(files) {
  const inputs = files.flatMap((file) => ['--input', file]);
  const [theirs, ours] = await Promise.all([
    tool('jing', SCHEMA, ...files),
    gulp(REPO, 'validate', '--relaxng', SCHEMA, '--allow', CORPUS, ...inputs),
  ]);
  return {
    jing: linesIn(theirs.output, /^(\S+\.xml):(\d+):\d+: error/gm),
    ours: linesIn(ours.output, FAULT),
  };
}

const verdicts = await judge(SOURCES);

test('validate finds the same DocBook 5 documents invalid as jing does', (context) => {
  assert.deepEqual([...verdicts.ours.keys()].sort(), [...verdicts.jing.keys()].sort());
  context.diagnostic(`${verdicts.jing.size} of ${SOURCES.length} are not DocBook 5.0`);
});

const MISTAKES = [
  [/<para>/g, '<para colour="red">'],
  [/<\/para>/g, '<chapter/></para>'],
  [/<(listitem|warning|note|row|tgroup[^<>\n]*|itemizedlist|step)>/g, '$&stray words'],
  [/<title>[^<>\n]*<\/title>/g, '$&$&'],
  [/<\/(listitem|section|entry|chapter)>/g, '<pare>x</pare>$&'],
  [/(?<=<(?:section|chapter|figure|example)>\s*)<title>[^<>\n]*<\/title>/g, ''],
  [/ cols=["']\d+["'](?=>)/g, ' cols="two"'],
];

test('one mistake put into a valid document is blamed on the line that jing names first, and on no other', async (context) => {
  const texts = SOURCES.filter((file) => !verdicts.jing.has(path.basename(file)))
    .map((file) => readFileSync(file, 'utf8'))
    // jing names the last line of a start tag, and we name its first.
    .map((text) => text.replace(/<[a-z][^<>]*>/g, (tag) => tag.replaceAll('\n', ' ')))
    .filter((text) => !/XInclude|<!DOCTYPE/.test(text));
  const spoilt = texts.flatMap((text, index) => {
    const [pattern, replacement] = MISTAKES[index % MISTAKES.length];
    const count = text.match(pattern)?.length ?? 0;
    let seen = 0;
    const changed = text.replace(pattern, (match) =>
      seen++ === index % count ? replacement.replaceAll('$&', match) : match,
    );
    return count > 0 ? [[`${index}.xml`, changed]] : [];
  });
  const root = folder(Object.fromEntries(spoilt));
  const { jing, ours } = await judge(spoilt.map(([name]) => path.join(root, name)));
  const firstOnly = [...jing].map(([name, lines]) => [name, [...lines].slice(0, 1)]);
  assert.ok(jing.size > 60);
  assert.deepEqual([...ours].map(([name, lines]) => [name, [...lines]]).sort(), firstOnly.sort());
  context.diagnostic(`${jing.size} mistakes`);
});

const NAMESPACES = `xmlns="http://docbook.org/ns/docbook" xmlns:xlink="http://www.w3.org/1999/xlink" xmlns:my="urn:my"
  xmlns:its="http://www.w3.org/2005/11/its" xmlns:trans="http://docbook.org/ns/transclusion"`.replaceAll('\n', '');
const PARA = '<para>x</para>';
const TITLE = '<title>T</title>';
const inChapter = (content) => `<chapter>${TITLE}${content}</chapter>`;

/** What validate says where the only schema is that of 5.0. */
async function withOnly50(input, ...flags) {
  const entry = `<uri name="http://docbook.org/xml/5.0/rng/docbook.rng" uri="file://${SCHEMA}"/>`;
  const env = { XML_CATALOG_FILES: path.join(folder({ 'catalog.xml': `<catalog>${entry}</catalog>` }), 'catalog.xml') };
  return (await start(REPO, gulpCommand(['validate', '--input', input, ...flags]), env).finished).output;
}

/** The pieces that are faulted, when each has a line of a book. */
async function faulted(version, pieces) {
  const text = `<book ${NAMESPACES} version="${version}" xml:lang="en">${TITLE}\n${pieces.join('\n')}\n</book>`;
  const output = await withOnly50(path.join(folder({ 'doc.xml': text }), 'doc.xml'));
  return [...(linesIn(output, FAULT).get('doc.xml') ?? [])].map((line) => pieces[line - 2]);
}

const NEW_IN_5_1 = [
  '',
  `<topic type="task">${TITLE}${PARA}</topic>`,
  '<para outputformat="print" typeof="Tide" its:translate="no" trans:idfixup="auto">x</para>',
  '<para><literal><quote>x</quote></literal></para>',
  '<para><keycap function="altgr"/><systemitem class="other" otherclass="tide"/></para>',
  '<para><personname><givenname>Ann</givenname></personname><phrase xlink:type="resource"/></para>',
  `<procedure><step>${PARA}<result>${PARA}</result></step></procedure>`,
  `<section>${TITLE}<toc/>${PARA}</section>`,
].map(inChapter);

const NEW_IN_5_2 = [
  `<danger>${PARA}</danger>`,
  '<para my:tide="high">x</para>',
  `<info><meta name="a" content="b"/><meta>x</meta><link xmlns="http://www.w3.org/1999/xhtml"/></info>${PARA}`,
  `<formalgroup fgstyle="row">${TITLE}<example type="a">${TITLE}${PARA}</example></formalgroup>`,
  `<sect1 class="legal">${TITLE}${PARA}</sect1>`,
  '<enumsynopsis ordered="1"><enumitem><enumidentifier>a</enumidentifier></enumitem></enumsynopsis>',
  '<packagesynopsis><package>a</package><typedefsynopsis><typedefname>b</typedefname></typedefsynopsis></packagesynopsis>',
  '<para><type class="union"><type>a</type></type></para>',
].map(inChapter);

const IN_NO_VERSION = [
  `<listitem>${PARA}</listitem>`,
  `<dangre>${PARA}</dangre>`,
  '<danger>stray words</danger>',
  '<danger><para><chapter/></para></danger>',
  '<para outputfromat="print">x</para>',
  '<para trans:idfixup="always">x</para>',
  '<para><keycap function="altgrr"/></para>',
  `<topic>${PARA}</topic>`,
  `<section class="other">${TITLE}</section>`,
  '<enumsynopsis><enumname>a</enumname></enumsynopsis>',
].map(inChapter);

for (const [version, wrong] of [
  ['5.0', [...NEW_IN_5_1, ...NEW_IN_5_2, ...IN_NO_VERSION]],
  ['5.1', [...NEW_IN_5_2, ...IN_NO_VERSION]],
  ['5.2', IN_NO_VERSION],
]) {
  test(`with the schema of 5.0, DocBook ${version} is faulted for mistakes and for what came later, and no more`, async () => {
    assert.deepEqual(await faulted(version, [...NEW_IN_5_1, ...NEW_IN_5_2, ...IN_NO_VERSION]), wrong);
  });
}

test('in a real assembly only a mistake that is put into a topic is faulted, and what is not checked is said', async () => {
  const suse = path.join(CORPUS, 'docbook/projects/suse');
  const names = readdirSync(suse, { recursive: true }).filter((name) => path.extname(name));
  const files = Object.fromEntries(names.map((name) => [name, readFileSync(path.join(suse, name), 'utf8')]));
  const topic = 'concepts/selinux-modes.xml';
  const line = files[topic].split('<para>')[0].split('\n').length;
  const root = folder({ ...files, [topic]: files[topic].replace('<para>', '<para colour="red">') });
  const output = await withOnly50(path.join(root, 'articles/SELinux.asm.xml'), '--allow', root);
  includes(output, "the assembly's own markup was not checked", `${topic}:${line}: the attribute colour`, ': 1 fault');
});

test('the document of a DC file is checked as it is profiled, with its faults at their own lines', async () => {
  const title = (os) => `<title os="${os}">Kettle</title>`;
  const book = (content) =>
    `<book xmlns="http://docbook.org/ns/docbook" version="5.2" xml:lang="en">${title('linux')}${title('bsd')}
    <chapter><title>Use</title>${content}</chapter></book>`;
  const root = folder({
    'DC-good': 'MAIN=good.xml\nPROFOS=linux',
    'DC-bad': 'MAIN=bad.xml\nPROFOS=linux',
    'xml/good.xml': book('<para>Boil.</para>'),
    'xml/bad.xml': book('<listitem><para>Boil.</para></listitem>'),
  });
  const { output } = await gulp(REPO, 'validate', '--input', root);
  assert.deepEqual([...linesIn(output, FAULT)], [['bad.xml', new Set([2])]]);
  includes(output, 'DC-good: no faults');
});
