import assert from 'node:assert/strict';
import { test } from 'node:test';
import { pages, refentry } from '../../../support/man.js';

const APART = { 'man.output.in.separate.dir': 1 };
const LANGUAGE = { 'man.output.lang.in.name.enabled': 1 };
const FLAT = { 'man.output.subdirs.enabled': 0 };
const source = (lang, section = '1') =>
  refentry('', `<refmeta><manvolnum>${section}</manvolnum></refmeta>`, ['tide', 'ebb']).replace('"en"', `"${lang}"`);

for (const [lang, params, page, stub, reference] of [
  ['fr', APART, 'man/man1/tide.1', 'man/man1/ebb.1', 'man1/tide.1'],
  [
    'fr',
    { ...APART, 'man.output.base.dir': 'share/man' },
    'share/man/man1/tide.1',
    'share/man/man1/ebb.1',
    'man1/tide.1',
  ],
  ['fr', { ...APART, 'man.output.base.dir': '' }, 'man1/tide.1', 'man1/ebb.1', 'man1/tide.1'],
  ['fr', { ...APART, ...FLAT }, 'man/tide.1', 'man/ebb.1', 'tide.1'],
  ['pt-BR', { ...APART, ...LANGUAGE }, 'man/pt_BR/man1/tide.1', 'man/pt_BR/man1/ebb.1', 'man1/tide.1'],
  ['zh-Hant', { ...APART, ...LANGUAGE }, 'man/zh_TW/man1/tide.1', 'man/zh_TW/man1/ebb.1', 'man1/tide.1'],
  ['fr', { ...APART, ...FLAT, ...LANGUAGE }, 'man/tide.fr.1', 'man/ebb.fr.1', 'tide.fr.1'],
  ['fr', LANGUAGE, 'tide.fr.1', 'ebb.fr.1', 'man1/tide.fr.1'],
  ['en', LANGUAGE, 'tide.1', 'ebb.1', 'man1/tide.1'],
]) {
  test(`given ${JSON.stringify(params)}, a page in ${lang} is ${page}`, async () => {
    const written = await pages(source(lang), params);
    assert.deepEqual(Object.keys(written), [page, stub]);
    assert.equal(written[stub], `.so ${reference}\n`);
  });
}

test('a section with a suffix is filed under its number', async () => {
  assert.equal((await pages(source('en', '3pm'), APART))['man/man3/ebb.3pm'], '.so man3/tide.3pm\n');
});

test('the translations in one document each go to their own folder', async () => {
  const written = await pages(`<reference lang="en">${source('de')}${source('fr')}</reference>`, {
    ...APART,
    ...LANGUAGE,
  });
  assert.deepEqual(Object.keys(written).slice(0, 2), ['man/de/man1/tide.1', 'man/fr/man1/tide.1']);
});

test('neither the base folder nor a section leads out of the output folder', async () => {
  for (const base of ['../man', 'a/../..', '/usr/share/man', 'C:\\man', '..\\man'])
    await assert.rejects(pages(source('en'), { ...APART, 'man.output.base.dir': base }), /outside the output folder/);
  assert.equal(Object.keys(await pages(source('en', '/../..'), APART))[0], 'man/man_.._../tide._.._..');
});
