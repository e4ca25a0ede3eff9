import assert from 'node:assert/strict';
import { test } from 'node:test';
import { assertValid, epub, includes } from '../../../support/build.js';
import { NS } from '../../../support/docbook.js';
import { PNG } from '../../../support/files.js';

const topic = (id, content = '') =>
  `<topic ${NS} xml:id="${id}"><title>${id}</title><para>${id} text</para>${content}</topic>`;
const TOPICS = {
  'topics/coil.xml': topic(
    'coil',
    '<para os="linux">linux</para><para os="mac">mac</para><para os="linux;mac">both</para>',
  ),
  'topics/knot.xml': topic(
    'knot',
    '<section xml:id="bow"><title>Bow</title><para><inlinegraphic fileref="p.png"/>loop</para></section>',
  ),
  'topics/info.xml': `<info ${NS}><title>Shared</title><subtitle>Sub</subtitle></info>`,
  'topics/p.png': PNG,
};
const RESOURCES = `<resources xml:base="topics"><resource xml:id="c" href="coil.xml"/><resource xml:id="k" fileref="knot.xml"/>
  <resource xml:id="b" href="knot.xml#bow"/><resource xml:id="i" href="info.xml"/><resource xml:id="unused" href="gone.xml"/></resources>`;
const structure = (modules, attributes = 'renderas="article"') =>
  `<structure ${attributes}><merge><title>Ropes</title></merge>${modules}</structure>`;

async function built(structures, params) {
  const result = await epub(
    { 'doc.xml': `<assembly ${NS} xml:lang="en">${RESOURCES}\n${structures}</assembly>`, ...TOPICS },
    { params },
  );
  assert.deepEqual(result.warnings, []);
  return result;
}
const textFor = async (modules, params) => (await built(structure(modules), params)).text;

test('modules nest, and are rendered as they say', async () => {
  const result = await built(
    structure(
      '<module renderas="chapter"><merge><title>Care</title></merge><module resourceref="b"/></module><module resourceref="k"><output renderas="appendix"/></module>',
      '',
    ),
  );
  assert.equal(result.text, 'Chapter 1. Care Bow loop Appendix A. knot knot text Bow loop');
  includes(result.opf, '>Ropes</dc:title>', 'images/topics/p.png');
  await assertValid(result);
});

test('contentonly leaves out the wrapper, and omittitles the titles', async () => {
  const modules = '<module resourceref="b"><module resourceref="c" contentonly="true" omittitles="true"/></module>';
  assert.equal(await textFor(modules), 'Bow loop coil text linux mac both');
});

test('a merge lies over a shared info, and that over the topic’s own', async () => {
  assert.equal(await textFor('<module resourceref="b"><merge resourceref="i"/></module>'), 'Shared Sub loop');
  assert.equal(
    await textFor('<module resourceref="b"><merge resourceref="i"><title>Own</title></merge></module>'),
    'Own Sub loop',
  );
});

test('an empty abstract is not shown', async () => {
  assert.equal(
    await textFor('<module resourceref="b"><merge><abstract><para/></abstract></merge></module>'),
    'Bow loop',
  );
});

test('filters hold for the modules under them, and an inner filterin takes back a filterout', async () => {
  const coil = (filter = '') => `<module resourceref="c">${filter}</module>`;
  assert.equal(await textFor(`<filterout os="mac"/>${coil()}`), 'coil coil text linux both');
  assert.equal(await textFor(coil('<filterin os="mac"/>')), 'coil coil text mac both');
  assert.equal(await textFor(`<filterout os="mac"/>${coil('<filterin os="mac"/>')}`), 'coil coil text linux mac both');
});

test('a profile, or an output for the format, can leave a module out', async () => {
  const modules =
    '<module resourceref="b" os="mac"/><module resourceref="c"><output format="web" suppress="true"/></module>';
  assert.equal(await textFor(modules, { 'profile.os': 'linux' }), 'coil coil text linux both');
  assert.equal(await textFor(modules, { 'output.format': 'web' }), 'Bow loop');
});

test('a parameter chooses among structures', async () => {
  const both =
    structure('<module resourceref="c"/>') + structure('<module resourceref="b"/>', 'xml:id="short" type="help"');
  assert.equal((await built(both, { 'structure.id': 'short' })).text, 'Bow loop');
  assert.equal((await built(both, { 'output.type': 'help' })).text, 'Bow loop');
  await assert.rejects(built(both, { 'structure.id': 'long' }), /no <structure> has the xml:id "long"; .*: short/);
});

test('a module that leads nowhere is an error at its line', async () => {
  await assert.rejects(textFor('\n<module resourceref="x"/>'), /doc\.xml:4: no <resource> has the id "x"/);
  await assert.rejects(
    textFor('<module resourceref="unused"/>'),
    /doc\.xml:2: the included file "gone\.xml" was not found/,
  );
  await assert.rejects(textFor('<module/>'), /doc\.xml:3: this <module> does not say which element it is/);
});
