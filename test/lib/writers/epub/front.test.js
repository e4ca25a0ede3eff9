import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { test } from 'node:test';
import { assertValid, epub, includes, openEpub, textOf } from '../../../support/build.js';
import { gulp, project } from '../../../support/cli.js';
import { block, book, chapter } from '../../../support/documents.js';
import { folder, PNG } from '../../../support/files.js';

const coverOf = ({ opf }) => /href="([^"]*)"[^>]*cover-image/.exec(opf)?.[1];
const withInfo = (info, text = 'x') => book(`<info>${info}</info>${chapter(`<para>${text}</para>`)}`);
const picture = (file, role = '') =>
  `<mediaobject ${role}><alt>A wave</alt><imageobject><imagedata fileref="${file}"/></imageobject></mediaobject>`;

test('a book with no cover gets one with its title and authors, as the options have them', async () => {
  const result = await epub(withInfo('<subtitle>Ebb &amp; flow</subtitle>'), { opf: { authors: ['Ann', 'Bob'] } });
  assert.deepEqual(result.read(coverOf(result)).match(/[^>]+(?=<\/text>)/g), ['Tides', 'Ebb &amp; flow', 'Ann', 'Bob']);
  includes(result.read('cover.xhtml'), '<img src="images/cover.svg" alt="Tides, Ann, Bob"');
  await assertValid(result);
});

test('cover: false and --no-cover give none', async () => {
  const root = project({ 'doc.xml': block('x') }, { input: 'doc.xml' });
  assert.doesNotMatch((await gulp(root, 'epub', '--no-cover')).output, /warning:/);
  for (const { opf } of [
    await epub(block('x'), { opf: { cover: false } }),
    await openEpub(readFileSync(path.join(root, 'build/doc.epub'))),
  ])
    assert.doesNotMatch(opf, /cover/);
  await assert.rejects(
    async () => epub(block('x'), { opf: { cover: true } }),
    /"cover" of generateOpf must be a string or false/,
  );
});

test('DocBook’s front cover comes before a drawn one, and the user’s before that', async () => {
  const covers = `<cover role="back">${picture('b.png')}</cover><cover>${picture('a.png')}<para>New!</para></cover>`;
  const files = (info) => ({ 'doc.xml': withInfo(info), 'a.png': PNG, 'b.png': PNG });
  const own = await epub(files(covers));
  assert.equal(coverOf(own), 'images/a.png');
  includes(own.read('cover.xhtml'), 'alt="A wave"');
  assert.deepEqual([own.bodyOf('title.xhtml').match(/\w\.png/g), own.front], [['b.png'], 'Tides New!']);
  assert.equal(coverOf(await epub(files(picture('a.png', 'role="cover"')))), 'images/a.png');
  assert.equal(coverOf(await epub(files(picture('a.png')))), 'images/cover.svg');
  const cover = path.join(folder({ 'c.png': PNG }), 'c.png');
  assert.equal(coverOf(await epub(files(covers), { opf: { cover } })), 'images/cover.png');
});

test('the small print has a page of its own, and its links and notes follow it', async () => {
  const info = `<author><personname>Ann</personname></author><pubdate>2020</pubdate><copyright><year>2020</year><holder>Us</holder></copyright>
    <abstract id="about"><para>See <link linkend="terms">terms</link>.</para></abstract>
    <legalnotice id="terms"><para>Free<footnote><para>Mostly.</para></footnote>, <link linkend="about">as said</link>.</para></legalnotice>`;
  const result = await epub(withInfo(info, '<link linkend="terms">terms</link>'));
  assert.equal(textOf(result.bodyOf('title.xhtml')), 'Tides Ann Abstract See terms.');
  assert.equal(textOf(result.bodyOf('copyright.xhtml')), '2020 Copyright © 2020 Us Free1, as said. 1 Mostly.');
  includes(result.html, 'href="../copyright.xhtml#terms"');
  includes(result.read('title.xhtml'), 'href="copyright.xhtml#terms"');
  includes(result.read('copyright.xhtml'), 'href="title.xhtml#about"', 'css/book.css');
  await assertValid(result);
});

test('no rights are made up, and those of the options are shown', async () => {
  const source = withInfo('<pubdate>2020</pubdate>');
  assert.doesNotMatch((await epub(source)).opf, /copyright/);
  const given = await epub(source, { opf: { rights: 'CC0', identifier: 'urn:isbn:9780000000002' } });
  assert.equal(textOf(given.bodyOf('copyright.xhtml')), '2020 CC0 ISBN 9780000000002');
});
