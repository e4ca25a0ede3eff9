import assert from 'node:assert/strict';
import { test } from 'node:test';
import { indexOf, indexOfTexts } from '../../../support/search.js';

const sorted = async (index, query) => (await index.titles(query)).sort().join('');

test('when no section has every word, those with the most telling ones come first', async () => {
  const index = await indexOfTexts(['a folder', 'a folder of yours', 'delete it with rmdir', 'another folder', 'tide']);
  const titles = await index.titles('how do I delete a folder?');
  assert.deepEqual([titles[0], titles.toSorted().join('')], ['C', 'ABCD']);
  assert.equal((await index.engine.search('delete folder')).isPartial, true);
  assert.equal((await index.engine.search('delete rmdir')).isPartial, false);
});

test('a phrase, AND and a word that is ruled out still hold when words are missing', async () => {
  const index = await indexOfTexts(['spring tide', 'neap moon', 'storm moon']);
  assert.equal(await sorted(index, '"spring tide" storm'), 'A');
  assert.equal(await sorted(index, 'spring AND storm'), '');
  assert.equal(await sorted(index, 'spring moon -neap'), 'AC');
});

test('a page that has the words in two of its sections is found, after one that has them together', async () => {
  const index = await indexOf({
    'a.html': '<h1>Apart</h1><p>spring<h2 id=x>Later</h2><p>tide',
    'b.html': '<h1>Together</h1><p>spring tide<h2 id=x>Half</h2><p>tide',
    'c.html': '<h1>Alone</h1><p>tide',
  });
  assert.deepEqual(await index.titles('spring tide'), ['Together', 'Apart', 'Later']);
});

test('a typo gives the hits of the word that was meant, and says so', async () => {
  const index = await indexOfTexts(['the harbour master', 'master of older ships']);
  assert.deepEqual(await index.titles('harbuor master'), ['A']);
  assert.equal((await index.engine.search('harbuor master')).correction, 'harbour master');
  assert.equal((await index.engine.search('harbour')).correction, undefined);
});

test('a word that the book lacks is not taken for one with another first letter', async () => {
  const { correction, suggestion } = await (await indexOfTexts(['delete older files'])).engine.search('delete folder');
  assert.deepEqual([correction, suggestion], [undefined, 'delete older']);
});

test('a name is found without its sign, and by its parts', async () => {
  const index = await indexOfTexts(['$KETTLE_HOME', 'KETTLE_HOME', 'setTargetTemperature', 'parseXMLFile', 'target']);
  const expected = {
    ...{ KETTLE_HOME: 'AB', $KETTLE_HOME: 'A', TargetTemperature: 'C', 'target temperature': 'C' },
    ...{ settargettemperature: 'C', set_target_temperature: 'C', target_temperature: 'C', 'xml file': 'D' },
  };
  for (const [query, titles] of Object.entries(expected)) assert.equal(await sorted(index, query), titles, query);
});

test('joined, split and hyphenated spellings find one another, unless they are quoted', async () => {
  const index = await indexOfTexts(['timezone', 'time zone', 'time-zone', 'Wi-Fi by e-mail', 'email', 'no time']);
  for (const query of ['timezone', 'time zone', 'time-zone', 'TimeZone'])
    assert.equal(await sorted(index, query), 'ABC', query);
  for (const query of ['email', 'e-mail']) assert.equal(await sorted(index, query), 'DE', query);
  assert.equal(await sorted(index, 'wifi'), 'D');
  assert.equal(await sorted(index, '"time zone"'), 'BC');
  assert.equal(await sorted(await indexOfTexts(['set the time zone', 'set']), 'set timezone'), 'A');
});

test('the word itself comes before many that start with it, and words together before words apart', async () => {
  assert.deepEqual(await (await indexOfTexts(['call calm calf call', 'cal and more'])).titles('cal'), ['B', 'A']);
  const filler = 'word '.repeat(20);
  assert.deepEqual(await (await indexOfTexts([`neap ${filler} tide`, `${filler} neap tide`])).titles('neap tide'), [
    'B',
    'A',
  ]);
});

test('the excerpt is where the words stand together, however far down', async () => {
  const lines = Array.from({ length: 900 }, (_, index) => `Package ${index} has a checksum.`).join(' ');
  const [{ summary }] = await (
    await indexOfTexts([`zebra ${'word '.repeat(50)} ${lines} Zebra has checksums. ${lines}`])
  ).hits('zebra checksum');
  assert.match(summary, /Zebra has checksums/);
});

test('the answer to an exercise is not searched, and is in no excerpt', async () => {
  const index = await indexOfTexts([
    'Which is largest?<details class="answer"><summary>Answer</summary>Fundy</details>',
  ]);
  assert.deepEqual(await index.titles('fundy'), []);
  assert.equal((await index.hits('largest'))[0].summary, 'Which is largest?');
});
