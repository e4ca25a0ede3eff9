import path from 'node:path';
import type Vinyl from 'vinyl';
import type { AnyFormat } from '../kit/traits.js';
import { diagnostic, log, UserError, type Warn } from '../lib/base/diagnostics.js';
import { displayPath } from '../lib/base/paths.js';
import { bytesOf } from '../lib/book/publication/file.js';
import { tagOf } from '../lib/book/publication/publication.js';
import type { Batch } from './batch.js';
import type { Chains } from './chains.js';
import { type Destination, destinationOf } from './destinations.js';
import { addImages, byPath, toWrite } from './files.js';
import type { Journey } from './journey.js';
import { Maker } from './maker.js';
import { type Output, publish } from './output/publish.js';
import type { Report } from './report.js';
import { counted } from './run.js';
import { shelfOf } from './shelf.js';
import { reportGrammar } from './validate.js';

/** An output that is made, and not yet written. */
interface Ready {
  format: AnyFormat;
  destination: Destination;
  /** By path from the output folder. */
  named: Map<string, Vinyl>;
  amount: string;
}

async function writeOut(ready: Ready, { input, book, started }: Journey, batch: Batch): Promise<Report> {
  const { format, destination, named, amount } = ready;
  const { folder, record, target, isNamed } = destination;
  const { settings, company, realInputs } = batch;
  const files: Output['files'] = new Map([...named].map(([name, file]) => [name, toWrite(file)]));
  if (format.isSite) await addImages(files, input, destination, settings);
  let count = book?.facts.warnings.count ?? 0;
  const warn: Warn = (place, message) => {
    if (settings.strict) throw new UserError(place, message);
    if (company.tally?.isNew(message) ?? true) log('warn', diagnostic(place, `warning: ${message}`));
    count++;
  };
  if (format.entries) batch.claimPages(input, [...files.keys()], format.entries.cure, warn);
  const force = settings.force ?? false;
  const output = { folder, target, name: record, isNamed, files, input, realInputs, force, warn };
  const size = await publish(output);
  const warnings = book ? counted(count, 'warning') : '';
  const report = { place: path.join(folder, target), amount, files: files.size, size, warnings, started };
  if (!format.isSite) return report;
  return { ...report, pages: [...named].flatMap(([name, file]) => (tagOf(file).role === 'chapter' ? name : [])) };
}

/** Builds one input in some formats. Nothing is written unless it all builds. */
export async function buildDocument(
  input: string,
  batch: Batch,
  formats: AnyFormat[],
  chains: Chains,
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

  const ready = new Map<AnyFormat, Ready>();
  for (const [format, plugins] of writers) {
    const { files, amount } = await maker.make(format, plugins);
    if (offered.includes(format)) for (const file of files) downloads.set(file.basename, await bytesOf(file));
    const destination = destinations.get(format);
    if (destination)
      ready.set(format, { format, destination, amount, named: byPath(files, format, destination, journey.book) });
  }
  const reports: Report[] = [];
  for (const format of formats) reports.push(await writeOut(ready.get(format) as Ready, journey, batch));
  return reports;
}
