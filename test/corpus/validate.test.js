import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { test } from 'node:test';
import { gulp } from '../support/cli.js';
import { folder, REPO } from '../support/files.js';
import { CORPUS, filesIn, tool } from './corpus.js';

const SCHEMA = '/usr/share/xml/docbook/schema/rng/5.0/docbook.rng';
const SOURCES = filesIn('docbook/elements-5/tests', '.xml');

/** The lines that each file is blamed at, for its grammar. */
function linesIn(output, pattern) {
  const lines = new Map();
  for (const [, file, line] of output.matchAll(pattern))
    lines.set(path.basename(file), new Set([...(lines.get(path.basename(file)) ?? []), Number(line)]));
  return lines;
}

async function judge(files) {
  const inputs = files.flatMap((file) => ['--input', file]);
  const [theirs, ours] = await Promise.all([
    tool('jing', SCHEMA, ...files),
    gulp(REPO, 'validate', '--relaxng', SCHEMA, '--allow', CORPUS, ...inputs),
  ]);
  return {
    jing: linesIn(theirs.output, /^(\S+\.xml):(\d+):\d+: error/gm),
    ours: linesIn(ours.output, /\] (\S+\.xml):(\d+): (?!warning|notice)/g),
  };
}

const verdicts = await judge(SOURCES);

test('validate finds the same DocBook 5 documents invalid as jing does', (context) => {
  assert.deepEqual([...verdicts.ours.keys()].sort(), [...verdicts.jing.keys()].sort());
  context.diagnostic(`${verdicts.jing.size} of ${SOURCES.length} are not DocBook 5.0`);
});

const MISTAKES = [
  [/<para>/g, '<para colour="red">'],
  [/<\/para>/g, '<chapter/></para>'],
  [/<(listitem|warning|note|row|tgroup[^<>\n]*|itemizedlist|step)>/g, '$&stray words'],
  [/<title>[^<>\n]*<\/title>/g, '$&$&'],
  [/<\/(listitem|section|entry|chapter)>/g, '<pare>x</pare>$&'],
  [/(?<=<(?:section|chapter|figure|example)>\s*)<title>[^<>\n]*<\/title>/g, ''],
  [/ cols=["']\d+["'](?=>)/g, ' cols="two"'],
];

test('one mistake put into a valid document is blamed on the line that jing names first, and on no other', async (context) => {
  const texts = SOURCES.filter((file) => !verdicts.jing.has(path.basename(file)))
    .map((file) => readFileSync(file, 'utf8'))
    // jing names the last line of a start tag, and we name its first.
    .map((text) => text.replace(/<[a-z][^<>]*>/g, (tag) => tag.replaceAll('\n', ' ')))
    .filter((text) => !/XInclude|<!DOCTYPE/.test(text));
  const spoilt = texts.flatMap((text, index) => {
    const [pattern, replacement] = MISTAKES[index % MISTAKES.length];
    const count = text.match(pattern)?.length ?? 0;
    let seen = 0;
    const changed = text.replace(pattern, (match) =>
      seen++ === index % count ? replacement.replaceAll('$&', match) : match,
    );
    return count > 0 ? [[`${index}.xml`, changed]] : [];
  });
  const root = folder(Object.fromEntries(spoilt));
  const { jing, ours } = await judge(spoilt.map(([name]) => path.join(root, name)));
  const firstOnly = [...jing].map(([name, lines]) => [name, [...lines].slice(0, 1)]);
  assert.ok(jing.size > 60);
  assert.deepEqual([...ours].map(([name, lines]) => [name, [...lines]]).sort(), firstOnly.sort());
  context.diagnostic(`${jing.size} mistakes`);
});
