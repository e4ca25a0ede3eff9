import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { test } from 'node:test';
import fc from 'fast-check';
import { FolderSource } from '../../dist/lib/base/source/folder.js';
import { expandIncludes } from '../../dist/lib/base/xinclude/xinclude.js';
import { parseXml } from '../../dist/lib/base/xml/parse.js';
import { Reading } from '../../dist/lib/base/xml/reading.js';
import { XI } from '../support/documents.js';
import { folder } from '../support/files.js';
import { settings } from '../support/property.js';
import { outlineOf } from '../support/xml.js';

/** Reads main.xml with our reader and with xmllint. Gives whether it could be read. */
async function assertAgreement(files) {
  const root = folder(files);
  const main = path.join(root, 'main.xml');
  const flags = ['--nonet', '--nowarning', '--xinclude', '--c14n'];
  const { stdout, stderr } = spawnSync('xmllint', [...flags, 'main.xml'], { cwd: root, encoding: 'utf8' });
  // Its exit status also counts a pointer that missed, and whose fallback was used.
  const isRead = stdout !== '' && !stderr.includes('no fallback was found');
  const reading = new Reading({ source: new FolderSource(root) });
  const ours = async () => outlineOf(expandIncludes(parseXml(readFileSync(main), main, reading), reading));
  if (isRead) assert.equal(await ours(), outlineOf(parseXml(stdout, 'xmllint')));
  // A fault in a part of a file that is not taken stops libxml2, and need not stop us.
  else if (!/^(one|sub)/m.test(stderr)) await assert.rejects(ours, (error) => error.line > 0, stderr);
  return isRead;
}

async function compare(projects, runs) {
  const results = [];
  await fc.assert(
    fc.asyncProperty(projects, async (files) => void results.push(await assertAgreement(files))),
    settings(runs),
  );
  assert.ok(results.filter(Boolean).length > results.length / 2, 'most of the documents must be readable');
}

const oneOf = fc.constantFrom;
const joined = (part, maxLength = 4) => fc.array(part, { maxLength }).map((parts) => parts.join(''));
const filled = (pattern, ...parts) => fc.tuple(...parts).map((values) => pattern(...values));

const characters = oneOf('a', 'é', ' ', '  ', '\n', '\t', '&#32;', '&#10;', '&#x41;', '&amp;', '&#38;#38;', '>');
/** Entities refer only to those with a lower number, so that there is no loop. */
const lower = (sign, limit) => (limit > 0 ? fc.nat(limit - 1).map((n) => `${sign}${n};`) : fc.constant('z'));
const declaration = fc.nat(3).chain((n) =>
  fc.oneof(
    filled((text) => `<!ENTITY g${n} "${text}">`, joined(fc.oneof(characters, lower('&g', n), lower('%p', 2)))),
    filled((text) => `<!ENTITY m${n} '<e a="${text}" t="${text}">${text}</e>'>`, joined(oneOf('a', ' ', '&g0;'))),
    filled((value) => `<!ENTITY %name; ${value}>`, oneOf('%quoted;', '"named"')),
    filled(
      (element, name, type, value) => `<!ATTLIST ${element} ${name} ${type} ${value}>`,
      oneOf('e', 'doc', '%element;'),
      oneOf('a', 't', 'u'),
      oneOf('CDATA', 'NMTOKENS', '%type;'),
      oneOf('#IMPLIED', '"x"', '#FIXED "y"', '%quoted;', '"p  q"', '"&word;"', '"&#65;"'),
    ),
    oneOf('<!ATTLIST e %attribute;>', '%declaration;', '%module;', '<?note a > b ?>', '<!-- <!ENTITY g0 "no"> -->'),
  ),
);
const section = fc.oneof(
  declaration,
  filled(
    (keyword, inner) => `<![${keyword}[${inner}]]>`,
    oneOf('INCLUDE', 'IGNORE', '%on;', ' %off; '),
    joined(declaration),
  ),
  filled((inner) => `<![%off;[<![INCLUDE[${inner}]]>${inner}]]>`, declaration),
);
const PARAMETERS = `<!ENTITY % on "INCLUDE"><!ENTITY % off "IGNORE"><!ENTITY % p0 "p&#x30;"><!ENTITY % p1 " %p0; ">
  <!ENTITY % name "g1"><!ENTITY % quoted '"quoted"'><!ENTITY % element "e"><!ENTITY % type "NMTOKENS"><!ENTITY word "word">
  <!ENTITY % attribute 'u (v|w) "w"'><!ENTITY % declaration '<!ENTITY g2 "declared">'><!ENTITY % module SYSTEM "dtd/part.mod">`;
const LAST = [0, 1, 2, 3].map((n) => `<!ENTITY g${n} "last${n}"><!ENTITY m${n} "<e/>">`).join('');
const value = joined(fc.oneof(characters, lower('&g', 4)));
const content = joined(
  fc.oneof(
    value,
    lower('&m', 4),
    oneOf('&file;', '<e/>'),
    filled((a, t) => `<e a="${a}" t="${t}"/>`, value, value),
  ),
  8,
);

