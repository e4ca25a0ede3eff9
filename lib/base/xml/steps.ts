import type { Place } from '../diagnostics.js';
import type { Scope } from './scope.js';
import type { Element } from './tree.js';

/** What the text of a file is parsed within. For an entity that is the place of its reference. */
export interface Setting {
  parent: Element;
  scope: Scope;
  /** How many elements are open around it. */
  depth: number;
}

export interface Reference {
  kind: 'reference';
  name: string;
  inAttribute: boolean;
  place: Place;
}

/**
 * All that the parsing of a text does to its reading, or asks of it. With the steps taken again in their order, a
 * kept tree costs, warns and depends on just what a new one would.
 */
export type Step =
  | Reference
  | { kind: 'doctype'; doctype: string; place: { file: string; line: number } }
  | { kind: 'enter'; name: string; place: Place }
  | { kind: 'leave' }
  /** Its parent and its depth are those within the file that refers to it. */
  | { kind: 'file'; reference: Reference; hole: Element; parent: Element | undefined; scope: Scope; depth: number }
  | { kind: 'default'; literal: string; place: Place }
  | { kind: 'charge'; cost: number; place: Place }
  | { kind: 'warning'; message: string; place: Place }
  | { kind: 'capitals'; place: Place }
  | { kind: 'include' };
