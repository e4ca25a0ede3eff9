import type { Session } from 'node:inspector';
import { createRequire } from 'node:module';
import { getHeapSpaceStatistics, getHeapStatistics } from 'node:v8';

const SLACK = 48_000_000;

/** What was in use after the last collection. It is infinite while one is awaited, and where none can be had. */
let floor: number | undefined;

/** The young generation is left out, as V8 empties that by itself. */
function inUse(): number {
  const { used_heap_size, external_memory } = getHeapStatistics();
  const young = getHeapSpaceStatistics().find(({ space_name }) => space_name === 'new_space');
  return used_heap_size + external_memory - (young?.space_used_size ?? 0);
}

/** The one way to ask for a collection that needs no flag. A session within the process opens no port. */
function openInspector(): Session | undefined {
  try {
    const inspector: typeof import('node:inspector') = createRequire(import.meta.url)('node:inspector');
    const session = new inspector.Session();
    session.connect();
    return session;
  } catch {
    // Node can be built without an inspector, and its permission model forbids it. V8 then keeps its own pace.
    return undefined;
  }
}

/**
 * Frees what earlier documents left, once that is much, when the event loop next turns. Left to itself V8 waits until
 * the heap is four times what it needs, so a batch of books would take twice the memory of one.
 */
export function freeEarlierDocuments(): void {
  floor ??= inUse();
  if (inUse() < floor + Math.max(SLACK, floor / 2)) return;
  floor = Infinity;
  const session = openInspector();
  session?.post('HeapProfiler.collectGarbage', () => {
    floor = inUse();
    // V8 holds a lock during this call, which disconnecting would wait for.
    setImmediate(() => session.disconnect());
  });
}

/** In megabytes: the limit that the user has set for the heap of every thread, if any. */
export function chosenHeapLimit(): number | undefined {
  const flags = [process.env.NODE_OPTIONS, ...process.execArgv].join(' ');
  return Number([...flags.matchAll(/--max[-_]old[-_]space[-_]size=(\d+)/g)].at(-1)?.[1]) || undefined;
}

/** In megabytes: about how large this thread's heap may grow. */
export const heapLimit = (): number => chosenHeapLimit() ?? Math.round(getHeapStatistics().heap_size_limit / 2 ** 20);
