/** The highest that `scatter` gives, plus one. */
export const SCATTERED = 2 ** 22;
/** More than a list ever has. With a rank below 2 ** 28, both fit in one number. */
const PLACES = 2 ** 25;

/** A number that looks random and follows from a text: FNV-1a, stirred. */
export function scatter(text: string): number {
  let hash = 0x811c9dc5;
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193);
  return Math.imul(hash ^ (hash >>> 15), 0x85ebca6b) >>> 10;
}

/**
 * Cuts a list into shards of at most `most` characters, and gives where each starts. Neighbours are joined while they
 * fit, first where the item that follows has the lowest rank. So a cut depends on what is near it, and not, as when
 * shards are filled in turn, on all that comes before.
 */
export function cutIntoShards(items: readonly string[], ranks: ArrayLike<number>, most: number): number[] {
  const count = items.length;
  const before = new Float64Array(count + 1);
  // At each end of a shard, the other end.
  const [firsts, lasts] = [new Int32Array(count), new Int32Array(count)];
  const turns = new Float64Array(count);
  for (let index = 0; index < count; index++) {
    before[index + 1] = (before[index] as number) + (items[index] as string).length;
    firsts[index] = lasts[index] = index;
    turns[index] = (ranks[index] as number) * PLACES + index;
  }
  for (const turn of turns.subarray(1).sort()) {
    const index = turn - Math.floor(turn / PLACES) * PLACES;
    const first = firsts[index - 1] as number;
    const last = lasts[index] as number;
    if ((before[last + 1] as number) - (before[first] as number) > most) continue;
    lasts[first] = last;
    firsts[last] = first;
  }
  const starts: number[] = [];
  for (let first = 0; first < count; first = (lasts[first] as number) + 1) starts.push(first);
  return starts;
}
