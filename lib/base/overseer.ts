import { AsyncLocalStorage } from 'node:async_hooks';

/** A line for the user. */
export interface Message {
  level: 'debug' | 'info' | 'warn' | 'error';
  text: string;
  /** Of those that share this, a process prints only the first. */
  once?: string;
  /** What a warning says, without its place. */
  fault?: string;
}

/** How far a step has come. */
export interface Count {
  done: number;
  /** Undefined while that is not known. */
  total: number | undefined;
  /** In the plural. */
  noun: string;
}

/** Whether work is still wanted. Threads share its memory, since a message would wait for a turn of the event loop. */
export type Cancellation = Int32Array;

/** Whoever started some work, and what they want to know of it. */
export interface Overseer {
  /** Takes the messages in place of the log. */
  hear?: ((message: Message) => void) | undefined;
  began?: ((step: string) => void) | undefined;
  counted?: ((count: Count) => void) | undefined;
  /** Told the size of each source before it is parsed. */
  tookIn?: ((bytes: number) => void) | undefined;
  cancellation?: Cancellation | undefined;
  /** How many threads the work may use besides its own. */
  spare?: { readonly threads: number } | undefined;
}

// gulp runs tasks side by side, ours and the user's, so no one variable can say whose work is running.
const storage = new AsyncLocalStorage<Overseer>();
const NOBODY: Overseer = {};
let running = 0;

export const overseer = (): Overseer => storage.getStore() ?? NOBODY;

/** Has some work report to an overseer. What that leaves out stays with the present one, or with `outer`. */
export async function overseen<Result>(
  by: Overseer,
  work: () => Promise<Result>,
  outer: Overseer = overseer(),
): Promise<Result> {
  running++;
  try {
    return await storage.run({ ...outer, ...by }, work);
  } finally {
    // While it is enabled, Node follows every promise of the user's process.
    if (--running === 0) storage.disable();
  }
}
