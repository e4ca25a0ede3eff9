/** Counts what the 2014 grammar could not hold, by kind. */
export class Simplified {
  readonly #counts = new Map<string, number>();

  note(kind: string): void {
    this.#counts.set(kind, (this.#counts.get(kind) ?? 0) + 1);
  }

  /** Such as "ids (12), table headers (3)". Empty when nothing was simplified. */
  get summary(): string {
    const sorted = [...this.#counts].sort((a, b) => b[1] - a[1] || (a[0] < b[0] ? -1 : 1));
    return sorted.map(([kind, count]) => `${kind} (${count})`).join(', ');
  }
}
