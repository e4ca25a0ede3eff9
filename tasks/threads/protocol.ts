import type { MessagePort } from 'node:worker_threads';
import type { Cancellation, Count, Message } from '../../lib/base/overseer.js';
import type { Settled } from './failure.js';

/** What a thread is sent for each piece of work. */
export interface Request<Order> {
  order: Order;
  port: MessagePort;
  cancellation: Cancellation | undefined;
  isRecording: boolean;
  /** The files that the process has copied into outputs, as far as this thread has not been told. */
  copied: string[];
}

export interface Response {
  outcome: Settled;
  /** What the work depended on, if that was recorded. */
  files: Set<string>;
  copied: string[];
}

/** What a thread sends through the port while it works. */
export type FromThread = { message: Message } | { step: string } | { count: Count } | { call: unknown; id: number };

export type ToThread = { answer: Settled; id: number };

/** The status with which a thread ends when it sees that its heap will be too small. */
export const OUTGROWN = 75;
