import path from 'node:path';
import type Vinyl from 'vinyl';
import { diagnostic, log, Tally, UserError, type Warn } from '../lib/base/diagnostics.js';
import { displayPath, toPosix } from '../lib/base/paths.js';
import { FolderSource } from '../lib/base/source/folder.js';
import { isMiss } from '../lib/base/source/source.js';
import { listed } from '../lib/base/text.js';
import { bytesOf, contentsOf } from '../lib/book/publication/file.js';
import { listOf } from '../lib/book/publication/options.js';
import { tagOf } from '../lib/book/publication/publication.js';
import { isNoManPages, NoManPages } from '../lib/writers/man/pages.js';
import { Batch } from './batch.js';
import { Chains, type Format, type Stage } from './chains.js';
import { type Destination, destinationOf } from './destinations.js';
import { forEachEdition } from './editions.js';
import { Library } from './library.js';
import { companyOf } from './neighbours.js';
import { type Output, publish } from './output/publish.js';
import type { Ahead } from './preview/ahead.js';
import { printReport, printSummary, type Report } from './report.js';
import { announcedInputs, counted, forEachInput, inputFile, Run } from './run.js';
import type { Settings } from './settings/options.js';
import { shelfOf } from './shelf.js';
import { reportGrammar } from './validate.js';

/** Adds the files that `input-images-dirs` names, at their own paths. */
async function addImages(
  files: Output['files'],
  input: string,
  { target }: Destination,
  { images, allow }: Settings,
): Promise<void> {
  if (!images) return;
  const { glob } = await import('tinyglobby');
  const source = new FolderSource(images.folder ?? path.dirname(input), listOf(allow));
  for (const name of (await glob(images.patterns, { cwd: source.root })).sort()) {
    const entry = source.find(name);
    const wanted = path.posix.join(target, name);
    if (!isMiss(entry) && !name.startsWith('../') && !files.has(wanted)) files.set(wanted, await contentsOf(entry));
  }
}

function byPath(made: Vinyl[], format: Format, { target }: Destination): Map<string, Vinyl> {
  const nameOf = (file: Vinyl): string =>
    format === 'webhelp' ? path.posix.join(target, tagOf(file).path) : target || toPosix(file.relative);
  return new Map(made.map((file) => [nameOf(file), file]));
}

