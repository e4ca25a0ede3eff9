import assert from 'node:assert/strict';
import { test } from 'node:test';
import { zipHdoc } from 'gulp-hdoc';
import { assertValid, build, epub, includes, site, textOf } from '../../../support/build.js';
import { book, chapter, hdoc, section } from '../../../support/documents.js';

const person = (element, name, attributes = '', more = '') =>
  `<${element} ${attributes}><personname>${name}</personname>${more}</${element}>`;
const [ANN, EDDA] = [person('author', 'Ann'), person('editor', 'Edda')];
const TOM = person('othercredit', 'Tom', 'class="translator"');
const by = (people, attributes) => book(`<bookinfo>${people}</bookinfo>${chapter('<para>Ebb.</para>')}`, attributes);
const PERSON =
  /<dc:(creator|contributor) id="(.*?)">(.*?)<.*\s*<meta refines="#\2" property="role" scheme="marc:relators">(\w+)</g;
const peopleIn = ({ opf }) => [...opf.matchAll(PERSON)].map(([, kind, , name, role]) => `${kind} ${role} ${name}`);
const coverOf = (built) => built.read('images/cover.svg').match(/(?<=>)[^<>]+(?=<\/text>)/g);

test('beside an author, an editor and a translator are contributors', async () => {
  const built = await epub(by(`<authorgroup>${EDDA}${ANN}${TOM}</authorgroup>`));
  assert.deepEqual(peopleIn(built), ['creator aut Ann', 'contributor edt Edda', 'contributor trl Tom']);
  assert.deepEqual(coverOf(built), ['Tides', 'Ann']);
  await assertValid(built);
});

test('a book with only editors has them as its creators, and on its cover', async () => {
  const built = await epub(by(EDDA + person('editor', 'Ed') + TOM));
  assert.deepEqual(peopleIn(built), ['creator edt Edda', 'creator edt Ed', 'contributor trl Tom']);
  assert.deepEqual(coverOf(built), ['Tides', 'Edited by Edda', 'Ed']);
  await assertValid(built);
});

test('each class of othercredit has its role', async () => {
  const roles = {
    conversion: 'mrk',
    copyeditor: 'edt',
    coverdesigner: 'cov',
    graphicdesigner: 'dsr',
    illustrator: 'ill',
    indexer: 'ctb',
    interiordesigner: 'bkd',
    other: 'ctb',
    productioneditor: 'edt',
    proofreader: 'pfr',
    reviewer: 'rev',
    technicaleditor: 'edt',
    translator: 'trl',
    typesetter: 'cmt',
  };
  const people = Object.keys(roles).map((name) => person('othercredit', name, `class="${name}"`));
  assert.deepEqual(
    peopleIn(await epub(by(people.join('')))),
    Object.entries(roles).map(([name, role]) => `contributor ${role} ${name}`),
  );
});

const contributed = (words) => person('othercredit', 'X', '', `<contrib>${words}</contrib>`);
for (const [markup, expected, lang = 'en'] of [
  [person('othercredit', 'X', 'class="other" otherclass="photographer"'), ['contributor pht X']],
  [person('othercredit', 'X', 'role="Technical-Editor"'), ['contributor edt X']],
  [person('othercredit', 'X', 'role="constructor"'), ['contributor ctb X']],
  [person('author', 'X', 'role="translator"'), ['contributor trl X']],
  [person('author', 'X', 'role="last-first"', '<contrib>Illustrations</contrib>'), ['creator aut X']],
  [`<authorgroup role="translators">${person('author', 'X')}</authorgroup>`, ['contributor trl X']],
  [person('author', 'X', 'role="developer"'), ['creator aut X']],
  [`<authorgroup role="authors">${EDDA}</authorgroup>`, ['contributor edt Edda']],
  [contributed('Translated into English by'), ['contributor trl X']],
  [contributed('Translation and proofreading'), ['contributor trl X', 'contributor pfr X']],
  [contributed('Traduction française'), ['contributor trl X'], 'fr'],
  [contributed('Deutsche Übersetzung'), ['contributor trl X'], 'de'],
  [contributed('Wrote about address translation'), ['contributor ctb X']],
  ['<corpauthor>The port</corpauthor>', ['creator aut The port']],
  ['<author><orgname>The port</orgname></author>', ['creator aut The port']],
  ['<corpcredit class="translator">The port</corpcredit>', ['contributor trl The port']],
  ['<collab><collabname>X</collabname><affiliation><orgname>Y</orgname></affiliation></collab>', ['contributor ctb X']],
  [
    `<collab>${person('person', 'X', '', '<email>x@example.org</email>')}<org><orgname>Y</orgname></org></collab>`,
    ['contributor ctb X', 'contributor ctb Y'],
  ],
  [
    '<othercredit role="translator"><firstname>X</firstname><surname>Y</surname><affiliation><address><email>x@example.org</email></address></affiliation><contrib>Tõlge eesti keelde</contrib></othercredit>',
    ['contributor trl X Y'],
  ],
  ['<othercredit role="translator"><contrib>Translation</contrib></othercredit>', []],
]) {
  test(`${markup} is listed as [${expected}]`, async () => {
    assert.deepEqual(peopleIn(await epub(by(ANN + markup, `lang="${lang}"`))), ['creator aut Ann', ...expected]);
  });
}

