import { notice, screened } from '../lib/base/diagnostics.js';
import { displayPath } from '../lib/base/paths.js';
import type { Batch } from './batch.js';
import { Crew } from './crew.js';
import { writeDocument } from './document.js';
import { distinctions } from './folders.js';
import { Run } from './hand.js';
import type { Progress } from './progress.js';
import { absentEditions, hasSite } from './shelf.js';
import type { Job } from './workshop.js';

/**
 * Makes the switchers of a run true to its output. That an edition has no site is known only at the end, so the sites
 * that lead to one are then built again without it. `jobs` says of each whether it succeeded.
 */
export async function settleSwitchers(jobs: Map<Job, boolean>, batch: Batch, progress: Progress): Promise<void> {
  const { inputs } = batch;
  const again: Job[] = [];
  for (const [job, isBuilt] of jobs) {
    const settings = { ...batch.settings, ...job.item };
    const absent = absentEditions(job.input, inputs, settings);
    if (isBuilt && absent.length > 0) again.push({ ...job, absent });
    const { twin, editions = [] } = distinctions(inputs, settings).get(job.input) ?? {};
    const isListed = !twin && (settings.library !== undefined || editions.length > 1);
    if (!isBuilt && isListed && hasSite(job.input, inputs, settings))
      notice({ file: displayPath(job.input) }, 'its site stays as it was last built, and the others still lead to it');
  }
  if (again.length === 0) return;
  const rebuild = async (): Promise<void> => {
    const crew = new Crew(new Run(batch.settings, inputs), again, progress);
    try {
      for (const job of again) await writeDocument(job.input, (await crew.take(job)).ready, batch);
    } finally {
      crew.close();
    }
  };
  // The first build has said all that there is to say of them.
  await screened(() => false, rebuild);
}
