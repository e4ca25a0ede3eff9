import type { AnyFormat } from '../kit/traits.js';
import { log, Tally } from '../lib/base/diagnostics.js';
import { displayPath } from '../lib/base/paths.js';
import { defaultJobs, withSpareThreads } from '../lib/base/pool.js';
import { listed } from '../lib/base/text.js';
import { docbookReader } from '../plugins/docbook/reader.js';
import { Batch } from './batch.js';
import { Chains } from './chains.js';
import { type Destination, destinationOf } from './destinations.js';
import { buildDocument } from './document.js';
import { Library } from './library.js';
import { companyOf } from './neighbours.js';
import { forEachPublication } from './publications.js';
import { printReport, printSummary, type Report } from './report.js';
import { announcedInputs, forEachInput } from './run.js';
import type { Settings } from './settings/options.js';

/** A fault in the settings is reported once, and not for each document. */
async function checkSettings(format: AnyFormat, batch: Batch, chains: Chains): Promise<void> {
  const { inputs, settings } = batch;
  for (const one of [...settings.readers, format, ...(format.isSite ? chains.offered() : [])]) chains.of(one);
  destinationOf(inputs[0] as string, inputs, format, settings);
  if (Object.keys(settings.params ?? {}).length === 0) return;
  const readers = await Promise.all(inputs.map((input) => batch.readerOf(input).catch(() => docbookReader)));
  if (!readers.includes(docbookReader)) chains.warnOfIdleParameters();
}

export async function buildAll(format: AnyFormat, settings: Settings): Promise<void> {
  const { entries } = format;
  const chains = new Chains(settings);
  const inputs = await announcedInputs(settings, settings.strict);
  const tally = entries && new Tally();
  const batch = new Batch(inputs, settings, { ...companyOf(inputs, settings), tally });
  await checkSettings(format, batch, chains);
  const passedOver: string[] = [];
  const reports: Report[] = [];
  const sites = new Map<string, Destination[]>();
  const build = async (input: string): Promise<void> => {
    await forEachPublication(input, await batch.readerOf(input), chains, async (own) => {
      if (format.isSite)
        sites.set(input, [...(sites.get(input) ?? []), destinationOf(input, inputs, format, own.settings)]);
      for (const report of await buildDocument(input, batch, [format], own)) {
        if (tally) reports.push(report);
        else printReport(report);
      }
    });
  };
  await forEachInput(inputs, (input) =>
    withSpareThreads(defaultJobs() - 1, () => build(input)).catch((error) => {
      // Among many documents, those with no entry are passed over.
      if (entries?.isNone(error) && passedOver.push(displayPath(input)) < inputs.length) return;
      throw error;
    }),
  ).finally(async () => {
    if (tally) printSummary(reports, tally, entries.noun);
    await new Library().publish(sites, inputs, chains);
  });
  if (passedOver.length > 0) log('info', `notice: ${entries?.passedOver}: ${listed(passedOver)}`);
}
