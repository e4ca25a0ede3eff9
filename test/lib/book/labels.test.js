import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { test } from 'node:test';
import { epub } from '../../support/build.js';
import { book, chapter } from '../../support/documents.js';
import { REPO } from '../../support/files.js';

const LANGUAGES =
  'ar bg ca cs da de el en es fa fi fr he hi hr hu id it ja ko nb nl pl pt ro ru sk sl sv tr uk vi zh zh-Hant'.split(
    ' ',
  );
const REGIONAL = ['de-CH', 'fr-CH', 'pt-PT'];
const FOLDER = path.join(REPO, 'xsl/labels');

/** The keys of a file, each with the places that its text has to fill. */
function placesIn(family, lang) {
  const labels = JSON.parse(readFileSync(path.join(FOLDER, family, `${lang}.json`)));
  return Object.entries(labels).map(([key, text]) => [key, text.trim() && (text.match(/\{\w*\}?/g)?.sort() ?? [])]);
}

for (const family of readdirSync(FOLDER)) {
  const tags = readdirSync(path.join(FOLDER, family)).map((file) => path.basename(file, '.json'));

  test(`every language has every ${family} label, with the same places to fill`, () => {
    const words = (lang) => placesIn(family, lang).filter(([key]) => !key.includes('quote-'));
    assert.deepEqual(tags.filter((tag) => !REGIONAL.includes(tag)).sort(), LANGUAGES);
    for (const lang of LANGUAGES) assert.deepEqual(words(lang), words('en'), lang);
  });

  test(`a regional form changes only ${family} labels that exist`, () => {
    const english = Object.fromEntries(placesIn(family, 'en'));
    for (const tag of tags.filter((own) => REGIONAL.includes(own)))
      for (const [key, places] of placesIn(family, tag)) assert.deepEqual(places, english[key], `${tag} ${key}`);
  });
}

const SECTION = '<sect1 id="s"><title>B</title><note><para><xref linkend="s"/></para></note></sect1>';
const generated = [
  ['pl', 'Rozdział 1. A B Uwaga sekcja „B”'],
  ['hu', '1. fejezet. A B Megjegyzés „B” című szakasz'],
  ['el', 'Κεφάλαιο 1. A B Σημείωση ενότητα «B»'],
  ['ar-EG', 'الفصل 1. A B ملاحظة القسم ”B“'],
  ['he iw', 'פרק 1. A B הערה הסעיף ”B”'],
  ['nb no no_NO', 'Kapittel 1. A B Merk avsnittet «B»'],
  ['zh_TW zh-tw zh-Hant zh-HK zh-Hant-CN', '第1章 A B 注意 「B」一節'],
  ['zh zh-CN zh-Hans-HK', '第1章 A B 注意 “B”一节'],
  ['pt pt_BR', 'Capítulo 1. A B Nota a seção “B”'],
  ['pt-PT pt-AO', 'Capítulo 1. A B Nota a secção «B»'],
  ['sv_FI.UTF-8 sv-u-co-trad', 'Kapitel 1. A B Anmärkning avsnittet ”B”'],
  ['et', 'Chapter 1. A B Note the section called „B“'],
];
for (const [tags, expected] of generated) {
  test(`a book in ${tags.replaceAll(' ', ' or ')} reads "${expected}"`, async () => {
    for (const tag of tags.split(' '))
      assert.equal((await epub(book(chapter(SECTION, 'A'), `lang="${tag}"`))).text, expected, tag);
  });
}

async function quotations(tags, options) {
  const paragraphs = tags.map((tag) => `<para lang="${tag}"><quote>a <quote>b</quote></quote></para>`);
  const { html } = await epub(book(chapter(paragraphs.join('')), `lang="${tags[0]}"`), options);
  return [...html.matchAll(/<span class="quote">(.*?)<\/p>/gs)].map(([, text]) => text.replace(/<[^>]+>/g, ''));
}

test('quotation marks follow the language, its script and its region, with or without labels', async () => {
  const expected = {
    en: '“a ‘b’”',
    de: '„a ‚b‘“',
    'de-AT': '„a ‚b‘“',
    'de-CH': '«a ‹b›»',
    es: '«a “b”»',
    nl: '“a ‘b’”',
    ja: '「a 『b』」',
    ru: '«a „b“»',
    'el-polyton': '«a ‘b’»',
    kk: '«a “b”»',
    'kk-Arab': '»a ›b‹«',
    tlh: '“a ‘b’”',
    fr: '«\u00a0a “b”\u00a0»',
    'fr-CA': '«\u00a0a “b”\u00a0»',
    'fr-CH': '«\u00a0a ‹\u00a0b\u00a0›\u00a0»',
  };
  assert.deepEqual(await quotations(Object.keys(expected)), Object.values(expected));
});

test('the labels option replaces quotation marks', async () => {
  const labels = { 'quote-open': '»', 'quote-close': '«' };
  assert.deepEqual(await quotations(['de'], { reader: { labels } }), ['»a ‚b‘«']);
});

test('a line never breaks between a number and its word', () => {
  for (const lang of LANGUAGES) {
    const labels = JSON.parse(readFileSync(path.join(FOLDER, 'docbook', `${lang}.json`)));
    for (const kind of ['chapter', 'section', 'figure', 'table'])
      assert.doesNotMatch(labels[`numbered-${kind}`], / \{n\}|\{n\}\.? /, `${lang} ${kind}`);
  }
});
