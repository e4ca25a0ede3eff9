import { type Place, UserError } from './diagnostics.js';

/** Ceilings that stop a damaged or hostile document early. Real books stay far below them. */
export interface Limits {
  /** Bytes in an archive once unpacked. */
  unpackedSize: number;
  /** How many times larger than its packed size an archive may grow, once it is past 64 MB. */
  compressionRatio: number;
  /** Entries in an archive. */
  entries: number;
  /** Characters that entities and repeated includes may add to a document. */
  entityExpansion: number;
  /** Files included inside one another. */
  includeDepth: number;
  /** Elements nested inside one another. */
  nesting: number;
}

export const DEFAULT_LIMITS: Limits = {
  unpackedSize: 4_000_000_000,
  compressionRatio: 100,
  entries: 50_000,
  entityExpansion: 50_000_000,
  includeDepth: 40,
  nesting: 200,
};

export function limitError(place: Place, what: string, name: keyof Limits, limits: Limits): UserError {
  const cure = `if the document is sound, raise it with --limit ${name}=N or the "limits" option`;
  return new UserError(place, `${what}, which is past the ${name} limit of ${limits[name]}; ${cure}`);
}

export function resolveLimits(given: Partial<Limits> = {}): Limits {
  for (const [name, value] of Object.entries(given)) {
    if (!Object.hasOwn(DEFAULT_LIMITS, name)) {
      throw new UserError({}, `unknown limit "${name}"; the limits are ${Object.keys(DEFAULT_LIMITS).join(', ')}`);
    }
    if (typeof value !== 'number' || !(value > 0))
      throw new UserError({}, `set the limit "${name}" to a number above 0`);
  }
  return { ...DEFAULT_LIMITS, ...given };
}

/** What an element weighs, in characters, since it takes far more memory and time than its tag. */
export const ELEMENT_WEIGHT = 100;
