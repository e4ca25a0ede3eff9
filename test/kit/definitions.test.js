import assert from 'node:assert/strict';
import { test } from 'node:test';
import { defineFormat, defineReader } from 'gulp-hdoc/kit';
import { tasks } from 'gulp-hdoc/tasks';
import { filesShownIn } from '../support/manual.js';

const format = (changes) =>
  defineFormat({ name: 'text', description: 'Text', output: 'NAME.txt', write: () => '', ...changes });
const reader = (changes) => defineReader({ name: 'notes', extensions: ['.notes'], read() {}, ...changes });
const option = (width) => format({ options: { width } });

for (const [make, message] of [
  [() => defineFormat(), 'defineFormat takes one object of fields'],
  [() => format({ ouput: 'NAME.txt' }), 'defineFormat has no field "ouput"; did you mean "output"?'],
  [() => format({ name: 'a/b' }), 'defineFormat needs a name of letters, digits and hyphens'],
  [() => format({ description: undefined }), 'text has no description'],
  [() => format({ output: '.txt' }), 'text needs an output such as "NAME.txt"'],
  [() => format({ output: 'NAME/../../x.txt' }), 'text needs an output such as "NAME.txt"'],
  [() => format({ adds: true }), 'text adds to the folder of a book; make its output "NAME/"'],
  [() => format({ write: undefined }), 'text has nothing to run; give it the function write, or chain, or both'],
  [() => format({ write: undefined, chain: () => [] }).plugin(), 'text has no write function, and so no plugin'],
  [() => option('count'), 'the option "width" of text has no known type'],
  [() => option({ type: 'count', default: 3 }), 'the option "width" of text has no field "default"'],
  [() => option({ type: 'count', flag: 'w' }), 'the option "width" of text has a flag but no help'],
  [() => option({ type: 'count', flag: '--w', help: 'W' }), 'the option "width" of text has the flag "--w"'],
  [() => option({ type: 'object', help: 'W' }), 'the option "width" of text is an object, which no flag can give'],
  [
    () => option({ type: 'count' }).plugin({ width: '3' }),
    'the option "width" of the text writer must be a whole number',
  ],
  [() => reader({ extensions: undefined }), 'nothing tells the files of notes'],
  [() => reader({ extensions: ['notes'] }), 'notes has the extension "notes"; write it as ".txt" is written'],
  [() => reader({ options: { lang: { type: 'string' } } }), 'every reader has the option "lang"'],
  [() => reader().plugin({ lnag: 'fr' }), 'the notes reader has no option "lnag"; did you mean "lang"?'],
  [() => tasks({ formats: format() }), 'the option "formats" of tasks must be a list of what defineFormat gives'],
  [() => tasks({ formats: [reader()] }), 'the option "formats" of tasks must be a list of what defineFormat gives'],
  [() => tasks({ formats: [format(), format()] }), 'two of the formats are called "text"'],
  [() => tasks({ formats: [format({ name: 'watch' })] }), 'the tasks use the name "watch"'],
  [() => tasks({ readers: [reader({ name: 'input' })] }), 'the tasks use the name "input"'],
  [() => tasks({ formats: [option({ type: 'count' })], txet: {} }), 'tasks has no option "txet"; did you mean "text"?'],
  [() => tasks({ fromats: [] }), 'tasks has no option "fromats"; did you mean "formats"?'],
]) {
  test(`${String(make).slice('() => '.length)} is refused`, () => {
    assert.throws(make, (error) => error.message.startsWith(message) || assert.fail(error.message));
  });
}

test('the manual’s reader and writer are each under 50 lines', () => {
  const shown = filesShownIn('docs/kit.md');
  for (const name of ['notes.mjs', 'plain-text.mjs']) assert.ok(shown[name].split('\n').length < 50, name);
});
