import { createRequire } from 'node:module';
import type { Transform } from 'node:stream';
import type PluginError from 'plugin-error';
import { objectTransform } from 'through2';
import type Vinyl from 'vinyl';
import { UserError } from '../../base/diagnostics.js';
import { reportFailure } from './failure.js';

/** Runs one unit of work. Its files go downstream; if it throws, the stream reports that and none of them do. */
export type Attempt = (work: () => Promise<Vinyl[]> | Vinyl[]) => Promise<void>;

export interface Handlers {
  file(file: Vinyl, attempt: Attempt): Promise<void>;
  end?(attempt: Attempt): Promise<void>;
}

/** An error as gulp prints it: one line for the user's fault, and a stack trace for ours. */
export function pluginError(plugin: string, error: unknown): Error {
  const Wrapper: typeof PluginError = createRequire(import.meta.url)('plugin-error');
  if (error instanceof Wrapper) return error;
  const cause = error instanceof Error ? error : new Error(String(error));
  const isUsers = cause instanceof UserError || 'syscall' in cause;
  const wrapped = new Wrapper(plugin, cause, { showStack: !isUsers, showProperties: false });
  Object.defineProperty(wrapped, 'cause', { value: cause });
  if (isUsers) {
    wrapped.stack = cause.message;
    Object.defineProperty(wrapped, 'toString', { value: () => cause.message });
  }
  return wrapped;
}

/** Runs a plugin's set-up, so that a wrong option prints as any other fault of the user's does. */
export function setUp<T>(plugin: string, prepare: () => T): T {
  try {
    return prepare();
  } catch (error) {
    throw pluginError(plugin, error);
  }
}

/** The Vinyl plumbing under every plugin. */
export function vinylStream(plugin: string, handlers: Handlers): Transform {
  const fail = (error: unknown): Promise<void> => reportFailure(stream, pluginError(plugin, error));
  const attempt: Attempt = async (work) => {
    try {
      for (const file of await work()) stream.push(file);
    } catch (error) {
      await fail(error);
    }
  };
  const settle = (work: Promise<void> | undefined, done: () => void): void =>
    void Promise.resolve(work)
      .catch(fail)
      .then(() => done());
  const stream: Transform = objectTransform(
    { highWaterMark: 1 },
    (file: Vinyl, _encoding: unknown, done: () => void) => settle(handlers.file(file, attempt), done),
    (done: () => void) => settle(handlers.end?.(attempt), done),
  );
  return stream;
}
