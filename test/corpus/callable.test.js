import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { test } from 'node:test';
import { epub, includes, textOf } from '../support/build.js';
import { folder, PNG, REPO } from '../support/files.js';
import { CALLS, SOURCE } from './callable-cases.js';
import { DOCBOOK_XSL, tool } from './corpus.js';

const PREFIXES = { exsl: 'common', str: 'strings', set: 'sets', math: 'math', date: 'dates-and-times' };
const attribute = (text) => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('"', '&quot;');

/** A row calls a template, applies a `mode:`, or evaluates an `=expression`. */
function instruction(what, params) {
  const given = Object.entries(params).map(
    ([name, select]) => `<xsl:with-param name="${name}" select="${attribute(select)}"/>`,
  );
  if (what.startsWith('=')) return `<xsl:value-of select="${attribute(what.slice(1))}"/>`;
  if (what.startsWith('mode:'))
    return `<xsl:apply-templates select="." mode="${what.slice(5)}">${given.join('')}</xsl:apply-templates>`;
  return `<xsl:call-template name="${what}">${given.join('')}</xsl:call-template>`;
}

/** Each result is shown as its text, or as what `show` picks from the `r` element that holds it. */
function layer(calls, imports) {
  const rows = calls.map(
    ([what, at = '.', params = {}, show = '.'], index) => `<xsl:for-each select="${attribute(at)}">
      <xsl:variable name="made"><r>${instruction(what, params)}</r></xsl:variable>
      <xsl:for-each select="exsl:node-set($made)/r">⟦${index}:<xsl:value-of select="translate(${show}, ' &#160;', '··')"/>⟧</xsl:for-each></xsl:for-each>`,
  );
  const namespaces = Object.entries(PREFIXES).map(([prefix, name]) => `xmlns:${prefix}="http://exslt.org/${name}"`);
  return `<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" ${namespaces.join(' ')}>
    ${imports.map((name) => `<xsl:import href="${DOCBOOK_XSL}/${name}"/>`).join('')}<xsl:output encoding="UTF-8"/>
    <xsl:param name="generate.toc"/><xsl:variable name="prefs"><xsl:call-template name="get.refentry.metadata.prefs"/></xsl:variable>
    <xsl:template match="phrase[@role = 'calls']">${rows.join('')}</xsl:template></xsl:stylesheet>`;
}

async function results(calls, imports) {
  const root = folder({ 'doc.xml': SOURCE, 'my.xsl': layer(calls, imports), 'a.png': PNG, 'b.png': PNG });
  const stylesheet = path.join(root, 'my.xsl');
  const theirs = await tool(
    'xsltproc',
    '--nonet',
    '-o',
    path.join(root, 'out.html'),
    stylesheet,
    path.join(root, 'doc.xml'),
  );
  assert.equal(theirs.status, 0, theirs.output);
  const ours = await epub({ 'doc.xml': SOURCE }, { root, reader: { stylesheet } });
  const rows = (text) =>
    calls.map(
      ([what], index) => `${index} ${what}: ${text.match(new RegExp(`(?<=⟦${index}:).*?(?=⟧)`, 'gs'))?.join('|')}`,
    );
  const written = readFileSync(path.join(root, 'out.html'), 'utf8');
  return {
    theirs: rows(textOf(written)),
    ours: rows(ours.text),
    messages: theirs.output,
    warnings: ours.warnings,
    notices: ours.notices,
  };
}

test('each template, mode and function that a layer can call gives what DocBook XSL gives', async () => {
  const imports = ['html/docbook.xsl', 'common/refentry.xsl', 'common/utility.xsl', 'manpages/param.xsl'];
  const { theirs, ours, messages, warnings, notices } = await results(CALLS, imports);
  assert.deepEqual(
    theirs.filter((row) => row.endsWith('undefined')),
    [],
  );
  assert.deepEqual(
    ours.flatMap((row, index) => (row === theirs[index] ? [] : [row, theirs[index]])),
    [],
  );
  assert.deepEqual(notices, []);
  includes(
    messages.replace(/ +/g, ' '),
    'Warn: port : no depth dover',
    'no ID for constraint linkend: "nowhere"',
    'points to "chapter"',
  );
  assert.deepEqual(
    warnings.map((warning) => warning.replace(/.*warning: /, '')),
    [
      'Warn: port: no depth dover',
      'nothing has the id "nowhere"; correct it or add the id',
      'the id "one" is that of a chapter; link to one of figure, table',
    ],
  );
});

test('no template or mode of DocBook XSL in xsl/compat goes untested, or is missing from the manual', () => {
  const home = path.join(REPO, 'xsl/compat');
  const text = readdirSync(home).map((name) => readFileSync(path.join(home, name), 'utf8'));
  const names = [...text.join('').matchAll(/<xsl:template\s[^>]*>/g)].flatMap(([tag]) => [
    /name="([^":]+)"/.exec(tag)?.[1],
    ...(/mode="([^":]+)"/.exec(tag)?.[1].split(' ') ?? []).map((mode) => `mode:${mode}`),
  ]);
  const layers = readdirSync(path.join(import.meta.dirname, 'layers')).map((name) =>
    readFileSync(path.join(import.meta.dirname, 'layers', name), 'utf8'),
  );
  const isTested = (name) =>
    CALLS.some(([what]) => what === name) || layers.join('').includes(`"${name.replace('mode:', '')}"`);
  assert.deepEqual(
    [...new Set(names)].filter((name) => name && !isTested(name)),
    [],
  );
  const manual = readFileSync(path.join(REPO, 'docs/layers.md'), 'utf8');
  assert.deepEqual(
    names.filter((name) => name && !manual.includes(`\`${name.replace('mode:', '')}\``)),
    [],
  );
});
