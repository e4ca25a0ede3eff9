import type { Place } from '../../base/diagnostics.js';
import { ELEMENT_WEIGHT, type Limits, limitError } from '../../base/limits.js';
import type { Node } from '../../base/xml/tree.js';

/** A copy of this weight is in proportion to the markup that asks for it, and so is not counted. */
const MODEST = 1000;
/** Real books have next to none of what is counted here, so it uses the limit up sooner than entities do. */
const RATE = 10;
const FILLER_WEIGHT = ELEMENT_WEIGHT / 2;

/** How much some nodes hold. Counting stops once it is past `most`. */
export function weigh(nodes: readonly Node[], most: number = Infinity): number {
  let weight = 0;
  for (const node of nodes) {
    if (weight > most) break;
    if (typeof node === 'string') weight += Math.max(node.length, 10);
    else {
      for (const name in node.attrs) weight += (node.attrs[name] as string).length;
      weight += ELEMENT_WEIGHT + weigh(node.children, most - weight);
    }
  }
  return weight;
}

/** Counts what one plugin shows more than once, or makes up, so that a small document cannot become a huge one. */
export class Allowance {
  #left: number;

  /** `input` is blamed when the place of a fault is not known. */
  constructor(
    readonly limits: Limits,
    readonly input: Place,
  ) {
    this.#left = limits.entityExpansion / RATE;
  }

  /** Counts a copy of some of the author's text, and gives it back. */
  copy<Nodes extends readonly Node[]>(nodes: Nodes, place: Place): Nodes {
    this.repeat(weigh(nodes, this.#left + MODEST), place);
    return nodes;
  }

  /** Counts something of this weight that is shown again, as far as it is more than is usual there. */
  repeat(weight: number, place: Place, usual: number = MODEST): void {
    this.#spend(weight - usual, place, 'too much text is repeated here and in the places before');
  }

  /** Counts the places of a table's grid that hold no cell of the author's. */
  fill(places: number, place: Place): void {
    this.#spend(places * FILLER_WEIGHT, place, 'spans and column numbers leave too many empty cells in the tables');
  }

  #spend(weight: number, place: Place, what: string): void {
    this.#left -= Math.max(0, weight);
    if (this.#left < 0) throw limitError(place.file ? place : this.input, what, 'entityExpansion', this.limits);
  }
}
