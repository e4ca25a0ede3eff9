import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { test } from 'node:test';
import fc from 'fast-check';
import { recordDependencies } from '../../dist/lib/base/dependencies.js';
import { overseen } from '../../dist/lib/base/overseer.js';
import { cancel, newCancellation } from '../../dist/lib/base/progress.js';
// Not the bundle, which has its own copy of those modules, and so would keep nothing.
import * as plugins from '../../dist/plugins/index.js';
import { anyBook, anyEdit, edited, filesOf } from '../support/any-book.js';
import { run } from '../support/build.js';
import { folder, PNG, write } from '../support/files.js';
import { layer } from '../support/layers.js';
import { settings } from '../support/property.js';
import { unzip } from '../support/zip.js';

const modern = (name, content) =>
  path.join(
    folder({
      'my.xsl': `<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns="http://www.w3.org/1999/xhtml" expand-text="yes">
        <xsl:import href="gulp-hdoc:${name}"/>${content}</xsl:stylesheet>`,
    }),
    'my.xsl',
  );

const NOSY = modern(
  'docbook',
  `<xsl:key name="titled" match="*[title]" use="title"/>
   <xsl:template match="emphasis | sect1/para"><xsl:next-match/>{key('titled', 'moon')[1]/para} {ancestor::chapter/preceding-sibling::*[1]/title}</xsl:template>
   <xsl:template match="bridgehead"><xsl:message><at><xsl:copy-of select="@data-at"/></at>saw {.}</xsl:message></xsl:template>`,
);
const LAYER = layer(
  `<xsl:param name="generate.legalnotice.link" select="1"/><xsl:param name="section.autolabel" select="1"/>
   <xsl:template name="object.id"><xsl:param name="object" select="."/><xsl:for-each select="$object">ID-<xsl:number level="multiple" count="*"/></xsl:for-each></xsl:template>
   <xsl:template match="emphasis | sect1/para[1]"><xsl:call-template name="anchor"/><b><xsl:number level="any"/><xsl:value-of select="id('a')/title"/><xsl:value-of select="document('facts.xml')"/></b></xsl:template>
   <xsl:template match="sect2"><div class="wrapped"><xsl:apply-imports/></div></xsl:template>
   <xsl:template match="example[@id = 'b']"><xsl:value-of select="1/*"/></xsl:template>
   <xsl:template name="user.footer.content"><p><xsl:value-of select="following::title[1]"/></p></xsl:template>`,
  undefined,
  { 'facts.xml': '<facts>0</facts>' },
);
const FOR_HDOC = modern(
  'hdoc',
  '<xsl:template match="*:em"><xsl:next-match/>{count(preceding::*:section)}</xsl:template>',
);

/** All that a reader and an author get of a build. Lines show in the warnings, and in the links to each page's source. */
async function outcome(root, stylesheet, split) {
  const build = (...writer) =>
    run(root, 'doc.xml', [
      plugins.docbookToHdoc({ stylesheet }),
      plugins.findRessources(),
      plugins.splitSections(split),
      ...writer,
    ]);
  const site = await build(plugins.webhelpPages({ editUrl: 'https://example.org/' }), plugins.webhelpIndex());
  const book = await build(plugins.generateOpf(), plugins.generateToc(), plugins.epubZip());
  assert.doesNotMatch(String([site.notices, book.notices]), /SaxonJS/);
  const texts = (entries) => Object.fromEntries(entries.map(([name, bytes]) => [name, String(bytes)]));
  return {
    site: texts(site.files.map(({ relative, contents }) => [relative, contents])),
    book: texts(Object.entries(await unzip(book.files[0].contents))),
    warnings: [site.warnings, book.warnings],
  };
}

/** A rebuild that a save overtakes after so many counts, if it has as many. */
async function overtaken(counts, work) {
  const cancellation = newCancellation();
  let made = 0;
  const counted = () => void (made++ === counts && cancel(cancellation));
  await overseen({ cancellation, counted }, work).catch((error) => assert.match(error.message, /was cancelled/));
  assert.ok(made > 0, 'the plugins must run on the modules that this test steers');
}

const staysAsClean = (stylesheet, split) => async (first, edits) => {
  const root = folder({ 'picture.png': PNG });
  let book = first;
  for (const edit of [undefined, ...edits]) {
    if (edit) book = edited(book, edit);
    write(root, filesOf(book));
    if (edit?.kind === 'line') writeFileSync(path.join(LAYER, '../facts.xml'), `<facts>${edit.at % 2}</facts>`);
    const rebuild = () => recordDependencies(new Set(), () => outcome(root, stylesheet, split));
    if (edit?.where % 3 === 0) await overtaken(edit.at % 40, rebuild);
    const again = await rebuild();
    if (edit) assert.deepEqual(again, await outcome(root, stylesheet, split));
  }
};

const CASES = {
  'with no stylesheet': [undefined, { depth: 2, maxSize: 1500 }, 14],
  'with a stylesheet': [NOSY, { depth: 2 }, 10],
  'with a layer': [LAYER, { depth: 2 }, 10],
  'with a stylesheet for hdoc': [undefined, { stylesheet: FOR_HDOC }, 3],
};

for (const [name, [stylesheet, split, runs]] of Object.entries(CASES)) {
  test(`after any edits, a rebuild gives the bytes and the warnings of a clean build, ${name}`, async () => {
    const edits = fc.array(anyEdit, { minLength: 4, maxLength: 6 });
    await fc.assert(fc.asyncProperty(anyBook, edits, staysAsClean(stylesheet, split)), settings(runs));
  });
}
