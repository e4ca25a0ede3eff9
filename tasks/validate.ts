import { Batch } from './batch.js';
import { Chains } from './chains.js';
import { Progress } from './progress.js';
import { forEachJob } from './publications.js';
import { announcedInputs } from './run.js';
import type { Settings } from './settings/options.js';

export async function validateAll(settings: Settings): Promise<void> {
  // A fault in the settings is reported once, and not for each document.
  new Chains(settings);
  await Progress.during(async (progress) => {
    const batch = new Batch(await announcedInputs(settings, true), settings);
    await forEachJob(batch, { kind: 'validate', formats: [] }, progress, async (_, take) => void (await take()));
  });
}
