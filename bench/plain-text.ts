// Books in Markdown and AsciiDoc, against the tools that their authors use.
import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { CORPUS, gulp, isInstalled, row, shown, sideBySide, times } from './measure.js';

export function markdownEpub(): void {
  const pages = path.join(CORPUS, 'markdown/nomicon/src');
  if (!existsSync(pages) || !isInstalled('pandoc')) return;
  const listed = readFileSync(path.join(pages, 'SUMMARY.md'), 'utf8').match(/(?<=\]\()[^)]+\.md/g) ?? [];
  const [ours, theirs] = sideBySide([
    gulp('epub', path.join(pages, '../book.toml')),
    ['pandoc', '-f', 'gfm', '--resource-path', pages, '-o', 'book.epub', ...listed.map((one) => path.join(pages, one))],
  ]);
  row(
    'EPUB of the Rustonomicon, against pandoc',
    `${shown(ours)}; ${shown(theirs)}`,
    times(ours.seconds, theirs.seconds),
  );
}

export function asciidocPdf(): void {
  const book = path.join(CORPUS, 'asciidoc/progit/progit.asc');
  if (!existsSync(book) || !isInstalled('asciidoctor-pdf')) return;
  const [ours, theirs] = sideBySide([gulp('pdf', book), ['asciidoctor-pdf', '-o', 'book.pdf', book]], 3);
  row(
    'PDF of Pro Git, against asciidoctor-pdf',
    `${shown(ours)}; ${shown(theirs)}`,
    times(ours.seconds, theirs.seconds),
  );
}
