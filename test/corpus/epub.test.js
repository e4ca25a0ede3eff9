import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { test } from 'node:test';
import { unzip } from '../support/zip.js';
import { assertJudged, BOOKS, built, HDOCS, isForEpubcheck, outputOf, REFERENCES } from './corpus.js';

for (const source of [...HDOCS, REFERENCES, ...Object.values(BOOKS)]) {
  test(`the EPUB of ${path.basename(source)} passes check-output`, async (context) => {
    await assertJudged(context, source, outputOf(await built('epub', source), source, '.epub'));
  });
}

for (const [index, revision] of ['systemd', 'sysv'].entries()) {
  test(`lfs, profiled for ${revision}, passes check-output`, async (context) => {
    const output = await built('epub', BOOKS.lfs, '--param', `profile.revision=${revision}`);
    const flags = ['--min-text', '85', ...(isForEpubcheck(index) ? [] : ['--no-epubcheck'])];
    await assertJudged(context, BOOKS.lfs, outputOf(output, BOOKS.lfs, '.epub'), ...flags);
  });
}

test('each hdoc gives the same bytes twice, with its resources unchanged', async () => {
  const outputs = [await built('epub', HDOCS), await built('epub', HDOCS)];
  let compared = 0;
  for (const source of HDOCS) {
    const [first, second] = outputs.map((output) => readFileSync(outputOf(output, source, '.epub')));
    assert.ok(first.equals(second), source);
    const book = await unzip(first);
    for (const [name, bytes] of Object.entries(await unzip(readFileSync(source)))) {
      if (!/^(?!__MACOSX).*\.(png|jpg|mp4|pdf|ods)$/.test(name)) continue;
      assert.ok(
        ['images', 'video', 'res'].some((kind) => book[`oebs/${kind}/${name}`]?.equals(bytes)),
        name,
      );
      compared++;
    }
  }
  assert.ok(compared > 0);
});
