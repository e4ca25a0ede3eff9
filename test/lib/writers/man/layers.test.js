import assert from 'node:assert/strict';
import path from 'node:path';
import { test } from 'node:test';
import { refentryToMan } from 'gulp-hdoc';
import { run } from '../../../support/build.js';
import { folder } from '../../../support/files.js';
import { byLine, layer, STOCK } from '../../../support/layers.js';
import { refentry } from '../../../support/man.js';

const SOURCE = `<book><title>Harbour</title><bookinfo><productname>Quay</productname></bookinfo><reference><title>Calls</title>
  ${refentry('', '<refmeta><manvolnum>6</manvolnum></refmeta>', ['tide', 'high tide'])}${refentry('', '', ['moon'])}</reference></book>`;

/** Each file's path, with its header or its request. */
async function filed(content) {
  const stylesheet = layer(content, `${STOCK}/manpages/docbook.xsl`);
  const { files, warnings } = await run(folder({ 'doc.xml': SOURCE }), 'doc.xml', [refentryToMan({ stylesheet })]);
  assert.deepEqual(byLine(warnings), []);
  return files.map(
    (file) => `${file.relative.replaceAll(path.sep, '/')} ${/^\.(TH|so|\\" by) .*/m.exec(file.contents)[0]}`,
  );
}

test('get.refentry templates give the fields of a page and the name of its file', async () => {
  assert.deepEqual(
    await filed(`<xsl:template name="get.refentry.section"><xsl:value-of select="refmeta/manvolnum"/>8</xsl:template>
      <xsl:template name="get.refentry.version"><xsl:param name="refname"/>v<xsl:value-of select="string-length($refname)"/></xsl:template>`),
    [
      'tide.68 .TH "TIDE" "68" "" "Quay v4" "Harbour"',
      'moon.8 .TH "MOON" "8" "" "Quay v4" "Harbour"',
      'high_tide.68 .so man6/tide.68',
    ],
  );
});

test('get.refentry.metadata gives them all at once', async () => {
  const [page] = await filed(`<xsl:template name="get.refentry.metadata">
    <title>t</title><section>5</section><date>2001</date><source>s</source><manual>m</manual></xsl:template>`);
  assert.equal(page, 'tide.5 .TH "T" "5" "2001" "s" "m"');
});

test('write.man.file and write.stubs say which files there are, and what is in them', async () => {
  assert.deepEqual(
    await filed(`<xsl:template name="write.man.file"><xsl:param name="name"/><xsl:param name="section"/><xsl:param name="content"/>
      <xsl:if test="$section != 1"><xsl:call-template name="write.text.chunk"><xsl:with-param name="filename" select="concat('games/', $name)"/>
        <xsl:with-param name="content">.\\" by us&#10;<xsl:value-of select="$content"/></xsl:with-param></xsl:call-template></xsl:if></xsl:template>`),
    ['games/tide .\\" by us', 'high_tide.6 .so man6/tide.6'],
  );
  assert.deepEqual(await filed('<xsl:template name="write.stubs"/>'), [
    'tide.6 .TH "TIDE" "6" "" "Quay" "Harbour"',
    'moon.1 .TH "MOON" "1" "" "Quay" "Harbour"',
  ]);
});

test('a layer cannot write a page outside the output folder', async () => {
  await assert.rejects(
    filed('<xsl:template name="make.adjusted.man.filename">../tide.6</xsl:template>'),
    /my\.xsl: it writes a man page to "..\/tide.6", which is no file in the output folder/,
  );
});
