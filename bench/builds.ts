import { existsSync, readdirSync, readFileSync, rmSync, statSync } from 'node:fs';
import path from 'node:path';
import { bashGuide, corpusBook, dictionary, GROWING, generatedHdoc } from './books.js';
import {
  CORPUS,
  type Cost,
  DOCBOOK_XSL,
  GULP,
  gulp,
  isInstalled,
  once,
  project,
  row,
  shown,
  sideBySide,
  times,
  write,
} from './measure.js';
import { LAYER, ONE_TEMPLATE } from './stylesheets.js';

const pandoc = (input: string): string[] => ['pandoc', '--quiet', '-f', 'docbook', input, '-o', 'pandoc.epub'];

const compare = (work: string, ours: Cost, other: Cost): void =>
  row(work, `${shown(ours)}; ${shown(other)}`, times(ours.seconds, other.seconds));

export function againstPandoc(): void {
  if (!isInstalled('pandoc')) return;
  const [guide, big] = [bashGuide(), dictionary()];
  const epub = gulp('epub', guide.file);
  const [plain, site, styled, layered, theirs] = sideBySide([
    epub,
    gulp('webhelp', guide.file),
    [...epub, ...ONE_TEMPLATE],
    [...epub, ...LAYER],
    pandoc(guide.file),
  ]);
  compare(`EPUB of ${guide.name}, against pandoc`, plain, theirs);
  compare('The same with a stylesheet of one template', styled, theirs);
  compare('The same with a layer of one template', layered, theirs);
  rmSync(path.join(project, 'node_modules/.cache'), { recursive: true, force: true });
  const [first, second] = [once([...epub, ...ONE_TEMPLATE]), once([...epub, ...ONE_TEMPLATE])];
  row(
    'That stylesheet with an empty cache, against the next run (run once)',
    `${shown(first)}; ${shown(second)}`,
    `${(first.seconds - second.seconds).toFixed(2)} s more`,
  );
  compare(`Web help of ${guide.name}, against our EPUB`, site, plain);
  compare(`EPUB of ${big.name}, against pandoc`, ...sideBySide([gulp('epub', big.file), pandoc(big.file)], 3));
}

/** What the interpreter saves. */
export function againstSaxon(): void {
  const { name, file } = bashGuide();
  const [ours, theirs] = sideBySide([gulp('epub', file), ['env', 'GULP_HDOC_XSLT=saxon', ...gulp('epub', file)]], 3);
  row(
    `EPUB of ${name}, against the same in SaxonJS`,
    `${shown(ours)}; ${shown(theirs)}`,
    times(ours.seconds, theirs.seconds),
  );
}

export function postgresql(): void {
  const home = path.join(CORPUS, 'large/postgresql');
  if (!existsSync(home)) return;
  const build = (task: string): string[] => gulp(task, path.join(home, 'postgres.sgml'));
  const layer = (name: string): string[] => ['--stylesheet', path.join(home, name), '--param', 'pg.version=15.18'];
  for (const [task, name] of [
    ['man', 'stylesheet-man.xsl'],
    ['webhelp', 'stylesheet.xsl'],
  ] as const) {
    compare(
      `PostgreSQL's ${task} with its layer, against none`,
      ...sideBySide([[...build(task), ...layer(name)], build(task)]),
    );
  }
}

export function manPages(): void {
  const [pages, entities] = ['man', 'build'].map((name) => path.join(CORPUS, 'docbook/projects/systemd', name)) as [
    string,
    string,
  ];
  if (![pages, DOCBOOK_XSL].every(existsSync) || !isInstalled('xsltproc')) return;
  const sources = readdirSync(pages)
    .map((name) => path.join(pages, name))
    .filter((file) => file.endsWith('.xml') && /<refentry[\s>]/.test(readFileSync(file, 'utf8')));
  const xsltproc = ['xsltproc', '--nonet', '--xinclude', '--path', entities, '-o', 'xsl-output/'];
  const [ours, theirs] = sideBySide(
    [
      [...gulp('man', pages), '--path', entities],
      [...xsltproc, `${DOCBOOK_XSL}/manpages/docbook.xsl`, ...sources],
    ],
    3,
  );
  row(
    'Man pages of systemd, against one xsltproc process',
    `${shown(ours)}; ${shown(theirs)}`,
    times(ours.seconds, theirs.seconds),
  );
}

