import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { test } from 'node:test';
import { epub, includes } from '../../support/build.js';
import { gulp, project } from '../../support/cli.js';
import { book, chapter, hdoc, section } from '../../support/documents.js';

const FRENCH =
  'La mer monte deux fois par jour, parce que la Lune attire les océans plus fort que le reste de la Terre.';
const undeclared = (text) => hdoc(section('1', `<p>${text}</p>`), '', '');

const texts = [
  ['fr', 'French prose', FRENCH],
  ['fr', 'a French list of options', 'Affiche une aide. Fichier de sortie. Mode silencieux.'],
  ['de', 'German', 'Das Meer steigt zweimal am Tag, weil der Mond die Ozeane stärker anzieht als den Rest der Erde.'],
  ['ja', 'Japanese', '月が海を引っ張るため、海面は一日に二回上がります。'],
  ['ru', 'Russian with commands in it', 'Запустите tides install, чтобы узнать время прилива и отлива в вашем порту.'],
  ['he', 'Hebrew', 'הים עולה פעמיים ביום, כי הירח מושך את האוקיינוסים.'],
  ['zh', 'simplified Chinese', '因为月球吸引海洋，海水每天会上涨两次。'],
  ['zh-Hant', 'traditional Chinese', '因為月球吸引海洋，海水每天會上漲兩次。'],
  ['uk', 'Ukrainian', 'Не вдалося відкрити файл, тому що він не існує.'],
  ['bg', 'Bulgarian', 'Файлът не може да се отвори, защото не съществува.'],
  [
    'cs',
    'Czech',
    'Moře stoupá dvakrát za den, protože ho Měsíc přitahuje více než zbytek Země, a to je pro nás příliv.',
  ],
  [
    'sk',
    'Slovak',
    'More sa dvíha dvakrát za deň, pretože ho Mesiac priťahuje viac ako zvyšok Zeme, a to je pre nás príliv.',
  ],
  ['da', 'Danish', 'Havet stiger op to gange om dagen, og det er på grund af månen, som trækker vandet ind mod land.'],
  [
    'nb',
    'Norwegian',
    'Havet stiger opp to ganger om dagen, og det er på grunn av månen, som trekker vannet inn mot land.',
  ],
  ['en', 'English prose', 'The sea rises twice a day, because the Moon pulls on the oceans.'],
  ['en', 'technical English', 'Configure port. Verify certificates. Compression options. Client authentication.'],
  ['en', 'English with French names', 'Authors: René Descartes, Émilie du Châtelet. Tide tables, café menu.'],
  ['en', 'English with Greek letters', 'Angles α, β, γ, δ, ε, ζ, η, θ.'],
  ['en', 'filler text', 'Lorem ipsum dolor sit amet, sed ut et non est, qui in ea de eu ne cum ad per quod.'],
];
for (const [lang, kind, text] of texts) {
  test(`with no language declared, ${kind} is taken as "${lang}"`, async () => {
    includes((await epub(undeclared(text))).opf, `<dc:language>${lang}</dc:language>`);
  });
}

test('a guess is announced once, with the way to set the language, and does not fail a strict build', async () => {
  const root = project({ 'doc.xml': undeclared(FRENCH) }, { input: 'doc.xml', strict: true });
  const { status, output } = await gulp(root, '--series', 'epub', 'hdoc', '--rich');
  assert.equal(status, 0, output);
  assert.equal(output.match(/notice/g).length, 1);
  includes(output, 'doc.xml:1: notice: no language is declared, so French is taken', 'xml:lang="fr"', '--lang fr');
});

test('short English man pages begin with NAME, and one notice serves them all', async () => {
  const page = (name) => `<refentry><refnamediv><refname>${name}</refname><refpurpose>compress tide tables</refpurpose>
    </refnamediv><refsect1><title>Options</title><para>Server port. Configuration file.</para></refsect1></refentry>`;
  const root = project({ 'man/a.xml': page('a'), 'man/b.xml': page('b') }, { input: 'man' });
  const { output } = await gulp(root, 'man');
  assert.equal(output.match(/no language is declared, so English is taken/g).length, 1);
  includes(readFileSync(path.join(root, 'build/b.1'), 'utf8'), '.SH "NAME"');
});

const inLanguage = (lang) => hdoc(section('1', '<p>x</p>'), '', `lang="${lang}"`);
const noticesIn = (output) => output.match(/[\w.]+(:\d+)?: notice: .*/g) ?? [];

test('a language with no generated text gets one notice in a run, which does not fail a strict build', async () => {
  const files = { 'in/a.xml': inLanguage('et'), 'in/b.xml': inLanguage('et-EE'), 'in/c.xml': inLanguage('no') };
  const { status, output } = await gulp(project(files, { input: 'in', strict: true }), '--series', 'epub', 'webhelp');
  assert.equal(status, 0, output);
  assert.deepEqual(noticesIn(output), [
    'a.xml:1: notice: there is no generated text in Estonian (et), so English is used; give your own with the "labels" option',
  ]);
});

test('--lang gets that notice too, unless labels are given', async () => {
  const notices = async (options) => {
    const root = project({ 'doc.xml': inLanguage('fr') }, { input: 'doc.xml', ...options });
    const { status, output } = await gulp(root, 'epub', '--lang', 'lv');
    assert.equal(status, 0, output);
    return noticesIn(output);
  };
  includes((await notices({})).join(), 'no generated text in Latvian (lv)');
  assert.deepEqual(await notices({ labels: { contents: 'Saturs' } }), []);
});

test('a DocBook passage in another language gets the notice only where words are generated', async () => {
  const content = `<para lang="la"><quote>mare</quote></para><para><quote lang="et">meri</quote></para>
    <note lang="et"><para>meri</para></note>`;
  const { output } = await gulp(project({ 'doc.xml': book(chapter(content)) }, { input: 'doc.xml' }), 'epub');
  assert.equal(noticesIn(output).length, 1, output);
  includes(output, 'doc.xml:2: notice: there is no generated text in Estonian (et)');
});
