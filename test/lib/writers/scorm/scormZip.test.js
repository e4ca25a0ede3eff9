import assert from 'node:assert/strict';
import { test } from 'node:test';
import { findRessources, scormZip, splitSections } from 'gulp-hdoc';
import { build, includes, scorm } from '../../../support/build.js';
import { book, chapter } from '../../../support/documents.js';
import { PNG } from '../../../support/files.js';
import { workspace } from '../../../support/opale.js';
import { gaps, lesson, practice, selfTest } from '../../../support/quizzes.js';

const manual = book(chapter('<para>a</para>'));
const course = (units) => ({ 'course.scar': workspace(units) });
const manifestOf = async (...given) => String((await scorm(...given)).files['imsmanifest.xml']);

function outlineOf(files) {
  const [name] = Object.keys(files).filter((path) => path.includes('course-outline'));
  return JSON.parse(/=(.*);/.exec(files[name])[1]);
}

test('the manifest comes first, and lists every other file once, by its URL', async () => {
  const picture = '<mediaobject><imageobject><imagedata fileref="marée haute.png"/></imageobject></mediaobject>';
  const { files, warnings } = await scorm({ 'doc.xml': book(chapter(picture)), 'marée haute.png': PNG });
  const [first, ...others] = Object.keys(files);
  const listed = [...String(files[first]).matchAll(/<file href="([^"]+)"/g)].map(([, href]) =>
    decodeURIComponent(href),
  );
  assert.deepEqual([first, listed, warnings], ['imsmanifest.xml', others, []]);
  includes(String(files[first]), '<schemaversion>1.2</schemaversion>', '<title>Tides</title>');
});

test('the same source gives the same bytes, and a new edition the same identifiers', async () => {
  assert.deepEqual((await scorm(manual)).bytes, (await scorm(manual)).bytes);
  const ids = async (source) => (await manifestOf(source)).match(/identifier="[^"]+"/g);
  assert.deepEqual(await ids(manual), await ids(book(chapter('<para>b</para>', 'Two'))));
});

test('the manifest has a pass mark only if there is a score', async () => {
  const tested = course(selfTest('Test', [gaps('One', 'ebb')]));
  includes(await manifestOf(tested), '<adlcp:masteryscore>50<');
  includes(await manifestOf(tested, { scorm: { version: '2004', passMark: 75 } }), 'minNormalizedMeasure>0.75<');
  assert.doesNotMatch(await manifestOf(course(practice(gaps('One', 'ebb')))), /masteryscore/);
});

test('with a pass mark, a course that has no self-test is scored on its exercises, and a manual is told', async () => {
  const { files } = await scorm(course(practice(gaps('One', 'ebb'))), { scorm: { passMark: 60 } });
  assert.deepEqual([outlineOf(files).passMark, outlineOf(files).exercises[0].test], [60, 0]);
  includes((await scorm(manual, { scorm: { passMark: 60 } })).warnings.join(), 'the pass mark does nothing');
});

test('a learner need not see the search page, the whole book on one page, or what is for looking up', async () => {
  const glossary =
    '<glossary id="words"><glossentry><glossterm>Ebb</glossterm><glossdef><para>Out.</para></glossdef></glossentry></glossary>';
  const { files } = await scorm(book(chapter('<para>a</para>', 'One', 'id="one"') + glossary), {
    pages: { singlePage: true },
  });
  assert.deepEqual(
    outlineOf(files).pages.map(({ url, isAside }) => [url, isAside]),
    [
      ['index.html', undefined],
      ['one.html', undefined],
      ['words.html', true],
    ],
  );
});

test('a page has the scripts of a course once, whether or not its site kept progress', async () => {
  for (const progress of [true, false]) {
    const { files } = await scorm(course(lesson('Ebb')), { pages: { progress } });
    const scripts = String(files['ebb.html']).match(/assets\/course-[^"]+/g);
    assert.deepEqual(
      scripts.toSorted(),
      Object.keys(files).filter((path) => path.startsWith('assets/course-')),
    );
    assert.equal(scripts.length, 2);
  }
});

test('a course that is too large for the progress of SCORM 1.2 is told to use 2004', async () => {
  const large = course(
    selfTest(
      'Test',
      Array.from({ length: 1000 }, (_, index) => gaps(`Q${index}`, 'a')),
    ),
  );
  includes(
    (await scorm(large, { search: false })).warnings.join(),
    '1000 exercises, so learners may lose their progress',
    '2004',
  );
});

test('a wrong option, a missing step and a name that is taken are each told with their cure', async () => {
  assert.throws(() => scormZip({ version: '1.3' }), /give 1\.2 or 2004/);
  assert.throws(() => scormZip({ passMark: 120 }), /from 0 to 100/);
  assert.throws(() => scormZip({ mark: 1 }), /^.*scormZip has no option "mark"/);
  await assert.rejects(
    build(manual, [findRessources(), splitSections(), scormZip()]),
    /add \.pipe\(webhelpPages\(\)\)/,
  );
  await assert.rejects(
    scorm(book(chapter('<?dbhtml filename="scorm.launch.html"?><para>a</para>'))),
    /"scorm\.launch\.html".*rename the file/,
  );
});