const COLLAB = '<collab><collabname>The port</collabname></collab>';
test('a book keeps the identifier that it had while editors and collaborators counted as authors', async () => {
  const identifier = async (...given) => /urn:uuid:[^<]+/.exec((await epub(...given)).opf)[0];
  for (const [people, authors] of [
    [EDDA + TOM, ['Edda']],
    [ANN + EDDA + TOM, ['Ann']],
    [COLLAB + ANN, ['The port', 'Ann']],
    [EDDA + COLLAB, ['The port']],
  ]) {
    assert.equal(await identifier(by(people)), await identifier(by(''), { opf: { authors } }), people);
  }
});

test('with nobody else, collaborators are the creators', async () => {
  assert.deepEqual(peopleIn(await epub(by(COLLAB + TOM))), ['creator ctb The port', 'contributor trl Tom']);
});

test('the authors option takes the place of the creators, and an editor stays as a contributor', async () => {
  const built = await epub(by(EDDA), { opf: { authors: 'Ann' } });
  assert.deepEqual(peopleIn(built), ['creator aut Ann', 'contributor edt Edda']);
  assert.deepEqual(coverOf(built), ['Tides', 'Ann']);
});

test('rich hdoc keeps the roles', async () => {
  const { files } = await build(by(EDDA + TOM), [zipHdoc({ rich: true })]);
  assert.deepEqual(peopleIn(await epub({ 'doc.hdoc': files[0].contents })), [
    'creator edt Edda',
    'contributor trl Tom',
  ]);
});

const metas = (values) =>
  Object.entries(values).map(([name, content]) => `<meta name="${name}" content="${content}"/>`);
const written = (values) => hdoc(section('One'), metas(values).join(''));

test('hdoc names people by their MARC roles, and its title page has the creators', async () => {
  const built = await epub(written({ 'creator.edt': 'Edda', 'Contributor.ILL': 'Ila', contributor: 'Cy' }));
  assert.deepEqual(peopleIn(built), ['creator edt Edda', 'contributor ill Ila', 'contributor ctb Cy']);
  assert.equal(built.front, 'Tides Edited by Edda');
});

test('a role that is no MARC code is told', async () => {
  const built = await epub(written({ 'contributor.translator': 'Tom' }));
  assert.deepEqual(peopleIn(built), ['contributor ctb Tom']);
  assert.deepEqual(built.warnings, [
    'doc.xml: warning: the role "translator" of Tom is no MARC code, so "ctb" is taken; give three letters, such as "trl"',
  ]);
});

test('the 2014 grammar has no roles, and keeps the names as text', async () => {
  const { files } = await build(written({ 'creator.edt': 'Edda', 'contributor.trl': 'Tom' }), [zipHdoc()]);
  const built = await epub({ 'doc.hdoc': files[0].contents });
  assert.deepEqual(peopleIn(built), []);
  includes(built.front, 'Edited by Edda Translated by Tom');
});

test('a site shows its editor, and does not call her its author', async () => {
  const home = String((await site(by(EDDA)))['index.html']);
  includes(textOf(home), 'Edited by Edda');
  assert.doesNotMatch(home, /name="author"/);
});
