import assert from 'node:assert/strict';
import { cpSync, existsSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import path from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { assertValid } from '../support/build.js';
import { start } from '../support/cli.js';
import { folder, REPO, readTree, write } from '../support/files.js';
import { filesShownIn, gulpfilesIn, textOf } from '../support/manual.js';
import { zip } from '../support/zip.js';

async function succeed(cwd, ...command) {
  const { status, output } = await start(cwd, command).finished;
  assert.equal(status, 0, `${command.join(' ')}\n${output}`);
  return output;
}

const INSTALL = ['npm', 'install', '--no-audit', '--no-fund', '--prefer-offline'];
const TYPST = '@myriaddreamin/typst-ts-node-compiler@0.7';

const sample = (name) => zip(readTree(path.join(REPO, 'samples', name)));

/** An empty project with the package installed, and the documents that the manual's examples name. */
async function installed(...packages) {
  const root = folder({
    'package.json': '{ "private": true }',
    'courses/tides.hdoc': sample('tides'),
    'guide.scar': sample('guide'),
  });
  cpSync(path.join(REPO, 'samples/manual'), path.join(root, 'docs'), { recursive: true });
  await succeed(root, ...INSTALL, 'gulp', 'sucrase', ...packages);
  return root;
}

async function pack() {
  const packed = folder();
  await succeed(REPO, 'npm', 'pack', '--pack-destination', packed);
  return path.join(packed, readdirSync(packed)[0]);
}

const tarball = pack();
const fromTarball = async () => installed(await tarball, TYPST);

/** A repository of the files as they are now, committed or not. */
async function fromGit() {
  const names = (await succeed(REPO, 'git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard')).split(
    '\0',
  );
  const present = names.filter((name) => name && existsSync(path.join(REPO, name)));
  const copy = folder(Object.fromEntries(present.map((name) => [name, readFileSync(path.join(REPO, name))])));
  await succeed(
    copy,
    'sh',
    '-c',
    'git init -q && git add -A && git -c user.name=test -c user.email=test@example.org commit -qm copy',
  );
  return installed(`git+${pathToFileURL(copy)}`);
}

const projects = { 'npm pack': fromTarball(), 'a git URL': fromGit() };
await Promise.allSettled(Object.values(projects));

const pages = [
  'README.md',
  ...readdirSync(path.join(REPO, 'docs'))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];

async function runGulpfile(root, name, code, ...tasks) {
  for (const old of ['build', 'public', 'gulpfile.mjs', 'gulpfile.js', 'gulpfile.ts'])
    rmSync(path.join(root, old), { recursive: true, force: true });
  return succeed(
    write(root, { [name]: code }),
    process.execPath,
    'node_modules/gulp/bin/gulp.js',
    '--series',
    ...tasks,
  );
}

const [chain] = gulpfilesIn('docs/plugins.md');
const gulpfiles = {
  'gulpfile.mjs': chain,
  'gulpfile.js': chain
    .replace(/import (\{.*?\}) from ('.*?')/g, 'const $1 = require($2)')
    .replace('export const epub', 'exports.epub'),
  'gulpfile.ts': chain.replace('epub = ()', 'epub = (): NodeJS.ReadWriteStream'),
};
for (const [source, project] of Object.entries(projects)) {
  for (const [name, code] of Object.entries(gulpfiles)) {
    test(`installed from ${source}, the chain works in a ${name}`, async () => {
      await runGulpfile(await project, name, code, 'epub');
      await assertValid({ bytes: readFileSync(path.join(await project, 'build/tides.epub')) });
    });
  }
}

test('Typst is not installed with the package, and gulp pdf says how to get it', async () => {
  const root = write(await projects['a git URL'], {
    'pdf.mjs': `import { tasks } from 'gulp-hdoc/tasks'; export const { pdf } = tasks({ input: 'docs' });`,
  });
  const { status, output } = await start(root, [
    process.execPath,
    'node_modules/gulp/bin/gulp.js',
    '-f',
    'pdf.mjs',
    'pdf',
  ]).finished;
  assert.equal(status, 1);
  assert.ok(
    output.includes(`PDF is made with Typst, which is not installed; run: npm install --save-dev ${TYPST}\n`),
    output,
  );
  assert.doesNotMatch(output, /^ +at /m);
});

test('libxml2 loads from a gulpfile.ts, which gulp compiles to CommonJS', async () => {
  const root = await projects['npm pack'];
  await runGulpfile(root, 'gulpfile.ts', gulpfilesIn('docs/plugins.md')[1], 'flatten');
  assert.match(readFileSync(path.join(root, 'build/manual.xml'), 'utf8'), /First steps/);
});

test('the README’s two files, pasted, give a book and a site with plain gulp, and are valid', async () => {
  const root = await projects['npm pack'];
  const [, starter] = /```xml\n(<!-- manual\.xml -->.*?)```/s.exec(textOf('README.md'));
  const output = await runGulpfile(write(root, { 'manual.xml': starter }), 'gulpfile.mjs', gulpfilesIn('README.md')[0]);
  assert.equal(output.match(/ 0 warnings/g).length, 2);
  await assertValid({ bytes: readFileSync(path.join(root, 'build/manual.epub')) });
  assert.match(readFileSync(path.join(root, 'build/manual/start.html'), 'utf8'), /edit this paragraph/);
  assert.match(await runGulpfile(root, 'gulpfile.mjs', gulpfilesIn('README.md')[0], 'validate'), /no faults/);
});

for (const page of pages.filter((name) => name !== 'README.md')) {
  for (const [index, code] of gulpfilesIn(page).entries()) {
    test(`example ${index + 1} of ${page} builds something`, async () => {
      const root = await projects['npm pack'];
      write(root, filesShownIn(page));
      const tasks = /export const (\{.*?\}|\w+)/
        .exec(code)[1]
        .match(/\w+/g)
        .filter((task) => task !== 'watch' && task !== 'clean');
      await runGulpfile(root, 'gulpfile.mjs', code, ...tasks);
      assert.notDeepEqual(readTree(path.join(root, code.includes("'public'") ? 'public' : 'build')), {});
    });
  }
}

test('every link within the manual leads to a page and a heading', () => {
  for (const page of pages) {
    for (const [link, file, anchor] of textOf(page).matchAll(/\]\((?!https?:)([^)#]*)#?([^)]*)\)/g)) {
      const target = textOf(file ? path.join(path.dirname(page), file) : page);
      const anchors = [...target.matchAll(/^#+ (.*)/gm)].map(([, title]) =>
        title
          .toLowerCase()
          .replace(/[^\w -]/g, '')
          .replaceAll(' ', '-'),
      );
      assert.ok(!anchor || anchors.includes(anchor), `${page}: ${link}`);
    }
  }
});

test('no line of the manual is over 300 characters', () => {
  for (const page of pages)
    for (const line of textOf(page).split('\n')) assert.ok(line.length <= 300, `${page}: ${line}`);
});

async function checkTypes(root, files) {
  const compilerOptions = { strict: true, noEmit: true, checkJs: true, module: 'nodenext', types: ['node'] };
  const settings = JSON.stringify({ compilerOptions, files: Object.keys(files) });
  await succeed(write(root, { ...files, 'tsconfig.json': settings }), path.join(REPO, 'node_modules/.bin/tsc'));
}

test('the declarations type a user’s gulpfile, and refuse a wrong option', async () => {
  const root = await projects['npm pack'];
  const code = `import { splitSections } from 'gulp-hdoc';
    import { tasks } from 'gulp-hdoc/tasks';
    export const { epub } = tasks({ epub: { title: 'T' } });
    // @ts-expect-error
    splitSections({ depth: 'two' });`;
  await checkTypes(root, { 'typed.mts': code });
});

test('the manual’s reader and writer pass the type checker, and make text of notes', async () => {
  const root = await projects['npm pack'];
  const { 'tides.notes': notes, ...modules } = filesShownIn('docs/kit.md');
  const [gulpfile] = gulpfilesIn('docs/kit.md');
  const wrong = `import { type TaskOptions, tasks } from 'gulp-hdoc/tasks';
    import { notes } from './notes.mjs';
    import { plainText } from './plain-text.mjs';
    const options: TaskOptions = { readers: [notes], formats: [plainText] };
    tasks(options);
    // @ts-expect-error
    tasks({ formats: [plainText], text: { width: 'wide' } });
    // @ts-expect-error
    tasks({ readers: [notes], notes: { writer: 'Me' } });
    // @ts-expect-error
    tasks({ formats: [plainText] }).txet;
    // @ts-expect-error
    tasks({ text: {} });`;
  await checkTypes(root, { ...modules, 'gulpfile.mjs': gulpfile, 'wrong.mts': wrong });
  await runGulpfile(write(root, { 'tides.notes': notes }), 'gulpfile.mjs', gulpfile, 'text', '--width', '30');
  assert.match(
    readFileSync(path.join(root, 'build/tides.txt'), 'utf8'),
    /^Tides\n\nThe harbour office\n\nHigh water\n\nThe sea is at its highest\ntwice a day\.\n/,
  );
});

test('the command installs without gulp, and finds Typst in the project that it is run in', async () => {
  const root = folder({ 'package.json': '{ "private": true }', ...filesShownIn('README.md') });
  await succeed(root, ...INSTALL, await tarball);
  assert.ok(!existsSync(path.join(root, 'node_modules/gulp')));
  assert.match(
    await succeed(root, 'npx', '--no', 'gulp-hdoc', 'epub', 'manual.xml'),
    /^build\/manual\.epub: .* 0 warnings/,
  );
  await assertValid({ bytes: readFileSync(path.join(root, 'build/manual.epub')) });
  const elsewhere = [
    path.join(root, 'node_modules/.bin/gulp-hdoc'),
    'pdf',
    'docs',
    '--output',
    path.join(root, 'a.pdf'),
  ];
  assert.match(await succeed(await projects['npm pack'], ...elsewhere), /a\.pdf: \d+ pages/);
});

test('publint finds nothing', () => succeed(REPO, 'npx', 'publint', '--strict'));

test('the public API is as api.txt records it', async () => {
  assert.equal(await succeed(REPO, process.execPath, 'scripts/api.js'), textOf('api.txt'));
});
