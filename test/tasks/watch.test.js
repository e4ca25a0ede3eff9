import assert from 'node:assert/strict';
import { once } from 'node:events';
import { existsSync, readFileSync, renameSync, rmSync, symlinkSync } from 'node:fs';
import { get } from 'node:http';
import { connect } from 'node:net';
import path from 'node:path';
import { test } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import { includes } from '../support/build.js';
import { gulp, project, until, watching } from '../support/cli.js';
import { book, chapter, DOCTYPE, XI } from '../support/documents.js';
import { PNG, readTree, write } from '../support/files.js';

const include = (name) => `<xi:include ${XI} href="${name}"/>`;
const part = (words) =>
  DOCTYPE('<!ENTITY % names SYSTEM "../names.ent">%names;', 'chapter') +
  chapter(`<para>${words} &name;</para><graphic fileref="new/a.png"/>`);
const files = {
  'src/doc.xml': book(include('parts/one.xml')),
  'src/parts/one.xml': part('first'),
  'src/names.ent': '<!ENTITY name "Sea">',
  'own.css': 'p {}',
};
const page = (root, name = 'doc/one.html') =>
  existsSync(path.join(root, 'build', name)) ? readFileSync(path.join(root, 'build', name), 'utf8') : '';
const builds = ({ output }) => output.match(/build\/doc: /g).length;

test('it follows includes, entities, CSS, a picture that appears, saves by rename, and new inputs', async (context) => {
  const root = project(files, { input: 'src/*.xml', css: 'own.css' });
  const watch = await watching(context, root);
  const stylesheet = () => /own-\w+/.exec(page(root))[0];
  const firstStylesheet = stylesheet();
  const steps = [
    [{ 'src/names.ent': '<!ENTITY name "Ocean">' }, () => page(root).includes('first Ocean')],
    [{ 'src/parts/new/a.png': PNG }, () => page(root).includes('<img src="images/parts/new/a.png"')],
    [{ 'own.css': 'p { margin: 0 }' }, () => stylesheet() !== firstStylesheet],
    [{ 'src/more.xml': book(chapter('')) }, () => page(root, 'more/one.html')],
  ];
  for (const [change, shows] of steps) {
    write(root, change);
    await until(shows);
  }
  write(root, { 'src/parts/.one.tmp': part('renamed') });
  renameSync(path.join(root, 'src/parts/.one.tmp'), path.join(root, 'src/parts/one.xml'));
  await until(() => page(root).includes('renamed'));
  rmSync(path.join(root, 'src/more.xml'));
  await until(() => !existsSync(path.join(root, 'build/more')));
  watch.child.kill('SIGINT');
  assert.equal((await watch.finished).status, 0);
});

test('a burst of saves is one rebuild; unread files and the output are none', async (context) => {
  const root = project(files, { input: 'src/doc.xml' });
  const watch = await watching(context, root);
  for (const words of ['a', 'b', 'c', 'last']) write(root, { 'src/parts/one.xml': part(words) });
  await until(() => builds(watch) > 1);
  write(root, { 'src/parts/unread.xml': 'x', 'build/note.txt': 'x' });
  await sleep(800);
  assert.equal(builds(watch), 2);
  includes(page(root), 'last');
});

test('a save during a build is not lost', async (context) => {
  const root = project(
    { ...files, 'src/doc.xml': book(include('parts/one.xml') + chapter('<para>x</para>').repeat(400)) },
    { input: 'src/doc.xml' },
  );
  await watching(context, root);
  for (let save = 0; save < 6; save++) {
    write(root, { 'src/parts/one.xml': part(`save${save}`) });
    await sleep(110);
  }
  await until(() => page(root).includes('save5'));
});

test('an error keeps the last good output, and the next good save recovers', async (context) => {
  const root = project(files, { input: 'src/doc.xml' });
  const watch = await watching(context, root);
  write(root, { 'src/parts/one.xml': '<chapter>\n<para></chapter>' });
  await until(() => watch.output.includes('src/parts/one.xml:2: the XML is not well-formed'));
  includes(page(root), 'first Sea');
  write(root, { 'src/parts/one.xml': part('mended') });
  await until(() => page(root).includes('mended'));
});

test('a page that was changed by hand is not written over', async (context) => {
  const root = project(files, { input: 'src/doc.xml' });
  const watch = await watching(context, root);
  write(root, { 'build/doc/one.html': 'mine', 'src/parts/one.xml': part('second') });
  await until(() => watch.output.includes('one.html: this file was changed since it was built'));
  assert.equal(page(root), 'mine');
});

