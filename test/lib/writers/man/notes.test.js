import assert from 'node:assert/strict';
import { test } from 'node:test';
import { includes } from '../../../support/build.js';
import { body, pages, refentry, use } from '../../../support/man.js';

const note = (text, id = '') => `<footnote ${id && `id="${id}"`}><para>${text}</para></footnote>`;
const CALLS = `<para><ulink url="https://example.org/">site</ulink> x${note('Note')}</para>`;
const AUTHOR =
  '<author><surname>Ebb</surname><affiliation><orgname>Port</orgname><address><email>e@x.org</email></address></affiliation></author>';
const CREDITED = refentry('', `<refentryinfo>${AUTHOR}<copyright><year>2024</year></copyright></refentryinfo>`);

test('a footnote in a table’s cell keeps its text', async () => {
  const row = `<row><entry>a${note('Thin')}</entry><entry>b${note('Thick')}</entry></row>`;
  const roff = await body(`<informaltable><tgroup cols="2"><tbody>${row}</tbody></tgroup></informaltable>`);
  includes(roff, 'a[1]', 'b[2]', '.IP "1." 4\nThin\n.IP "2." 4\nThick\n');
});

test('a footnote in a heading, a term or another footnote is called from there', async () => {
  const list = `<variablelist><varlistentry><term>t${note(`Outer${note('Inner')}`)}</term><listitem/></varlistentry></variablelist>`;
  const { 'tide.1': page } = await pages(refentry(`<refsect1><title>Use${note('Head')}</title>${list}</refsect1>`));
  includes(page, '.SH "USE[1]"', '\nt[2]\n', '"1." 4\nHead\n.IP "2." 4\nOuter[3]\n.IP "3." 4\nInner\n');
});

test('a footnote in the page’s title is called from the line of names', async () => {
  const { 'tide.1': page } = await pages(
    refentry('', `<refmeta><refentrytitle>tide${note('Old')}</refentrytitle></refmeta>`),
  );
  includes(page, '.TH "TIDE"', 'show the sea[1]\n', '"1." 4\nOld\n');
});

test('a footnote that is used twice has one number, and is on each page that uses it', async () => {
  const again = '<footnoteref linkend="n"/>';
  const written = await pages(
    `<reference lang="en">${refentry(use(`<para>a${note('Shared', 'n')} b${again}</para>`))}${refentry(use(`<para>c${again} d${again}</para>`), '', ['ebb'])}</reference>`,
  );
  assert.ok(written['tide.1'].endsWith('a[1] b[1]\n.SH "NOTES"\n.IP "1." 4\nShared\n'));
  assert.ok(written['ebb.1'].endsWith('c[1] d[1]\n.SH "NOTES"\n.IP "1." 4\nShared\n'));
});

test('without numbers, each note stands where it is called', async () => {
  assert.equal(await body(CALLS, { 'man.endnotes.are.numbered': 0 }), '\\fBsite\\fR <https://example.org/> x [Note]\n');
});

test('without the list, a footnote stands where it is called, and a link is only its text', async () => {
  assert.equal(await body(CALLS, { 'man.endnotes.list.enabled': 0 }), '\\fBsite\\fR x [Note]\n');
});

test('a footnote that calls itself is shown once', async () => {
  const content = `<para>x${note('Loop<footnoteref linkend="n"/>', 'n')}</para>`;
  assert.equal(await body(content, { 'man.endnotes.list.enabled': 0 }), 'x [Loop]\n');
});

test('the list of notes can have another heading', async () => {
  includes(await body(CALLS, { 'man.endnotes.list.heading': 'References' }), '.SH "REFERENCES"');
});

test('a relative address, and no other, is put after man.base.url.for.relative.links', async () => {
  const links = '<para><ulink url="a.html">a</ulink> <ulink url="ftp://b/">b</ulink></para>';
  includes(
    await body(links, { 'man.base.url.for.relative.links': 'https://x/' }),
    '\nhttps://x/a.html\n',
    '\nftp://b/\n',
  );
});

test('the authors and the copyright can each be left out', async () => {
  const headings = async (params) => (await pages(CREDITED, params))['tide.1'].match(/(?<=\.SH ")\w+/g);
  assert.deepEqual(await headings({}), ['NAME', 'AUTHOR', 'COPYRIGHT']);
  assert.deepEqual(await headings({ 'man.authors.section.enabled': 0 }), ['NAME', 'COPYRIGHT']);
  assert.deepEqual(await headings({ 'man.copyright.section.enabled': 0 }), ['NAME', 'AUTHOR']);
});

test('an author’s address is beside the name, and the rest hangs under it by man.indent.blurbs', async () => {
  includes((await pages(CREDITED))['tide.1'], '.TP 4\n\\fBEbb\\fR <e@x.org>\nPort\n');
  includes((await pages(CREDITED, { 'man.indent.blurbs': 0 }))['tide.1'], '.TP 7\n');
});

test('man.segtitle.suppress leaves out the titles of a segmented list', async () => {
  const list = '<segmentedlist><segtitle>Key</segtitle><seglistitem><seg>k</seg></seglistitem></segmentedlist>';
  assert.equal(await body(list), '\\fBKey:\\fR k\n');
  assert.equal(await body(list, { 'man.segtitle.suppress': 1 }), 'k\n');
});

test('a refentry in another language than its book has that language’s headings', async () => {
  const german = refentry(use(CALLS)).replace('"en"', '"de"');
  includes((await pages(`<reference lang="en">${german}</reference>`))['tide.1'], '.SH "ANMERKUNGEN"');
});
