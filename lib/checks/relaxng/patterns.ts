// Patterns and their derivatives: what a pattern still allows once one more item has been read.

import type { Datatype } from './datatypes.js';

export interface Name {
  ns: string;
  local: string;
}

/** The names that an element or attribute may have, and how a message lists them. */
export interface NameClass {
  has(name: Name): boolean;
  shown: string[];
}

export type Leaf =
  | { kind: 'text' }
  | ({ kind: 'data' } & Datatype)
  | { kind: 'attribute'; names: NameClass; content: Pattern }
  | { kind: 'element'; names: NameClass; content(): Pattern };

type Branch = { kind: 'empty' | 'notAllowed' | 'choice' | 'group' | 'interleave' | 'oneOrMore' };

export type Pattern = (Leaf | Branch) & { id: number; parts: Pattern[]; nullable: boolean };
export type PatternOf<Kind> = Pattern & { kind: Kind };

/** `next` reads the item where it stands; `later` as if what must come before it had; `any` in no order. */
export type Order = 'next' | 'later' | 'any';

/** Makes patterns, so that equal ones are one object and what is worked out for one is worked out once. */
export class Patterns {
  readonly #made = new Map<string, Pattern>();
  readonly #results = new Map<string, unknown>();
  #count = 0;
  readonly empty = this.#branch('empty', [], true);
  readonly notAllowed = this.#branch('notAllowed', [], false);
  readonly text = this.leaf({ kind: 'text' });

  leaf(leaf: Leaf): Pattern {
    return { ...leaf, id: this.#count++, parts: [], nullable: leaf.kind === 'text' };
  }

  choice(options: Pattern[]): Pattern {
    const flat = new Set(options.flatMap((option) => (option.kind === 'choice' ? option.parts : [option])));
    flat.delete(this.notAllowed);
    const parts = [...flat].sort((a, b) => a.id - b.id);
    if (parts.length < 2) return parts[0] ?? this.notAllowed;
    return this.#branch(
      'choice',
      parts,
      parts.some(({ nullable }) => nullable),
    );
  }

  join(kind: 'group' | 'interleave', members: Pattern[]): Pattern {
    const parts = members.filter((member) => member !== this.empty);
    if (parts.includes(this.notAllowed)) return this.notAllowed;
    if (parts.length < 2) return parts[0] ?? this.empty;
    return this.#branch(
      kind,
      parts,
      parts.every(({ nullable }) => nullable),
    );
  }

  oneOrMore(part: Pattern): Pattern {
    return part === this.empty || part === this.notAllowed ? part : this.#branch('oneOrMore', [part], part.nullable);
  }

  /** The leaves that could match the next item. */
  leaves(pattern: Pattern, order: Order): Pattern[] {
    if (pattern.parts.length === 0) return pattern.kind === 'empty' || pattern.kind === 'notAllowed' ? [] : [pattern];
    return this.#once(`leaves ${order} ${pattern.id}`, () => [
      ...new Set(this.#reachable(pattern, order).flatMap((part) => this.leaves(part, order))),
    ]);
  }

  /** What is left of a pattern after an item that these leaves match. */
  after(pattern: Pattern, matched: Pattern[], order: Order): Pattern {
    if (pattern.parts.length === 0) {
      return matched.includes(pattern) ? (pattern === this.text ? pattern : this.empty) : this.notAllowed;
    }
    return this.#once(`after ${order} ${pattern.id} ${matched.map(({ id }) => id)}`, () => {
      const { kind, parts } = pattern;
      const options = this.#reachable(pattern, order).map((part, index) => {
        const rest = this.after(part, matched, order);
        if (kind === 'oneOrMore') return this.join('group', [rest, this.choice([pattern, this.empty])]);
        if (kind !== 'group' && kind !== 'interleave') return rest;
        const passed = kind === 'group' && order !== 'any' ? index : 0;
        return this.join(kind, parts.with(index, rest).slice(passed));
      });
      return this.choice(options);
    });
  }

  /** The pattern with something else in the place of each attribute, for when the start tag has ended. */
  withoutAttributes(pattern: Pattern, standIn: Pattern): Pattern {
    if (pattern.parts.length === 0) return pattern.kind === 'attribute' ? standIn : pattern;
    return this.#once(`closed ${pattern.id} ${standIn.id}`, () => {
      const parts = pattern.parts.map((part) => this.withoutAttributes(part, standIn));
      if (pattern.kind === 'group' || pattern.kind === 'interleave') return this.join(pattern.kind, parts);
      return pattern.kind === 'choice' ? this.choice(parts) : this.oneOrMore(parts[0] as Pattern);
    });
  }

  /** The leaves of which one has to come before the pattern can end. */
  required(pattern: Pattern, isMissing: (part: Pattern) => boolean = ({ nullable }) => !nullable): Pattern[] {
    const missing = pattern.parts.filter(isMissing).slice(0, pattern.kind === 'choice' ? undefined : 1);
    return pattern.parts.length ? [...new Set(missing.flatMap((part) => this.required(part, isMissing)))] : [pattern];
  }

  #reachable({ kind, parts }: Pattern, order: Order): Pattern[] {
    const last = kind === 'group' && order === 'next' ? parts.findIndex(({ nullable }) => !nullable) : -1;
    return last < 0 ? parts : parts.slice(0, last + 1);
  }

  #branch(kind: Branch['kind'], parts: Pattern[], nullable: boolean): Pattern {
    const key = `${kind} ${parts.map(({ id }) => id)}`;
    if (!this.#made.has(key)) this.#made.set(key, { kind, id: this.#count++, parts, nullable });
    return this.#made.get(key) as Pattern;
  }

  #once<Result>(key: string, work: () => Result): Result {
    if (!this.#results.has(key)) this.#results.set(key, work());
    return this.#results.get(key) as Result;
  }
}
