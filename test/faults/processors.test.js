import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { escapeAttribute } from '../../dist/lib/base/xml/serialize.js';
import { Beyond } from '../../dist/lib/base/xpath/beyond.js';
import { expressions, KEY } from '../support/any-xpath.js';
import { inSaxon, interpreted, interpretedText, jobOf, stylesheet } from '../support/processors.js';
import { settings } from '../support/property.js';
import { CASES } from '../support/xslt-cases.js';

const shown = (expression, version) =>
  `<out xsl:version="${version}"><xsl:for-each select="//a | //b[1] | //c/@role"><xsl:value-of select="${escapeAttribute(expression)}" separator=","/>;</xsl:for-each></out>`;
const sheetFor = (all, version) =>
  stylesheet(
    `${KEY}<xsl:template match="/">${all.map((expression) => shown(expression, version)).join('')}</xsl:template>`,
  );

for (const version of ['3.0', '1.0'])
  test(`any expression of XSLT ${version} that the interpreter finishes gives what it does in SaxonJS`, async () => {
    const all = [...new Set(fc.sample(expressions(version === '1.0'), settings(250)))];
    const finished = all.filter((expression) => {
      try {
        return interpretedText(sheetFor([expression], version));
      } catch (error) {
        if (!(error instanceof Beyond)) throw error;
        return false;
      }
    });
    assert.ok(finished.length > 0.8 * all.length, `only ${finished.length} of ${all.length} were finished`);
    const job = jobOf({ 'main.xsl': sheetFor(finished, version) });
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
