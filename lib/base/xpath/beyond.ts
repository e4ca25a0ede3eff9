import type { Place } from '../diagnostics.js';

/** A stylesheet uses what the interpreter lacks, or has a fault. The message names the construct. */
export class Beyond extends Error {}

/** What is wrong in every version of XSLT. */
export class Fault extends Beyond {
  place: Place | undefined;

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
  throw new Fault(what, cure);
}
