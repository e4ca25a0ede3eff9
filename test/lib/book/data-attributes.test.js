import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { test } from 'node:test';
import { AT } from '../../../dist/lib/base/xpath/nodes.js';
import { DATA } from '../../../dist/lib/book/data-attributes.js';
import { REPO } from '../../support/files.js';

const LIST = 'lib/book/data-attributes.ts';
const DECLARED = Object.values(DATA);
const NAME = /(?<![\w/-])data-[a-z]+(-[a-z]+)*(?![\w-])/g;

/** What only looks like one of ours: a function of the Typst template, and attributes of `xsl:sort` and of AsciiDoc. */
const LOOKALIKES = [
  ['data-uri', /^plugins\/asciidoc\//],
  ['data-table', /^(typst|xsl\/pdf|lib\/writers\/pdf)\//],
  ['data-type', /^lib\/base\/xslt\//],
];

const read = (file) => readFileSync(`${REPO}/${file}`, 'utf8');
const nameFor = (key) => `data-${key.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;

/** The text of a file, with each name written out: `listOn` in browser/exercises/gaps.ts takes only its end. */
function spelt(text) {
  return text
    .replace(/\b(?:DATA|dataset)\??\.(\w+)/g, (_, key) => nameFor(key))
    .replace(/\blistOn\(\w+, '(\w+)'\)/g, 'data-hdoc-$1');
}

const FILES = ['xsl', 'css', 'typst', 'browser', 'lib', 'plugins', 'tasks']
  .flatMap((top) =>
    readdirSync(`${REPO}/${top}`, { recursive: true }).map((name) => `${top}/${name.replaceAll('\\', '/')}`),
  )
  .filter((file) => /\.(xsl|css|typ|ts)$/.test(file) && file !== LIST)
  .map((file) => ({ file, text: read(file) }));

const isOurs = (name, file) => !LOOKALIKES.some(([other, where]) => other === name && where.test(file));

const COMMENTS = /<!--.*?-->|^\s*\/\*.*?\*\/|^\s*\/\/[^\n]*/gms;

/** The effect of a name, by what stands before and after it. To drop, copy or list is not to read; any other use is. */
const FORMS = [
  ['neither', /\bdelete [\w.]+\[$/, /^/],
  ['neither', /<xsl:copy-of select="([^"]*, )?@$/, /^[,"]/],
  ['neither', /\|\s*@$/, /^(\s*\||">)/],
  ['neither', /\n +$/, /^,\n/],
  ['reads', /\bconst \{[^}]*\[$/, /^\]:/],
  ['writes', /\[$/, /^\]: /],
  ['writes', /[^@]$/, /^( : [\w-]+)?'?\]? (\?\?)?= /],
  ['writes', /(\s|\$\{)$/, /^\}?="/],
  ['writes', /(<xsl:attribute name="|setAttribute\('|markIds\(\w+, )$/, /^/],
];

function usesIn(text) {
  const code = spelt(text.replace(COMMENTS, ''));
  return [...code.matchAll(NAME)].map(({ 0: name, index }) => {
    const before = code.slice(Math.max(0, index - 120), index);
    const after = code.slice(index + name.length, index + name.length + 40);
    const form = FORMS.find(([, lead, tail]) => lead.test(before) && tail.test(after));
    return { name, effect: form?.[0] ?? 'reads' };
  });
}

test('each data-* attribute is declared under the name that dataset gives it', () => {
  assert.deepEqual(DECLARED, Object.keys(DATA).map(nameFor));
  assert.equal(DATA.at, AT);
});

test('every data-* name in the code, the XSLT, the CSS and the template is declared', () => {
  const unknown = FILES.flatMap(({ file, text }) =>
    (spelt(text).match(NAME) ?? [])
      .filter((name) => isOurs(name, file) && !DECLARED.includes(name))
      .map((name) => `${file}: ${name}`),
  );
  assert.deepEqual(unknown, []);
});

test('the code that can import the names does not write them as strings', () => {
  const written = FILES.filter(({ file }) =>
    /^(lib\/(?!base\/)|plugins\/(?!llms\/|markdown\/)|tasks)/.test(file),
  ).flatMap(({ file, text }) =>
    DECLARED.filter((name) => text.includes(`'${name}'`)).map((name) => `${file}: ${name}`),
  );
  assert.deepEqual(written, []);
});

test('every declared name is written somewhere and read somewhere', () => {
  const uses = FILES.flatMap(({ file, text }) => usesIn(text).filter(({ name }) => isOurs(name, file)));
  const lacking = (wanted) =>
    DECLARED.filter((one) => !uses.some(({ name, effect }) => name === one && effect === wanted));
  // The XSLT processors make up data-at as it is read.
  assert.deepEqual({ unwritten: lacking('writes'), unread: lacking('reads') }, { unwritten: [AT], unread: [] });
});

test('docs/hdoc.md defines the names of rich hdoc, and no others', () => {
  const group = read(LIST)
    .split('// --- ')
    .find((text) => text.startsWith('Rich hdoc'));
  const namesIn = (text) => [...new Set(text.match(NAME))].sort();
  assert.deepEqual(namesIn(read('docs/hdoc.md')), namesIn(group));
});
