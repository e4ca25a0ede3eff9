import { docbookReader } from './docbook/reader.js';
import { hdocReader } from './hdoc/reader.js';
import { scenariReader } from './scenari/reader.js';

/** An input goes to the first that takes it. DocBook takes any XML, and so is last. */
export const READERS = [hdocReader, scenariReader, docbookReader] as const;
