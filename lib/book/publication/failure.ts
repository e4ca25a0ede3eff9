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

/** Takes that listener away, unless the gulpfile listens too and so has its own plan. */
function uncover(stream: Stream): void {
  const listeners = stream.listeners('error') as (() => void)[];
  if (!stream._plumbed && !listeners.every(isStreamxPipe)) return;
  for (const listener of listeners.filter(isStreamxPipe)) stream.off('error', listener);
}

/** The errors that are on their way to a task, and the `emit` to put back when there is none. */
const travelling = new Set<unknown>();
let plainEmit = EventEmitter.prototype.emit;

function uncoveringEmit(this: Stream, ...event: Parameters<typeof plainEmit>): boolean {
  if (event[0] === 'error' && travelling.has(event[1])) uncover(this);
  return plainEmit.apply(this, event);
}

/**
 * Emits an error, uncovering each stream that it passes through. A wrapper emits it again on a stream of its own,
 * lazypipe at once and gulp-if a tick later. Nothing leads there from ours: watching `emit` until the event loop
 * turns is the only way to meet it.
 */
async function emitUncovered(stream: Stream, error: Error): Promise<void> {
  if (travelling.size === 0) {
    plainEmit = EventEmitter.prototype.emit;
    EventEmitter.prototype.emit = uncoveringEmit;
  }
  travelling.add(error);
  process.nextTick(() => stream.emit('error', error));
  await new Promise(setImmediate);
  travelling.delete(error);
  if (travelling.size === 0) EventEmitter.prototype.emit = plainEmit;
}

/** gulp listens for a task's first error only, and not at all once the task has ended. This sees to the rest. */
class TaskGuard {
  static readonly #all = new WeakMap<EventEmitter, TaskGuard>();
  static #latest: TaskGuard | undefined;
  readonly #shown = new Set<unknown>();
  #failure: Error | undefined;

  static expect(task: EventEmitter, error: Error): void {
    // With nothing left to do, a task that has not ended never will: some wrapper has kept the error.
    if (!TaskGuard.#latest) process.on('beforeExit', () => (TaskGuard.#latest as TaskGuard).#failIfRunning());
    const guard = TaskGuard.#all.get(task) ?? new TaskGuard(task);
    TaskGuard.#all.set(task, guard);
    TaskGuard.#latest = guard;
    guard.#failure ??= error;
    if (guard.#isRunning) guard.#shown.add(error);
  }

  constructor(readonly task: EventEmitter) {
    // Left alone, an error after the end would crash the process, and with it `gulp.watch`.
    task.prependListener('error', (error) => {
      if (!this.#isRunning && !this.#shown.has(error)) {
        log('error', String(error));
        process.exitCode = 1;
      }
      this.#shown.add(error);
    });
  }

  get #isRunning(): boolean {
    return this.task.listenerCount('error') > 1;
  }

  #failIfRunning(): void {
    if (this.#isRunning) this.task.emit('error', this.#failure);
  }
}

/**
 * Reports that a document failed, so that the task fails wherever the plugin stands in its chain.
 * The stream is not destroyed, so that with gulp-plumber it goes on to the next document.
 */
export async function reportFailure(stream: Stream, error: Error): Promise<void> {
  if (stream.domain && !stream._plumbed) TaskGuard.expect(stream.domain, error);
  await emitUncovered(stream, error);
}
