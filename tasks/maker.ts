import type Vinyl from 'vinyl';
import type { Plugin } from '../kit/definition.js';
import { tellLooseEnds } from '../kit/loose-ends.js';
import type { AnyFormat, AnyReader } from '../kit/traits.js';
import { displayPath } from '../lib/base/paths.js';
import type { Company } from '../lib/book/publication/company.js';
import { copyFile } from '../lib/book/publication/file.js';
import { stopIfStrict } from '../lib/book/publication/plugin.js';
import { tagOf } from '../lib/book/publication/publication.js';
import type { Chains } from './chains.js';
import { inputFile, Journey } from './journey.js';
import { counted } from './run.js';

/** What the chain of one format made. */
export interface Made {
  files: Vinyl[];
  /** Such as "12 chapters". */
  amount: string;
}

/** Takes one input through the chains of its formats. It is read once for all that have the same layer. */
export class Maker {
  readonly journey: Journey;
  readonly #readings = new Map<string | undefined, Vinyl[]>();
  readonly #toMake: Set<AnyFormat>;

  constructor(
    input: string,
    readonly reader: AnyReader,
    readonly company: Company,
    readonly chains: Chains,
    formats: AnyFormat[],
  ) {
    this.#toMake = new Set(formats);
    this.journey = new Journey(input);
  }

  async make(format: AnyFormat, plugins: Plugin[]): Promise<Made> {
    const { journey } = this;
    let chapters: number | undefined;
    const files = await journey.through(await this.#sourceFor(format), plugins, (flowing) => {
      const step = journey.book?.facts.steps.at(-1);
      if (step === 'splitSections') chapters ??= flowing.filter((file) => tagOf(file)?.role === 'chapter').length;
    });
    if (journey.book) {
      // A chain need not end with a writer of ours, which would have seen to all this.
      if (files.some(tagOf)) tellLooseEnds(journey.book, files, format.name);
      journey.book.facts.warnings.flush();
      stopIfStrict(journey.book);
    }
    if (format.amount) return { files, amount: counted(...format.amount(files)) };
    if (format.entries) return { files, amount: counted(files.length, format.entries.noun) };
    return { files, amount: chapters === undefined ? '' : counted(chapters, 'chapter') };
  }

  async #sourceFor(format: AnyFormat): Promise<Vinyl[]> {
    const { journey, reader, company, chains } = this;
    if (format.entries) {
      if (format.entries.reader !== reader.name && !reader.translator)
        throw format.entries.refusal({ file: displayPath(journey.input) });
      return [inputFile(journey.input, company)];
    }
    const keyOf = (one: AnyFormat): string | undefined => (reader.perFormat ? one.name : chains.layerOf(one));
    const key = keyOf(format);
    const told = reader.perFormat ? { ...company, format: format.name } : company;
    const read = this.#readings.get(key) ?? (await journey.read(reader, chains.of(reader, chains.build(format)), told));
    this.#toMake.delete(format);
    if ([...this.#toMake].some((other) => keyOf(other) === key)) this.#readings.set(key, read);
    else this.#readings.delete(key);
    // Other people's plugins change the files that they are given.
    return read.map(copyFile);
  }
}
