import { existsSync, readdirSync, statSync } from 'node:fs';
import path from 'node:path';
import { bashGuide, corpusBook, dictionary, GROWING, generatedHdoc } from './books.js';
import {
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

const pandoc = (input: string): string[] => ['pandoc', '--quiet', '-f', 'docbook', input, '-o', 'pandoc.epub'];

export function againstPandoc(): void {
  const [guide, big] = [bashGuide(), dictionary()];
  const [epub, webhelp, ...others] = sideBySide([
    gulp('epub', guide.file),
    gulp('webhelp', guide.file),
    ...(isInstalled('pandoc') ? [pandoc(guide.file)] : []),
  ]);
  row(
    `Web help of ${guide.name}, against our EPUB`,
    `${shown(webhelp)}; ${shown(epub)}`,
    times(webhelp.seconds, epub.seconds),
  );
  for (const other of others) {
    row(`EPUB of ${guide.name}, against pandoc`, `${shown(epub)}; ${shown(other)}`, times(epub.seconds, other.seconds));
    const [ours, theirs] = sideBySide([gulp('epub', big.file), pandoc(big.file)], 3);
    const result = `${times(ours.seconds, theirs.seconds)} time, ${times(ours.megabytes, theirs.megabytes)} memory`;
    row(`EPUB of ${big.name}, against pandoc`, `${shown(ours)}; ${shown(theirs)}`, result);
  }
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
