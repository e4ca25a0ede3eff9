import { childElements, type Element, lineOf } from '../../base/xml/tree.js';
import type { Labels } from '../labels.js';

/** Someone who had a part in a book. */
export interface Person {
  name: string;
  /** A MARC relator code, such as `aut` or `trl`. */
  role: string;
  /** The book is theirs, and goes under their name. Anyone else contributed to it. */
  isCreator: boolean;
}

/** The role of a contributor of whom no more is known. */
export const ANY_ROLE = 'ctb';
/** Names the people from whom a book's default identifier is made, where they are not its creators. */
export const IDENTITY_META = 'hdoc.identity';

const META_NAME = /^(?:author|(creator|contributor)(?:\.(.+))?)$/;
const LABELS = new Map([
  ['edt', 'edited-by'],
  ['trl', 'translated-by'],
]);

export const isAuthor = ({ role, isCreator }: Person): boolean => isCreator && role === 'aut';

export const asAuthor = (name: string): Person => ({ name, role: 'aut', isCreator: true });

/** The name of the `meta` that says what a person did. */
export function metaNameOf(person: Person): string {
  return isAuthor(person) ? 'author' : `${person.isCreator ? 'creator' : 'contributor'}.${person.role}`;
}

export function readPeople(head: Element | undefined): Person[] {
  const people = childElements(head, 'meta').flatMap(({ attrs }): Person[] => {
    const [known, kind, role] = META_NAME.exec(lineOf(attrs.name).toLowerCase()) ?? [];
    const name = lineOf(attrs.content);
    const isCreator = kind !== 'contributor';
    return known && name ? [{ name, role: role ?? (isCreator ? 'aut' : ANY_ROLE), isCreator }] : [];
  });
  return [...new Map(people.map((person) => [`${metaNameOf(person)} ${person.name}`, person])).values()];
}

export const creatorsOf = (people: Person[]): Person[] => people.filter(({ isCreator }) => isCreator);

export const authorsOf = (people: Person[]): string[] => people.filter(isAuthor).map(({ name }) => name);

/** A name after the words for its role, where the language has some: "Edited by Ann". */
export function creditOf({ name, role }: Person, labels: Labels): string {
  return [labels[LABELS.get(role) ?? ''], name].filter(Boolean).join(' ');
}

/** The creators as a cover names them, where those with one role share its words. */
export function bylineOf(people: Person[], labels: Labels): string[] {
  return creatorsOf(people).map((person, index, all) =>
    person.role === all[index - 1]?.role ? person.name : creditOf(person, labels),
  );
}