test('it serves the output folder only, on loopback, and adds its script only as it serves', async (context) => {
  const root = project(files, { input: 'src/doc.xml' });
  const { url } = await watching(context, root);
  assert.match(url, /^http:\/\/127\.0\.0\.1:\d+\/doc\/$/);
  includes(await (await fetch(url)).text(), 'preview.js');
  assert.doesNotMatch(Object.values(readTree(path.join(root, 'build'))).join(), /preview\.js|EventSource/);
  symlinkSync(path.join(root, 'own.css'), path.join(root, 'build/link.css'));
  const status = (route, headers) =>
    new Promise((resolve) => get(url, { path: route, headers }, (response) => resolve(response.resume().statusCode)));
  for (const route of ['/../own.css', '/%2e%2e/own.css', '/link.css', '/.gulp-hdoc/doc.webhelp.json'])
    assert.equal(await status(route), 404, route);
  assert.equal(await status('/doc/', { host: 'elsewhere.test' }), 403);
});

test('over a seeded series of edits, each rebuild has the bytes of a clean build', async (context) => {
  let seed = 7;
  const random = (below) => {
    seed = (seed * 48271) % 2147483647;
    return seed % below;
  };
  const state = { order: [0, 1, 2], titles: ['A', 'B', 'C'], notes: [0, 0, 0], name: 'Sea' };
  const sources = () => ({
    'names.ent': `<!ENTITY name "${state.name}">`,
    'doc.xml': book(`${state.order.map((index) => include(`${index}.xml`)).join('')}<index/>`),
    ...Object.fromEntries(
      state.titles.map((title, index) => {
        const text = `<para>&name;${'<footnote><para>n</para></footnote>\n'.repeat(state.notes[index])}<xref linkend="f${(index + 1) % 3}"/><indexterm><primary>t</primary></indexterm></para>`;
        const content = `<sect1><title>Text</title>${text}</sect1><sect1><title>${title}</title><figure id="f${index}"><title>${title}</title></figure></sect1>`;
        return [
          `${index}.xml`,
          DOCTYPE('<!ENTITY % names SYSTEM "names.ent">%names;', 'chapter') + chapter(content, title),
        ];
      }),
    ),
  });
  const edits = [
    () => state.order.push(...state.order.splice(random(2), 1)),
    () => state.titles.splice(random(3), 1, `Title ${seed}`),
    () => state.notes[random(3)]++,
    () => Object.assign(state, { name: `${state.name}s` }),
  ];
  const root = project(sources(), { input: 'doc.xml' });
  const watch = await watching(context, root, '--format', 'epub');
  const finished = () => watch.output.match(/doc\.epub: /g).length;
  for (let round = 0; round < 8; round++) {
    const [before, count] = [sources(), finished()];
    edits[round < edits.length ? round : random(edits.length)]();
    write(root, Object.fromEntries(Object.entries(sources()).filter(([name, text]) => before[name] !== text)));
    await until(() => finished() > count);
    await gulp(root, '--series', 'webhelp', 'epub', '--output', `clean-${round}`);
    assert.deepEqual(readTree(path.join(root, 'build')), readTree(path.join(root, `clean-${round}`)), `edit ${round}`);
  }
});

test('no request ends the preview, and ranges are answered as HTTP says', async (context) => {
  const root = project(files, { input: 'src/doc.xml' });
  const watch = await watching(context, root);
  write(root, { 'build/ten é.txt': '0123456789' });
  const ranged = async (range) => {
    const response = await fetch(new URL('/ten é.txt', watch.url), { headers: { range } });
    return response.ok ? [response.status, await response.text()] : [response.status];
  };
  assert.deepEqual(await ranged('bytes=5-1'), [416]);
  assert.deepEqual(await ranged('bytes=50-'), [416]);
  assert.deepEqual(await ranged('bytes=-3'), [206, '789']);
  assert.deepEqual(await ranged('bytes=2-99'), [206, '23456789']);
  const targets = ['/%', '/%00', '/doc%ff', '/doc/\xe9', '*', '//doc', `/${'a'.repeat(5000)}`, '/doc/one.html/x'];
  for (const request of [...targets.map((target) => `GET ${target} HTTP/1.1`), 'CONNECT x HTTP/1.1', '\0\0']) {
    const socket = connect(Number(new URL(watch.url).port), '127.0.0.1').resume();
    await once(socket.end(`${request}\r\nHost: localhost\r\nConnection: close\r\n\r\n`, 'latin1'), 'close');
  }
  assert.equal((await fetch(watch.url)).status, 200);
});

test('an edition that has never been built joins the switcher once it is', async (context) => {
  const root = project({ '1/m.xml': book(chapter('')), '2/m.xml': '<book>' }, { input: '*/m.xml' });
  await watching(context, root, '--site-url', 'https://example.org/');
  const offers = () => ['1/m/one.html', '404.html'].map((name) => page(root, name).includes('2/m/index.html'));
  assert.deepEqual(offers(), [false, false]);
  write(root, { '2/m.xml': book(chapter('')) });
  await until(() => offers().every(Boolean));
});
