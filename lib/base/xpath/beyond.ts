/** A stylesheet uses what the interpreter lacks, or has a fault. The message names the construct. */
export class Beyond extends Error {}

export function beyond(what: string): never {
  throw new Beyond(what);
}
