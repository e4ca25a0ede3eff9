import type { AnyFormat } from '../kit/traits.js';
import { log, screened, Tally } from '../lib/base/diagnostics.js';
import { displayPath } from '../lib/base/paths.js';
import { listed } from '../lib/base/text.js';
import { docbookReader } from '../plugins/docbook/reader.js';
import { settleSwitchers } from './absent-editions.js';
import { Batch } from './batch.js';
import { Chains } from './chains.js';
import { type Destination, destinationOf, outputFolder } from './destinations.js';
import { writeDocument } from './document.js';
import { Library } from './library.js';
import { Progress } from './progress.js';
import { forEachJob } from './publications.js';
import { printReport, printSummary, type Report } from './report.js';
import { announcedInputs } from './run.js';
import type { Settings } from './settings/options.js';
import type { Done, Job } from './workshop.js';

/** A fault in the settings is reported once, and not for each document. */
async function checkSettings(format: AnyFormat, batch: Batch, chains: Chains): Promise<void> {
  const { inputs, settings } = batch;
  for (const one of [...settings.readers, format, ...(format.isSite || format.packsSite ? chains.offered() : [])])
    chains.of(one);
  destinationOf(inputs[0] as string, inputs, format, settings);
  if (Object.keys(settings.params ?? {}).length === 0) return;
  const readers = await Promise.all(inputs.map((input) => batch.readerOf(input).catch(() => docbookReader)));
  if (!readers.some((reader) => reader === docbookReader || reader.translator)) chains.warnOfIdleParameters();
}

async function buildEach(format: AnyFormat, settings: Settings, progress: Progress): Promise<void> {
  const { entries } = format;
  const chains = new Chains(settings);
  const inputs = await announcedInputs(settings, settings.strict);
  const batch = new Batch(inputs, settings);
  await checkSettings(format, batch, chains);
  const [tally, started] = [new Tally(), performance.now()];
  const passedOver: string[] = [];
  const reports: Report[] = [];
  const sites = new Map<string, Destination[]>();
  const outcomes = new Map<Job, boolean>();
  const build = async (job: Job, take: () => Promise<Done>): Promise<void> => {
    const { input, item } = job;
    outcomes.set(job, false);
    const done = await take().finally(() => {
      if (format.isSite)
        sites.set(input, [...(sites.get(input) ?? []), destinationOf(input, inputs, format, { ...settings, ...item })]);
    });
    const written = await progress.following(input, () => writeDocument(input, done.ready, batch));
    outcomes.set(job, true);
    for (const report of [...done.reports, ...written]) {
      if (entries) reports.push(report);
      else printReport(report);
    }
  };
  const buildOrPass: typeof build = (job, take) =>
    build(job, take).catch((error) => {
      // Among many documents, those with no entry are passed over.
      if (entries?.isNone(error) && passedOver.push(displayPath(job.input)) < inputs.length) return;
      throw error;
    });
  const common = { kind: 'build' as const, formats: [format.name], isOneOfMany: Boolean(entries) };
  await screened(
    (message) => !entries || tally.isNew(message),
    () => forEachJob(batch, common, progress, buildOrPass),
  ).finally(async () => {
    if (entries) printSummary(reports, tally, entries.noun, (performance.now() - started) / 1000);
    if (format.isSite && inputs.length > 1) await settleSwitchers(outcomes, batch, progress);
    await progress.following(
      outputFolder(settings),
      () => new Library().publish(sites, inputs, chains),
      'making the library',
    );
  });
  if (passedOver.length > 0) log('info', `notice: ${entries?.passedOver}: ${listed(passedOver)}`);
}

export function buildAll(format: AnyFormat, settings: Settings): Promise<void> {
  return Progress.during((progress) => buildEach(format, settings, progress));
}
