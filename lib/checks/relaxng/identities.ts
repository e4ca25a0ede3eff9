import type { Element } from '../../base/xml/tree.js';

/** The attributes of a document that its schema makes ids, and references to them. */
export class Identities {
  readonly #holders = { id: new Map<Element, Set<string>>(), reference: new Map<Element, Set<string>>() };

  note(kind: 'id' | 'reference', node: Element, attribute: string): void {
    this.#holders[kind].set(node, (this.#holders[kind].get(node) ?? new Set<string>()).add(attribute));
  }

  /** The repeated ids, and the references that lead nowhere. */
  faults(): { place: Element; message: string }[] {
    const faults: { place: Element; message: string }[] = [];
    const ids = new Set<string>();
    for (const [place, , id] of this.#values('id')) {
      if (ids.has(id)) faults.push({ place, message: `the id "${id}" is used more than once; rename this one` });
      ids.add(id);
    }
    for (const [place, attribute, id] of this.#values('reference')) {
      if (!ids.has(id))
        faults.push({ place, message: `nothing has the id "${id}" that ${attribute} names; correct it or add the id` });
    }
    return faults;
  }

  *#values(kind: 'id' | 'reference'): Generator<[Element, string, string]> {
    for (const [node, attributes] of this.#holders[kind])
      for (const attribute of attributes)
        for (const id of node.attrs[attribute]?.match(/\S+/g) ?? []) yield [node, attribute, id];
  }
}
