import v8 from 'node:v8';
import { runInNewContext } from 'node:vm';

const SLACK = 32_000_000;

let collect: (() => void) | undefined;
let floor: number | undefined;

function inUse(): number {
  const { used_heap_size, external_memory } = v8.getHeapStatistics();
  return used_heap_size + external_memory;
}

/**
 * Frees what earlier documents left, once that is much. Left to itself V8 waits until the heap is four times what
 * it needs, so a batch of books would take twice the memory of one.
 */
export function freeEarlierDocuments(): void {
  floor ??= inUse();
  if (inUse() < floor + Math.max(SLACK, floor / 2)) return;
  collect ??= (globalThis as { gc?: () => void }).gc;
  if (!collect) {
    v8.setFlagsFromString('--expose-gc');
    collect = runInNewContext('globalThis.gc') as (() => void) | undefined;
    v8.setFlagsFromString('--no-expose-gc');
  }
  collect?.();
  floor = inUse();
}
