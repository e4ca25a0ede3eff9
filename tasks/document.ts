import path from 'node:path';
import type Vinyl from 'vinyl';
import type { Plugin } from '../kit/definition.js';
import { tellLooseEnds } from '../kit/loose-ends.js';
import type { AnyFormat, AnyReader } from '../kit/traits.js';
import { diagnostic, log, UserError, type Warn } from '../lib/base/diagnostics.js';
import { displayPath } from '../lib/base/paths.js';
import type { Company } from '../lib/book/publication/company.js';
import { bytesOf, copyFile } from '../lib/book/publication/file.js';
import { stopIfStrict } from '../lib/book/publication/plugin.js';
import { tagOf } from '../lib/book/publication/publication.js';
import type { Batch } from './batch.js';
import type { Chains } from './chains.js';
import { type Destination, destinationOf } from './destinations.js';
import { addImages, byPath } from './files.js';
import { inputFile, Journey } from './journey.js';
import { type Output, publish } from './output/publish.js';
import type { Ahead } from './preview/ahead.js';
import type { Report } from './report.js';
import { counted } from './run.js';
import { shelfOf } from './shelf.js';
import { reportGrammar } from './validate.js';

/** What the chain of one format made. */
interface Made {
  files: Vinyl[];
  /** Such as "12 chapters". */
  amount: string;
}

/** Takes one input through the chains of its formats. It is read once for all that have the same layer. */
class Maker {
  readonly journey: Journey;
  readonly #readings = new Map<string | undefined, Vinyl[]>();

  constructor(
    input: string,
    readonly reader: AnyReader,
    readonly company: Company,
    readonly chains: Chains,
  ) {
    this.journey = new Journey(input);
  }

  /** `paged` sees a site as soon as it has its pages. */
  async make(
    format: AnyFormat,
    plugins: Plugin[],
    paged?: (files: Vinyl[]) => Promise<void> | undefined,
  ): Promise<Made> {
    const { journey } = this;
    let chapters: number | undefined;
    const files = await journey.through(await this.#sourceFor(format), plugins, async (flowing) => {
      const step = journey.book?.facts.steps.at(-1);
      if (step === 'splitSections') chapters ??= flowing.filter((file) => tagOf(file)?.role === 'chapter').length;
      if (step === 'webhelpPages') await paged?.(flowing);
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
      if (format.entries.reader !== reader.name) throw format.entries.refusal({ file: displayPath(journey.input) });
      return [inputFile(journey.input, company)];
    }
    const layer = chains.layerOf(format);
    const read =
      this.#readings.get(layer) ?? (await journey.read(reader, chains.of(reader, chains.build(format)), company));
    this.#readings.set(layer, read);
    // Other people's plugins change the files that they are given.
    return read.map(copyFile);
  }
}

/** Builds one input in some formats. Nothing is written unless it all builds. */
export async function buildDocument(
  input: string,
  batch: Batch,
  formats: AnyFormat[],
  chains: Chains,
  ahead?: Ahead,
): Promise<Report[]> {
  const { settings } = chains;
  const { inputs } = batch;
  const destinations = new Map(formats.map((format) => [format, destinationOf(input, inputs, format, settings)]));
  const site = [...destinations].find(([format]) => format.isSite)?.[1];
  const isAmongOthers = inputs.length > 1 || settings.library !== undefined || settings.suffix !== undefined;
  const offered = site ? chains.offered() : [];
  const siteFolder = isAmongOthers ? site?.target : undefined;
  // All of them now, so that Typst starts while the book is read.
  const writers = new Map(
    [...new Set([...offered, ...formats])].map((format) => [
      format,
      chains.of(format, chains.build(format, siteFolder)),
    ]),
  );
  const downloads = new Map<string, Buffer>();
  const shelf = site?.target ? await shelfOf(input, batch.company, site.target, settings) : undefined;
  const company = { ...batch.company, shelf, downloads, isForPrint: formats.every(({ isForPrint }) => isForPrint) };
  const reader = await batch.readerOf(input);
  const maker = new Maker(input, reader, company, chains);
  const { journey } = maker;
  if (settings.validateFirst && reader.hasGrammar && (await reportGrammar(input, settings)) > 0) {
    throw new UserError(
      { file: displayPath(input) },
      'the document is not valid; mend the faults above, or set validate-against-dtd=false',
    );
  }

  const results: (Made & { format: AnyFormat; destination: Destination; named: Map<string, Vinyl> })[] = [];
  for (const [format, plugins] of writers) {
    const destination = destinations.get(format);
    const name = (files: Vinyl[]): Map<string, Vinyl> =>
      byPath(files, format, destination as Destination, journey.book);
    const paged = format.isSite ? (files: Vinyl[]) => ahead?.paged(site?.record as string, name(files)) : undefined;
    const made = await maker.make(format, plugins, paged);
    if (offered.includes(format)) for (const file of made.files) downloads.set(file.basename, await bytesOf(file));
    if (destination) results.push({ ...made, format, destination, named: name(made.files) });
  }

  const reports: Report[] = [];
  for (const { format, destination, named, amount } of results.sort(
    (a, b) => formats.indexOf(a.format) - formats.indexOf(b.format),
  )) {
    const { folder, record, target, isNamed } = destination;
    const files: Output['files'] = new Map([...named].map(([name, file]) => [name, file.contents ?? Buffer.alloc(0)]));
    if (format.isSite) await addImages(files, input, destination, settings);
    let count = journey.book?.facts.warnings.count ?? 0;
    const warn: Warn = (place, message) => {
      if (settings.strict) throw new UserError(place, message);
      if (batch.company.tally?.isNew(message) ?? true) log('warn', diagnostic(place, `warning: ${message}`));
      count++;
    };
    if (format.entries) batch.claimPages(input, [...files.keys()], format.entries.cure, warn);
    const { realInputs } = batch;
    const force = settings.force ?? false;
    const output = { folder, target, name: record, isNamed, files, input, realInputs, force, warn };
    const size = await publish(output);
    if (format.isSite) ahead?.built(output, named);
    reports.push({
      place: path.join(folder, target),
      amount,
      files: files.size,
      size,
      warnings: journey.book ? counted(count, 'warning') : '',
      started: journey.started,
      pages: format.isSite
        ? [...named].flatMap(([name, file]) => (tagOf(file).role === 'chapter' ? name : []))
        : undefined,
    });
  }
  return reports;
}
