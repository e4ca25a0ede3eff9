import { type Place, UserError } from '../diagnostics.js';

/**
 * A stylesheet uses what the interpreter lacks, or has a fault. The message names the construct. Only this hands a run
 * over to SaxonJS.
 */
export class Beyond extends Error {
  /** The innermost part of a user's stylesheet that it came through. */
  place: Place | undefined;
}

/** What is wrong in every version of XSLT. */
export class XsltFault extends Beyond {
  constructor(
    what: string,
    readonly cure: string = 'correct it',
  ) {
    super(what);
  }
}

export function beyond(what: string): never {
  throw new Beyond(what);
}

export function fault(what: string, cure?: string): never {
  throw new XsltFault(what, cure);
}

/** V8 has no class for these. It compiles a regular expression when that first runs, and tells of no room as bad syntax. */
const NO_ROOM = ['stack size exceeded', 'Stack overflow', 'too large', 'Invalid string length', 'Invalid array length'];

/** Whether the stack or a value is full. It uses no regular expression, since V8 aborts if it compiles one on a full stack. */
export const isOutOfRoom = (error: unknown): boolean =>
  (error instanceof RangeError || error instanceof SyntaxError) && NO_ROOM.some((end) => error.message.endsWith(end));

/** Calls what is not the interpreter's own, and may throw at what a stylesheet gives it. */
export function orBeyond<Result>(what: string, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    if (error instanceof UserError || isOutOfRoom(error)) throw error;
    return beyond(what);
  }
}
