import assert from 'node:assert/strict';
import path from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { includes } from '../support/build.js';
import { gulpCommand, project, start } from '../support/cli.js';
import { book, chapter } from '../support/documents.js';
import { REPO } from '../support/files.js';

const urlOf = (file) => JSON.stringify(pathToFileURL(path.join(REPO, file)));
const node = (files, ...flags) => start(project(files), [process.execPath, ...flags, 'main.mjs']).finished;

const DOCUMENTS = {
  'doc.xml': book(
    chapter(`<programlisting language="c">int tide;</programlisting>
      <informalequation><mathphrase role="tex">x^2</mathphrase></informalequation>
      <refentry><refnamediv><refname>ebb</refname><refpurpose>falls</refpurpose></refnamediv>
        <refsect1><title>Use</title><para>Wait.</para></refsect1></refentry>`),
  ),
  'bad.xml': '<book>',
};

test('every format, from every reader, in both processors and with failures, leaves the process as it was', async () => {
  const gulpfile = `import { dest, series, src } from 'gulp';
    import gulpIf from 'gulp-if';
    import { watchGlobals } from ${urlOf('test/support/globals.js')};
    let changes, hdoc, tasks;
    async function load() {
      changes = await watchGlobals();
      hdoc = await import('gulp-hdoc');
      ({ tasks } = await import('gulp-hdoc/tasks'));
    }
    async function formats() {
      for (const name of ['epub', 'pdf', 'webhelp', 'hdoc', 'man', 'validate']) await tasks({ input: 'doc.xml' })[name]();
      await tasks({ input: ${JSON.stringify(['course', 'guide', 'tides'].map((name) => path.join(REPO, 'samples', name)))} }).epub();
    }
    async function saxon() {
      process.env.GULP_HDOC_XSLT = 'saxon';
      await tasks({ input: 'doc.xml' }).epub();
      delete process.env.GULP_HDOC_XSLT;
    }
    const lint = () => src('doc.xml').pipe(hdoc.xmllint()).pipe(dest('out'));
    const ready = () => tasks({ input: 'bad.xml' }).epub();
    const plain = () => src('bad.xml').pipe(hdoc.docbookToHdoc()).pipe(dest('out'));
    const wrapped = () => src('bad.xml').pipe(gulpIf('*.xml', hdoc.docbookToHdoc())).pipe(dest('out'));
    async function report() {
      await new Promise(setImmediate);
      console.log('changed:', JSON.stringify(changes()));
    }
    export default series(load, formats, saxon, lint, ready, plain, wrapped, report);`;
  const root = project({ ...DOCUMENTS, 'gulpfile.mjs': gulpfile });
  const { output } = await start(root, gulpCommand(['--continue']), { GULP_HDOC_XSLT: undefined }).finished;
  const failed = [...output.matchAll(/'(\w+)' errored/g)].map(([, name]) => name);
  assert.deepEqual(failed, ['ready', 'plain', 'wrapped', 'default'], output);
  // libxml2-wasm adds the symbols of the standard that Node lacks, and reads them at each call.
  const changed = JSON.parse(/changed: (.*)/.exec(output)[1]).filter((name) => name !== 'Symbol.metadata');
  assert.deepEqual(changed, []);
});

test('a SaxonJS of the user’s own and ours do not disturb each other', async () => {
  const main = `import { createRequire } from 'node:module';
    import { tasks } from 'gulp-hdoc/tasks';
    process.env.GULP_HDOC_XSLT = 'saxon';
    const theirs = createRequire(${urlOf('package.json')})('saxon-js');
    const parsed = theirs.XPath.evaluate('parse-xml("<a>ebb</a>")');
    await tasks({ input: 'doc.xml' }).hdoc();
    console.log('found', theirs.XPath.evaluate('string(/a)', parsed));`;
  const { status, output } = await node({ ...DOCUMENTS, 'main.mjs': main });
  assert.equal(status, 0, output);
  includes(output, 'found ebb');
});

const LITTER = `import v8 from 'node:v8';
  import { freeEarlierDocuments } from ${urlOf('dist/lib/base/memory.js')};
  v8.setFlagsFromString = () => console.log('a flag was set');
  const turn = () => new Promise((resolve) => setTimeout(resolve));
  freeEarlierDocuments();
  for (const round of [1, 2]) {
    let document = new Array(10_000_000).fill(0.5);
    const left = new WeakRef(document);
    await turn();
    document = undefined;
    freeEarlierDocuments();
    for (let turns = 0; turns < 5; turns++) await turn();
    console.log(left.deref() ? 'kept' : 'freed');
  }`;

test('what earlier documents left is freed, with no flag set and nothing printed', async () => {
  assert.deepEqual(await node({ 'main.mjs': LITTER }), { status: 0, output: 'freed\nfreed\n' });
});

test('where the inspector is forbidden, V8 is left to itself', async () => {
  const permission = ['--permission', '--experimental-permission'].find((flag) =>
    process.allowedNodeEnvironmentFlags.has(flag),
  );
  const { status, output } = await node({ 'main.mjs': LITTER }, permission, '--allow-fs-read=*', '--no-warnings');
  assert.equal(status, 0, output);
  assert.match(output, /^((kept|freed)\n){2}$/);
});
