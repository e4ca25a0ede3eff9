/** In characters. A hit loads only the stretch of its section that its excerpt is in. */
const STRETCH = 5000;
/** Each runs on into the next by the length of an excerpt. */
const OVERLAP = 300;

const tidy = (text: string): string => text.replace(/\s{2,}|[\t\n]/g, ' ').trim();

/** Cuts a section's text into stretches as its words go by. */
export class Stretches {
  readonly #cuts: { position: number; start: number }[];
  #start = 0;

  constructor(
    readonly text: string,
    position: number,
  ) {
    this.#cuts = [{ position, start: 0 }];
  }

  pass(position: number, start: number): void {
    const length = start - this.#start;
    if (length < STRETCH || this.text.length - start < STRETCH / 2) return;
    if (!/\s/.test(this.text[start - 1] as string) && length <= STRETCH + OVERLAP) return;
    this.#cuts.push({ position, start });
    this.#start = start;
  }

  /** Each with the position of its first word. */
  all(): [position: number, text: string][] {
    return this.#cuts.map(({ position, start }, index) => {
      const end = (this.#cuts[index + 1]?.start ?? this.text.length) + OVERLAP;
      return [position, (start > 0 ? '… ' : '') + tidy(this.text.slice(start, end))];
    });
  }
}
