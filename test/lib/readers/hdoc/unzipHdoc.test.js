import assert from 'node:assert/strict';
import { test } from 'node:test';
import { unzipHdoc } from 'gulp-hdoc';
import replace from 'gulp-replace';
import { epub, epubChain, includes, openEpub, run } from '../../../support/build.js';
import { archive, block, CONTAINER, hdoc } from '../../../support/documents.js';
import { folder, PNG } from '../../../support/files.js';
import { zip } from '../../../support/zip.js';

const content = block('<p>Flood</p><img src="a.png" alt="A"/>');

test('an archive, its folder and its bare content file give the same chapters', async () => {
  const unpacked = { 'tides/META-INF/container.xml': CONTAINER, 'tides/content.xml': content, 'tides/a.png': PNG };
  const packed = await epub({ 'tides.hdoc': archive(content, { 'a.png': PNG }) });
  for (const entry of ['tides', 'tides/content.xml']) {
    const book = await epub(unpacked, { entry });
    assert.equal(book.html, packed.html);
    assert.deepEqual(book.files['oebs/images/a.png'], PNG);
  }
});

test('the files of an archive flow as ordinary files that name their publication', async () => {
  const root = folder({ 'tides.hdoc': archive(content, { 'a.png': PNG, '__MACOSX/._a.png': 'x', '.DS_Store': 'x' }) });
  const { files } = await run(root, '*.hdoc', [unzipHdoc()]);
  assert.deepEqual(files.map((file) => file.relative).sort(), [
    'tides/META-INF/container.xml',
    'tides/a.png',
    'tides/content.xml',
    'tides/mimetype',
  ]);
  assert.deepEqual([...new Set(files.map((file) => file.publication.name))], ['tides']);
});

const faults = {
  'a file that is not a ZIP': ['plain words', /^bad\.hdoc: the file is not a ZIP archive/],
  'an empty file': ['', /^bad\.hdoc: the file is empty/],
  'a missing container': [zip({ 'content.xml': content }), /^bad\.hdoc: META-INF\/container\.xml is missing; add it/],
  'a missing content file': [
    zip({ 'META-INF/container.xml': CONTAINER }),
    /container\.xml:2: the content file "content\.xml" was not found/,
  ],
  'an element left open': [
    archive(hdoc('\n<p>one\n</div>')),
    /^bad\.hdoc\/content\.xml:4: .*<p> from line 3 is still open; close it first$/,
  ],
  'a lone ampersand': [archive(hdoc('\n<p>salt & water</p>\n\n')), /content\.xml:3: .*write a lone "&" as &amp;$/],
  'an entry outside the archive': [
    archive(content, { '../x': 'x' }),
    /the entry "\.\.\/x" names a path outside the archive/,
  ],
  'an entry with an absolute path': [archive(content, { '/etc/x': 'x' }), /names a path outside the archive/],
  'a later format': [archive(hdoc('', '', 'data-hdoc-version="2"')), /written by a later gulp-hdoc/],
};
for (const [fault, [bytes, message]] of Object.entries(faults)) {
  test(`${fault} is one line of error`, async () => {
    const error = await epub({ 'bad.hdoc': bytes }).catch((thrown) => thrown);
    assert.match(error.message, message);
    assert.doesNotMatch(String(error), /\n/);
  });
}

test('an archive is recovered when src() was not given { encoding: false }', async () => {
  const root = folder({ 'tides.hdoc': archive(content, { 'a.png': PNG }) });
  const { files } = await run(root, '*.hdoc', [unzipHdoc(), ...epubChain()], {});
  assert.deepEqual((await openEpub(files[0].contents)).files['oebs/images/a.png'], PNG);
});

test('spoilt text that another plugin has changed gets an error that says what to add', async () => {
  const root = folder({ 'doc.xml': Buffer.from(block('<p>Marée</p>'), 'latin1') });
  await assert.rejects(
    run(root, 'doc.xml', [replace('Tides', 'Seas'), unzipHdoc()], {}),
    /pass \{ encoding: false \} to src\(\)/,
  );
});

for (const options of [{ buffer: false, encoding: false }, { read: false }]) {
  test(`src() may be given ${JSON.stringify(options)}`, async () => {
    const { files } = await run(
      folder({ 'tides.hdoc': archive(block('<p>Flood</p>')) }),
      '*.hdoc',
      [unzipHdoc(), ...epubChain()],
      options,
    );
    includes((await openEpub(files[0].contents)).text, 'Flood');
  });
}
