import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { test } from 'node:test';
import { includes, textOf } from '../support/build.js';
import { gulp, project, until, watching } from '../support/cli.js';
import { refentry } from '../support/docbook.js';
import { book, chapter } from '../support/documents.js';
import { write } from '../support/files.js';
import { unzip } from '../support/zip.js';

const read = (root, name) => readFileSync(path.join(root, 'build', name), 'utf8');
const cite = (name) => `<citerefentry><refentrytitle>${name}</refentrytitle><manvolnum>1</manvolnum></citerefentry>`;
const admin = (title) =>
  book(
    chapter(
      `<para id="p"><olink targetdoc="user"/></para><sect1 id="disks"><title>${title}</title><note id="n"><para>N</para></note></sect1>`,
    ),
    'lang="en" id="Admin"',
  );
const USER = book(
  chapter(
    `<?dbhtml dir="part"?><para id="n"><olink targetdoc="Admin" targetptr="disks"/> <olink targetdoc="admin" targetptr="n">mind</olink> ${cite('ebb')}</para>`,
  ),
);
const BOOKS = { 'in/admin.xml': admin('Disks'), 'in/user.xml': USER, 'in/ebb.xml': refentry('ebb') };

test('the books of a run link to one another’s pages, with the target’s own text', async () => {
  const root = project(BOOKS, { input: 'in', strict: true });
  for (const task of ['webhelp', 'validate']) {
    const { status, output } = await gulp(root, task);
    assert.ok(task === 'validate' ? !output.includes('olink') : status === 0, output);
  }
  const page = read(root, 'user/part/one.html');
  includes(
    page,
    'href="../../admin/disks.html">',
    'href="../../admin/disks.html#n">mind',
    'href="../../ebb/ebb.html">',
  );
  includes(textOf(page), 'the section called “Disks” mind ebb(1)');
  includes(read(root, 'admin/disks.html'), 'id="n"');
  includes(read(root, 'ebb/ebb.html'), 'does ebb');
  includes(read(root, 'admin/one.html'), 'href="../user/index.html"><cite class="citetitle">Tides');
});

test('watch builds a book again when the title that it quotes has changed', async (context) => {
  const root = project(BOOKS, { input: 'in' });
  await watching(context, root);
  write(root, { 'in/admin.xml': admin('Drives') });
  await until(() => read(root, 'user/part/one.html').includes('Drives'));
});

test('a fault of one book is told once, and costs the other only its link', async () => {
  const { status, output } = await gulp(
    project({ ...BOOKS, 'in/admin.xml': '<book>\n<title></book>' }),
    'webhelp',
    '--input',
    'in',
  );
  assert.equal(status, 1);
  assert.equal(output.match(/admin\.xml:2: /g).length, 1);
  includes(output, 'the olink to "Admin#disks" leads to no known book', 'build/user: 1 chapter');
});

test('a folder of man pages gives one summary, and each warning once', async () => {
  const pages = Object.fromEntries(['a', 'b', 'c'].map((name) => [`in/${name}.xml`, refentry(name, '<buoy>x</buoy>')]));
  const { output } = await gulp(project(pages), 'man', '--input', 'in');
  const lines = output.split('\n').filter((line) => /warning/.test(line));
  assert.equal(lines.length, 2, output);
  includes(lines[0], 'in/a.xml:3: warning: <buoy>');
  assert.match(lines[1], /build: 3 man pages from 3 documents, \d+ kB, 1 warning \(and 2 repeats in other documents\)/);
});

test('a package has no link to the other books of its run, and says so', async () => {
  const root = project(BOOKS, { input: 'in' });
  const { status, output } = await gulp(root, 'scorm');
  const page = String((await unzip(readFileSync(path.join(root, 'build/user.scorm.zip'))))['part/one.html']);
  assert.equal(status, 0, output);
  assert.doesNotMatch(page, /href="[^"]*(admin|ebb)/);
  includes(output, 'in/user.xml:1: warning: the link to "../admin/disks.html" leaves the package');
  assert.doesNotMatch(output, /ebb\.html/);
});
