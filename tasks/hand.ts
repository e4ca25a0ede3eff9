import { apart, isRecording } from '../lib/base/dependencies.js';
import { say, UserError } from '../lib/base/diagnostics.js';
import { heapLimit } from '../lib/base/memory.js';
import { type Message, type Overseer, overseen, overseer } from '../lib/base/overseer.js';
import { displayPath } from '../lib/base/paths.js';
import { beginStep, Cancelled, cancel, isCancelled, newCancellation } from '../lib/base/progress.js';
import { type Asked, type Question, RunNeighbours, type Student } from './neighbours.js';
import { plainSettings } from './settings/catalogue.js';
import type { Settings } from './settings/options.js';
import { Died, NoThreads, Thread } from './threads/thread.js';
import type { Call, Order } from './worker.js';
import { type Done, type Errand, type Job, Workshop } from './workshop.js';

/** In bytes of source. From here a document gains more from a thread's heap than it loses by starting again there. */
const LARGE = 4_000_000;
/** How many times its size a source may take in the heap, at the worst. */
const SWELLING = 300;

/** In bytes of source. A larger PDF may fill a frugal heap so fast that V8 ends the whole process. */
const FRUGAL_PDF = 20_000_000;

/** Gives what answers an errand's calls, once it is known who makes the studies that they need. */
type Asking = (student: Student) => (call: Call) => Promise<unknown>;

/** What all the hands of a run share. */
export class Run {
  readonly workshop: Workshop;
  readonly neighbours: RunNeighbours;
  /** What a thread is told. Undefined when all has to be built in this one. */
  brief: Order['run'];
  /** Those of quiet readings, by topic. As a rule a document's own build has given them too. */
  readonly notices = new Map<string, Message>();

  constructor(
    readonly settings: Settings,
    readonly inputs: string[],
  ) {
    this.workshop = new Workshop(settings, inputs);
    this.neighbours = new RunNeighbours(inputs, settings);
    const plain = plainSettings(settings);
    this.brief = plain && { settings: plain, inputs };
  }

  sayNotices(): void {
    for (const notice of [...this.notices.values()].sort((a, b) => (a.text < b.text ? -1 : 1))) say(notice);
    this.notices.clear();
  }
}

/** A document was the end of its thread. */
export class Lost extends UserError {}

function lossOf(input: string, { isOutOfMemory, message }: Died): Lost {
  const limit = heapLimit();
  const fault = isOutOfMemory
    ? `building it needs more than the ${limit} MB of Node's heap; set NODE_OPTIONS=--max-old-space-size=${Math.max(4096, 2 * limit)}, or split the document`
    : `the thread that built it stopped (${message}); build it alone, and if that fails too, report it`;
  return new Lost({ file: displayPath(input) }, fault);
}

/**
 * Does one job at a time. It may begin in the main thread, which costs nothing to start. It moves to a thread of its own
 * for good when a document proves large, since only there can the process outlive a full heap.
 */
export class Hand {
  #thread: Thread<Order, Call> | undefined;
  #told: Order['run'];
  #needsRoom = false;

  constructor(
    public run: Run,
    public hasMoved: boolean,
  ) {}

  /** `turn` comes when all before the job have been written. Its questions are added to `asked`. */
  async do(job: Job, { turn, asked }: { turn?: Promise<void>; asked?: Asked } = {}): Promise<Done> {
    const done = (await this.#perform(job, (student) => {
      const ask = this.run.neighbours.asking(student, asked);
      return async (call) => (call === 'turn' ? turn : ask(call));
    })) as Done;
    for (const { files } of done.ready)
      for (const [name, bytes] of files)
        if (bytes instanceof Uint8Array) files.set(name, Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length));
    return done;
  }

  /** Reads a document for another's sake. What it reads is no dependency of that other's, which rests on the answers. */
  readonly study: Student = async (study, ask) => {
    beginStep(`reading ${displayPath(study.input)} for its links`);
    const { notices } = this.run;
    const hear = (message: Message): void => void (message.once && notices.set(message.once, message));
    const quiet: Overseer = { hear, began: undefined };
    const work = () =>
      this.#perform(study, () => (call) => ask(call as Question)).catch((error) =>
        error instanceof Lost ? undefined : Promise.reject(error),
      );
    return (await apart(() => overseen(quiet, work))).result;
  };

  close(): void {
    this.#thread?.close();
    this.#thread = undefined;
  }

  async #perform(errand: Errand, asking: Asking): Promise<unknown> {
    if (!this.run.brief || !this.hasMoved) return this.#here(errand, asking);
    if (!this.#thread || this.#thread.isDead)
      [this.#thread, this.#told] = [new Thread('worker', !this.#needsRoom && !isRecording()), undefined];
    const thread = this.#thread;
    const room = thread.isFrugal && 'formats' in errand && errand.formats.includes('pdf') ? FRUGAL_PDF : undefined;
    const order = { errand, room, run: this.#told === this.run.brief ? undefined : this.run.brief };
    this.#told = this.run.brief;
    const student: Student = (study, ask) => (thread.isDead ? Promise.reject(new Cancelled()) : this.study(study, ask));
    try {
      return await thread.run(order, asking(student));
    } catch (error) {
      if (error instanceof NoThreads) this.run.brief = undefined;
      else if (!(error instanceof Died)) throw error;
      else if (error.isOutOfMemory && thread.isFrugal) this.#needsRoom = true;
      // Only a thread that did nothing else shows whose fault its end was.
      else if (thread.orders === 1) throw lossOf(errand.input, error);
      this.close();
      return this.#perform(errand, asking);
    }
  }

  async #here(errand: Errand, asking: Asking): Promise<unknown> {
    const by = overseer();
    const ask = asking(this.study);
    const perform = () => this.run.workshop.perform(errand, (question) => overseen(by, () => ask(question), {}));
    if (!this.run.brief) return perform();
    const outgrown = newCancellation();
    let room = Math.min(LARGE, (heapLimit() * 2 ** 20) / SWELLING);
    const tookIn = (bytes: number): void => {
      room -= bytes;
      if (room < 0) cancel(outgrown);
    };
    try {
      return await overseen({ tookIn, cancellation: outgrown }, perform);
    } catch (error) {
      if (!isCancelled(outgrown)) throw error;
    }
    this.hasMoved = true;
    return this.#perform(errand, asking);
  }
}
