import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import path from 'node:path';
import { test } from 'node:test';
import { includes } from '../support/build.js';
import { gulp, project, start } from '../support/cli.js';
import { book, chapter } from '../support/documents.js';

const DOCUMENTS = { 'a.xml': book(chapter('')), 'bad.xml': '<book>' };

// The monitor is no listener for errors, and tells whether `emit` is Node's while one is emitted.
const PRELUDE = `import { EventEmitter, errorMonitor } from 'node:events';
  import { PassThrough } from 'node:stream';
  import { pipeline } from 'node:stream/promises';
  import { dest, src } from 'gulp';
  import { docbookToHdoc } from 'gulp-hdoc';
  import gulpIf from 'gulp-if';
  import plumber from 'gulp-plumber';
  import lazypipe from 'lazypipe';
  function read() {
    const { emit } = EventEmitter.prototype;
    return docbookToHdoc().on(errorMonitor, () => console.log(emit === EventEmitter.prototype.emit ? 'plain emit' : 'other emit'));
  }
  const bad = () => src('bad.xml');
  const both = () => src(['bad.xml', 'a.xml']);
  const pass = () => new PassThrough({ objectMode: true });
  const lazy = lazypipe().pipe(read).pipe(pass);
  const seen = (error) => console.log('seen', error.line);
  function seenAndEnd(error) {
    seen(error);
    this.emit('end');
  }
  const seenLater = (error) => new Promise((resolve) => setTimeout(resolve, 50)).then(() => seen(error));`;

async function run(task) {
  const root = project({ ...DOCUMENTS, 'gulpfile.mjs': `${PRELUDE}\nexport default () => ${task};` });
  return { root, ...(await gulp(root)) };
}

const UNWRAPPED = [
  "bad().pipe(read().on('error', seen)).pipe(dest('out'))",
  "bad().pipe(read()).on('error', seenAndEnd).pipe(dest('out'))",
  "both().pipe(plumber(seen)).pipe(read()).pipe(dest('out'))",
  "pipeline(bad(), read(), dest('out')).catch(seenLater)",
];
const WRAPPED = [
  "new Promise((resolve) => bad().pipe(lazy()).on('error', seen).on('end', resolve).resume())",
  "bad().pipe(gulpIf('*.xml', read()).on('error', seenAndEnd)).pipe(dest('out'))",
  "both().pipe(plumber(seen)).pipe(lazy()).pipe(dest('out'))",
  "pipeline(bad(), gulpIf('*.xml', read()), dest('out')).catch(seenLater)",
];

for (const task of [...UNWRAPPED, ...WRAPPED]) {
  test(`a task that handles the error succeeds: ${task}`, async () => {
    const { root, status, output } = await run(task);
    assert.equal(status, 0, output);
    assert.equal(output.match(/seen 1/g).length, 1);
    assert.doesNotMatch(output, /bad\.xml/);
    if (UNWRAPPED.includes(task)) includes(output, 'plain emit');
    if (task.includes('plumber')) assert.deepEqual(readdirSync(path.join(root, 'out')), ['a']);
  });
}

test('an error that nobody handles fails the task, and emit stays Node’s', async () => {
  const { status, output } = await run(`{
    const { emit } = EventEmitter.prototype;
    const own = read();
    own.emit = (...event) => {
      if (event[0] === 'error') console.log('plain emit:', emit === EventEmitter.prototype.emit);
      return EventEmitter.prototype.emit.apply(own, event);
    };
    return bad().pipe(own).pipe(dest('out'));
  }`);
  assert.equal(status, 1);
  includes(output, 'plain emit: true', "'default' errored", 'bad.xml:1: the XML is not');
});

test('with no gulp task, a listener gets the error, and without one it is thrown', async () => {
  const node = (script) =>
    start(project({ ...DOCUMENTS, 'main.mjs': `${PRELUDE}\n${script}` }), [process.execPath, 'main.mjs']).finished;
  const handled = await node("bad().pipe(read().on('error', seen)).resume();");
  assert.deepEqual(handled, { status: 0, output: 'plain emit\nseen 1\n' });
  for (const plugin of ['read()', 'lazy()']) {
    const { status, output } = await node(`bad().pipe(${plugin}).pipe(dest('out'));`);
    assert.equal(status, 1);
    includes(output, 'bad.xml:1: the XML is not');
  }
});
