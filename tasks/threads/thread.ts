import { MessageChannel, receiveMessageOnPort, type Worker } from 'node:worker_threads';
import type { Tinypool } from 'tinypool';
import { copiedSince, dependOn, isRecording, noteCopied } from '../../lib/base/dependencies.js';
import { messageOf, say } from '../../lib/base/diagnostics.js';
import { chosenHeapLimit, heapLimit } from '../../lib/base/memory.js';
import { overseen, overseer } from '../../lib/base/overseer.js';
import { entryNamed, openPool } from '../../lib/base/pool.js';
import { stopIfCancelled } from '../../lib/base/progress.js';
import { settled, unsettled } from './failure.js';
import { type FromThread, OUTGROWN, type Request, type Response, type ToThread } from './protocol.js';

/** In megabytes. Trees outlive a small nursery, and V8 then spends a fifth of a build in copying them. */
const YOUNG_GENERATION = 192;
/** In megabytes. Under a limit of 2048 or more, V8 lets a heap grow to four times what it needs; under this, to twice. */
const FRUGAL_HEAP = 1280;
/** In megabytes. It leaves as much as the main thread has, so that a recursion goes as deep in both. */
const STACK = 1.15;

const OUT_OF_MEMORY = 'ERR_WORKER_OUT_OF_MEMORY';

/** The thread ended in the middle of its work. */
export class Died extends Error {
  readonly isOutOfMemory: boolean;

  constructor(cause: unknown) {
    super(messageOf(cause));
    this.isOutOfMemory = Object(cause).code === OUT_OF_MEMORY;
  }
}

/** This process may not start threads. */
export class NoThreads extends Error {}

/**
 * One thread, which runs the bundled module `entry`. Work that is done there has the same overseer as it would here,
 * and its dependencies are recorded here.
 */
export class Thread<Order, Call> {
  /** How many pieces of work it has been given. */
  orders = 0;
  isDead = false;
  /** Whether it has a smaller heap than Node would give it. */
  readonly isFrugal: boolean;
  readonly #pool: Promise<Tinypool>;
  readonly #running = new Set<(cause: unknown) => void>();
  #copiesKnown = 0;

  constructor(entry: string, mayBeFrugal: boolean) {
    this.isFrugal = mayBeFrugal && !chosenHeapLimit() && heapLimit() > FRUGAL_HEAP;
    const resourceLimits = {
      maxYoungGenerationSizeMb: Math.min(YOUNG_GENERATION, heapLimit() / 8),
      ...(this.isFrugal && { maxOldGenerationSizeMb: FRUGAL_HEAP }),
      stackSizeMb: STACK,
    };
    // Work that waits for an answer may need other work of the same thread.
    const options = { filename: entryNamed(entry), resourceLimits, concurrentTasksPerWorker: Number.MAX_SAFE_INTEGER };
    this.#pool = openPool(1, options).then(
      (pool) => {
        const die = (cause: unknown): void => {
          this.isDead = true;
          // The pool would fill its place with one that knows nothing of what this one was told.
          this.close();
          for (const reject of this.#running) reject(new Died(cause));
        };
        (pool.threads[0] as unknown as Worker)
          .on('error', die)
          .on('exit', (status) => die(status === OUTGROWN ? { code: OUT_OF_MEMORY } : `it exited with ${status}`));
        return pool;
      },
      (error) => Promise.reject(new NoThreads(messageOf(error))),
    );
  }

  /** `answer` deals with the questions that the work puts to this thread. */
  async run(order: Order, answer: (call: Call) => Promise<unknown>): Promise<unknown> {
    this.orders++;
    const by = overseer();
    const { cancellation } = by;
    const pool = await this.#pool;
    if (this.isDead) throw new Died('it had ended');
    stopIfCancelled();
    const { port1: port, port2 } = new MessageChannel();
    const send = (news: ToThread): void => port.postMessage(news);
    const answering = new Set<Promise<unknown>>();
    const take = (news: FromThread): void => {
      if ('message' in news) void overseen(by, async () => say(news.message), {});
      else if ('step' in news) by.began?.(news.step);
      else if ('count' in news) by.counted?.(news.count);
      else {
        const answered = settled(overseen(by, () => answer(news.call as Call), {})).then((outcome) => {
          answering.delete(answered);
          send({ answer: outcome, id: news.id });
        });
        answering.add(answered);
      }
    };
    port.on('message', take);
    const copied = copiedSince(this.#copiesKnown);
    this.#copiesKnown += copied.length;
    const request: Request<Order> = { order, port: port2, cancellation, isRecording: isRecording(), copied };
    let fail = (_: unknown): void => {};
    try {
      const response = await new Promise<Response>((resolve, reject) => {
        fail = reject;
        this.#running.add(fail);
        pool.run(request, { transferList: [port2] }).then(resolve, reject);
      });
      for (const file of response.files) dependOn(file);
      for (const file of response.copied) noteCopied(file);
      return unsettled(response.outcome);
    } finally {
      this.#running.delete(fail);
      // The response comes by another way, and may have overtaken these.
      for (let left = receiveMessageOnPort(port); left; left = receiveMessageOnPort(port)) take(left.message);
      await Promise.all(answering);
      port.close();
    }
  }

  close(): void {
    void this.#pool.then((pool) => pool.destroy()).catch(() => {});
  }
}
