// Tells that none of some texts has a string in it, from much less than the texts: a Bloom filter of their runs of
// up to three characters. It runs both at build time and in the browser.
import { scatter } from '../search/shards.js';

const LONGEST_RUN = 3;
const BITS_PER_RUN = 3;
/** Each character holds six bits, above this code. None needs an escape but `\`. */
const ZERO = 63;
/** In characters. More texts then only make it less sure. */
const LONGEST = 2000;

function runsIn(texts: string[]): Set<string> {
  const runs = new Set<string>();
  for (const text of texts)
    for (let end = 1; end <= text.length; end++)
      for (let start = Math.max(0, end - LONGEST_RUN); start < end; start++) runs.add(text.slice(start, end));
  return runs;
}

function bitOf(run: string, length: number): [at: number, bit: number] {
  const place = scatter(run) % (6 * length);
  return [Math.floor(place / 6), 1 << (place % 6)];
}

export function sketchOf(texts: string[]): string {
  const runs = runsIn(texts);
  const codes = new Uint8Array(Math.min(LONGEST, Math.ceil((runs.size * BITS_PER_RUN) / 6) + 1));
  for (const run of runs) {
    const [at, bit] = bitOf(run, codes.length);
    (codes[at] as number) |= bit;
  }
  return String.fromCharCode(...codes.map((code) => ZERO + code));
}

/** False if none of the texts has it. */
export function mayHave(sketch: string, text: string): boolean {
  return [...runsIn([text])].every((run) => {
    const [at, bit] = bitOf(run, sketch.length);
    return (sketch.charCodeAt(at) - ZERO) & bit;
  });
}
