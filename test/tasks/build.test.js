import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { test } from 'node:test';
import { assertValid, includes, openEpub } from '../support/build.js';
import { gulp, project } from '../support/cli.js';
import { archive, block, book, chapter, dokielSection, XI } from '../support/documents.js';
import { folder, REPO, readTree, write } from '../support/files.js';
import { zip } from '../support/zip.js';

const tides = archive(block('<p>Flood</p>'));
const visible = (...parts) => readdirSync(path.join(...parts)).filter((name) => !name.startsWith('.'));
const opened = (...parts) => openEpub(readFileSync(path.join(...parts)));

test('this repository’s gulpfile builds the samples in every format, with no warning', async () => {
  const output = folder();
  const { status, output: printed } = await gulp(
    REPO,
    '--series',
    'epub',
    'webhelp',
    'man',
    'validate',
    '--output',
    output,
    '--strict',
  );
  assert.equal(status, 0, printed);
  assert.match(printed, /tides\.epub: 6 chapters, \d+ kB, 0 warnings, [\d.]+ s/);
  assert.deepEqual(visible(output), [
    'course',
    'course.epub',
    'guide',
    'guide.epub',
    'manual',
    'manual.epub',
    'slackwater.1',
    'tides',
    'tides.1',
    'tides.epub',
  ]);
  for (const name of ['course', 'guide', 'manual', 'tides']) await assertValid(await opened(output, `${name}.epub`));
});

test('an input’s kind is told from its content, and a folder’s parts are not documents', async () => {
  const root = project({
    'in/a.scar': tides,
    'in/b.hdoc': zip({ 'x/.wspmeta': '', 'x/a.section': dokielSection('Top') }),
    'in/c.xml': book(`<xi:include ${XI} href="part.xml"/>`),
    'in/part.xml': chapter(''),
    'in/pom.xml': '<project/>',
  });
  assert.equal((await gulp(root, 'hdoc', '--input', 'in')).status, 0);
  assert.deepEqual(visible(root, 'build'), ['a.hdoc', 'b.hdoc', 'c.hdoc']);
});

test('a bad document fails the task and keeps its earlier book; the others are still built', async () => {
  const root = project({ 'a.hdoc': tides, 'b.hdoc': tides }, { input: '*.hdoc' });
  await gulp(root, 'epub');
  const good = readFileSync(path.join(root, 'build/a.epub'));
  write(root, { 'a.hdoc': archive('<html>\n<p></html>'), 'b.hdoc': archive(block('<p>Ebb</p>')) });
  const { status, output } = await gulp(root, 'epub');
  assert.equal(status, 1);
  includes(output, 'a.hdoc/content.xml:2: the XML is not well-formed', '1 of 2 documents failed');
  assert.doesNotMatch(output, /\n\s+at /);
  assert.deepEqual(readFileSync(path.join(root, 'build/a.epub')), good);
  includes((await opened(root, 'build/b.epub')).text, 'Ebb');
});

test('flags set the paths, the language, parameters and CSS', async () => {
  const root = project({
    'doc.xml': book(chapter('<para os="a">x</para><para os="b">y</para>')),
    'own.css': 'p { margin: 0 }',
  });
  await gulp(
    root,
    'epub',
    '--InputPath',
    'doc.xml',
    '--OutputPath=out/my book.epub',
    '--lang',
    'fr',
    '--param',
    'profile.os=b',
    '--css',
    'own.css',
  );
  const result = await opened(root, 'out/my book.epub');
  assert.equal(result.text, 'Chapitre 1. One y');
  assert.equal(result.read('css/own.css'), 'p { margin: 0 }');
});

test('folders may have spaces, accents and glob characters', async () => {
  const root = project({ 'cours [é] (1)/a*.hdoc': tides });
  for (const input of ['cours [é] (1)/a*.hdoc', 'cours [é] (1)/*.hdoc'])
    assert.equal((await gulp(root, 'epub', '--input', input, '--output', 'sortie {à} !')).status, 0);
  assert.deepEqual(visible(root, 'sortie {à} !'), ['a*.epub']);
});

