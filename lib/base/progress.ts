import { setImmediate as nextTurn } from 'node:timers/promises';
import { type Cancellation, overseer } from './overseer.js';

/** In milliseconds: how long work goes on before the event loop gets a turn. */
const STRETCH = 50;

/** Ends work that is no longer wanted. Whatever catches errors lets this one pass. */
export class Cancelled extends Error {}

let lastTurn = 0;

export const newCancellation = (): Cancellation => new Int32Array(new SharedArrayBuffer(4));

export function cancel(cancellation: Cancellation): void {
  Atomics.store(cancellation, 0, 1);
}

export function isCancelled(cancellation: Cancellation | undefined = overseer().cancellation): boolean {
  return cancellation !== undefined && Atomics.load(cancellation, 0) === 1;
}

export function stopIfCancelled(): void {
  if (isCancelled()) throw new Cancelled('the build was cancelled');
}

export function beginStep(step: string): void {
  overseer().began?.(step);
}

/** Says how far the current step has come, as in `tick(3, 40, 'chapters')`. It may throw `Cancelled`. */
export function tick(done: number, total: number | undefined, noun: string): void {
  overseer().counted?.({ done, total, noun });
  stopIfCancelled();
}

/** Says that so many bytes are about to become a tree. It may throw `Cancelled`. */
export function takeIn(bytes: number): void {
  overseer().tookIn?.(bytes);
  stopIfCancelled();
}

/** To be awaited between the parts of long work. Now and then it gives the event loop a turn. It may throw `Cancelled`. */
export async function checkpoint(): Promise<void> {
  if (performance.now() - lastTurn > STRETCH) {
    await nextTurn();
    lastTurn = performance.now();
  }
  stopIfCancelled();
}
