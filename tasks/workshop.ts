import { isRecording } from '../lib/base/dependencies.js';
import { heldBack, say } from '../lib/base/diagnostics.js';
import { freeEarlierDocuments } from '../lib/base/memory.js';
import { type Message, overseen } from '../lib/base/overseer.js';
import { withSpareThreads } from '../lib/base/pool.js';
import { isCancelled, stopIfCancelled } from '../lib/base/progress.js';
import type { Company } from '../lib/book/publication/company.js';
import { Batch, realPathsOf } from './batch.js';
import { Chains } from './chains.js';
import { makeDocument, type Ready, writeDocument } from './document.js';
import { nameOf } from './folders.js';
import { readerOf } from './input/reader.js';
import { type Ask, neighboursThrough } from './neighbours.js';
import type { Report } from './report.js';
import type { Settings } from './settings/options.js';
import { carryOut, type Study } from './studies.js';
import { validateDocument } from './validate-document.js';

/** One publication, and what to do with it. */
export interface Job {
  kind: 'build' | 'validate';
  input: string;
  /** Which of a workspace's publications it is, if there are several. */
  item?: Pick<Settings, 'root' | 'suffix'> | undefined;
  formats: string[];
  isOneOfMany?: boolean;
  /** The editions that its switcher leaves out. */
  absent?: string[] | undefined;
  /** Whether it is written where it is made, which is right only when all that come before it have been. */
  writes?: boolean;
  spareThreads?: number;
}

export type Errand = Job | Study;

/** What comes of a job: outputs to write, or the reports of their writing. */
export interface Done {
  ready: Ready[];
  reports: Report[];
}

/** Says nothing until the work has ended, since work that is cancelled is done again, and would say it twice. */
async function saidAtTheEnd<Result>(work: () => Promise<Result>): Promise<Result> {
  const messages: Message[] = [];
  try {
    return await heldBack(messages, work);
  } finally {
    // A rebuild keeps what it can of a cancelled one, and may not come to the cause of a notice again.
    const isInVain = isCancelled();
    for (const message of messages) if (!isInVain || (message.once && isRecording())) say(message);
    if (isInVain) stopIfCancelled();
  }
}

/** Does the errands of a run in this thread, whichever that is. */
export class Workshop {
  #chains: Chains | undefined;
  #realInputs: Set<string> | undefined;

  constructor(
    readonly settings: Settings,
    readonly inputs: string[],
  ) {}

  async perform(errand: Errand, ask: Ask): Promise<unknown> {
    const { inputs, settings } = this;
    const company: Company = {
      inputs,
      name: nameOf(errand.input, settings),
      neighbours: inputs.length > 1 ? neighboursThrough(ask) : undefined,
    };
    if (!isRecording()) freeEarlierDocuments();
    if ('formats' in errand) return withSpareThreads(errand.spareThreads ?? 0, () => this.#do(errand, company));
    return saidAtTheEnd(() => carryOut(errand, company, () => this.#chainsFor()));
  }

  async write(input: string, ready: Ready[]): Promise<Done> {
    this.#realInputs ??= realPathsOf(this.inputs);
    const batch = new Batch(this.inputs, this.settings, this.#realInputs);
    // An output is replaced whole or not at all.
    return {
      ready: [],
      reports: await overseen({ cancellation: undefined }, () => writeDocument(input, ready, batch)),
    };
  }

  /** In watch a stylesheet may have changed, and each build has to depend on it. */
  #chainsFor(item?: Job['item']): Chains {
    if (item || isRecording()) return new Chains({ ...this.settings, ...item });
    this.#chains ??= new Chains(this.settings);
    return this.#chains;
  }

  async #do({ kind, input, item, formats: names, isOneOfMany, absent, writes }: Job, company: Company): Promise<Done> {
    const { settings } = this;
    const ready = await saidAtTheEnd(async () => {
      const [reader, chains] = [await readerOf(input, settings), this.#chainsFor(item)];
      const formats = names.flatMap((name) => settings.formats.filter((format) => format.name === name));
      if (kind === 'build') return makeDocument(input, reader, { ...company, isOneOfMany, absent }, formats, chains);
      await validateDocument(input, reader, { ...company, isCheck: true }, chains);
      return [];
    });
    return writes ? this.write(input, ready) : { ready, reports: [] };
  }
}
