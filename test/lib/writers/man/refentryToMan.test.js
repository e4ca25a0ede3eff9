import assert from 'node:assert/strict';
import { test } from 'node:test';
import { includes } from '../../../support/build.js';
import { body, pages, refentry } from '../../../support/man.js';

test('a refentry is a page, with a stub for each other name', async () => {
  const top = `<refentryinfo><date>5 March 2024</date></refentryinfo><refmeta><refentrytitle>tide</refentrytitle><manvolnum>8</manvolnum>
    <refmiscinfo class="source">Sea</refmiscinfo><refmiscinfo class="version">2.1</refmiscinfo><refmiscinfo class="manual">Harbour Manual</refmiscinfo></refmeta>`;
  assert.deepEqual(await pages(refentry('', top, ['tide', 'ebb'])), {
    'tide.8':
      '.TH "TIDE" "8" "2024-03-05" "Sea 2.1" "Harbour Manual"\n.nr HY 0\n.nh\n.ds AD l\n.ad l\n.SH "NAME"\ntide, ebb \\- show the sea\n',
    'ebb.8': '.so man8/tide.8\n',
  });
});

test('inside a book, the header and the authors come from the ancestors', async () => {
  const info =
    '<productname>Sea</productname><productnumber>3</productnumber><pubdate>2024-01-02</pubdate><corpauthor>The port</corpauthor>';
  const written = await pages(
    `<book lang="en"><title>Book</title><bookinfo>${info}</bookinfo><reference><title>Commands</title>${refentry()}${refentry('', '', ['ebb'])}</reference></book>`,
  );
  assert.deepEqual(Object.keys(written), ['tide.1', 'ebb.1']);
  includes(written['ebb.1'], '.TH "EBB" "1" "2024-01-02" "Sea 3" "Commands"', '.SH "AUTHOR"\n.TP 4\n\\fBThe port\\fR');
});

test('text stays text', async () => {
  assert.equal(
    await body("<para>.start -x a\\b é</para><screen>'quote\n.dot</screen>"),
    '\\&.start \\-x a\\eb \\[u00E9]\n.PP\n.RS 4\n.nf\n\\(aqquote\n\\&.dot\n.fi\n.RE\n',
  );
});

test('options hang, and lists keep their marks', async () => {
  const list = '<orderedlist numeration="loweralpha"><listitem><para>x</para></listitem></orderedlist>';
  assert.equal(
    await body(
      `<variablelist><varlistentry><term><option>-d</option> <replaceable>days</replaceable></term><listitem><para>one</para>${list}</listitem></varlistentry></variablelist>`,
    ),
    '.TP 4\n\\fB\\-d\\fR \\fIdays\\fR\none\n.RS 4\n.IP "a." 4\nx\n.RE\n',
  );
});

test('links and footnotes become endnotes', async () => {
  assert.equal(
    await body('<para><ulink url="https://example.org/">site</ulink> x<footnote><para>Note</para></footnote></para>'),
    '\\fBsite\\fR[1] x[2]\n.SH "NOTES"\n.IP "1." 4\nsite\n.br\nhttps://example.org/\n.IP "2." 4\nNote\n',
  );
});

test('a name cannot lead out of the output folder, and a document with no refentry is an error', async () => {
  assert.deepEqual(Object.keys(await pages(refentry('', '', ['../x']))), ['_._x.1']);
  await assert.rejects(pages('<book><title>T</title></book>'), /doc\.xml: it has no refentry/);
});
