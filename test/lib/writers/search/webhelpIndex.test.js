import assert from 'node:assert/strict';
import { test } from 'node:test';
import { site } from '../../../support/build.js';
import { book, chapter } from '../../../support/documents.js';
import { indexOf, indexOfTexts, searcher } from '../../../support/search.js';

async function assertFinds(index, expected) {
  for (const [query, titles] of Object.entries(expected))
    assert.equal((await index.titles(query)).sort().join(''), titles, query);
}

test('pages that another tool made are indexed by section, without their navigation', async () => {
  const page = `<meta charset="windows-1252"><title>Old</title><nav>menu</nav><div class="navheader">prev</div><h1>Moon</h1><p>marée<h2><a name="p"></a>Pull</h2><p>bulge<script>code</script>`;
  const index = await indexOf({ 'old/a.html': Buffer.from(page, 'latin1'), 'a.css': 'p {}' });
  assert.deepEqual(await index.hits('bulge'), [
    { url: 'old/a.html#p', title: 'Pull', path: ['Moon'], summary: 'bulge' },
  ]);
  await assertFinds(index, { marée: 'Moon', menu: '', prev: '', code: '' });
  assert.ok(index.files['search.html'] && index.files['a.css']);
});

test('a title counts most, then index terms, keywords, emphasis and plain text', async () => {
  const chapters = {
    Plain: '<para>neap x</para>',
    Stressed: '<para><emphasis>neap</emphasis> x</para>',
    Keyed: '<chapterinfo><keywordset><keyword>neap</keyword></keywordset></chapterinfo><para>x</para>',
    Indexed: '<para><indexterm><primary>neap</primary></indexterm>x</para>',
    'A neap': '<para>x</para>',
  };
  const source = book(
    Object.entries(chapters)
      .map(([title, content]) => chapter(content, title))
      .join(''),
  );
  const index = searcher(await site(source, { params: { 'chapter.autolabel': 0 } }));
  assert.deepEqual(await index.titles('neap'), ['A neap', 'Indexed', 'Keyed', 'Stressed', 'Plain']);
});

test('a hit shows its path, and its summary or else the text around the match', async () => {
  const filler = 'word '.repeat(100);
  const index = searcher(
    await site(
      book(
        chapter(
          `<para role="summary">In short.</para><para>buoy</para><sect1><title>Two</title><para>${filler}the reef lies ${filler}</para></sect1>`,
        ),
      ),
    ),
  );
  assert.equal((await index.hits('buoy'))[0].summary, 'In short.');
  const [{ url, path, summary }] = await index.hits('reef');
  assert.deepEqual([url, path], ['one--two.html#one--two', ['Chapter\u00a01. One']]);
  assert.match(summary, /^… (word )+the reef lies (word )+…$/);
});

const forms = {
  ...{
    en: 'running runs',
    fr: 'installées installer',
    de: 'Häuser Haus',
    da: 'hestene hest',
    nl: 'boeken boek',
    fi: 'taloissa talossa',
  },
  ...{
    hu: 'házak házban',
    it: 'gatti gatto',
    no: 'hestene hester',
    pt: 'gatos gata',
    ro: 'copiilor copii',
    ru: 'книги книга',
  },
  ...{ es: 'canciones canción', sv: 'hästarna hästar', tr: 'kitaplar kitabı' },
  ...{ ar: 'والمحيطات محيطات', bg: 'файловете файлът', el: 'αρχείων αρχεία', hi: 'किताबों किताबें' },
  ...{ id: 'membaca dibaca', uk: 'файлами файлів' },
};
for (const [lang, pair] of Object.entries(forms)) {
  test(`in ${lang}, one form of a word finds another, with that stemmer alone shipped`, async () => {
    const [written, typed] = pair.split(' ');
    const index = await indexOfTexts([written, 'zzz'], lang);
    assert.deepEqual(await index.titles(`${typed} `), ['A']);
    assert.equal(Object.keys(index.files).filter((name) => name.includes('stemmer-')).length, 1);
  });
}

test('stemming can be switched off, and a stemmer added', async () => {
  await assertFinds(await indexOfTexts(['running'], 'en', { stemming: false }), { runs: '', running: 'A' });
  await assertFinds(await indexOfTexts(['tajdoj'], 'eo', { stemmers: { eo: (word) => word.replace(/oj?n?$/, '') } }), {
    tajdon: 'A',
  });
  const ending = /o$/;
  await assert.rejects(
    indexOfTexts(['tajdo'], 'eo', { stemmers: { eo: (word) => word.replace(ending, '') } }),
    /uses nothing outside itself/,
  );
});

test('case, accents and stop words make no difference', async () => {
  await assertFinds(await indexOfTexts(['Marée haute', 'le port'], 'fr'), { MAREE: 'A', 'la marée': 'A', 'le ': 'B' });
});

test('Chinese, Japanese and Korean are found, by one character too and among Latin words', async () => {
  const index = await indexOfTexts(['潮汐是海水的涨落', 'Linuxで満潮を計算する', '밀물과 썰물', '水海'], 'zh');
  await assertFinds(index, { 海水: 'A', 潮: 'AB', linux: 'B', 'linux 満潮': 'B', 満潮計算: 'B', 밀물: 'C', 썰: 'C' });
});

test('technical tokens are found as they are written', async () => {
  const index = await indexOfTexts([
    'use --noent, edit /etc/fstab, set $PATH:/bin in c++ with x.foo_bar() or ls -l',
    'noent fstab etc path c foo bar l',
  ]);
  await assertFinds(index, {
    '--noent': 'A',
    '/etc/fstab': 'A',
    $PATH: 'A',
    'c++': 'A',
    foo_bar: 'A',
    '-l': 'A',
    noent: 'AB',
    fstab: 'AB',
  });
});

test('prefixes, phrases and operators work', async () => {
  const index = await indexOfTexts(['spring tide', 'tide of spring', 'neap tide', 'storm']);
  await assertFinds(index, {
    ...{
      spr: 'AB',
      'spring tide': 'AB',
      '"spring tide"': 'A',
      '"tide of spring"': 'B',
      'spring AND tide': 'AB',
      'neap OR storm': 'CD',
    },
    ...{
      'tide NOT spring': 'C',
      'tide -neap': 'AB',
      'tide -"spring tide"': 'BC',
      '(neap OR storm) tide': 'C',
      'neap AND storm': '',
    },
  });
});

test('the names of object properties are words like any other', async () => {
  await assertFinds(await indexOfTexts(['__proto__ &lt;/script>', 'constructor']), {
    ['__proto__']: 'A',
    constructor: 'B',
    toString: '',
    '</script>': 'A',
  });
});

test('a search loads only the shards that it needs', async () => {
  const word = (number) => `w${number.toString(36)}x`;
  const index = await indexOfTexts(
    Array.from({ length: 20 }, (_, page) => Array.from({ length: 1000 }, (_, at) => word(page * 1000 + at)).join(' ')),
  );
  assert.deepEqual(await index.titles(`${word(7500)} `), ['H']);
  assert.ok(
    index.loaded.size <= 6 && Object.keys(index.files).filter((name) => name.includes('/words-')).length > 12,
    [...index.loaded].join(),
  );
});
