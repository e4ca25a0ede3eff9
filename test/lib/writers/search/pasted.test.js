import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { marksIn } from '../../../../dist/lib/writers/search/marks.js';
import { settings } from '../../../support/property.js';
import { indexOf, indexOfTexts } from '../../../support/search.js';

/** The titles that a query finds, best first, and after a slash the words that it rules out. */
async function outcome(index, query) {
  const { excluded } = await index.engine.search(query);
  return [(await index.titles(query)).join(''), ...excluded].join('/');
}

async function assertOutcomes(texts, expected, lang = 'en') {
  const index = await indexOfTexts(texts, lang);
  for (const [query, wanted] of Object.entries(expected)) assert.equal(await outcome(index, query), wanted, query);
}

/** What is marked in the excerpt of the first hit. */
async function markedBy(index, query) {
  const results = await index.engine.search(query);
  const { summary, sought } = await index.engine.describe(results.pages[0][0].section, results);
  return marksIn(summary, sought).map(({ start, end }) => summary.slice(start, end));
}

const filler = 'word '.repeat(60);

test('an option after a command is sought, and the sections with that very command come first', () =>
  assertOutcomes(['ln ln ln, or cp -sv -sv', `${filler} ln -sv a b`, 'ln alone', 'make -j4', 'make', 'ls -l', 'ls'], {
    'ln -sv': 'BA',
    'make -j4': 'D',
    'ls -l': 'F',
    'ln -sv my own files': 'BAC',
    'ln -zz': 'ACB',
  }));

test('a dash before a word of the book rules it out, unless the book has it as an option there', () =>
  assertOutcomes(
    ['find . -name x', 'find the name of a name, by name', 'find a tide', 'name that tide', 'tide --all'],
    {
      'find -name': 'A',
      'tide -name': 'EC/name',
      'find -tide': 'AB/tide',
      'find NOT name': 'C/name',
      'find -"name"': 'C/"name"',
      'find -(name OR tide)': '/name/tide',
      'tide AND --all -find': '',
    },
  ));

test('NOT and OR among capitals are words where the book has them so', () =>
  assertOutcomes(['id int NOT NULL', 'id int', 'CREATE OR REPLACE', 'CREATE', 'GIN', 'BRIN or not'], {
    'int NOT NULL': 'A',
    'int NOT null': 'B/null',
    'CREATE OR REPLACE': 'C',
    'GIN OR BRIN': 'EF',
  }));

test('a pasted message finds its section, whatever names it quotes and brackets it has', async () => {
  const index = await indexOfTexts([
    'A lock. Take it. Could the file not? Lock, lock, lock a file: you could not take it.',
    `${filler} ERROR: could not take the lock of file "tides" ${filler}`,
    'Say "moon" and port 80.',
  ]);
  const endings = ['', ' "moon"', ' "my own file"', ' (port 80)'];
  for (const query of endings.map((end) => `could not take the lock of file${end}`))
    assert.equal((await index.titles(query))[0], 'B', query);
  assert.deepEqual(await markedBy(index, 'could not take the lock of "moon"'), ['could not take the lock']);
  assert.deepEqual(await markedBy(index, 'error:  could not take the lock'), ['ERROR: could not take the lock']);
});

test('an operator is found, first where it is explained, and never inside another', async () => {
  const index = await indexOfTexts([
    "<pre>a->>'b', c ->> d, e->>'f' 2&gt;&amp;1</pre>",
    `${filler} The <code>->></code> operator pours, and (<code>@></code>) tests; so does <code>%</code>.`,
    'x -> y, 50%, version 2.1 ------ --all',
  ]);
  const expected = { '->>': 'BA', '"->>"': 'BA', '@>': 'B', '->': 'C', '%': 'B', '--': '', '->> pours': 'B' };
  for (const [query, titles] of Object.entries({ ...expected, "c->>'d'": 'A', '2>&1': 'A' }))
    assert.equal(await outcome(index, query), titles, query);
  assert.deepEqual(await markedBy(index, '@>'), ['@>']);
});

test('the excerpt has the phrase, marked as one, however far down and whatever the summary', async () => {
  const noise = 'Make it, install GRUB, etc. Then grub install the localtime modules. '.repeat(120);
  const phrases = ['make modules_install', '/etc/localtime', 'grub-install'];
  const index = await indexOf({
    'a.html': `<h1>Boot</h1><p class="summary">Make GRUB, etc.</p><p>${noise}${phrases.join(` ${noise}`)} ${noise}`,
  });
  for (const query of ['"make modules_install"', ...phrases])
    assert.deepEqual(await markedBy(index, query), [query.replaceAll('"', '')], query);
});

test('a Chinese, Japanese or Korean question finds its subject', async () => {
  const texts = [
    '如何安装。如何升级。冲突很少，解决不难。',
    '合并时要解决冲突。',
    'モックを作る。',
    'スタブとは、代役です。',
    '브랜치 만들기',
  ];
  await assertOutcomes(texts, { 如何解决冲突: 'BA', '解决冲突是什么？': 'BA', '如何 解决冲突': 'BA', 如何: 'A' }, 'zh');
  const expected = { モックとは: 'C', 'モックとは何ですか？': 'C', モックの使い方: 'C', 브랜치란: 'E', とは: 'D' };
  await assertOutcomes(texts, expected, 'ja');
  await assertOutcomes(['静态方法', '静态属性', '在线帮助', '离线帮助'], { 静态方法: 'A', 在线帮助: 'C' }, 'zh');
});

test('such a word is marked whole, and its characters are not marked elsewhere', async () => {
  const index = await indexOfTexts(['解释和决定，突然冲出。解决冲突。模块与冲突。'], 'zh');
  assert.deepEqual(await markedBy(index, '如何解决冲突'), ['解决冲突']);
  assert.deepEqual(await markedBy(index, '冲突 模块'), ['冲突', '模块', '冲突']);
});

test('an article that leans on a word is not required', async () => {
  const index = await indexOf({
    'a.html': `<html lang="fr"><h1>Piste</h1><p>Sur l’aérodrome, près de l'aérodrome.`,
    'b.html': '<html lang="fr"><h1>Aérodrome</h1><p>Tout terrain.',
  });
  for (const query of ["l'aerodrome", 'L’aérodrome', "qu'est-ce qu'un aérodrome ?"])
    assert.deepEqual(await index.titles(query), ['Aérodrome', 'Piste'], query);
  assert.deepEqual(await index.titles(`"l'aerodrome"`), ['Piste']);
});

test('any line of a listing, pasted, finds its section, and marks never overlap', async () => {
  const pieces = [...`  -$#.:/*?|&=>'[]{}\\é潮の`, ' -l', ' --all', ' NOT ', 'tide', 'Neap', '42', ' -neap'];
  const line = fc.array(fc.constantFrom(...pieces), { maxLength: 12 }).map((some) => `ebb ${some.join('')}`);
  await fc.assert(
    fc.asyncProperty(line, async (query) => {
      const index = await indexOfTexts([`<pre>${query.replaceAll('&', '&amp;')}</pre>`]);
      const results = await index.engine.search(query);
      if (results.excluded.length > 0) return assert.match(query, / (NOT |-[^\w-]|-neap|-tide)/i);
      const { summary, sought } = await index.engine.describe(results.pages[0][0].section, results);
      const ends = marksIn(summary, sought).flatMap(({ start, end }) => [start, end]);
      assert.ok(ends.length > 0 && ends.every((end, at) => end >= (ends[at - 1] ?? 0)));
    }),
    settings(60),
  );
});
