import { readFileSync } from 'node:fs';
import path from 'node:path';
import { Readable, Writable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import Vinyl from 'vinyl';
import type { Plugin } from '../kit/definition.js';
import type { AnyReader } from '../kit/traits.js';
import { UserError } from '../lib/base/diagnostics.js';
import { displayPath } from '../lib/base/paths.js';
import { beginStep, checkpoint } from '../lib/base/progress.js';
import { type Company, companies } from '../lib/book/publication/company.js';
import { isFolder } from '../lib/book/publication/input.js';
import { labelOf } from '../lib/book/publication/progress.js';
import { type Publication, tagOf } from '../lib/book/publication/publication.js';

/** An input as `src(…, { read: false })` gives it. The reader opens it, so a large archive is never held whole. */
export function inputFile(input: string, company: Company): Vinyl {
  const file = new Vinyl({ base: path.dirname(input), path: input });
  companies.set(file, company);
  return file;
}

function* drained(files: Vinyl[]): Generator<Vinyl> {
  for (files.reverse(); files.length > 0; ) yield files.pop() as Vinyl;
}

/** One document on its way through plugins. */
export class Journey {
  readonly started = performance.now();
  book: Publication | undefined;

  constructor(readonly input: string) {}

  /** Opens the document with a reader's plugins. */
  async read(reader: AnyReader, plugins: Plugin[], company: Company): Promise<Vinyl[]> {
    const input = inputFile(this.input, company);
    if (!reader.recognises && !isFolder(input)) input.contents = readFileSync(this.input);
    const files = await this.through([input], plugins);
    if (files.some((file) => tagOf(file)?.role === 'content')) return files;
    const fault = `the chain of the ${reader.name} reader did not open it; end that with a reader, or give it read`;
    throw new UserError({ file: displayPath(this.input) }, fault);
  }

  /** `input` is emptied, so that no step keeps the trees of those before it. `peek` sees what leaves each plugin. */
  async through(input: Vinyl[], plugins: Plugin[], peek?: (files: Vinyl[]) => void): Promise<Vinyl[]> {
    let files = input;
    for (const plugin of plugins) {
      await checkpoint();
      beginStep(labelOf(plugin));
      const next: Vinyl[] = [];
      const write = (file: Vinyl, _encoding: string, done: () => void): void => {
        next.push(file);
        done();
      };
      await pipeline(Readable.from(drained(files)), plugin, new Writable({ objectMode: true, write }));
      files = next;
      this.book = files.map(tagOf).find(Boolean)?.book() ?? this.book;
      peek?.(files);
    }
    return files;
  }
}
