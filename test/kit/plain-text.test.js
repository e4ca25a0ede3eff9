// The readers of Markdown and AsciiDoc, which are made with the kit, through gulp.
import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { test } from 'node:test';
import { includes } from '../support/build.js';
import { gulp, gulpCommand, project, start, until, watching } from '../support/cli.js';
import { book, chapter } from '../support/documents.js';
import { write } from '../support/files.js';
import { kitProject } from '../support/kit.js';
import { openPdf } from '../support/pdf.js';

const MDBOOK = {
  'book.toml': '[book]\ntitle = "Tides"\n',
  'src/SUMMARY.md': '- [A](a.md)',
  'src/a.md': '# A\n\n{{#include x.txt}}',
  'src/x.txt': 'Ebb',
};
const under = (folder, files) =>
  Object.fromEntries(Object.entries(files).map(([name, text]) => [`${folder}/${name}`, text]));
const read = (root, name) => readFileSync(path.join(root, 'build', name), 'utf8');

async function built(root, ...args) {
  const { status, output } = await gulp(root, ...args);
  assert.equal(status, 0, output);
  return { output, names: readdirSync(path.join(root, 'build')).filter((name) => !name.startsWith('.')) };
}

test('a folder that has DocBook gives only that, and a notice names the books beside it', async () => {
  const files = {
    'guide.xml': book(chapter('One', '<para>x</para>')),
    'README.md': '# Read me',
    'notes/a.md': '# A',
    'b.adoc': '= B\n',
    ...under('tides', MDBOOK),
  };
  for (const input of ['docs', 'docs/*/']) {
    const root = project(under(input === 'docs' ? 'docs' : 'docs/all', files), { lang: 'en' });
    const { names, output } = await built(root, 'epub', '--input', input);
    assert.deepEqual(names, ['guide.epub']);
    assert.match(output, /notice: these stand beside .*book\.toml, .*b\.adoc;/);
  }
});

test('a folder of projects and AsciiDoc makes a library of their main files, with links between them', async () => {
  const root = project(
    under('docs', {
      ...under('tides', MDBOOK),
      'site/mkdocs.yml': 'site_name: Site',
      'site/docs/index.md': '# Home',
      'README.adoc': '= Read me',
      'one.adoc': '= One\n:p: parts\n\ninclude::{p}/part.adoc[]\n',
      'parts/part.adoc': 'See xref:two.adoc#deep[].',
      'two.adoc': '= Two\n\n[#deep]\n== Deep\n',
    }),
    { lang: 'en' },
  );
  const { names } = await built(root, 'webhelp', '--input', 'docs', '--library', 'All', '--strict');
  assert.deepEqual(
    names.filter((name) => !/^assets$|\./.test(name)),
    ['one', 'site', 'tides', 'two'],
  );
  includes(read(root, 'one/index.html'), 'href="../two/deep.html"');
});

test('no AsciiDoc document of a folder is passed over as a part of what is not built', async () => {
  const files = {
    'plain.adoc': '= Plain\n\ninclude::caf\u00e9.adoc[]',
    'cafe\u0301.adoc': '= Part',
    'quoting.adoc': '= Quoting\n\n// tag::x[]\nEbb\n// end::x[]\n\n----\ninclude::quoting.adoc[tag=x]\n----',
    'index.adoc': '= Index\n:p: parts\n\ninclude::{p}/index.adoc[]',
    'parts/index.adoc': 'Flood',
    'README.adoc': 'include::shown.adoc[]',
    'shown.adoc': '= Shown\n\ninclude::inner.adoc[]',
    'inner.adoc': '= Inner',
  };
  const root = project({
    ...under('docs', files),
    ...under('ring', { 'a.adoc': '= A\n\ninclude::b.adoc[]', 'b.adoc': 'include::a.adoc[]', 'c.adoc': '= C' }),
  });
  const { names } = await built(root, 'epub', '--input', 'docs');
  assert.deepEqual(names, ['index.epub', 'plain.epub', 'quoting.epub', 'shown.epub']);
  const { status, output } = await gulp(root, 'epub', '--input', 'ring');
  assert.equal(status, 1);
  assert.match(output, /b\.adoc:1: ring\/a\.adoc includes itself/);
});

