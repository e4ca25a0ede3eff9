import path from 'node:path';
import type { AnyFormat, AnyReader } from '../kit/traits.js';
import { UserError, type Warn, warning } from '../lib/base/diagnostics.js';
import { displayPath } from '../lib/base/paths.js';
import { beginStep } from '../lib/base/progress.js';
import type { Company } from '../lib/book/publication/company.js';
import { bytesOf } from '../lib/book/publication/file.js';
import type { Batch } from './batch.js';
import type { Chains } from './chains.js';
import { type Destination, destinationOf } from './destinations.js';
import { addImages, byPath, toWrite } from './files.js';
import { Maker } from './maker.js';
import { type Output, publish } from './output/publish.js';
import { outlinesOf } from './preview/outlines.js';
import type { Report } from './report.js';
import { counted } from './run.js';
import { shelfOf } from './shelf.js';
import { reportGrammar } from './validate-document.js';

/** An output that is made, and not yet written. */
export interface Ready {
  format: string;
  destination: Destination;
  files: Output['files'];
  amount: string;
  /** Undefined when its chain opened no publication. */
  warnings: number | undefined;
  seconds: number;
  pages: Report['pages'];
}

async function writeOut(input: string, ready: Ready, batch: Batch): Promise<Report> {
  const { destination, files, amount, pages } = ready;
  const { folder, record, target, isNamed } = destination;
  const { settings, realInputs } = batch;
  const started = performance.now();
  let count = ready.warnings ?? 0;
  const warn: Warn = (place, message) => {
    if (settings.strict) throw new UserError(place, message);
    warning(place, message);
    count++;
  };
  const entries = settings.formats.find(({ name }) => name === ready.format)?.entries;
  if (entries) batch.claimPages(input, [...files.keys()], entries.cure, warn);
  const force = settings.force ?? false;
  beginStep('writing');
  const size = await publish({ folder, target, name: record, isNamed, files, input, realInputs, force, warn });
  const warnings = ready.warnings === undefined ? '' : counted(count, 'warning');
  const seconds = ready.seconds + (performance.now() - started) / 1000;
  return { place: path.join(folder, target), amount, files: files.size, size, warnings, seconds, pages };
}

export async function writeDocument(input: string, outputs: Ready[], batch: Batch): Promise<Report[]> {
  const reports: Report[] = [];
  for (const ready of outputs) reports.push(await writeOut(input, ready, batch));
  return reports;
}

/** Makes one input's outputs in some formats, and writes nothing. */
export async function makeDocument(
  input: string,
  reader: AnyReader,
  others: Company,
  formats: AnyFormat[],
  chains: Chains,
): Promise<Ready[]> {
  const { settings } = chains;
  const { inputs } = others;
  const destinations = new Map(formats.map((format) => [format, destinationOf(input, inputs, format, settings)]));
  const site = [...destinations].find(([format]) => format.isSite)?.[1];
  const isAmongOthers = inputs.length > 1 || settings.library !== undefined || settings.suffix !== undefined;
  const offered = site || formats.some(({ packsSite }) => packsSite) ? chains.offered() : [];
  const siteFolder = isAmongOthers ? site?.target : undefined;
  // All of them now, so that Typst starts while the book is read.
  const writers = new Map(
    [...new Set([...offered, ...formats])].map((format) => [
      format,
      chains.of(format, chains.build(format, siteFolder, reader)),
    ]),
  );
  const downloads = new Map<string, Buffer>();
  const shelf = site?.target ? await shelfOf(input, others, site.target, settings) : undefined;
  const isForPrint = formats.every((format) => format.isForPrint);
  const company = { ...others, shelf, downloads, isForPrint, hasOneChain: writers.size === 1 };
  const maker = new Maker(input, reader, company, chains, [...writers.keys()]);
  const { journey } = maker;
  if (settings.validateFirst && reader.hasGrammar && (await reportGrammar(input, settings)) > 0) {
    throw new UserError(
      { file: displayPath(input) },
      'the document is not valid; mend the faults above, or set validate-against-dtd=false',
    );
  }

  const made = new Map<AnyFormat, Omit<Ready, 'warnings' | 'seconds'>>();
  for (const [format, plugins] of writers) {
    const { files: outputs, amount } = await maker.make(format, plugins);
    if (offered.includes(format)) for (const file of outputs) downloads.set(file.basename, await bytesOf(file));
    const destination = destinations.get(format);
    if (!destination) continue;
    const named = [...byPath(outputs, format, destination, journey.book)];
    const files: Output['files'] = new Map(named.map(([name, file]) => [name, toWrite(file)]));
    if (format.isSite) await addImages(files, input, destination, settings);
    const pages = format.isSite ? outlinesOf(named) : undefined;
    made.set(format, { format: format.name, destination, files, amount, pages });
  }
  const figures = {
    warnings: journey.book?.facts.warnings.count,
    seconds: (performance.now() - journey.started) / 1000,
  };
  return formats.map((format) => ({ ...(made.get(format) as Ready), ...figures }));
}
