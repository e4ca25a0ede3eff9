import { setImmediate as nextTurn } from 'node:timers/promises';

/** In milliseconds: how long work goes on before the event loop gets a turn. */
const STRETCH = 50;

/** How far a step has come. */
export interface Count {
  done: number;
  /** Undefined while that is not known. */
  total: number | undefined;
  /** In the plural. */
  noun: string;
}

/** Whoever started the work of this thread. */
export interface Overseer {
  counted?(count: Count): void;
  signal?: AbortSignal | undefined;
}

/** Ends work that is no longer wanted. Whatever catches errors lets this one pass. */
export class Cancelled extends Error {}

let overseer: Overseer | undefined;
let lastTurn = 0;

/** Has some work report to an overseer. A thread builds one document at a time, so it has one of them. */
export async function overseen<Result>(by: Overseer, work: () => Promise<Result>): Promise<Result> {
  const outer = overseer;
  overseer = { ...outer, ...by };
  try {
    return await work();
  } finally {
    overseer = outer;
  }
}

/** Says how far the current step has come, as in `tick(3, 40, 'chapters')`. It may throw `Cancelled`. */
export function tick(done: number, total: number | undefined, noun: string): void {
  overseer?.counted?.({ done, total, noun });
}

/** To be awaited between the parts of long work. Now and then it gives the event loop a turn. It may throw `Cancelled`. */
export async function checkpoint(): Promise<void> {
  if (performance.now() - lastTurn > STRETCH) {
    await nextTurn();
    lastTurn = performance.now();
  }
  if (overseer?.signal?.aborted) throw new Cancelled('the build was cancelled');
}
