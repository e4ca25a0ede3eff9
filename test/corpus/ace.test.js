import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { test } from 'node:test';
import { executablePath } from '../support/browser.js';
import { start } from '../support/cli.js';
import { book, chapter } from '../support/documents.js';
import { folder, REPO } from '../support/files.js';
import { BOOKS, built, CORPUS } from './corpus.js';

const ACE = path.join(REPO, 'test/ace/node_modules/.bin/ace-cli');
assert.ok(existsSync(ACE), 'Ace is not installed; run: npm ci --prefix test/ace --ignore-scripts');

/** Builds one book, and gives each rule that Ace finds broken in it. Ace exits with 0 either way. */
async function violationsIn(source, ...flags) {
  const output = await built('epub', source, ...flags);
  const [name] = readdirSync(output).filter((file) => file.endsWith('.epub'));
  const report = folder();
  const env = { PUPPETEER_EXECUTABLE_PATH: executablePath, ACE_TIMEOUT_INITIAL: '60000' };
  const run = await start(REPO, [ACE, '--silent', '--force', '--outdir', report, path.join(output, name)], env)
    .finished;
  assert.equal(run.status, 0, run.output);
  return JSON.parse(readFileSync(path.join(report, 'report.json'))).assertions.flatMap((file) =>
    file.assertions.map((one) => `${file['earl:testSubject'].url}: ${one['earl:test']['dct:title']}`),
  );
}

const SOURCES = {
  ...Object.fromEntries(
    ['course', 'guide', 'manual', 'tides'].map((name) => [`the sample ${name}`, [path.join(REPO, 'samples', name)]]),
  ),
  'a DocBook book': [BOOKS['webhelp-readme']],
  'a reference page': [BOOKS.xmllint],
  'an hdoc': [path.join(CORPUS, 'hdoc/sample02_ref.hdoc')],
  'a Dokiel guide': [
    path.join(CORPUS, 'dokiel/energie-locale'),
    '--root',
    'guides_divers/guide-inscription/guide_inscription_autonome.pub',
  ],
  'an Opale course': [path.join(CORPUS, 'opale/fusees')],
};
for (const [name, source] of Object.entries(SOURCES))
  test(`Ace finds no fault in ${name}`, async () => assert.deepEqual(await violationsIn(...source), []));

test('Ace finds the author’s pale text, and nothing wrong with the sections that share its page', async () => {
  const works = '<bibliography><bibliomixed>Darwin</bibliomixed></bibliography>';
  const content = `<para role="pale">Faint</para><section><title>A</title>${works}</section>${works}`;
  const root = folder({ 'doc.xml': book(chapter(content)), 'pale.css': '.pale { color: #ccc }' });
  assert.deepEqual(await violationsIn(path.join(root, 'doc.xml'), '--css', path.join(root, 'pale.css'), '--no-cover'), [
    'text/one.xhtml: color-contrast',
  ]);
});
