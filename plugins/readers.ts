import { docbook } from './docbook/reader.js';
import { hdoc } from './hdoc/reader.js';
import { scenari } from './scenari/reader.js';

/** An input goes to the first that takes it. DocBook takes any XML, and so is last. */
export const READERS = [hdoc, scenari, docbook] as const;
