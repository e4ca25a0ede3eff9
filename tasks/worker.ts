// What a thread runs to build documents.
import { overseen } from '../lib/base/overseer.js';
import type { Question } from './neighbours.js';
import type { Contents } from './output/stage.js';
import { settingsFromPlain } from './settings/catalogue.js';
import type { Asked } from './settings/options.js';
import { OUTGROWN, type Request, type Response } from './threads/protocol.js';
import { serve } from './threads/serve.js';
import { type Done, type Errand, Workshop } from './workshop.js';

export interface Order {
  errand: Errand;
  /** It comes with a thread's first errand, and again when the inputs change. */
  run?: { settings: Asked; inputs: string[] } | undefined;
  /** How many bytes of source the thread has room for, if it is to give up before its heap is full. */
  room?: number | undefined;
}

/** Besides what it asks of its neighbours, a job may ask to be told when all before it have been written. */
export type Call = Question | 'turn';

let workshop: Workshop;

const isStream = (contents: Contents): boolean => typeof contents !== 'function' && !Buffer.isBuffer(contents);

export default function work(request: Request<Order>): Promise<Response> {
  return serve<Order, Call>(request, async ({ errand, run, room = Infinity }, call) => {
    if (run) workshop = new Workshop(settingsFromPlain(run.settings), run.inputs);
    const tookIn = (bytes: number): void => {
      room -= bytes;
      if (room < 0) process.exit(OUTGROWN);
    };
    const result = await overseen({ tookIn }, () => workshop.perform(errand, call));
    if (!('formats' in errand)) return result;
    const { ready } = result as Done;
    // A stream cannot leave this thread.
    if (ready.some(({ files }) => [...files.values()].some(isStream)))
      return call('turn').then(() => workshop.write(errand.input, ready));
    for (const { files } of ready)
      for (const [name, contents] of files) if (typeof contents === 'function') files.set(name, contents());
    return result;
  });
}
