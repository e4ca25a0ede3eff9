import path from 'node:path';
import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import Vinyl from 'vinyl';
import { log, messageOf, UserError } from '../lib/base/diagnostics.js';
import { freeEarlierDocuments } from '../lib/base/memory.js';
import { displayPath } from '../lib/base/paths.js';
import { type Company, companies } from '../lib/book/publication/company.js';
import { listOf } from '../lib/book/publication/options.js';
import { type Publication, tagOf } from '../lib/book/publication/publication.js';
import { searchFolders } from '../lib/book/publication/reach.js';
import type { Stage } from './chains.js';
import { findInputs } from './input/find.js';
import type { Settings } from './settings/options.js';

const PROGRESS_AFTER = 300;

/** An input as `src(…, { read: false })` gives it. The reader opens it, so a large archive is never held whole. */
export function inputFile(input: string, company: Company): Vinyl {
  const file = new Vinyl({ base: path.dirname(input), path: input });
  companies.set(file, company);
  return file;
}

/** The documents to build, and what the search for them has to say. */
export interface Inputs {
  inputs: string[];
  notices: Set<string>;
  warnings: Set<string>;
}

export async function inputsOf(settings: Settings): Promise<Inputs> {
  const said = { notices: new Set<string>(), warnings: new Set<string>() };
  const search = {
    ...said,
    output: path.resolve(settings.output ?? 'build'),
    allow: listOf(settings.allow),
    path: searchFolders(settings),
  };
  return { inputs: await findInputs(listOf(settings.input ?? 'samples'), search), ...said };
}

/** Finds the documents, and says what was left out. A strict run stops if any of that may be a document. */
export async function announcedInputs(settings: Settings, strict: boolean | undefined): Promise<string[]> {
  const { inputs, notices, warnings } = await inputsOf(settings);
  for (const notice of notices) log('info', notice);
  for (const warning of warnings) log('warn', warning);
  if (strict && warnings.size > 0) throw new UserError({}, 'some documents may be missing; mend the warnings above');
  return inputs;
}

/** One document on its way through plugins, with a line on the terminal that says where it is. */
export class Run {
  readonly started = performance.now();
  book: Publication | undefined;
  chapters = 0;

  constructor(readonly input: string) {}

  /** `peek` sees what leaves each stage. */
  async through(input: Vinyl[], stages: Stage[], peek?: (files: Vinyl[]) => Promise<void>): Promise<Vinyl[]> {
    let files = input;
    for (const [index, [doing, given]] of stages.entries()) {
      this.#show(`${displayPath(this.input)}: ${doing} (${index + 1}/${stages.length})`);
      const next: Vinyl[] = [];
      const plugin = typeof given === 'function' ? given(this.book as Publication) : given;
      try {
        await pipeline(Readable.from(files), plugin, async (source: AsyncIterable<Vinyl>) => {
          for await (const file of source) next.push(file);
        });
      } finally {
        this.#show('');
      }
      files = next;
      this.book = (files[0] && tagOf(files[0])?.book()) ?? this.book;
      this.chapters ||= files.filter((file) => tagOf(file)?.role === 'chapter').length;
      await peek?.(files);
    }
    return files;
  }

  /** The cursor goes back to the start of the line, so that whatever is printed next covers it. */
  #show(text: string): void {
    const { stderr } = process;
    if (stderr.isTTY && performance.now() - this.started > PROGRESS_AFTER)
      stderr.write(`\r\x1b[K${text.slice(-(stderr.columns || 80) + 1)}\r`);
  }
}

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

/** An error as its one line, or with its stack when it is a fault of ours. */
export function describeError(error: unknown): string {
  const isOurs =
    !(error instanceof UserError) &&
    !('syscall' in Object(error)) &&
    (error as { showStack?: boolean }).showStack !== false;
  return (isOurs && (error as Error).stack) || messageOf(error);
}

/** Does the work for every input, even when some fail, and then fails if any did. */
export async function forEachInput(inputs: string[], work: (input: string) => Promise<void>): Promise<void> {
  const failed: string[] = [];
  for (const input of inputs) {
    try {
      freeEarlierDocuments();
      await work(input);
    } catch (error) {
      if (inputs.length === 1) throw error;
      log('error', describeError(error));
      failed.push(displayPath(input));
    }
  }
  if (failed.length > 0)
    throw new UserError({}, `${failed.length} of ${inputs.length} documents failed: ${failed.join(', ')}`);
}