export function againstDocbookXsl(): void {
  if (!existsSync(DOCBOOK_XSL) || !isInstalled('xsltproc')) return;
  const { name, file } = bashGuide();
  const theirs = once([
    'xsltproc',
    '--nonet',
    '--stringparam',
    'base.dir',
    'xsl-output/',
    `${DOCBOOK_XSL}/epub3/chunk.xsl`,
    file,
  ]);
  const [ours] = sideBySide([gulp('epub', file)]);
  row(
    `EPUB of ${name}, against DocBook XSL (run once)`,
    `${shown(ours)}; ${shown(theirs)}`,
    `${times(theirs.seconds, ours.seconds)} faster`,
  );
}

export function siteSize(): void {
  const intro = corpusBook('intro-linux', 'docbook/books/intro-linux/abook.xml', 30);
  const [cost] = sideBySide([gulp('webhelp', intro.file)]);
  const files = readdirSync(path.join(project, 'build'), { recursive: true, encoding: 'utf8' }).filter((name) =>
    /\.(html|js|css)$/.test(name),
  );
  const size = files.reduce((sum, name) => sum + statSync(path.join(project, 'build', name)).size, 0);
  row(
    `Web help of ${intro.name}, without pictures`,
    `${files.length} files, in ${shown(cost)}`,
    `${(size / 1e6).toFixed(1)} MB`,
  );
}

export function startUp(): void {
  write('empty.mjs', 'export const nothing = async () => {};');
  const [small, law] = [
    corpusBook('sample01', 'hdoc/sample01.hdoc', 2),
    corpusBook('african_law', 'hdoc/african_law.hdoc', 600),
  ];
  const [empty, little, long] = sideBySide([
    [...GULP, '-f', 'empty.mjs', 'nothing'],
    gulp('epub', small.file),
    gulp('epub', law.file),
  ]);
  row(
    `EPUB of ${small.name}, over an empty gulp task`,
    `${shown(little)}; ${shown(empty)}`,
    `${(little.seconds - empty.seconds).toFixed(2)} s`,
  );
  row(`EPUB of ${law.name}`, shown(long), `${long.seconds.toFixed(2)} s`);
}

export function growth(): void {
  const kinds: typeof GROWING = { ...GROWING, 'hdoc chapters': [200, generatedHdoc] };
  for (const [kind, [count, generate]] of Object.entries(kinds)) {
    const [small, large] = sideBySide(
      [gulp('epub', write('small.xml', generate(count))), gulp('epub', write('large.xml', generate(count * 10)))],
      3,
    );
    row(
      `${count * 10} ${kind}, against ${count}`,
      `${shown(large)}; ${shown(small)}`,
      times(large.seconds, small.seconds),
    );
  }
}

export function manyBooks(): void {
  for (let index = 0; index < 50; index++) write(`many/book-${index}.xml`, generatedHdoc(100));
  write(
    'chain.mjs',
    `import { src, dest } from 'gulp';
     import * as hdoc from 'gulp-hdoc';
     const steps = ['unzipHdoc', 'findRessources', 'splitSections', 'generateOpf', 'generateToc', 'epubZip'];
     const chain = (glob) => steps.reduce((stream, step) => stream.pipe(hdoc[step]()), src(glob, { encoding: false })).pipe(dest('build'));
     export const one = () => chain('many/book-0.xml');
     export const all = () => chain('many/*.xml');`,
  );
  const [one, all] = sideBySide(
    [
      [...GULP, '-f', 'chain.mjs', 'one'],
      [...GULP, '-f', 'chain.mjs', 'all'],
    ],
    3,
  );
  row(
    '50 books in one stream, against one',
    `${shown(all)}; ${shown(one)}`,
    `${times(all.megabytes, one.megabytes)} memory`,
  );
}

export function refusals(): void {
  const entities = (seed: string): string => {
    const declarations = Array.from(
      { length: 12 },
      (_, index) => `<!ENTITY e${index + 1} "${`&e${index};`.repeat(10)}">`,
    );
    return `<!DOCTYPE book [<!ENTITY e0 "${seed}">${declarations.join('')}]><book>&e12;</book>`;
  };
  const include = (index: number): string => `<xi:include href="${index}.xml"/>`;
  for (let index = 1; index <= 30; index++)
    write(`hostile/${index}.xml`, `<para>${index < 30 ? include(index + 1).repeat(2) : ''}</para>`);
  const documents = [
    entities('ha'),
    entities('<para/>'),
    `<book>${include(1)}</book>`,
    `<book>${'<para>'.repeat(10_000)}`,
  ];
  const costs = documents.map((text) => once(gulp('epub', write('hostile/doc.xml', text)), 1));
  const worst = {
    seconds: Math.max(...costs.map((cost) => cost.seconds)),
    megabytes: Math.max(...costs.map((cost) => cost.megabytes)),
  };
  row(
    'Refusing nested entities, doubling includes and deep nesting',
    `${documents.length} documents, run once`,
    `at most ${shown(worst)}`,
  );
}