const refusals = {
  'an input that matches nothing': [['--input', 'none/*.hdoc'], 'no document matches "none/*.hdoc"'],
  'two inputs with one name': [['--input', '*/a.hdoc'], 'x/a.hdoc has the same name'],
  'one file for several inputs': [
    ['--input', '*/a.hdoc', '--output', 'b.epub'],
    'is for one document, and there are 2',
  ],
  'a warning in a strict build': [['--input', 'warns.xml', '--strict'], 'a strict build stops on warnings'],
  'a parameter with no value': [['--input', 'warns.xml', '--param', 'x'], 'write it as name=value'],
};
for (const [fault, [flags, message]] of Object.entries(refusals)) {
  test(`${fault} is refused clearly`, async () => {
    const root = project({ 'x/a.hdoc': tides, 'y/a.hdoc': tides, 'warns.xml': block('<img src="gone.png"/>') });
    const { status, output } = await gulp(root, 'epub', ...flags);
    assert.equal(status, 1);
    includes(output, message);
    assert.ok(!existsSync(path.join(root, 'build/warns.epub')));
  });
}

test('gulp --tasks describes each task and its flags', async () => {
  includes((await gulp(REPO, '--tasks')).output, 'Write NAME.epub for each document', '--input', '--rich', '--format');
});

test('a DocBook WebHelp properties file works as it is', async () => {
  const properties = `# As the old build has it
input-xml=src/doc.xml
output-dir=docs
stylesheet-path=\${ant.file.dir}/xsl/webhelp.xsl
input-images-dirs=figures/**, \\
    more/**
input-images-basedir=art
xslt-processor-classpath=/usr/share/java/saxon.jar
xercesImpl.jar=/usr/share/java/xercesImpl.jar
validate-against-dtd=false
html.extension=htm
webhelp.include.search.tab=true
webhelp.indexer.language=fr
enable.stemming=false
chapter.autolabel : 0`;
  const svg = '<svg xmlns="http://www.w3.org/2000/svg"/>';
  const root = project({
    'old/build.properties': properties,
    'old/src/doc.xml': book(chapter('<graphic fileref="figures/a.svg"/>')),
    'old/art/figures/a.svg': svg,
    'old/art/more/b.svg': svg,
  });
  const { status, output } = await gulp(root, 'webhelp', '--properties', 'old/build.properties');
  assert.equal(status, 0, output);
  includes(
    output,
    'build.properties:8: notice: no Java is needed',
    'build.properties:4: notice: stylesheet-path is ignored, since it names no layer',
    '0 warnings',
  );
  const files = readTree(path.join(root, 'old/docs'));
  includes(String(files['one.htm']), '<h1>One<', 'figures/a.svg"');
  assert.ok(files['index.htm'] && files['search.htm'] && files['more/b.svg']);
  assert.ok(!Object.keys(files).some((name) => name.includes('stemmer')));
});

test('--root with a glob or several values gives an output for each publication', async () => {
  const course = readTree(path.join(REPO, 'samples/course'));
  const short = String(course['web.publi']).replace('standard', 'short');
  const root = project({ 'tides.scar': zip({ ...course, 'short/web.publi': short, 'paper.publi': short }) });
  const outputs = async (...flags) => {
    const { status, output } = await gulp(root, 'epub', '--input', 'tides.scar', '--output', 'out', ...flags);
    assert.equal(status, 0, output);
    return output.match(/(?<=out.)\S+(?=\.epub)/g);
  };
  assert.deepEqual(await outputs('--root', '*'), ['tides-paper', 'tides-short-web', 'tides-web']);
  assert.deepEqual(await outputs('--root', 'web.publi', '--root', 'paper'), ['tides-web', 'tides-paper']);
  const mentionsMoon = async (name) =>
    (await openEpub(readFileSync(path.join(root, 'out', name)))).text.includes('The moon does');
  assert.deepEqual([await mentionsMoon('tides-web.epub'), await mentionsMoon('tides-paper.epub')], [true, false]);
  includes((await gulp(root, 'epub', '--input', 'tides.scar')).output, '(3): paper.publi, short/web.publi, web.publi;');
});