/** Builds one input in some formats. It is read once for all of them, and nothing is written unless it all builds. */
export async function buildDocument(
  input: string,
  batch: Batch,
  formats: Format[],
  chains: Chains,
  ahead?: Ahead,
): Promise<Report[]> {
  const { settings } = chains;
  const { inputs } = batch;
  const destinations = formats.map((format) => destinationOf(input, inputs, format, settings));
  const site = destinations[formats.indexOf('webhelp')]?.target;
  const isAmongOthers = inputs.length > 1 || settings.library !== undefined || settings.edition !== undefined;
  const offered = formats.includes('webhelp') ? chains.offered() : [];
  const writers = new Map(
    [...offered, ...formats].map((format) => [format, chains.writer(format, isAmongOthers ? site : undefined)]),
  );
  const downloads = new Map<string, Buffer>();
  const shelf = site ? await shelfOf(input, batch.company, site, settings) : undefined;
  const company = { ...batch.company, shelf, downloads, isForPrint: formats.every((format) => format === 'pdf') };
  const run = new Run(input);
  const kind = await batch.kindOf(input);
  if (settings.validateFirst && kind === 'docbook' && (await reportGrammar(input, settings)) > 0) {
    throw new UserError(
      { file: displayPath(input) },
      'the document is not valid; mend the faults above, or set validate-against-dtd=false',
    );
  }
  /** By the layer that it was read with. */
  const readings = new Map<string | undefined, Vinyl[]>();
  const make = async (format: Format): Promise<{ made: Vinyl[]; chapters: number }> => {
    if (format === 'man' && kind !== 'docbook')
      throw new NoManPages(
        { file: displayPath(input) },
        'man pages are made from DocBook only; give a document with a refentry',
      );
    const layer = chains.layerOf('docbook', format);
    if (format !== 'man' && !readings.has(layer))
      readings.set(layer, await run.through([inputFile(input, company)], chains.reader(kind, format)));
    run.chapters = 0;
    const source = format === 'man' ? [inputFile(input, batch.company)] : (readings.get(layer) as Vinyl[]);
    const peek = async (files: Vinyl[]): Promise<void> => {
      const destination = destinations[formats.indexOf(format)] as Destination;
      if (run.book?.facts.steps.at(-1) === 'webhelpPages')
        await ahead?.paged(destination.record, byPath(files, format, destination));
    };
    return { made: await run.through(source, writers.get(format) as Stage[], peek), chapters: run.chapters };
  };
  const early = new Map<Format, Awaited<ReturnType<typeof make>>>();
  for (const format of offered) {
    early.set(format, await make(format));
    for (const file of early.get(format)?.made ?? []) downloads.set(file.basename, await bytesOf(file));
  }
  const results: { files: Output['files']; amount: string; named: Map<string, Vinyl> }[] = [];
  for (const [index, format] of formats.entries()) {
    const destination = destinations[index] as Destination;
    const { made, chapters } = early.get(format) ?? (await make(format));
    const named = byPath(made, format, destination);
    const files: Output['files'] = new Map([...named].map(([name, file]) => [name, file.contents ?? Buffer.alloc(0)]));
    if (format === 'webhelp') await addImages(files, input, destination, settings);
    const amounts = { hdoc: '', man: counted(files.size, 'man page'), pdf: counted(made[0]?.pageCount, 'page') };
    const amount = format === 'epub' || format === 'webhelp' ? counted(chapters, 'chapter') : amounts[format];
    results.push({ files, amount, named });
  }
  const reports: Report[] = [];
  for (const [index, { files, amount, named }] of results.entries()) {
    const { folder, record, target, isNamed } = destinations[index] as Destination;
    let count = run.book?.facts.warnings.count ?? 0;
    const warn: Warn = (place, message) => {
      if (settings.strict) throw new UserError(place, message);
      if (batch.company.tally?.isNew(message) ?? true) log('warn', diagnostic(place, `warning: ${message}`));
      count++;
    };
    if (formats[index] === 'man') batch.claimPages(input, [...files.keys()], warn);
    const { realInputs } = batch;
    const force = settings.force ?? false;
    const output = { folder, target, name: record, isNamed, files, input, realInputs, force, warn };
    const size = await publish(output);
    const isSite = formats[index] === 'webhelp';
    if (isSite) ahead?.built(output, named);
    const warnings = run.book ? counted(count, 'warning') : '';
    reports.push({
      place: path.join(folder, target),
      amount,
      files: files.size,
      size,
      warnings,
      started: run.started,
      pages: isSite ? [...named].flatMap(([name, file]) => (tagOf(file).role === 'chapter' ? name : [])) : undefined,
    });
  }
  return reports;
}

export async function buildAll(format: Format, settings: Settings): Promise<void> {
  const chains = new Chains(settings);
  const inputs = await announcedInputs(settings, settings.strict);
  const tally = format === 'man' ? new Tally() : undefined;
  const batch = new Batch(inputs, settings.limits, { ...companyOf(inputs, settings), tally });
  // A fault in the settings is reported once, and not for each document.
  chains.reader('hdoc');
  for (const one of [format, ...(format === 'webhelp' ? chains.offered() : [])]) chains.writer(one);
  destinationOf(inputs[0] as string, inputs, format, settings);
  if (Object.keys(settings.params ?? {}).length > 0) {
    const kinds = await Promise.all(inputs.map((input) => batch.kindOf(input).catch(() => 'docbook')));
    if (!kinds.includes('docbook')) chains.warnOfIdleParameters();
  }
  const withoutPages: string[] = [];
  const reports: Report[] = [];
  const sites = new Map<string, Destination[]>();
  const build = async (input: string): Promise<void> => {
    await forEachEdition(input, await batch.kindOf(input), chains, async (own) => {
      if (format === 'webhelp')
        sites.set(input, [...(sites.get(input) ?? []), destinationOf(input, inputs, format, own.settings)]);
      for (const report of await buildDocument(input, batch, [format], own)) {
        if (tally) reports.push(report);
        else printReport(report);
      }
    });
  };
  await forEachInput(inputs, (input) =>
    build(input).catch((error) => {
      // Among many documents, those with no refentry are passed over.
      if (isNoManPages(error) && withoutPages.push(displayPath(input)) < inputs.length) return;
      throw error;
    }),
  ).finally(async () => {
    if (tally) printSummary(reports, tally);
    await new Library().publish(sites, inputs, chains);
  });
  if (withoutPages.length > 0)
    log('info', `notice: these have no refentry, and so no man page: ${listed(withoutPages)}`);
}
