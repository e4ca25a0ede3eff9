import type { Place, SourceFile } from '../../../kit/index.js';

/** A line of Markdown, and where it was written. */
export interface Line extends Place {
  text: string;
}

export function linesOf(source: SourceFile): Line[] {
  const texts = source.text().replace(/\n$/, '').split('\n');
  return texts.map((text, index) => ({ text, file: source.file, line: index + 1 }));
}

export const textOfLines = (lines: readonly Line[]): string => lines.map(({ text }) => `${text}\n`).join('');

/** The first line that has some words. */
export const placeOf = (lines: readonly Line[], words: string): Place =>
  lines.find(({ text }) => text.includes(words)) ?? { file: lines[0]?.file };
