import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { escapeAttribute } from '../../dist/lib/base/xml/serialize.js';
import { Beyond } from '../../dist/lib/base/xpath/beyond.js';
import { readCustomisation } from '../../dist/lib/book/xslt/customisation.js';
import { programOf } from '../../dist/lib/book/xslt/program.js';
import { runSaxon } from '../../dist/lib/book/xslt/run-saxon.js';
import { declarationsOf } from '../../dist/lib/readers/docbook/layer/declarations.js';
import { expressions, KEY } from '../support/any-xpath.js';
import { anyDeclarations, builtInRules, clashingAttributes, MODES } from '../support/any-xslt.js';
import { inSaxon, interpreted, interpretedText, jobOf, stylesheet } from '../support/processors.js';
import { settings } from '../support/property.js';
import { CASES } from '../support/xslt-cases.js';

const shown = (expression) =>
  `<out><xsl:for-each select="//a | //b[1] | //c/@role"><xsl:value-of select="${escapeAttribute(expression)}" separator=","/>;</xsl:for-each></out>`;
const sheetFor = (all) => stylesheet(`${KEY}<xsl:template match="/">${all.map(shown).join('')}</xsl:template>`);

/** False where the interpreter hands over. Any other error is thrown. */
function finishes(text, params) {
  try {
    interpretedText(text, params);
    return true;
  } catch (error) {
    if (!(error instanceof Beyond)) throw error;
    return false;
  }
}

function assertAlike(texts, ours, theirs) {
  assert.equal(theirs.length, texts.length);
  const apart = texts.flatMap((text, index) =>
    ours[index] === theirs[index] ? [] : [[text, ours[index], theirs[index]]],
  );
  assert.deepEqual(apart.sort(([a], [b]) => a.length - b.length).slice(0, 12), []);
}

test('any expression of XSLT 3.0 that the interpreter finishes gives what it does in SaxonJS', async () => {
  const all = [...new Set(fc.sample(expressions(false), settings(250)))];
  const finished = all.filter((expression) => finishes(sheetFor([expression])));
  assert.ok(finished.length > 0.8 * all.length, `only ${finished.length} of ${all.length} were finished`);
  const job = jobOf({ 'main.xsl': sheetFor(finished) });
  assertAlike(finished, interpreted(job), await inSaxon(job));
});

test('built-in rules and attributes that clash give what they do in SaxonJS', async () => {
  const bodies = [...new Set([builtInRules, clashingAttributes()].flatMap((kind) => fc.sample(kind, settings(40))))];
  const content = bodies.map((body) => `<out>${body}</out>`).join('');
  const job = jobOf({ 'main.xsl': stylesheet(`${MODES}<xsl:template match="/">${content}</xsl:template>`) });
  assertAlike(bodies, interpreted(job), await inSaxon(job));
});

test('in both processors, a layer that names no language sorts by code points', async () => {
  const template = `<xsl:template match="/" xmlns:gulp-hdoc="urn:gulp-hdoc">
    <xsl:for-each select="//b"><xsl:sort select="translate(., '2', 'a')"/><xsl:value-of select="@id"/></xsl:for-each></xsl:template>`;
  const plain = jobOf({ 'main.xsl': stylesheet(template, '1.0') });
  const custom = readCustomisation(plain.program.file);
  const [module] = custom.modules;
  const children = declarationsOf(module, {}).flatMap(({ ported }) => ported);
  const job = { ...plain, program: programOf(custom, [{ ...module.root, children }]) };
  assert.deepEqual([interpreted(job), await inSaxon(job)], [['b1b2b3'], ['b1b2b3']]);
});

test('whatever is wrong in a stylesheet, the interpreter hands over on purpose', () => {
  const host = () => assert.fail('it takes nothing');
  const property = fc.property(anyDeclarations, fc.constantFrom('1.0', '3.0'), (declarations, version) => {
    finishes(stylesheet(declarations, version), { host });
  });
  fc.assert(property, settings(1500));
});

test('SaxonJS tells the line of a message that terminates, and gives only those before it', async () => {
  const template = `<xsl:template match="r"><p>
    <xsl:message>first</xsl:message>
    <xsl:message terminate="{@id = 'other'}">second</xsl:message>
    <xsl:message terminate="yes">no <b>more</b></xsl:message></p></xsl:template>`;
  const messages = [];
  await assert.rejects(runSaxon(jobOf({ 'main.xsl': stylesheet(template) }), 'doc.xml', messages), (error) => {
    assert.deepEqual([error.place.line, error.message, messages], [5, 'no more', [['first'], ['second']]]);
    return true;
  });
});

test('SaxonJS gives what is expected of the interpreter’s own cases', async () => {
  for (const [name, { files, params, expected }] of Object.entries(CASES))
    assert.deepEqual(await inSaxon(jobOf(files, params)), expected, name);
});