test('entities and attributes are read as libxml2 reads them, with any DTD', () =>
  compare(
    filled(
      (subset, sections, text, head) => ({
        'main.xml': `<!DOCTYPE doc SYSTEM "main.dtd" [${subset}]><doc>${text}</doc>`,
        'main.dtd': `${PARAMETERS}${sections}%module;${LAST}`,
        'dtd/part.mod': `${head}<!ENTITY file SYSTEM "file.ent"><!ENTITY g3 "module">`,
        'dtd/file.ent': `${head}in &g0; a file`,
      }),
      oneOf('', '<!ENTITY % on "IGNORE">', '<!ENTITY g0 "own">', '<!ATTLIST e a CDATA "own">'),
      joined(section, 8),
      content,
      oneOf('', '<?xml version="1.0"\n encoding="UTF-8"?>'),
    ),
    200,
  ));

const NAMES = ['main.xml', 'one.xml', 'sub/two.xml', 'sub/deep/three.xml'];
const POINTERS = ['element(/1/1)', 'element(/1/2)', 'xpointer(/s/p)', 'xpointer(//p[1])', 'xpointer(/s/*[2])', 'none'];

/** A file includes only those after it. */
function includeIn(index) {
  const pointer = (target) => oneOf(undefined, `i${target}`, ...POINTERS);
  return fc.integer({ min: index + 1, max: NAMES.length - 1 }).chain((target) =>
    filled(
      (xpointer, base, fallback) => {
        const href = path.posix.relative(path.posix.join(path.posix.dirname(NAMES[index]), base), NAMES[target]);
        const include = `<xi:include href="${href}"${xpointer ? ` xpointer="${xpointer}"` : ''}>${fallback}</xi:include>`;
        return base ? `<b xml:base="${base}">${include}</b>` : include;
      },
      pointer(target),
      oneOf('', '', 'sub/', 'my%20dir/'),
      oneOf('<xi:fallback><p>instead</p></xi:fallback>', '<xi:fallback/>', '<xi:fallback>text</xi:fallback>', ''),
    ),
  );
}

function fileAt(index) {
  const plain = fc.nat(9).map((n) => `<p>${index}.${n}</p>`);
  const parts = joined(index < NAMES.length - 1 ? fc.oneof(plain, includeIn(index)) : plain, 3);
  return filled((before, inner) => `<s ${XI}>${before}<p xml:id="i${index}">${inner}</p></s>`, parts, parts);
}

test('includes are done as libxml2 does them, with any pointers, bases and fallbacks', () =>
  compare(
    filled(
      (...texts) => Object.fromEntries(NAMES.map((name, index) => [name, texts[index]])),
      ...[0, 1, 2, 3].map(fileAt),
    ),
    200,
  ));

const label = oneOf('a', 'b', 'c');
const predicate = fc.oneof(
  oneOf('[1]', '[2]', '[last()]', '[p]', '[not(@role)]', '[position() > 1]', '[preceding-sibling::*[1][@role]]'),
  filled((key, value) => `[${key}='${value}']`, oneOf('@role', '@xml:id', 'p/@role', 'text()', '.'), label),
  filled((value, other) => `['${value}' = @role and ${other}]`, label, oneOf('p', 'position() = 2', 'not(q)')),
);
const step = filled(
  (way, name, tests) => way + name + tests,
  oneOf('/', '//', '//', '/descendant::', '//*/following-sibling::'),
  oneOf('p', 'q', '*'),
  joined(predicate, 2),
);
const xpath = filled((...parts) => parts.join(''), oneOf('', '/s', "id('a')", "id('c b')"), step, joined(step, 1));
const pointed = fc.oneof(
  xpath,
  filled((one, test) => `(${one})${test}`, xpath, predicate),
  filled((one, other) => `${one} | ${other}`, xpath, xpath),
);

function branch(depth) {
  if (depth === 0) return label;
  const role = oneOf('', ' role="a"', ' role="b"');
  const inner = fc.array(branch(depth - 1), { minLength: 1, maxLength: 3 }).map((parts) => parts.join(''));
  return filled((name, own, content) => `<${name}${own}>${content}</${name}>`, oneOf('p', 'q'), role, inner);
}

test('many XPath pointers into one file each pick what they do in libxml2', () =>
  compare(
    filled(
      (pointers, ...branches) => ({
        'main.xml': `<s ${XI}>${pointers.map((one) => `<r><xi:include href="one.xml" xpointer="xpointer(${one})"><xi:fallback/></xi:include></r>`).join('')}</s>`,
        'one.xml': `<s>${branches.map((one, index) => one.replace('>', ` xml:id="${'abc'[index]}">`)).join('')}</s>`,
      }),
      fc.array(pointed, { minLength: 20, maxLength: 30 }),
      ...[3, 3, 2].map(branch),
    ),
    60,
  ));
