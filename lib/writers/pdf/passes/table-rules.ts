import type { Element } from '../../../base/xml/tree.js';
import { styleOf } from './print.js';

const SIDES = ['top', 'right', 'bottom', 'left'] as const;
type Side = (typeof SIDES)[number];
const FACING = { top: 'bottom', right: 'left', bottom: 'top', left: 'right' } as const;

/** A cell's place in its table. */
export interface Slot {
  cell: Element;
  x: number;
  y: number;
  across: number;
  down: number;
}

/** The sides that have no rule. To Typst the left of a table is where its rows start. */
function hiddenSides(node: Element, isLeftwards: boolean): Side[] {
  return SIDES.filter((side) => {
    const seen = isLeftwards && (side === 'left' || side === 'right') ? FACING[side] : side;
    return /^(hidden|none)$/.test(styleOf(node, `border-${seen}-style`) ?? '');
  });
}

/** A name for each stretch of rule along one side of a cell. The cell that faces it has the same names. */
function stretchesOf({ x, y, across, down }: Slot, side: Side): string[] {
  return side === 'top' || side === 'bottom'
    ? Array.from({ length: across }, (_, step) => `${x + step}-${side === 'top' ? y : y + down}`)
    : Array.from({ length: down }, (_, step) => `${side === 'left' ? x : x + across}|${y + step}`);
}

/** Tells a table and its cells which of their sides are `open`. Typst draws a rule unless the cells on both sides refuse it. */
export function openRules(table: Element, slots: Slot[], isLeftwards: boolean): void {
  const open = (node: Element, sides: Side[]): void => {
    if (sides.length > 0) node.attrs.open = sides.join(' ');
  };
  open(table, hiddenSides(table, isLeftwards));
  const hidden = new Set(
    slots.flatMap((slot) => hiddenSides(slot.cell, isLeftwards).flatMap((side) => stretchesOf(slot, side))),
  );
  if (hidden.size === 0) return;
  for (const slot of slots)
    open(
      slot.cell,
      SIDES.filter((side) => stretchesOf(slot, side).some((stretch) => hidden.has(stretch))),
    );
}
