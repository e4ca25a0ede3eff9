import assert from 'node:assert/strict';
import { test } from 'node:test';
import { zipHdoc } from 'gulp-hdoc';
import { assertValid, build, epub, includes, site } from '../../support/build.js';
import { article } from '../../support/docbook.js';
import { block } from '../../support/documents.js';
import { body } from '../../support/man.js';
import { unzip } from '../../support/zip.js';

const chinese = (content, lang = 'zh') => epub(article(content, `lang="${lang}"`));
const textFor = async (words, lang) => (await chinese(`<para>${words}</para>`, lang)).text;

const joined = {
  'two characters': ['以后，\n  先听\n\n声音', '以后，先听声音'],
  'kana, and characters past the first plane': ['水車の\nオト\n𠮷\n田', '水車のオト𠮷田'],
  'inline markup': ['把\n<emphasis>\n麦子\n</emphasis> \n <command>倒</command>\n进', '把麦子倒进'],
  'an index term and an anchor': [
    '把\n<indexterm><primary>wheat</primary></indexterm>\n<anchor id="a"/>\n麦子',
    '把麦子',
  ],
  'a footnote': ['麦子<footnote><para>wheat</para></footnote>\n倒进', '麦子1倒进 1 wheat'],
  'a quotation': ['他说\n<quote>好</quote>\n就走', '他说“好”就走'],
};
for (const [what, [written, read]] of Object.entries(joined))
  test(`a line break leaves no space beside ${what}`, async () => includes(await textFor(written), read));

test('a typed space stays, and so does a break beside Latin, in Korean, and in a listing', async () => {
  assert.equal(await textFor('甲 乙\nrun\n丙 <emphasis>丁</emphasis>'), '甲 乙 run 丙 丁');
  assert.equal(await textFor('大韓\n民國 <phrase lang="ja">水\n車</phrase>', 'ko'), '大韓 民國 水車');
  const { html } = await chinese(
    '<screen>甲\n乙</screen><literallayout>丙\n丁</literallayout><address>戊\n己</address>',
  );
  includes(html, '甲\n乙', '丙\n丁', '戊\n己');
});

test('a title is joined in the contents and in references, and its page keeps the address that it had', async () => {
  const sections =
    '<section><title>水车\n 手册</title><para><xref linkend="b"/></para></section><section id="b"><title>石\n磨</title></section>';
  const files = await site(article(sections, 'lang="zh"'));
  includes(String(files['水车-手册.html']), '<title>水车手册 – Tides</title>', '“石磨”');
  assert.doesNotMatch(Object.values(files).join(), /水车\s+手册|石\s+磨/);
});

test('the break vanishes from an hdoc that is read or written, and from a man page', async () => {
  assert.equal((await epub(block('<p>把<em>麦子</em>\n倒进</p>'))).text.slice(-5), '把麦子倒进');
  for (const rich of [true, false]) {
    const { files } = await build(article('<para>先听\n声音</para>', 'lang="zh"'), [zipHdoc({ rich })]);
    includes(String((await unzip(files[0].contents))['content.xml']), '先听声音');
  }
  assert.equal(
    await body('<para><emphasis>甲</emphasis>\n乙\n丙</para>'),
    await body('<para><emphasis>甲</emphasis>乙丙</para>'),
  );
});

test('emphasis has the class cjk where it holds such characters', async () => {
  const result = await chinese('<para><emphasis>麦子</emphasis><emphasis>wheat</emphasis></para>');
  includes(result.html, '<em class="cjk">麦子</em><em>wheat</em>');
  await assertValid(result);
});
