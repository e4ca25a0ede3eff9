/** Where the reader of a page that is no longer built is sent. */
export interface PageMove {
  to: string;
  /** Whether it has no successor, so that `to` is only the page before it. */
  isGone: boolean;
}

/**
 * What became of the pages that a rebuild lost, given both reading orders. A new page in the place of a lost one is that
 * page renamed.
 */
export function movesBetween(before: string[], after: string[]): Map<string, PageMove> {
  const moves = new Map<string, PageMove>();
  const old = new Set(before);
  const places = new Map(after.map((page, index) => [page, index]));
  let at = -1;
  for (const page of before) {
    const next = after[at + 1];
    if (places.has(page)) at = places.get(page) as number;
    else if (next !== undefined && !old.has(next)) moves.set(page, { to: after[++at] as string, isGone: false });
    else moves.set(page, { to: after[Math.max(0, at)] as string, isGone: true });
  }
  return moves;
}
