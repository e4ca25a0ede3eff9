import assert from 'node:assert/strict';
import { existsSync, readdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { test } from 'node:test';
import { includes } from '../support/build.js';
import { gulp, gulpCommand, project, start, until } from '../support/cli.js';
import { archive, block, book, chapter, dokielSection } from '../support/documents.js';
import { zip } from '../support/zip.js';

const refentry = (name) =>
  `<refentry lang="en"><refnamediv><refname>${name}</refname><refpurpose>x</refpurpose></refnamediv></refentry>`;
const DOCUMENTS = {
  hdoc: [() => archive(block('<p>x</p>')), archive('<html>')],
  docbook: [() => book(chapter('')), '<book>'],
  man: [refentry, '<refentry>'],
  scar: [() => zip({ 'a.section': dokielSection('Top') }), 'not an archive'],
};

const PAGES = ['findRessources', 'splitSections'];
const EPUB = ['unzipHdoc', ...PAGES, 'generateOpf', 'generateToc', 'epubZip'];
const SITE = ['docbookToHdoc', ...PAGES, 'webhelpPages', 'webhelpIndex'];
const DOKIEL = ['unzipScar', 'assembleDokiel', 'dokielToHdoc', 'zipHdoc'];

/** Every plugin, with a chain that it stands in and the kind of document that this reads. */
const PLUGINS = new Map(
  [
    [SITE, 'docbook'],
    [DOKIEL, 'scar'],
    [EPUB, 'hdoc'],
    [['xmllint'], 'docbook'],
    [['refentryToMan'], 'man'],
  ].flatMap(([chain, kind]) => chain.map((name) => [name, { chain, kind }])),
);
const FIRST = [...PLUGINS].filter(([name, { chain }]) => chain[0] === name).map(([name]) => name);

/** The documents of a stream, and what may stand just before the plugin that fails. */
const ORDERS = { only: ['bad'], first: ['bad', 'x', 'y'], middle: ['a', 'bad', 'y'], last: ['a', 'bad'] };
const NEIGHBOURS = ['ours', 'dest', 'replace', 'within-if', 'within-lazypipe'];

// A reader fails on a broken file. A later plugin fails on a book that seems to have been through it already.
const GULPFILE = `import { pipeline } from 'node:stream/promises';
  import { dest, src, task } from 'gulp';
  import * as hdoc from 'gulp-hdoc';
  import gulpIf from 'gulp-if';
  import plumber from 'gulp-plumber';
  import replace from 'gulp-replace';
  import lazypipe from 'lazypipe';
  import cases from './cases.cjs';

  function streams({ name, chain, failing, glob, neighbour, joint }) {
    const plugins = chain.map((plugin) => hdoc[plugin]());
    const at = chain.indexOf(failing);
    const before = plugins[at - 1];
    const push = before?.push.bind(before);
    if (before) before.push = (file) => {
      const facts = file?.publication.book().facts;
      if (facts?.name === 'bad') facts.steps = [...facts.steps, failing];
      return push(file);
    };
    const own = plugins[at];
    if (neighbour === 'within-if') plugins[at] = gulpIf(() => true, own);
    if (neighbour === 'within-lazypipe') plugins[at] = lazypipe().pipe(() => own).pipe(replace, 'nowhere', '')();
    if (neighbour === 'dest') plugins.splice(at, 0, dest('phase/' + name));
    if (neighbour === 'replace') plugins.splice(at, 0, replace('nowhere', ''));
    const guard = joint === 'plumber' ? [plumber()] : [];
    return [src(glob, { encoding: false }), ...guard, ...plugins, ...(joint === 'open' ? [] : [dest('out/' + name)])];
  }
  const run = (one) =>
    one.joint === 'pipeline' ? pipeline(streams(one)) : streams(one).reduce((from, to) => from.pipe(to));
  for (const one of cases) task(one.name, () => run(one));`;

function casesOf(plugins, joints, orders = Object.keys(ORDERS), neighbours = NEIGHBOURS) {
  return plugins.flatMap((failing) =>
    orders.flatMap((order) =>
      neighbours.flatMap((neighbour) =>
        joints.map((joint) => {
          const { chain, kind } = PLUGINS.get(failing);
          const folder = `${kind}-${FIRST.includes(failing) ? 'broken' : 'sound'}`;
          const glob = ORDERS[order].map((name) => `${folder}/${name}.in`);
          return { name: [failing, order, neighbour, joint].join('_'), chain, failing, order, glob, neighbour, joint };
        }),
      ),
    ),
  );
}

function projectOf(cases) {
  const files = { 'gulpfile.mjs': GULPFILE, 'cases.cjs': `module.exports = ${JSON.stringify(cases)}` };
  for (const [kind, [sound, broken]] of Object.entries(DOCUMENTS)) {
    for (const name of ['a', 'bad', 'x', 'y']) {
      files[`${kind}-sound/${name}.in`] = sound(name);
      files[`${kind}-broken/${name}.in`] = name === 'bad' ? broken : sound(name);
    }
  }
  return project(files);
}

for (const failing of PLUGINS.keys()) {
  test(`when ${failing} fails, so does the task: for any file, after any plugin, with .pipe() and pipeline`, async () => {
    const cases = casesOf([failing], ['pipe', 'open', 'pipeline']);
    const { status, output } = await gulp(projectOf(cases), '--series', '--continue', ...cases.map(({ name }) => name));
    assert.equal(status, 1);
    for (const { name } of cases)
      assert.ok(new RegExp(`'${name}' errored after .*\\n.*\\] \\S*bad\\.in`).test(output), output.slice(-900));
    assert.doesNotMatch(output, /Finished|\n\s+at |did not complete/);
  });
}

for (const one of casesOf(['docbookToHdoc'], ['pipe'], ['only'])) {
  test(`one broken document exits with 1, one line and no output: ${one.neighbour}`, async () => {
    const root = projectOf([one]);
    const { status, output } = await gulp(root, one.name);
    assert.equal(status, 1);
    assert.equal(output.match(/bad\.in:1: the XML is not well-formed/g).length, 1);
    assert.doesNotMatch(output, /Finished|\n\s+at /);
    assert.ok(!existsSync(path.join(root, 'out')));
  });
}

test('with gulp-plumber the other documents are built, wherever the bad one and the failing plugin are', async () => {
  const cases = casesOf([...PLUGINS.keys()], ['plumber'], ['first', 'last'], ['ours', 'dest', 'replace']);
  const root = projectOf(cases);
  const { status, output } = await gulp(root, '--series', ...cases.map(({ name }) => name));
  assert.equal(status, 0, output);
  assert.equal(output.match(/bad\.in[:/]/g).length, cases.length);
  for (const { name, order } of cases) {
    const built = readdirSync(path.join(root, 'out', name)).map((file) => path.parse(file).name);
    assert.deepEqual(
      built,
      ORDERS[order].filter((file) => file !== 'bad'),
      name,
    );
  }
});

test('a second bad document, met after its task has failed, is one more line and no crash', async () => {
  const gulpfile = `import { dest, src } from 'gulp';
    import { docbookToHdoc } from 'gulp-hdoc';
    export const read = () => src(['a.xml', 'b.xml']).pipe(docbookToHdoc()).pipe(dest('out'));
    export const later = () => new Promise((resolve) => setTimeout(resolve, 500));`;
  const root = project({ 'gulpfile.mjs': gulpfile, 'a.xml': '<book>', 'b.xml': '<book>' });
  const { status, output } = await gulp(root, '--series', '--continue', 'read', 'later');
  assert.equal(status, 1);
  includes(output, 'a.xml:1: the XML is not', 'b.xml:1: the XML is not', "Finished 'later'");
});

test('a gulpfile that handles the error itself keeps it', async () => {
  const gulpfile = `import { src } from 'gulp';
    import { docbookToHdoc } from 'gulp-hdoc';
    import { pipeline } from 'node:stream/promises';
    export default () => pipeline(src('a.xml'), docbookToHdoc()).catch((error) => console.log('seen', error.line));`;
  const { status, output } = await gulp(project({ 'gulpfile.mjs': gulpfile, 'a.xml': '<book>' }));
  assert.equal(status, 0);
  includes(output, 'seen 1');
});

// pumpify is made of duplexify.
for (const wrapped of ['docbookToHdoc()', "gulpIf('*.xml', docbookToHdoc())", 'lazy()', 'duplex(docbookToHdoc())']) {
  test(`under gulp.watch, ${wrapped} fails on its only document and builds it once mended`, async (t) => {
    const gulpfile = `import { dest, src, watch } from 'gulp';
      import { docbookToHdoc } from 'gulp-hdoc';
      import gulpIf from 'gulp-if';
      import duplexify from './node_modules/gulp-hdoc/node_modules/duplexify/index.js';
      import replace from 'gulp-replace';
      import lazypipe from 'lazypipe';
      const lazy = lazypipe().pipe(docbookToHdoc).pipe(replace, 'nowhere', '');
      const duplex = (own) => duplexify.obj(own, own);
      const read = () => src('a.xml').pipe(${wrapped}).pipe(dest('out'));
      export default () => void watch('a.xml', { ignoreInitial: false }, read);`;
    const root = project({ 'gulpfile.mjs': gulpfile, 'a.xml': '<book>' });
    const running = start(root, gulpCommand([]));
    t.after(() => running.child.kill('SIGKILL'));
    await until(() => /'read' errored.*\n.*a\.xml:1: the XML is not/.test(running.output));
    writeFileSync(path.join(root, 'a.xml'), '<article lang="en"><title>Tides</title><para>Ebb</para></article>');
    await until(() => running.output.includes("Finished 'read'"));
    assert.ok(existsSync(path.join(root, 'out/a/content.xml')));
  });
}

test('an error that a wrapper keeps to itself still fails a task that never ends', async () => {
  const gulpfile = `import { src } from 'gulp';
    import { docbookToHdoc } from 'gulp-hdoc';
    export default () => new Promise(() => src('a.xml').pipe(docbookToHdoc().on('error', () => {})));`;
  const { status, output } = await gulp(project({ 'gulpfile.mjs': gulpfile, 'a.xml': '<book>' }));
  assert.equal(status, 1);
  includes(output, "'default' errored", 'a.xml:1: the XML is not');
});
