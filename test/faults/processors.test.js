import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { escapeAttribute } from '../../dist/lib/base/xml/serialize.js';
import { Beyond } from '../../dist/lib/base/xpath/beyond.js';
import { expressions, KEY } from '../support/any-xpath.js';
import { inSaxon, interpreted, interpretedText, jobOf, stylesheet } from '../support/processors.js';
import { settings } from '../support/property.js';
import { CASES } from '../support/xslt-cases.js';

const shown = (expression) =>
  `<out><xsl:for-each select="//a | //b[1] | //c/@role"><xsl:value-of select="${escapeAttribute(expression)}" separator=","/>;</xsl:for-each></out>`;
const sheetFor = (all) => stylesheet(`${KEY}<xsl:template match="/">${all.map(shown).join('')}</xsl:template>`);

test('any expression of XSLT 3.0 that the interpreter finishes gives what it does in SaxonJS', async () => {
  const all = [...new Set(fc.sample(expressions(false), settings(250)))];
  const finished = all.filter((expression) => {
    try {
      return interpretedText(sheetFor([expression]));
    } catch (error) {
      if (!(error instanceof Beyond)) throw error;
      return false;
    }
  });
  assert.ok(finished.length > 0.8 * all.length, `only ${finished.length} of ${all.length} were finished`);
  const job = jobOf({ 'main.xsl': sheetFor(finished) });
  const [ours, theirs] = [interpreted(job), await inSaxon(job)];
  const apart = finished.flatMap((text, index) =>
    ours[index] === theirs[index] ? [] : [[text, ours[index], theirs[index]]],
  );
  assert.deepEqual(apart.sort(([a], [b]) => a.length - b.length).slice(0, 12), []);
});

test('SaxonJS gives what is expected of the interpreter’s own cases', async () => {
  for (const [name, { files, params, expected }] of Object.entries(CASES))
    assert.deepEqual(await inSaxon(jobOf(files, params)), expected, name);
});
