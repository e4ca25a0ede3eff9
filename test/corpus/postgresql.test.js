import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync, statSync } from 'node:fs';
import path from 'node:path';
import { test } from 'node:test';
import { includes } from '../support/build.js';
import { gulp } from '../support/cli.js';
import { folder, REPO } from '../support/files.js';
import { CORPUS } from './corpus.js';

const HOME = path.join(CORPUS, 'large/postgresql');
const read = (...parts) => readFileSync(path.join(...parts), 'utf8');
const published = (name) =>
  read(HOME, 'published', name)
    .replace(/\n$/, '')
    .split('\n')
    .map((row) => row.split('\t'));

/** Builds the manual as docs/postgresql.md does. There is no warning, and one notice. */
async function built(task, layer, ...more) {
  const output = folder();
  const flags = [
    '--stylesheet',
    path.join(HOME, layer),
    '--param',
    'pg.version=15.18',
    '--strict',
    '--output',
    output,
    ...more,
  ];
  const { status, output: said } = await gulp(REPO, task, '--input', path.join(HOME, 'postgres.sgml'), ...flags);
  assert.equal(status, 0, said);
  assert.deepEqual(said.match(/notice: [^:]*/g), ['notice: these have nothing left to do here']);
  return output;
}

test('PostgreSQL’s site has each page that it published, with each of its anchors, and no link leads nowhere', async () => {
  const [example] = /^bookindex\.html#[^`]+/m.exec(read(REPO, 'docs/postgresql.md'));
  const redirects = path.join(folder({ 'redirects.txt': example }), 'redirects.txt');
  const site = path.join(await built('webhelp', 'stylesheet.xsl', '--redirects', redirects), 'postgres');
  const pages = new Map(
    readdirSync(site).flatMap((name) => (name.endsWith('.html') ? [[name, read(site, name)]] : [])),
  );
  const ids = new Map([...pages].map(([name, page]) => [name, new Set(page.match(/(?<= id=")[^"]*/g))]));
  const addresses = published('anchors.tsv').flatMap(([page, anchors = '']) =>
    ['', ...anchors.split(' ').filter(Boolean)].map((id) => [page, id]),
  );
  const links = [...pages].flatMap(([name, page]) =>
    [...page.matchAll(/<a [^>]*href="([\w.-]+\.html)?(?:#([^"]*))?"/g)].map(([, to = name, id = '']) => [to, id]),
  );
  const isLost = ([page, id]) => !ids.has(page) || (id !== '' && !ids.get(page).has(id));
  assert.deepEqual([addresses.filter(([, id]) => id).length, addresses.filter(isLost)], [5953, []]);
  assert.ok(links.length > pages.size * 10);
  assert.deepEqual(links.filter(isLost), []);
  includes(
    pages.get('gin-implementation.html'),
    '<body class="container-fluid col-10" id="docContent">',
    'src="gin.svg"',
  );
  includes(pages.get('bookindex.html'), 'indexdiv-B');
  includes(pages.get('biblio.html'), 'ISBN 0-201-70309-2');
});

test('its man pages are the published ones, with the same headers but for the date', async () => {
  const output = await built('man', 'stylesheet-man.xsl');
  const undated = (line) => line.replace(/^(\.TH "[^"]*" "[^"]*") "[^"]*"/, '$1');
  const ours = readdirSync(output, { recursive: true })
    .filter((name) => /^man\d.+\.\d$/.test(name))
    .map((name) => `${path.basename(name)} ${undated(/^\.(TH|so) .*/m.exec(read(output, name))[0])}`);
  assert.deepEqual(
    ours.sort(),
    published('man.tsv')
      .map(([name, line]) => `${name} ${undated(line)}`)
      .sort(),
  );
});

test('its PDF is PDF/UA-1 and under 20 MB, and what a table says of a function hangs under the signature', async () => {
  const file = path.join(await built('pdf', 'stylesheet-fo.xsl'), 'postgres.pdf');
  assert.ok(statSync(file).size < 20e6);
  assert.match(execFileSync('pdfinfo', ['-meta', file], { encoding: 'utf8' }), /<pdfuaid:part>1</);
  const boxes = execFileSync('pdftotext', ['-bbox', '-f', '200', '-l', '400', file, '-'], {
    encoding: 'utf8',
    maxBuffer: 1e9,
  });
  const words = [...boxes.matchAll(/xMin="([\d.]+)"[^>]*>([^<]*)/g)].map(([, left, text]) => ({
    left: Number(left),
    text,
  }));
  const start = words.findIndex(({ text }, index) => text === 'Hyperbolic' && words[index + 1].text === 'sine');
  const signature = words.findLast(({ text }, index) => index < start && text === 'sinh');
  const em = 11 * 0.94;
  assert.equal(Math.round((10 * (words[start].left - signature.left)) / em), 35);
});