test('the translations of a project keep their folders', async () => {
  const root = project({ ...under('tides/en', MDBOOK), ...under('tides/fr', MDBOOK) });
  await built(root, 'webhelp', '--input', 'tides');
  includes(read(root, 'fr/tides/a.html'), 'Ebb');
});

test('a folder of Markdown does not take in its own output', async () => {
  const root = project({ 'README.md': '# Tides', 'a.md': '# A' }, { lang: 'en', siteFolder: 'site' });
  for (const _ of [1, 2]) assert.match((await built(root, 'webhelp', '--input', '.', '--llms')).output, /: 2 chapters/);
});

test('AsciiDoc gives a man page, with attributes from the command line', async () => {
  const root = project({
    'ebb.adoc': '= ebb(1)\n\n== Name\n\nebb - drains {sea} <fast>\n\n== Options\n\n*-v*:: Talks.\n',
  });
  await built(root, 'man', '--input', 'ebb.adoc', '--attribute', 'sea=the bay', '--strict');
  includes(read(root, 'ebb.1'), '.TH "EBB" "1"', 'ebb \\- drains the bay <fast>', '\\fB\\-v\\fR');
});

test('each format has what ifdef keeps for its backend, and a page break turns the page', async () => {
  const text = '= T\n\nifdef::backend-pdf[Paper.]\nifdef::backend-html5[Screen.]\n\n<<<\n\nOverleaf.\n';
  const root = project({
    't.adoc': text,
    'd.adoc': '= D\n\nifdef::backend-pdf[Paper.]\nifdef::backend-docbook5[DocBook.]',
  });
  await built(root, 'webhelp', '--input', '*.adoc', '--download', 'pdf');
  assert.deepEqual(
    ['t', 'd'].map((name) => read(root, `${name}/index.html`).match(/(?<=<p>)(Paper|Screen|DocBook)/g)),
    [['Screen'], ['DocBook']],
  );
  const { pages } = openPdf(path.join(root, 'build/t/download/t.pdf'));
  assert.deepEqual(
    pages.map((page) => page.match(/Paper|Screen|Overleaf/g)),
    [['Paper'], ['Overleaf']],
  );
});

test('validate gives each fault its line, and fails', async () => {
  const root = project({ 'a.md': '# A\n\n[x](no.md)\n\n[x](no.md)', 'b.adoc': '= B\n\n<<no>>' }, { lang: 'en' });
  const { status, output } = await gulp(root, 'validate', '--input', 'a.md', '--input', 'b.adoc');
  assert.deepEqual([status, output.match(/\w\.\w+:\d/g)], [1, ['a.md:3', 'a.md:5', 'b.adoc:3']]);
});

test('watch follows includes, and the new pages of a folder', async (context) => {
  const root = project(
    { ...under('tides', MDBOOK), 'b.adoc': '= B\n\ninclude::p.txt[]', 'p.txt': 'Ebb', 'notes/a.md': '# A' },
    { lang: 'en' },
  );
  const { url } = await watching(context, root, '--input', 'tides', '--input', 'b.adoc', '--input', 'notes');
  const shows = (page, words) =>
    until(async () => (await (await fetch(new URL(page, url))).text()).includes(words), `${page}: ${words}`);
  await shows('tides/a.html', 'Ebb');
  write(root, { 'tides/src/x.txt': 'Flood', 'p.txt': 'Flood', 'notes/new.md': '# Flood' });
  for (const page of ['tides/a.html', 'b/index.html', 'notes/new.html']) await shows(page, 'Flood');
});

/** Runs gulp as if some packages were not installed. */
function without(packages, root, ...args) {
  const hook = `export const resolve = (name, context, next) => next(${packages}.test(name) ? 'not-installed' : name, context);`;
  write(root, {
    'hook.mjs': hook,
    'hide.mjs': "import { register } from 'node:module'; register('./hook.mjs', import.meta.url);",
  });
  return start(root, gulpCommand(args, ['--import', './hide.mjs'])).finished;
}

