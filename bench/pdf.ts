import { existsSync, statSync } from 'node:fs';
import path from 'node:path';
import { corpusBook, GROWING, generatedHdoc } from './books.js';
import {
  CORPUS,
  DOCBOOK_XSL,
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

const megabytesOf = (file: string): number => statSync(path.join(project, file)).size / 1e6;

export function againstFop(): void {
  if (!existsSync(DOCBOOK_XSL) || !isInstalled('xsltproc') || !isInstalled('fop')) return;
  const { name, file } = corpusBook('intro-linux', 'docbook/books/intro-linux/abook.xml', 30);
  const script = `xsltproc --nonet --xinclude --stringparam paper.type A4 --stringparam fop1.extensions 1 \\
    --stringparam img.src.path "$1/" -o book.fo "$2/fo/docbook.xsl" "$3" && fop -q book.fo book.pdf`;
  const [ours, theirs] = sideBySide([
    gulp('pdf', file),
    ['sh', '-c', script, 'sh', path.dirname(file), DOCBOOK_XSL, file],
  ]);
  row(
    `PDF of ${name}, against DocBook XSL with FOP`,
    `${shown(ours)}; ${shown(theirs)}`,
    times(ours.seconds, theirs.seconds),
  );
  once(gulp('pdf', file));
  const sizes = [megabytesOf('build/abook.pdf'), megabytesOf('book.pdf')] as const;
  row('Its size', sizes.map((size) => `${size.toFixed(2)} MB`).join('; '), times(...sizes));
}

export function postgresqlPdf(): void {
  const home = path.join(CORPUS, 'large/postgresql');
  if (!existsSync(home)) return;
  const layer = ['--stylesheet', path.join(home, 'stylesheet-fo.xsl'), '--param', 'pg.version=15.18'];
  const command = [...gulp('pdf', path.join(home, 'postgres.sgml')), ...layer];
  const [whole, inVolumes] = sideBySide([[...command, '--pages-at-once', '0'], command], 1);
  row(
    "PDF of PostgreSQL's manual with its layer, against all of it at once (run once)",
    `${shown(inVolumes)}, a file of ${megabytesOf('build/postgres.pdf').toFixed(1)} MB; ${shown(whole)}`,
    `${times(inVolumes.seconds, whole.seconds)} time, ${times(inVolumes.megabytes, whole.megabytes)} memory`,
  );
}

export function pdfGrowth(): void {
  const kinds: typeof GROWING = { ...GROWING, 'hdoc chapters': [200, generatedHdoc] };
  for (const [kind, [usual, generate]] of Object.entries(kinds)) {
    const count = usual / 2;
    const [small, large] = sideBySide(
      [gulp('pdf', write('small.xml', generate(count))), gulp('pdf', write('large.xml', generate(count * 10)))],
      3,
    );
    const result = `${times(large.seconds, small.seconds)} time, ${times(large.megabytes, small.megabytes)} memory`;
    row(`PDF of ${count * 10} ${kind}, against ${count}`, `${shown(large)}; ${shown(small)}`, result);
  }
}
