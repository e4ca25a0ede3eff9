import { readerWith } from '../kit/traits.js';
import { asciidoc } from './asciidoc/reader.js';
import { docbookReader } from './docbook/reader.js';
import { hdocReader } from './hdoc/reader.js';
import { markdown } from './markdown/reader.js';
import { scenariReader } from './scenari/reader.js';

/** An input goes to the first that takes it. DocBook takes any XML, and so is the last that looks into a file. */
export const READERS = [
  hdocReader,
  scenariReader,
  docbookReader,
  readerWith(markdown, { titles: ['Markdown'], lateFlags: ['site-url'] }),
  readerWith(asciidoc, { titles: ['AsciiDoc'], lateFlags: ['attribute'] }),
] as const;