test('no parser is loaded for DocBook, and AsciiDoc without Asciidoctor says how to install it', async () => {
  const root = project({ 'a.xml': book(chapter('One', '<para>x</para>')), 'b.adoc': '= B' });
  assert.equal(
    (await without('/^(markdown-it|@asciidoctor|yaml|smol-toml|ignore)/', root, 'epub', '--input', 'a.xml')).status,
    0,
  );
  const { output } = await without('/^@asciidoctor/', root, 'epub', '--input', 'b.adoc');
  includes(
    output,
    'b.adoc: AsciiDoc needs Asciidoctor, which is not installed; run: npm install --save-dev @asciidoctor/core@4',
  );
});

test('a reader of the user keeps the files that it had, and another may give DocBook', async () => {
  const own = `defineReader({ name: 'own', extensions: ['.md'], docbook: { 'chapter.autolabel': 'I' },
    read: (source) => element('book', {}, [element('chapter', {}, [element('title', {}, [source.text()])])]) })`;
  const root = kitProject(`readers: [${own}], formats: [plainText]`, { 'docs/a.md': 'Ebb', 'docs/book.toml': '' });
  assert.deepEqual((await built(root, 'text')).names, ['a.txt']);
  includes(read(root, 'a.txt').replaceAll('\u00a0', ' '), 'Chapter I. Ebb');
});

test('a format of the user keeps its name and its flags, though these readers have them too', async () => {
  const options = "{ attribute: { type: 'boolean', help: 'x' }, siteUrl: { type: 'strings', help: 'x' } }";
  const own = `format('markdown', 'NAME.json', { options: ${options}, write: (_, given) => JSON.stringify(given) })`;
  const root = kitProject(`formats: [${own}]`, { 'docs/a.xml': book(chapter('One', '<para>x</para>')) });
  await built(root, 'markdown', '--attribute', '--site-url', 'a', '--site-url', 'b');
  assert.deepEqual(JSON.parse(read(root, 'a.json')), { attribute: true, siteUrl: ['a', 'b'] });
});

test('in a PDF a preamble is not headed "Contents", and a part of an mdBook has a page of its own', async () => {
  const long = 'The tide rises.\n\n'.repeat(400);
  const root = project({
    'b.adoc': `= B\n:doctype: book\n\nA preamble.\n\n== One\n\n${long}== Two\n\n${long}`,
    ...under('m', {
      ...MDBOOK,
      'src/SUMMARY.md': '# Summary\n\n# Sea\n\n- [A](a.md)\n- [B](b.md)',
      'src/b.md': `# B\n\n${long}`,
    }),
  });
  await built(root, 'pdf', '--input', 'b.adoc', '--input', 'm', '--layout', 'book');
  const [b, m] = ['b', 'm'].map((name) => openPdf(path.join(root, `build/${name}.pdf`)).pages);
  assert.deepEqual(
    [b.find((page) => page.includes('preamble')), m.find((page) => page.startsWith('Sea'))],
    ['A preamble.\n1', 'Sea\n1'],
  );
});

test('DocBook that an earlier plugin made of an .adoc file is still read as DocBook', async () => {
  const entry = '<refentry><refnamediv><refname>ebb</refname><refpurpose>drains</refpurpose></refnamediv></refentry>';
  const root = project({
    'ebb.adoc': 'SOURCE',
    'gulpfile.mjs': `import { dest, parallel, src } from 'gulp';
      import { docbookToHdoc, refentryToMan } from 'gulp-hdoc';
      import replace from 'gulp-replace';
      const through = (plugin) => () => src('ebb.adoc').pipe(replace('SOURCE', '${entry}')).pipe(plugin()).pipe(dest('build'));
      export const both = parallel(through(docbookToHdoc), through(refentryToMan));`,
  });
  await built(root, 'both');
  includes(read(root, 'ebb.1'), 'ebb \\- drains');
  includes(read(root, 'ebb/content.xml'), 'class="refname"');
});

test('--attribute goes over the attributes of a DC file', async () => {
  const root = project({
    'DC-ebb': 'MAIN=ebb.adoc\nADOC_ATTRIBUTES="--attribute sea=Red"\n',
    'adoc/ebb.adoc': '= ebb(1)\n:doctype: manpage\n\n== Name\n\nebb - drains the {sea} Sea\n',
  });
  for (const task of ['man', 'webhelp']) await built(root, task, '--input', 'DC-ebb', '--attribute', 'sea=North');
  for (const file of ['ebb.1', 'ebb/ebb.html']) includes(read(root, file), 'the North Sea');
});
