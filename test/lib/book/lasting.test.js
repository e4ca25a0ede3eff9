import assert from 'node:assert/strict';
import { test } from 'node:test';
import { element } from '../../../dist/lib/base/xml/tree.js';
import { copyFile, createFile, setTree } from '../../../dist/lib/book/publication/file.js';
import { markLasting } from '../../../dist/lib/book/publication/lasting.js';
import { toWrite } from '../../../dist/tasks/files.js';
import { publish } from '../../../dist/tasks/output/publish.js';
import { folder, readTree } from '../../support/files.js';

const HTML = '<!DOCTYPE html>\n<html><body>tide</body></html>\n';

/** A page that lasts, as a file of one build after another, and how often it has been serialised. */
function lastingPage() {
  const page = { serialised: 0 };
  const children = () => ++page.serialised && ['tide'];
  const body = Object.defineProperty(element('body'), 'children', { get: children });
  const tree = markLasting(element('html', {}, [body]));
  page.file = () => {
    const file = createFile('/', '/', '/page.html');
    setTree(file, tree);
    return copyFile(file);
  };
  return page;
}

function publishPage(root, file) {
  const files = new Map([['page.html', toWrite(file)]]);
  return publish({ folder: root, target: '', name: 'site', isNamed: true, files, input: root, realInputs: new Set() });
}

test('a page that has not changed is not serialised again, to be looked at or to be written', async () => {
  const [page, root] = [lastingPage(), folder()];
  const file = page.file();
  assert.deepEqual([file.isBuffer(), file.isNull(), file.isStream(), file.isDirectory()], [true, false, false, false]);
  assert.equal(page.serialised, 0);
  for (const one of [file, page.file()]) assert.equal(await publishPage(root, one), HTML.length);
  assert.deepEqual([page.serialised, String(readTree(root)['page.html'])], [1, HTML]);
});

test('a plugin that changes a page’s buffer in place changes that build alone', async () => {
  const [page, root] = [lastingPage(), folder()];
  await publishPage(root, page.file());
  const file = page.file();
  file.contents.write('ebbs', HTML.indexOf('tide'));
  await publishPage(root, copyFile(file));
  assert.equal(String(readTree(root)['page.html']), HTML.replace('tide', 'ebbs'));
  assert.deepEqual([String(page.file().contents), page.serialised], [HTML, 2]);
});
