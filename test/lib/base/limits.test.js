import assert from 'node:assert/strict';
import { once } from 'node:events';
import { symlinkSync } from 'node:fs';
import { createServer } from 'node:http';
import path from 'node:path';
import { test } from 'node:test';
import { xmllint } from 'gulp-hdoc';
import { epub, includes, run } from '../../support/build.js';
import { gulpCommand, project, start } from '../../support/cli.js';
import { archive, block, book, chapter, DOCTYPE, dokielSection, XI } from '../../support/documents.js';
import { folder, PNG, write } from '../../support/files.js';
import { zip } from '../../support/zip.js';

const range = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const include = (name, more = '') => `<xi:include ${XI} href="${name}" ${more}/>`;
const laughs = (seed) =>
  `<!ENTITY e0 "${seed}">${range(12, (index) => `<!ENTITY e${index + 1} "${`&e${index};`.repeat(10)}">`).join('')}`;
const chain = (count, make) => Object.fromEntries(range(count, make));

const hostile = {
  'a ZIP bomb': [{ 'doc.hdoc': archive(block(''), { zeros: Buffer.alloc(200_000_000) }) }, 'compressionRatio limit'],
  'too many entries': [{ 'doc.hdoc': zip(range(50_001, (index) => [`${index}`, ''])) }, 'entries limit'],
  'nested entities of text': [{ 'doc.xml': DOCTYPE(laughs('ha')) + book('&e12;') }, 'entityExpansion limit'],
  'nested entities of markup': [{ 'doc.xml': DOCTYPE(laughs('<para/>')) + book('&e12;') }, 'entityExpansion limit'],
  'nested entities in an hdoc': [
    { 'doc.xml': `<!DOCTYPE html [${laughs('ha')}]>${block('&e12;')}` },
    'entityExpansion limit',
  ],
  'nested parameter entities': [
    { 'doc.xml': DOCTYPE(laughs('ha').replaceAll('ENTITY', 'ENTITY %').replaceAll('&', '%')) + book('') },
    'entityExpansion limit',
  ],
  'an entity that refers to itself': [
    { 'doc.xml': DOCTYPE('<!ENTITY a "&b;"><!ENTITY b "&a;">') + book('&a;') },
    '&a; → &b; → &a;',
  ],
  'an include cycle': [
    { 'doc.xml': book(include('a.xml')), 'a.xml': chapter(include('doc.xml')) },
    'doc.xml → a.xml → doc.xml',
  ],
  'includes that double': [
    {
      'doc.xml': book(include('0.xml')),
      ...chain(30, (n) => [`${n}.xml`, `<para>${n < 29 ? include(`${n + 1}.xml`).repeat(2) : ''}</para>`]),
    },
    'entityExpansion limit',
  ],
  'a long chain of includes': [
    { 'doc.xml': book(include('0.xml')), ...chain(60, (n) => [`${n}.xml`, `<para>${include(`${n + 1}.xml`)}</para>`]) },
    'includeDepth limit',
  ],
  'Dokiel items that double': [
    {
      'doc.scar': zip(
        chain(30, (n) => [
          `${n}.section`,
          dokielSection('T', '', n < 29 ? `<sp:subSection sc:refUri="${n + 1}.section"/>`.repeat(2) : ''),
        ]),
      ),
    },
    'entityExpansion limit',
  ],
  '10,000 nested elements': [
    { 'doc.xml': block(`${'<div>'.repeat(10_000)}${'</div>'.repeat(10_000)}`) },
    'nesting limit',
  ],
};
for (const [kind, [files, message]] of Object.entries(hostile)) {
  test(`${kind}: refused clearly, in a small heap`, async () => {
    const { status, output } = await start(
      project(files),
      gulpCommand(['epub', '--input', Object.keys(files)[0]], ['--max-old-space-size=512']),
    ).finished;
    assert.equal(status, 1);
    includes(output, message);
    assert.doesNotMatch(output, /\n\s+at /);
  });
}

test('a document at the nesting limit builds, and limits can be changed', async () => {
  const nested = (depth) => book(chapter(`${'<sidebar>'.repeat(depth)}deep${'</sidebar>'.repeat(depth)}`));
  includes((await epub(nested(198))).text, 'deep');
  await assert.rejects(epub(nested(220)), /raise it with --limit nesting=N/);
  includes((await epub(nested(220), { reader: { limits: { nesting: 250 } } })).text, 'deep');
  await assert.rejects(
    epub({ 'doc.hdoc': archive(block('')) }, { reader: { limits: { unpackedSize: 10 } } }),
    /unpackedSize limit of 10/,
  );
});

test('a document reads nothing outside its folders, nor a dot-file, directly or by a link', async () => {
  const outside = folder({ 'secret.txt': 'secret', 'secret.png': PNG });
  const root = folder({ '.hidden/secret.txt': 'secret', '.hidden/secret.png': PNG });
  symlinkSync(outside, path.join(root, 'link'));
  const built = (text, reader) => epub({ 'doc.xml': text }, { root: write(root, { 'doc.xml': text }), reader });
  for (const place of [outside, `../${path.basename(outside)}`, `file://${outside}`, 'link', '.hidden']) {
    const refusal = place === '.hidden' ? /dot-file/ : /outside the folders that a document may read; pass --allow/;
    await assert.rejects(built(DOCTYPE(`<!ENTITY e SYSTEM "${place}/secret.txt">`) + book('&e;')), refusal);
    await assert.rejects(built(book(include(`${place}/secret.txt`, 'parse="text"'))), refusal);
    const result = await built(book(chapter(`<graphic fileref="${place}/secret.png"/>`)));
    assert.match(result.warnings[0], refusal);
    assert.ok(!Object.keys(result.files).some((name) => name.endsWith('.png')));
  }
  includes((await built(book(chapter(include('link/secret.txt', 'parse="text"'))), { allow: outside })).text, 'secret');
});

test('a dot-folder is refused with the flag that opens it, and a dot-file without', async () => {
  const root = folder({ '.parts/a.txt': 'Ebb', '.parts/.b.txt': 'Flood' });
  const built = (name, reader) => {
    const files = { 'doc.xml': book(chapter(include(`.parts/${name}`, 'parse="text"'))) };
    return epub(files, { root: write(root, files), reader });
  };
  await assert.rejects(built('a.txt'), /or pass --allow with the dot-folder/);
  await assert.rejects(built('.b.txt'), ({ message }) => /move or rename it/.test(message) && !/--allow/.test(message));
  includes((await built('a.txt', { allow: path.join(root, '.parts') })).text, 'Ebb');
});

test('nothing is fetched', async (context) => {
  const requests = [];
  const mock = createServer((request, response) => response.end(requests.push(request.url) && '<para/>')).listen(
    0,
    '127.0.0.1',
  );
  context.after(() => mock.close());
  await once(mock, 'listening');
  const url = `http://127.0.0.1:${mock.address().port}/x`;
  const entity = `<!DOCTYPE book SYSTEM "${url}" [<!ENTITY e SYSTEM "${url}">]>${book('&e;')}`;
  await assert.rejects(epub(entity), /is on the network, where nothing is fetched from/);
  await assert.rejects(epub(book(include(url))), /is on the network/);
  includes((await epub(book(chapter(`<graphic fileref="${url}"/>`)))).warnings[0], 'is on the network');
  await assert.rejects(
    run(folder({ 'doc.xml': entity }), 'doc.xml', [xmllint({ valid: true, noent: true })]),
    /the network is never used/,
  );
  assert.deepEqual(requests, []);
});
