import { existsSync } from 'node:fs';
import path from 'node:path';
import { CORPUS, project, write } from './measure.js';

const repeat = (count: number, make: (index: number) => string): string =>
  Array.from({ length: count }, (_, index) => make(index)).join('\n');
const prose = (index: number): string =>
  `The <command>tide${index % 97}</command> rises for six hours, and <emphasis>then</emphasis> it falls again by mark ${index}.`;
const book = (content: string): string => `<book lang="en"><title>Generated</title>${content}</book>`;
const chapter = (index: number, content: string): string =>
  `<chapter id="c${index}"><title>Chapter ${index}</title>${content}</chapter>`;
const paragraphs = (count: number, extra: (index: number) => string): string =>
  repeat(count, (index) => `<para id="p${index}">${prose(index)}${extra(index)}</para>`);

const inChapter = (count: number, make: (index: number) => string, around: string = '{}'): string =>
  book(chapter(0, around.replace('{}', repeat(count, make))));
const para = (index: number): string => `<para>${prose(index)}</para>`;
const section = (index: number): string =>
  `<section id="s${index}"><title>Tide ${index}</title>${para(index)}</section>`;
/** Writes a file for each section, beside the book. */
const sectionFile = (index: number): string => path.relative(project, write(`sections/${index}.xml`, section(index)));
const withEntities = (count: number, definition: (index: number) => string): string =>
  `<!DOCTYPE book [${repeat(count, (index) => `<!ENTITY e${index} ${definition(index)}>`)}]>${inChapter(count, (index) => `&e${index};`)}`;
const pointing = (count: number, pointer: (index: number) => string): string =>
  book(
    chapter(
      0,
      repeat(count, (index) => `<xi:include xpointer="${pointer(index)}"/>`),
    ) + chapter(1, repeat(count, section)),
  );
const refentry = (index: number, count: number): string =>
  `<refentry><refnamediv><refname>tide${index}</refname><refpurpose>rises</refpurpose></refnamediv><refsect1><title>See also</title>
  <para><citerefentry><refentrytitle>tide${(index * 7) % count}</refentrytitle></citerefentry></para></refsect1></refentry>`;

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
  entities: [2000, (count) => withEntities(count, (index) => `"${para(index)}"`)],
  'entity files': [400, (count) => withEntities(count, (index) => `SYSTEM "${sectionFile(index)}"`)],
  includes: [400, (count) => inChapter(count, (index) => `<xi:include href="${sectionFile(index)}"/>`)],
  XPointers: [
    400,
    (count) => pointing(count, (index) => `xpointer(${index % 2 ? `id('s${index}')` : `//*[@id='s${index}']`}/para)`),
  ],
  'reference pages that cite each other': [
    400,
    (count) => book(`<reference><title>Tides</title>${repeat(count, (index) => refentry(index, count))}</reference>`),
  ],
  'sections of one title': [
    400,
    (count) => inChapter(count, (index) => `<section><title>Tide</title>${para(index)}</section>`),
  ],
  examples: [1000, (count) => inChapter(count, (index) => `<example><title>Tide</title>${para(index)}</example>`)],
  'glossary entries': [
    1000,
    (count) =>
      inChapter(
        count,
        (index) =>
          `<glossentry id="g${index}"><glossterm>tide ${index}</glossterm><glossdef>${para(index)}<glossseealso otherterm="g${(index * 7) % count}"/></glossdef></glossentry>`,
        '<glosslist>{}</glosslist>',
      ),
  ],
  'broken links': [2000, (count) => inChapter(count, (index) => `<para><xref linkend="lost${index}"/></para>`)],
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
  const sect1 = (title: string): string =>
    `<sect1><title>${title}</title>${repeat(40, (index) => `<para>${prose(index)}</para>`)}</sect1>`;
  const docbook = book(
    repeat(chapters, (outer) =>
      chapter(
        outer,
        repeat(5, (inner) => sect1(`Mark ${outer} at hour ${inner}`)),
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
