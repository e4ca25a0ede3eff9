const DIGITS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_';

/** Packs whole numbers into text that any platform stores unchanged: six bits to a character. */
export class BitWriter {
  readonly #bits: number[] = [];

  fixed(value: number, width: number): void {
    for (let bit = width - 1; bit >= 0; bit--) this.#bits.push(Math.floor(value / 2 ** bit) % 2);
  }

  #unary(count: number): void {
    for (let left = count; left > 0; left--) this.#bits.push(1);
    this.#bits.push(0);
  }

  /** Elias's gamma code, in which a small number is short. */
  count(value: number): void {
    const width = 31 - Math.clz32(value + 1);
    this.#unary(width);
    this.fixed(value + 1, width);
  }

  /** Rice's code for the gaps of a list that never falls. The reader must know its length. */
  rising(values: number[]): void {
    const width = Math.max(0, 31 - Math.clz32((values.at(-1) ?? 0) / values.length));
    this.fixed(width, 5);
    for (const [index, value] of values.entries()) {
      const gap = value - (values[index - 1] ?? 0);
      this.#unary(Math.floor(gap / 2 ** width));
      this.fixed(gap, width);
    }
  }

  toString(): string {
    let text = '';
    for (let start = 0; start < this.#bits.length; start += 6) {
      let digit = 0;
      for (let at = start; at < start + 6; at++) digit = 2 * digit + (this.#bits[at] ?? 0);
      text += DIGITS[digit];
    }
    return text;
  }
}

/** Reads that back. It throws a RangeError where the text ends too soon, or has another character. */
export class BitReader {
  #at = 0;

  constructor(readonly text: string) {}

  fixed(width: number): number {
    let value = 0;
    for (let left = width; left > 0; left--, this.#at++) {
      const digit = DIGITS.indexOf(this.text[Math.floor(this.#at / 6)] ?? '.');
      if (digit < 0) throw new RangeError('not a whole text of bits');
      value = 2 * value + ((digit >> (5 - (this.#at % 6))) & 1);
    }
    return value;
  }

  #unary(): number {
    let count = 0;
    while (this.fixed(1)) count++;
    return count;
  }

  count(): number {
    const width = this.#unary();
    return 2 ** width + this.fixed(width) - 1;
  }

  /** A damaged length makes no long list, since the bits run out first. */
  list<Item>(length: number, read: (before: Item | undefined) => Item): Item[] {
    const items: Item[] = [];
    while (items.length < length) items.push(read(items.at(-1)));
    return items;
  }

  rising(length: number): number[] {
    const width = this.fixed(5);
    return this.list<number>(length, (before = 0) => before + this.#unary() * 2 ** width + this.fixed(width));
  }
}
