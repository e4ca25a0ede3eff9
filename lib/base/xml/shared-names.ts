const MOST = 10_000;
const known = new Map<string, string>();

/**
 * The one copy of a name that V8 also uses for literals and keys. Every pass compares the name and the namespace of
 * every element, and two such copies are compared without being read.
 */
export function sharedName(name: string): string {
  let shared = known.get(name);
  if (shared === undefined) {
    if (known.size >= MOST) known.clear();
    shared = Object.keys({ [name]: true })[0] as string;
    known.set(shared, shared);
  }
  return shared;
}
