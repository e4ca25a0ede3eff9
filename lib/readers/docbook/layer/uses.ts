import type { Place } from '../../../base/diagnostics.js';
import type { Scope } from '../../../base/xml/scope.js';
import type { Element } from '../../../base/xml/tree.js';

export const OURS = 'urn:gulp-hdoc';
/** Our namespace's prefix in what we add to a layer, which may have its own use for `f`. */
export const F = 'gulp-hdoc';

type Kind = 'template' | 'mode' | 'variable' | 'function' | 'set' | 'key' | 'instruction';

/** Something that one declaration gives and another uses, as `kind name`. A name in our namespace starts with `f:`. */
export type Key = `${Kind} ${string}`;

export function keyOf(kind: Kind, name: string, scope: Scope): Key {
  const [, prefix, local] = /^\s*(?:([^:]+):)?(.*?)\s*$/s.exec(name) ?? [];
  const ns = prefix === F ? OURS : prefix && scope.get(prefix);
  return `${kind} ${ns === OURS ? 'f:' : ns ? `{${ns}}` : ''}${local}`;
}

export function splitKey(key: Key): [Kind, string] {
  const space = key.indexOf(' ');
  return [key.slice(0, space) as Kind, key.slice(space + 1)];
}

/** Why a declaration cannot carry over, and what to do about it. */
export interface Obstacle {
  reason: string;
  cure: string;
}

/** What is found in one declaration while it is ported. */
export class Findings {
  /** With the first place of each. */
  readonly uses = new Map<Key, Place>();
  /** The instructions that are left out of it, with their warnings. */
  readonly omissions: [Place, string][] = [];
  /** What it cannot run without; and the calls that it makes only on some condition, with what each calls. */
  readonly needs = new Set<Key>();
  readonly chances = new Map<Element, Key>();
  fault: Obstacle | undefined;
  /** False only where it is sure to give the same for any document, apart from the variables that it uses. */
  mayReadDocument = false;

  use(key: Key, place: Place, isNeeded: boolean = true): void {
    if (!this.uses.has(key)) this.uses.set(key, place);
    if (isNeeded) this.needs.add(key);
  }
}
