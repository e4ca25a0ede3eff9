import type { Warn } from '../../../base/diagnostics.js';
import { childElements, type Element } from '../../../base/xml/tree.js';

export type Attrs = Element['attrs'];

export const MOST_COLUMNS = 999;
export const whole = (text: string | undefined, most: number): number =>
  text ? Math.max(0, Math.min(Number.parseInt(text, 10) || 0, most)) : 0;

/** The colspecs by column, from 0. A `colnum` that lies past the table's columns is not obeyed. */
export function columnsOf(holder: Element, group: Element, warn?: Warn): Attrs[] {
  const specs = childElements(holder, 'colspec');
  const count = Math.max(whole(group.attrs.cols, MOST_COLUMNS), specs.length);
  const columns: Attrs[] = [];
  let next = 0;
  for (const spec of specs) {
    const wanted = whole(spec.attrs.colnum, Infinity);
    const isPast = wanted > (group.attrs.cols ? count : MOST_COLUMNS);
    if (isPast)
      warn?.(
        spec,
        `colnum="${spec.attrs.colnum}" is past the last column, so the next one is taken; correct it or cols`,
      );
    next = (!isPast && wanted) || next + 1;
    columns[next - 1] = spec.attrs;
  }
  return columns;
}

/** Where a cell stands: its first column, and how many columns and rows it takes. */
export interface Placement {
  at: number;
  across: number;
  down: number;
  /** Its `spanspec`. */
  span: Attrs | undefined;
}

/** Places the cells of a `thead`, `tbody` or `tfoot`, in the order that they are written in. They may be CALS or HTML. */
export class Grid {
  readonly columns: Attrs[];
  readonly #positions = new Map<string | undefined, number>();
  readonly #spans: Map<string | undefined, Attrs>;
  /** For each column, the first row that no cell above covers. */
  readonly #freeFrom: number[] = [];

  /** `own` and `shared` are the columns of the section, and of its `group`. */
  constructor(
    own: Attrs[],
    shared: Attrs[],
    group: Element,
    readonly height: number,
  ) {
    this.columns = own.length > 0 ? own : shared;
    for (const list of [this.columns, shared])
      list.forEach(({ colname }, index) => {
        if (colname !== undefined && !this.#positions.has(colname)) this.#positions.set(colname, index);
      });
    this.#spans = new Map(childElements(group, 'spanspec').map(({ attrs }) => [attrs.spanname, attrs]));
  }

  get width(): number {
    return this.#freeFrom.length;
  }

  isCovered(column: number, row: number): boolean {
    return (this.#freeFrom[column] ?? 0) > row;
  }

  /** `from` is the column after the cell before it. */
  place({ name, attrs }: Element, row: number, from: number): Placement {
    const position = (column: string | undefined): number => this.#positions.get(column) ?? -1;
    const span = this.#spans.get(attrs.spanname);
    let at = Math.max(from, position(attrs.namest ?? span?.namest ?? attrs.colname));
    while (this.isCovered(at, row)) at++;
    const isHtml = !name.startsWith('entry');
    const across = isHtml ? whole(attrs.colspan, MOST_COLUMNS) : position(attrs.nameend ?? span?.nameend) - at + 1;
    const down = isHtml ? whole(attrs.rowspan, Infinity) : whole(attrs.morerows, Infinity) + 1;
    const placement = { at, across: Math.max(1, across), down: Math.max(1, Math.min(down, this.height - row)), span };
    for (let column = at; column < at + placement.across; column++) this.#freeFrom[column] = row + placement.down;
    return placement;
  }
}
