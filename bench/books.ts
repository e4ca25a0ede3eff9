import { existsSync } from 'node:fs';
import path from 'node:path';
import { CORPUS, write } from './measure.js';

const repeat = (count: number, make: (index: number) => string): string =>
  Array.from({ length: count }, (_, index) => make(index)).join('\n');
const prose = (index: number): string =>
  `The <command>tide${index % 97}</command> rises for six hours, and <emphasis>then</emphasis> it falls again by mark ${index}.`;
const book = (content: string): string => `<book lang="en"><title>Generated</title>${content}</book>`;
const chapter = (index: number, content: string): string =>
  `<chapter id="c${index}"><title>Chapter ${index}</title>${content}</chapter>`;
const paragraphs = (count: number, extra: (index: number) => string): string =>
  repeat(count, (index) => `<para id="p${index}">${prose(index)}${extra(index)}</para>`);

/** For each thing that a book may have many of: how many the smaller book has, and a book with that many. */
export const GROWING: Record<string, [number, (count: number) => string]> = {
  chapters: [200, (count) => book(repeat(count, (index) => chapter(index, `<para>${prose(index)}</para>`)))],
  links: [
    3000,
    (count) =>
      book(
        chapter(
          0,
          paragraphs(count, (index) => `<xref linkend="p${(index * 7) % count}"/>`),
        ),
      ),
  ],
  footnotes: [
    2000,
    (count) =>
      book(
        chapter(
          0,
          paragraphs(count, (index) => `<footnote><para>Note ${index}.</para></footnote>`),
        ),
      ),
  ],
  'index terms': [
    3000,
    (count) =>
      book(
        `${chapter(
          0,
          paragraphs(count, (index) => `<indexterm><primary>term ${index}</primary></indexterm>`),
        )}<index/>`,
      ),
  ],
  'table rows': [
    2000,
    (count) =>
      book(
        chapter(
          0,
          `<informaltable><tgroup cols="2"><tbody>${repeat(count, (index) => `<row><entry>${index}</entry><entry>${prose(index)}</entry></row>`)}</tbody></tgroup></informaltable>`,
        ),
      ),
  ],
};

export function generatedHdoc(chapters: number): string {
  const text = repeat(
    12,
    (index) => `<p>The tide rises for six hours, and <em>then</em> it falls again by mark ${index}.</p>`,
  );
  const sections = repeat(
    chapters,
    (index) =>
      `<section><header><h1>Chapter ${index}</h1></header><div data-hdoc-type="example">${text}</div></section>`,
  );
  return `<html xmlns="http://www.utc.fr/ics/hdoc/xhtml"><head><title>Generated</title></head><body>${sections}</body></html>`;
}

export interface Book {
  name: string;
  file: string;
}

/** A book of the corpus, or where that is absent a generated one with this many chapters. */
export function corpusBook(name: string, file: string, chapters: number): Book {
  if (existsSync(path.join(CORPUS, file))) return { name, file: path.join(CORPUS, file) };
  const section = (title: string): string =>
    `<sect1><title>${title}</title>${repeat(40, (index) => `<para>${prose(index)}</para>`)}</sect1>`;
  const docbook = book(
    repeat(chapters, (outer) =>
      chapter(
        outer,
        repeat(5, (inner) => section(`Mark ${outer} at hour ${inner}`)),
      ),
    ),
  );
  return {
    name: `a generated stand-in for ${name}`,
    file: write(`${name}/${name}.xml`, file.endsWith('.hdoc') ? generatedHdoc(chapters) : docbook),
  };
}

export const bashGuide = (): Book => corpusBook('bash-guide', 'docbook/bench/bash-guide.xml', 80);
export const dictionary = (): Book => corpusBook('dictionary', 'docbook/bench/dictionary.xml', 320);
