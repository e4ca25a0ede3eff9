import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import path from 'node:path';
import * as plugins from 'gulp-hdoc';
import { build } from './build.js';
import { folder } from './files.js';

export const pdfChain = (options) => [
  plugins.findRessources(),
  plugins.splitSections(),
  plugins.generateTypst(options),
  plugins.typstPdf(),
];

/** A little more than a page of A4 holds. */
export const PAGE_OF_TEXT = '<para>The tide rises.</para>'.repeat(40);

const printed = (...[program, ...args]) =>
  execFileSync(program, args, { encoding: 'utf8', maxBuffer: 1e9, stdio: ['ignore', 'pipe', 'ignore'] });

/** Each word that Poppler finds, with its page and its edges. */
function wordsIn(file) {
  const box = /xMin="([-\d.]+)" yMin="([-\d.]+)" xMax="([-\d.]+)" yMax="([-\d.]+)">([^<]*)/g;
  return printed('pdftotext', '-bbox', file, '-')
    .split('<page ')
    .flatMap((markup, page) =>
      [...markup.matchAll(box)].map(([, left, top, right, bottom, text]) => ({
        text,
        page,
        left: +left,
        top: +top,
        right: +right,
        bottom: +bottom,
      })),
    );
}

/** A PDF as Poppler reads it. Pages count from 1. */
export function openPdf(file) {
  const pages = printed('pdftotext', '-layout', file, '-')
    .split('\f')
    .slice(0, -1)
    .map((page) =>
      page
        .replace(/[^\S\n]+/g, ' ')
        .replace(/ ?\n\s*/g, '\n')
        .trim(),
    );
  const info = printed('pdfinfo', file);
  const [width, height] = /Page size: +([\d.]+) x ([\d.]+)/.exec(info).slice(1).map(Number);
  const drawn = () => printed('mutool', 'draw', '-q', '-F', 'trace', '-o', '-', file);
  let words;
  const allWords = () => {
    words ??= wordsIn(file);
    return words;
  };
  return {
    file,
    pages,
    info,
    width,
    height,
    text: pages.join(' ').replaceAll('\n', ' '),
    run: (program, ...flags) => printed(program, ...flags, file),
    /** All that is written, in the order that it was, with no white space and no hyphen of Typst's. */
    letters: () => printed('pdftotext', '-raw', file, '-').replace(/[\s\xad]/g, ''),
    /** Each object on a line, from the streams too. */
    objects: () => printed('mutool', 'show', file, 'grep'),
    /** What is painted, as MuPDF lists it. */
    drawn,
    colourOf: (text) => {
      const spelled = ([, run]) => [...run.matchAll(/unicode="(.)"/g)].map(([, letter]) => letter).join('');
      return /color="([^"]*)"/.exec(
        [...drawn().matchAll(/<fill_text(.*?)<\/fill_text>/gs)].findLast((run) => spelled(run).includes(text))[1],
      )[1];
    },
    outline: () =>
      [...printed('mutool', 'show', file, 'outline').matchAll(/^.\t(\t*)"(.*)"/gm)].map(
        ([, depth, title]) => '  '.repeat(depth.length) + title.replace(/\s/g, ' '),
      ),
    /** The pages that the links of a page lead to. */
    linksOn: (page) =>
      [
        ...printed('pdftohtml', '-xml', '-stdout', '-i', '-f', page, '-l', page, file).matchAll(/href="[^"]*#(\d+)"/g),
      ].map(([, to]) => Number(to)),
    /** The standard that its metadata names, such as `ua-1` or `a-2b`. */
    claim: () => {
      const metadata = printed('pdfinfo', '-meta', file);
      const [, family, part] = /<pdf(ua|a)id:part>(\d)/.exec(metadata) ?? [];
      return family && `${family}-${part}${/<pdfaid:conformance>(\w)/.exec(metadata)?.[1].toLowerCase() ?? ''}`;
    },
    /** The tags as a tree, with their text. */
    tags: () =>
      printed('pdfinfo', '-struct-text', file)
        .split('\n')
        .filter((line) => !/^\s*(\/|Object |$)/.test(line))
        .map((line) => line.replace(/^(\s*\w+).*/, '$1'))
        .join('\n'),
    /** What a screen reader says for the pictures and formulas. */
    alternatives: () =>
      [
        ...printed('mutool', 'show', '-g', file, 'grep').matchAll(/\/Alt(?:\(((?:\\.|[^\\])*?)\)[/>]|<FEFF(\w*)>)/g),
      ].map(
        ([, plain, coded]) => plain?.replace(/\\(.)/g, '$1') ?? Buffer.from(coded, 'hex').swap16().toString('utf16le'),
      ),
    words: allWords,
    word: (text) =>
      allWords().findLast((word) => word.text === text) ?? assert.fail(`no "${text}" in ${pages.join('|')}`),
    pageOf: (text) =>
      pages.findLastIndex((page) => page.includes(text)) + 1 || assert.fail(`no "${text}" in ${pages.join('|')}`),
    /** The number that is printed at the foot of a page. */
    folio: (page) => pages[page - 1].split('\n').at(-1),
  };
}

/** The words that reach more than a hanging stop's width into the side margins, or below the page's number. */
export function strayWords(pdf, margin = 70) {
  return pdf
    .words()
    .filter(
      ({ left, right, bottom }) => left < margin - 4 || right > pdf.width - margin + 4 || bottom > pdf.height - 30,
    );
}

export async function pdf(input, options = {}, more = {}) {
  const { files, warnings, notices } = await build(input, pdfChain(options), more);
  const bytes = files[0].contents;
  return { ...openPdf(path.join(folder({ 'book.pdf': bytes }), 'book.pdf')), bytes, warnings, notices };
}
