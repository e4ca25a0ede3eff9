import path from 'node:path';
import { UserError } from '../lib/base/diagnostics.js';
import { slug } from '../lib/base/text.js';
import type { Batch } from './batch.js';
import { Crew } from './crew.js';
import { namedFile } from './destinations.js';
import { Run } from './hand.js';
import { inputFile } from './journey.js';
import type { Progress } from './progress.js';
import { forEachInput } from './run.js';
import type { Done, Job } from './workshop.js';

/** What tells each output of an input from the others. A Scenari workspace has several when `root` has a glob or several values. */
export async function itemsOf(input: string, batch: Batch): Promise<Job['item'][]> {
  const { settings } = batch;
  // With no `root` there is no need to look, so a run need not open all its inputs before it starts.
  const reader = settings.root === undefined ? undefined : await batch.readerOf(input);
  const roots = await reader?.publicationsIn?.(inputFile(input, { inputs: [input], isQuiet: true }), settings);
  if (!roots) return [undefined];
  if (roots.length > 1 && (namedFile(settings) || settings.exactFolder || settings.siteFolder === '.'))
    throw new UserError(
      {},
      `"${settings.output}" is for one document, and --root names ${roots.length}; give --output a folder`,
    );
  // The shortest spelling that tells them apart, which is as a rule the item's name.
  const spellings = [
    (root: string) => path.posix.parse(root).name,
    (root: string) => root.replace(/\.[^./]*$/, '').replaceAll('/', '-'),
    (root: string) => `${slug(root)}-${roots.indexOf(root) + 1}`,
  ];
  const isOwn = (root: string) => (spell: (name: string) => string) =>
    roots.every((other) => other === root || spell(other).toLowerCase() !== spell(root).toLowerCase());
  return roots.map((root) => ({ root, suffix: spellings.find(isOwn(root))?.(root) }));
}

/** Does the work for each output of an input, even when some fail. */
export async function forEachPublication(input: string, jobs: Job[], work: (job: Job) => Promise<void>): Promise<void> {
  if (jobs[0] && !jobs[0].item) return work(jobs[0]);
  const byRoot = new Map(jobs.map((job) => [path.join(input, String(job.item?.root)), job]));
  await forEachInput([...byRoot.keys()], (root) => work(byRoot.get(root) as Job));
}

/** Has a crew do the same for every output of a run. `work` gets each in turn, and takes what came of it. */
export async function forEachJob(
  batch: Batch,
  common: Omit<Job, 'input'>,
  progress: Progress,
  work: (job: Job, take: () => Promise<Done>) => Promise<void>,
): Promise<void> {
  const { inputs, settings } = batch;
  const plans = new Map<string, Promise<Job[]>>();
  const jobs: Job[] = [];
  for (const input of inputs) {
    const plan = itemsOf(input, batch).then((items) => items.map((item) => ({ ...common, input, item })));
    plans.set(input, plan);
    // A fault is told in its turn.
    jobs.push(...(await plan.catch(() => [])));
  }
  const crew = new Crew(new Run(settings, inputs), jobs, progress);
  let done = 0;
  try {
    await forEachInput(inputs, async (input) => {
      if (inputs.length > 1) progress.documents = { done: done++, total: inputs.length, noun: 'documents' };
      await forEachPublication(input, await (plans.get(input) as Promise<Job[]>), (job) =>
        work(job, () => crew.take(job)),
      );
    });
  } finally {
    progress.documents = undefined;
    crew.close();
  }
}
