import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { overseen } from '../../../../dist/lib/base/overseer.js';
import { Cancelled, cancel, newCancellation } from '../../../../dist/lib/base/progress.js';
import { Indexer } from '../../../../dist/lib/writers/search/indexer.js';
import { readPostings } from '../../../../dist/lib/writers/search/postings.js';
import { signsIn } from '../../../../dist/lib/writers/search/signs.js';
import { everySpelling } from '../../../../dist/lib/writers/search/spellings.js';
import { settings } from '../../../support/property.js';
import { searcher } from '../../../support/search.js';

const LANGUAGE = { stemming: true };

const section = (name, text, lang = 'en') => ({
  ...{ url: `${name}.html`, title: name, bareTitle: name, path: [], summary: '' },
  body: [{ text, weight: 1, lang }],
  labels: [],
});

/** Indexes pages, each of which is a list of sections. Only an index that `lasts` takes up the work of an earlier one. */
async function index(pages, lasts = true) {
  const read = [];
  const given = pages.map((sections) => ({
    lasting: lasts ? sections : undefined,
    setting: '',
    sections: () => read.push(sections) && sections,
  }));
  const recipes = await Indexer.of(lasts ? pages : [], LANGUAGE).index(given, pages.length, '');
  const files = Object.fromEntries([...recipes].map(([name, make]) => [`assets/search/${name}`, String(make())]));
  return { recipes, files, read };
}

const madeUp = (number) => `${(Math.imul(number, 2654435761) >>> 0).toString(36)}x`;
const prose = (from, count) => Array.from({ length: count }, (_, at) => madeUp(from + at)).join(' ');

test('after any edits, the index is the very bytes of one that is made afresh', async () => {
  const words = 'time zone timezone time-zone use using uses été étés Tide $PATH foo_bar setTime 潮汐 membaca'.split(
    ' ',
  );
  const text = fc.oneof(
    { weight: 5, arbitrary: fc.array(fc.constantFrom(...words), { maxLength: 6 }).map((some) => some.join(' ')) },
    { weight: 1, arbitrary: fc.nat(1500).map((from) => prose(from, 1000)) },
  );
  const page = fc.array(fc.tuple(fc.constantFrom(...words), text, fc.constantFrom('en', 'fr', 'id', 'xx')), {
    maxLength: 3,
  });
  const edit = fc.record({
    at: fc.nat(5),
    removed: fc.nat(1),
    added: fc.array(page, { maxLength: 2 }),
    turn: fc.nat(5),
  });
  await fc.assert(
    fc.asyncProperty(fc.array(edit, { minLength: 2, maxLength: 6 }), async (edits) => {
      let pages = [[section('first', 'time')]];
      for (const { at, removed, added, turn } of edits) {
        const fresh = added.map((sections) => sections.map((parts) => section(...parts)));
        pages = pages.toSpliced(at, removed, ...fresh);
        if (turn === 0) pages.reverse();
        assert.deepEqual((await index(pages)).files, (await index(pages, false)).files);
      }
    }),
    settings(15),
  );
});

test('a word is indexed wherever the browser will look for it', async () => {
  const pieces = [...'aB1_-$@#+?*!. \n\u00a0\u2010\u00ad\u0301éİß潮ｶﾞ𝒜<"\\', 'get', 'URL', '--', 'x'.repeat(70)];
  const text = fc.array(fc.constantFrom(...pieces), { maxLength: 200, size: 'max' }).map((some) => some.join(''));
  await fc.assert(
    fc.asyncProperty(text, async (written) => {
      const expected = new Map([[' t', [0]]]);
      const words = everySpelling(written);
      const after = ({ start }) =>
        words.find((word) => word.start > start)?.position ?? (words.at(-1)?.position ?? -1) + 1;
      for (const { key, position } of [
        ...words,
        ...signsIn(written).map((sign) => ({ ...sign, position: after(sign) })),
      ])
        expected.set(
          key,
          [...(expected.get(key) ?? []), position].sort((a, b) => a - b),
        );
      const { engine } = searcher((await index([[section('t', written)]], false)).files);
      const entries = (await Promise.all(engine.manifest.words.map(([, file]) => engine.load(file)))).flat();
      const found = entries.map(([key, , postings]) => [key, readPostings(postings, [0]).get(0).positions]);
      assert.deepEqual(new Map(found), expected);
    }),
    settings(100),
  );
});

test('a new word or section has one page read again, and leaves nearly all files as they were', async () => {
  const pages = Array.from({ length: 60 }, (_, page) =>
    [0, 1, 2].map((part) => section(`p${page}s${part}`, `${prose(page * 150 + part * 50, 100)} ${prose(0, 5)}`)),
  );
  const before = await index(pages);
  assert.ok(before.recipes.size > 50, String(before.recipes.size));
  const [first, ...others] = pages[30];
  const edits = [
    [section(first.title, `${first.body[0].text} aardvark`), ...others],
    [...pages[30], section('new', 'aardvark')],
  ];
  for (const edited of edits) {
    const { recipes } = await index(pages);
    const after = await index(pages.with(30, edited));
    assert.deepEqual(after.read, [edited]);
    assert.deepEqual(await searcher(after.files).titles('aardvark'), [edited.length > 3 ? 'new' : first.title]);
    const remade = [...after.recipes].filter(([name, recipe]) => recipes.get(name) !== recipe).map(([name]) => name);
    assert.ok(remade.length <= 9, remade.join());
  }
});

test('a build that is cancelled leaves nothing wrong for the next', async () => {
  const pages = [[section('a', 'neap')], [section('b', 'spring')]];
  await index(pages);
  const edited = pages.with(1, [section('b', 'ebb')]);
  const cancellation = newCancellation();
  cancel(cancellation);
  await assert.rejects(
    overseen({ cancellation }, () => index(edited)),
    Cancelled,
  );
  assert.deepEqual((await index(edited)).files, (await index(edited, false)).files);
});
