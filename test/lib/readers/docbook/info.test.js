import assert from 'node:assert/strict';
import { test } from 'node:test';
import { epub, includes, site } from '../../../support/build.js';
import { article } from '../../../support/docbook.js';
import { chapter } from '../../../support/documents.js';

const titlePage = async (info, lang = 'en') => {
  const result = await epub(`<book lang="${lang}"><info><title>T</title>${info}</info>${chapter('')}</book>`);
  assert.deepEqual(result.warnings, []);
  return result.front;
};
const textFor = async (content, lang = 'en') => (await epub(article(content, `lang="${lang}"`))).text;

test('a title page labels bare numbers, once, and keeps the author’s own words', async () => {
  assert.equal(
    await titlePage('<isbn>ISBN 90-1</isbn><edition>1.27</edition><releaseinfo>26.04</releaseinfo><issn>12</issn>'),
    'T Edition 1.27 Version 26.04 ISBN 90-1 ISSN 12',
  );
  assert.equal(
    await titlePage(
      '<edition>Second edition</edition><productname>Kettle</productname><productnumber>4</productnumber>',
    ),
    'T Kettle 4 Second edition',
  );
});

test('a date in a machine’s form is written for the language, and any other is kept', async () => {
  assert.equal(await titlePage('<pubdate>20080606</pubdate><date>2001-01-01</date>'), 'T June 6, 2008');
  assert.equal(await titlePage('<date>$Date: 2008/06/07 10:00:00 $</date>', 'de'), 'T 7. Juni 2008');
  assert.equal(await titlePage('<pubdate>2008-06</pubdate>', 'fr'), 'T juin 2008');
  assert.equal(await titlePage('<pubdate>01/02/2008</pubdate>'), 'T 01/02/2008');
});

test('what is there for machines is not shown', async () => {
  const info = `<t:queue xmlns:t="urn:t">bugs</t:queue><releaseinfo>$Id: a.xml 7 $</releaseinfo><pubsnumber>3</pubsnumber>
    <biblioid class="uri">urn:x</biblioid><authorinitials>AB</authorinitials>`;
  assert.equal(await titlePage(info), 'T');
});

test('a translator is named as one', async () => {
  assert.equal(
    await titlePage('<othercredit class="translator"><surname>Roe</surname></othercredit>'),
    'T Translated by Roe',
  );
});

test('a section’s head shows its authors and abstract, and not its product', async () => {
  const info = `<productname>heater</productname><productnumber>14</productnumber><address>https://example.org/</address>
    <date>2020-01-01</date><author><surname>Roe</surname></author><abstract><para>Warm.</para></abstract>`;
  assert.equal(
    await textFor(`<sect1><sect1info>${info}</sect1info><title>Heat</title></sect1>`),
    'Heat Roe Abstract Warm.',
  );
});

test('dbtimestamp gives the time of the build, in its format and language', async (context) => {
  process.env.SOURCE_DATE_EPOCH = '1709622487';
  context.after(() => delete process.env.SOURCE_DATE_EPOCH);
  const stamp = (settings, lang) => textFor(`<para><?dbtimestamp ${settings}?></para>`, lang);
  assert.equal(await stamp(''), 'March 5, 2024');
  assert.equal(await stamp('format="Y-m-d H:M:S j U w c"'), '2024-03-05 07:08:07 65 10 3 2024-03-05T07:08:07Z');
  assert.equal(await stamp('format="A d B" padding="0"', 'fr'), 'mardi 5 mars');
  delete process.env.SOURCE_DATE_EPOCH;
  const before = new Date().getFullYear();
  assert.ok([before, new Date().getFullYear()].includes(Number(await stamp('format="Y"'))));
});

test('dbchoice joins a list as the language does, or with the author’s word', async () => {
  const list = (word, lang) =>
    textFor(
      `<para><simplelist type="inline"><?dbchoice choice="${word}"?><member>a</member><member>b</member><member>c</member></simplelist></para>`,
      lang,
    );
  assert.equal(await list('or'), 'a, b, or c');
  assert.equal(await list('and', 'pl'), 'a, b i c');
  assert.equal(await list('nor'), 'a, b, nor c');
});

test('union and intersection types keep their signs, and extends stands once', async () => {
  const type = (kind, ...parts) =>
    `<type class="${kind}">${parts.map((part) => (part[0] === '<' ? part : `<type>${part}</type>`)).join('\n')}</type>`;
  assert.equal(await textFor(`<para>${type('union', type('intersection', 'A', 'B'), 'null')}</para>`), '(A&B)|null');
  const named = (name, modifier = '') => `<ooclass>${modifier}<classname>${name}</classname></ooclass>`;
  assert.equal(
    await textFor(`<classsynopsis>${named('A')}${named('B', '<modifier>extends</modifier>')}</classsynopsis>`),
    'class A extends B { }',
  );
});

test('a cross-reference names an untitled warning by its kind, and a paragraph in it by its section', async () => {
  const text = await textFor(
    '<section><title>S</title><warning id="w"><para id="p"/></warning><para><xref linkend="w"/>; <xref linkend="p"/></para></section>',
  );
  includes(text, 'Warning; the section called “S”');
});

test('a legal notice or a history can have a page of its own, which the title page links to', async () => {
  const source = `<book lang="en"><bookinfo><title>Tides</title><legalnotice id="terms"><para>Copy freely.</para></legalnotice>
    <revhistory><revision><revnumber>2</revnumber></revision></revhistory></bookinfo><chapter><title>One</title></chapter></book>`;
  const files = await site(source, { params: { 'generate.legalnotice.link': 1, 'generate.revhistory.link': 1 } });
  const [home, terms] = [files['index.html'], files['terms.html']].map(String);
  includes(home, '<a href="terms.html">Legal Notice</a>', '<a href="revhistory.html">Revision History</a>');
  includes(terms, '<title>Legal Notice – Tides</title>', '<p>Copy freely.</p>');
  assert.doesNotMatch(home, /Copy freely/);
});
