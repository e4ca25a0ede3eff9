import { readFileSync } from 'node:fs';
import type { Readable } from 'node:stream';
import { type Publication, UserError } from '../../kit/index.js';
import { vinylOf } from '../../kit/publication.js';
import { packagePath } from '../../lib/base/paths.js';
import { foldName } from '../../lib/base/source/source.js';
import { hashedName } from '../../lib/base/web-assets.js';
import type { ZipItem } from '../../lib/base/zip/pack.js';
import { writeArchive } from '../../lib/base/zip/write.js';
import type { Course } from '../../lib/writers/course/outline.js';
import { decode, encode, ROOM } from '../../lib/writers/course/progress.js';
import { courseScripts } from '../../lib/writers/course/scripts.js';
import { launchPage } from '../../lib/writers/scorm/launch-page.js';
import { manifestOf, type Version } from '../../lib/writers/scorm/manifest.js';
import { ASSETS } from '../../lib/writers/webhelp/assets.js';
import { isOwnScript, readPages, withScripts } from './pages.js';

const [MANIFEST, LAUNCH] = ['imsmanifest.xml', 'scorm.launch.html'];
const USUAL_PASS_MARK = 50;

/** With a pass mark, the exercises of a course that has no self-test are one. */
function scored(book: Publication, course: Course, passMark: number | undefined): Course {
  if (course.tests.length > 0) return { ...course, passMark: passMark ?? USUAL_PASS_MARK };
  if (passMark === undefined) return course;
  if (course.exercises.length === 0) {
    book.warn({}, 'the pass mark does nothing, since no exercise here can be marked; leave it out');
    return course;
  }
  const exercises = course.exercises.map((exercise) => ({ ...exercise, test: 0 }));
  return { ...course, exercises, tests: [{ page: 0, id: '', title: '' }], passMark };
}

function checkRoom(book: Publication, course: Course, version: Version): void {
  const { pages, exercises, edition } = course;
  const answers = new Map(exercises.map((_, index) => [index, { values: [], mark: 0.5, isChecked: false }]));
  const { text } = encode({ seen: new Set(pages.keys()), answers }, course, ROOM[version]);
  if (decode(text, { ...course, edition: edition + 1 })?.seen.size) return;
  const cure = version === '1.2' ? 'use --scorm-version 2004' : 'make several courses of it';
  book.warn(
    {},
    `SCORM ${version} has too little room for ${pages.length} pages and ${exercises.length} exercises, so learners may lose their progress; ${cure}`,
  );
}

/** The ZIP of a site, with a manifest, a launch page, and the scripts that report a learner's progress. */
export async function packCourse(
  book: Publication,
  options: { version?: string; passMark?: number },
): Promise<Buffer | Readable> {
  const version = (options.version ?? '1.2') as Version;
  const { title, html, course: outline } = await readPages(book);
  const course = { ...scored(book, outline, options.passMark), isPackaged: true as const };
  checkRoom(book, course, version);
  const files = new Map<string, ZipItem['contents']>();
  const add = ([name, text]: [string, string]): string => {
    const path = `${ASSETS}/${hashedName(name, text)}`;
    files.set(path, Buffer.from(text));
    return path;
  };
  const scripts = courseScripts(course).map(add);
  const launcher = add(['launch.js', readFileSync(packagePath('dist/browser/launch.js'), 'utf8')]);
  const home = course.pages[0]?.url as string;
  files.set(LAUNCH, launchPage({ version, lang: book.lang, title, home, scripts: [scripts[0] as string, launcher] }));
  for (const file of book.files().filter(({ path }) => !isOwnScript(path))) {
    if ([MANIFEST, LAUNCH].includes(foldName(file.path)))
      throw new UserError({}, `the site has a "${file.path}", and a SCORM package needs that name; rename the file`);
    const page = html.get(file.path);
    // A large video stays a stream.
    files.set(
      file.path,
      page ? withScripts(page, file.path, scripts) : (vinylOf(file)?.contents as ZipItem['contents']),
    );
  }
  const paths = [...files.keys()].sort();
  const manifest = manifestOf({
    version,
    name: book.name,
    title,
    launch: LAUNCH,
    files: paths,
    passMark: course.passMark,
  });
  const items = paths.map((path) => ({ path, contents: files.get(path) as ZipItem['contents'] }));
  return writeArchive([{ path: MANIFEST, contents: manifest }, ...items]);
}
