import type { Place } from '../diagnostics.js';
import type { View } from './nodes.js';
import type { Signs } from './pictures.js';
import type { Naming } from './scanner.js';
import type { SequenceType } from './types.js';
import type { Item, Items } from './values.js';

/** What `xsl:for-each-group` and `xsl:analyze-string` tell the instructions inside them. */
export interface Captured {
  group?: Items;
  key?: Items;
  substrings?: (string | undefined)[];
}

/** What expressions ask of one run of a stylesheet. */
export interface Globals {
  variable(name: string): Items;
  /** In XSLT 1.0, a key that nothing declares finds nothing. */
  keyed(name: string, value: string, root: View, isOld?: boolean): readonly View[];
  /** The document that a file names. `place` is where the stylesheet asks for it. */
  load(address: string, from: string, place: Place): View | undefined;
  textNode(text: string): View;
}

/** What one call of a template or a function has to itself. */
export interface Frame {
  run: Globals;
  /** Its variables. One that has not been read yet is a function. */
  slots: (Items | (() => Items))[];
  captured: Captured | undefined;
}

export interface Context<Own extends Frame = Frame> {
  item: Item | undefined;
  position: number;
  size: number;
  /** The item of the instruction that the expression belongs to. */
  current: Item | undefined;
  frame: Own;
}

export type Expression = (context: Context) => Items;
export type Test = (context: Context) => boolean;

export interface OwnFunction {
  types: (SequenceType | undefined)[];
  call(given: Items[], run: Globals): Items;
}

/** The global variables and the functions that a stylesheet declares, by expanded name. */
export interface Names {
  hasVariable(name: string): boolean;
  hasFunction(name: string): boolean;
  functionNamed(name: string, arity: number): OwnFunction | undefined;
  /** The default format has the empty name. */
  signsNamed(name: string): Signs;
}

/** Where an expression stands in a stylesheet. */
export interface StaticContext extends Naming {
  /** The slot of each local variable in scope. */
  locals: ReadonlyMap<string, number>;
  /** Counts the slots of the template or the function. */
  slots: { count: number };
  declared: Names;
  place: Place;
}

export function withLocal<Own extends StaticContext>(statics: Own, name: string): [statics: Own, slot: number] {
  const slot = statics.slots.count++;
  return [{ ...statics, locals: new Map(statics.locals).set(name, slot) }, slot];
}

/** The context of a step or a predicate. */
export function focusOn(item: Item, position: number, size: number, { current, frame }: Context): Context {
  return { item, position, size, current, frame };
}
