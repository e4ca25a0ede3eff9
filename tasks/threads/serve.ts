import { apart, copiedSince, noteCopied, recordDependencies } from '../../lib/base/dependencies.js';
import { type Overseer, overseen } from '../../lib/base/overseer.js';
import { type Settled, settled, unsettled } from './failure.js';
import type { FromThread, Request, Response, ToThread } from './protocol.js';

/** In milliseconds. */
const BETWEEN_COUNTS = 100;

/** How many of this thread's copied files the main thread knows of. */
let copiesKnown = 0;

function copiesToTell(): string[] {
  const copied = copiedSince(copiesKnown);
  copiesKnown += copied.length;
  return copied;
}

/** The far side of `Thread`. It does some work as if for the overseer who asked, and `call` puts a question to them. */
export async function serve<Order, Call>(
  { order, port, cancellation, isRecording, copied }: Request<Order>,
  work: (order: Order, call: (question: Call) => Promise<unknown>) => Promise<unknown>,
): Promise<Response> {
  const send = (news: FromThread): void => port.postMessage(news);
  const waiting = new Map<number, (answer: Settled) => void>();
  let [calls, lastCount] = [0, 0];
  port.on('message', (news: ToThread) => {
    waiting.get(news.id)?.(news.answer);
    waiting.delete(news.id);
  });
  const call = (question: Call): Promise<unknown> =>
    new Promise<Settled>((resolve) => {
      waiting.set(++calls, resolve);
      send({ call: question, id: calls });
    }).then(unsettled);
  const relay: Overseer = {
    hear: (message) => send({ message }),
    began: (step) => send({ step }),
    counted(count) {
      if (performance.now() - lastCount < BETWEEN_COUNTS) return;
      lastCount = performance.now();
      send({ count });
    },
    cancellation,
  };

  for (const file of copied) noteCopied(file);
  const files = new Set<string>();
  const run = (): Promise<Settled> => settled(overseen(relay, () => work(order, call), {}));
  const outcome = isRecording ? (await apart(() => recordDependencies(files, run))).result : await run();
  return { outcome, files, copied: copiesToTell() };
}
