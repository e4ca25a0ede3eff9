import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { test } from 'node:test';
import { assertValid, epub, includes, openEpub } from '../../../support/build.js';
import { gulpCommand, project, start } from '../../../support/cli.js';
import { book, chapter } from '../../../support/documents.js';

const edition = (info = '') => book(`<bookinfo>${info}</bookinfo>${chapter('<para>Ebb.</para>')}`);
const modifiedIn = ({ opf }) => /"dcterms:modified">(.*?)</.exec(opf)[1];

async function published(root, flags = [], SOURCE_DATE_EPOCH = '') {
  const command = gulpCommand(['epub', '--input', 'doc.xml', '--strict', ...flags]);
  const running = start(root, command, { SOURCE_DATE_EPOCH });
  assert.equal((await running.finished).status, 0, running.whole);
  const built = await openEpub(readFileSync(path.join(root, 'build/doc.epub')));
  return { modified: modifiedIn(built), notices: running.whole.match(/\S+ notice: .*/g) ?? [] };
}

test('a book that would be dated 1980 gets a notice, and each of its cures gives a later edition', async () => {
  const root = project({ 'doc.xml': edition() });
  assert.deepEqual(await published(root), {
    modified: '1980-01-01T00:00:00Z',
    notices: [
      'doc.xml: notice: the book has no date, so its EPUB says that it was last modified in 1980; give each edition a later date, in the document or with --modified or SOURCE_DATE_EPOCH',
    ],
  });
  assert.deepEqual(await published(root, [], '1700000000'), { modified: '2023-11-14T22:13:20Z', notices: [] });
  assert.deepEqual(await published(root, ['--modified', '2024-03-05'], '1700000000'), {
    modified: '2024-03-05T00:00:00Z',
    notices: [],
  });
  assert.deepEqual(await published(project({ 'doc.xml': edition('<date>6 March 2024</date>') })), {
    modified: '2024-03-06T00:00:00Z',
    notices: [],
  });
});

test('the moment of a commit, as git prints it, dates the edition and leaves the date of publication alone', async () => {
  const options = { opf: { modified: '2024-03-05T00:30:15+01:00' } };
  const built = await epub(edition('<pubdate>2020</pubdate>'), options);
  assert.equal(modifiedIn(built), '2024-03-04T23:30:15Z');
  includes(built.opf, '<dc:date>2020<');
  assert.deepEqual(built.bytes, (await epub(edition('<pubdate>2020</pubdate>'), options)).bytes);
  await assertValid(built);
});

test('a time with no zone is in UTC, wherever the book is built', async (context) => {
  const { TZ } = process.env;
  context.after(() => (TZ === undefined ? delete process.env.TZ : Object.assign(process.env, { TZ })));
  process.env.TZ = 'Asia/Tokyo';
  assert.equal(modifiedIn(await epub(edition(), { opf: { modified: '2024-03-05 10:30' } })), '2024-03-05T10:30:00Z');
});

for (const modified of ['today', '2024-02-30', '2024-03-05T25:00', '05/03/2024']) {
  test(`"${modified}" is refused as the date of an edition`, () =>
    assert.rejects(epub(edition(), { opf: { modified } }), /"modified" is .*; write it as 2025-03-05, or/));
}

test('a later date or revision in DocBook makes a later edition, though its date of publication stays', async () => {
  const history = (...dates) =>
    `<revhistory>${dates.map((date) => `<revision><date>${date}</date></revision>`).join('')}</revhistory>`;
  for (const [info, expected] of [
    ['<date>2021-05-06</date>', '2021-05-06'],
    [history('2019-01-01', '7 June 2022', 'soon', '2021-01-01'), '2022-06-07'],
    [history('2019-01-01'), '2020-01-02'],
  ]) {
    const built = await epub(edition(`<pubdate>2020-01-02</pubdate>${info}`));
    assert.equal(modifiedIn(built), `${expected}T00:00:00Z`);
    includes(built.opf, '<dc:date>2020-01-02<');
  }
});
