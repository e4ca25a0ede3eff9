import assert from 'node:assert/strict';
import { win32 } from 'node:path';
import { test } from 'node:test';
import { isInside, toPosix } from '../../../dist/lib/base/paths.js';
import { AllowedFolders } from '../../../dist/lib/base/source/allowed.js';
import { candidatePaths } from '../../../dist/lib/base/source/source.js';
import { insideBook } from '../../../dist/lib/book/resources/load.js';
import { writeFault } from '../../../dist/tasks/output/write-faults.js';

const resolved = (reference, from) => win32.resolve(win32.dirname(from), candidatePaths(reference, toPosix(from))[0]);

test('an include is looked for beside its file on a drive or a network share', () => {
  const cases = [
    ['parts/one.xml', '\\\\server\\docs\\book\\main.xml', '\\\\server\\docs\\book\\parts\\one.xml'],
    ['..\\one.xml', '\\\\server\\docs\\book\\main.xml', '\\\\server\\docs\\one.xml'],
    ['one.xml', '\\\\server\\docs\\main.xml', '\\\\server\\docs\\one.xml'],
    ['one.xml', '\\\\?\\C:\\book\\main.xml', '\\\\?\\C:\\book\\one.xml'],
    ['../../one.xml', 'C:\\book\\main.xml', 'C:\\one.xml'],
    ['D:\\art\\a.png', 'C:\\book\\main.xml', 'D:\\art\\a.png'],
    ['file:///D:/my%20art/a.png', 'C:\\book\\main.xml', 'D:\\my art\\a.png'],
    ['file://server/art/a.png', 'C:\\book\\main.xml', '\\\\server\\art\\a.png'],
  ];
  for (const [reference, from, expected] of cases) assert.equal(resolved(reference, from), expected);
});

test('a folder holds its files whatever the case, and none from another drive or share', () => {
  assert.ok(isInside('c:\\Book', 'C:\\book\\a.xml', win32));
  for (const file of ['D:\\book\\a.xml', 'C:\\books\\a.xml', '\\\\server\\book\\a.xml'])
    assert.ok(!isInside('C:\\book', file, win32));
});

test('a document on a substituted or mapped drive may read its own files', () => {
  const real = (file) => file.replace(/^S:/, 'C:\\work').replace(/^M:/, '\\\\server\\docs');
  const allowed = new AllowedFolders(['S:\\book', 'M:\\art'], win32, real);
  for (const file of ['S:\\book\\a.xml', 'M:\\art\\a.png'])
    assert.deepEqual([allowed.refusal(file), allowed.refusal(real(file))], [undefined, undefined]);
  assert.match(allowed.refusal('C:\\work\\other\\a.xml').reason, /outside the folders/);
  assert.match(allowed.refusal('S:\\book\\.git\\config').reason, /dot-file/);
});

test('a picture from another drive or share gets a path inside the book', () => {
  const names = ['C:\\art\\a.png', 'D:\\art\\a.png', '\\\\server\\art\\a.png'].map((file) =>
    insideBook(toPosix(win32.relative('C:\\book', file))),
  );
  assert.deepEqual(names, ['up/art/a.png', 'up/D/art/a.png', 'up/server/art/a.png']);
});

test('a book that a reader holds open is not taken for a folder that may not be written to', () => {
  const refusal = Object.assign(new Error(), { code: 'EPERM', syscall: 'rename' });
  assert.match(writeFault(refusal, 'book.epub', 'win32').message, /another program may have it open; close it/);
  assert.match(writeFault(refusal, 'book.epub', 'linux').message, /--output folder that you may write to/);
});
