import { EventEmitter } from 'node:events';
import { log } from '../../base/diagnostics.js';

type Stream = EventEmitter & {
  /** gulp-plumber's mark on the streams whose errors it takes. */
  _plumbed?: boolean;
  /** The gulp task that made the stream. An error that nobody listens for goes there, and fails the task. */
  domain?: EventEmitter | null;
};

/**
 * The listener that `src()`, `dest()` and any other streamx stream leave on what they pipe to. It destroys its
 * source, so it loses the files still to come, and when none is to come it loses the error.
 */
const isStreamxPipe = (listener: { name: string }): boolean => listener.name === 'bound done';

/** Node's own `pipe` listens too, but emits the error again if it finds itself alone. */
const isPipe = (listener: { name: string }): boolean => isStreamxPipe(listener) || listener.name === 'onerror';

/** Takes streamx's listener away, unless the gulpfile listens too and so has its own plan. */
function uncover(stream: Stream): void {
  const listeners = stream.listeners('error') as (() => void)[];
  if (!stream._plumbed && !listeners.every(isPipe)) return;
  for (const listener of listeners.filter(isStreamxPipe)) stream.off('error', listener);
}

/**
 * The code of a listener that hands an error on to another stream. lazypipe and gulp-if emit it there, others destroy
 * that stream with it, and pumpify does so through the package end-of-stream.
 */
const HANDING_ON = /\.emit\(['"`]error|\.emit\.apply\(|\.destroy\(\w|^function\(err\) {\s*callback\.call\(stream/;

const isWrapped = (stream: Stream): boolean =>
  stream.listeners('error').some((listener) => listener.name === 'bound emit' || HANDING_ON.test(String(listener)));

/** The errors that are on their way through a wrapper, and the `emit` to put back when there is none. */
const travelling = new Set<unknown>();
let plainEmit = EventEmitter.prototype.emit;

function uncoveringEmit(this: Stream, ...event: Parameters<typeof plainEmit>): boolean {
  if (event[0] === 'error' && travelling.has(event[1])) uncover(this);
  return plainEmit.apply(this, event);
}

/**
 * Uncovers each stream that emits an error, until the function that it gives is called. Only a wrapper's own listeners
 * tell whether the gulpfile handles the error or streamx loses it, and nothing but `emit` leads there from our stream.
 */
function followThroughWrappers(error: Error): () => void {
  if (travelling.size === 0) {
    plainEmit = EventEmitter.prototype.emit;
    EventEmitter.prototype.emit = uncoveringEmit;
  }
  travelling.add(error);
  return () => {
    travelling.delete(error);
    if (travelling.size === 0) EventEmitter.prototype.emit = plainEmit;
  };
}

/** gulp listens for a task's first error only, and not at all once the task has ended. This sees to the rest. */
class TaskGuard {
  static readonly #all = new WeakMap<EventEmitter, TaskGuard>();
  static readonly #running = new Set<TaskGuard>();
  readonly #shown = new Set<unknown>();

  static expect(task: EventEmitter, error: Error): void {
    const guard = TaskGuard.#all.get(task) ?? new TaskGuard(task, error);
    TaskGuard.#all.set(task, guard);
    if (guard.#isRunning) guard.#shown.add(error);
  }

  /** With nothing left to do, a task that has not ended never will: some wrapper has kept the error. */
  static #failRunning(): void {
    for (const { task, failure } of TaskGuard.#running) task.emit('error', failure);
  }

  constructor(
    readonly task: EventEmitter,
    readonly failure: Error,
  ) {
    // Left alone, an error after the end would crash the process, and with it `gulp.watch`.
    task.prependListener('error', (error) => {
      if (!this.#isRunning && !this.#shown.has(error)) {
        log('error', String(error));
        process.exitCode = 1;
      }
      this.#shown.add(error);
    });
    task.on('removeListener', () => this.#enrol());
    this.#enrol();
  }

  get #isRunning(): boolean {
    return this.task.listenerCount('error') > 1;
  }

  /** The process has a listener of ours only while a task that met an error is running. */
  #enrol(): void {
    TaskGuard.#running[this.#isRunning ? 'add' : 'delete'](this);
    process.off('beforeExit', TaskGuard.#failRunning);
    if (TaskGuard.#running.size > 0) process.on('beforeExit', TaskGuard.#failRunning);
  }
}

/**
 * Reports that a document failed, so that the task fails wherever the plugin stands in its chain.
 * The stream is not destroyed, so that with gulp-plumber it goes on to the next document.
 */
export async function reportFailure(stream: Stream, error: Error): Promise<void> {
  if (stream.domain && !stream._plumbed) TaskGuard.expect(stream.domain, error);
  const stopFollowing = isWrapped(stream) ? followThroughWrappers(error) : undefined;
  uncover(stream);
  // Where nobody listens and there is no task, `emit` throws, which must not become a rejection of ours.
  process.nextTick(() => stream.emit('error', error));
  // gulp-if emits it again a tick later.
  await new Promise(setImmediate);
  stopFollowing?.();
}
