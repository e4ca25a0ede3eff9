import { child, childElements, type Element, element, lineOf } from '../../base/xml/tree.js';
import { authorsOf, IDENTITY_META, type Person, readPeople } from './people.js';

export interface Metadata {
  title: string;
  subtitle?: string | undefined;
  /** The creators who wrote it. */
  authors: string[];
  /** Everyone who had a part in it, the authors too. */
  people: Person[];
  /** The names from which its default identifier is made, if not those of its creators. */
  identity: string[];
  description?: string | undefined;
  subjects: string[];
  rights?: string | undefined;
  /** As the author wrote it. */
  date?: string | undefined;
  /** When it was last changed, if that is not its date. */
  revised?: string | undefined;
  publisher?: string | undefined;
  version?: string | undefined;
  identifier?: string | undefined;
}

/** The values of the `meta` elements with this name. */
export function metaValues(head: Element | undefined, name: string): string[] {
  const metas = childElements(head, 'meta').filter((meta) => meta.attrs.name?.trim().toLowerCase() === name);
  return [...new Set(metas.map((meta) => lineOf(meta.attrs.content)).filter(Boolean))];
}

export function readMetadata(head: Element | undefined, fallbackTitle: string): Metadata {
  const values = (name: string): string[] => metaValues(head, name);
  const people = readPeople(head);
  return {
    title: lineOf(child(head, 'title')) || fallbackTitle,
    subtitle: values('subtitle')[0],
    authors: authorsOf(people),
    people,
    identity: values(IDENTITY_META),
    description: values('description').join(' ') || undefined,
    subjects: [...new Set(values('keywords').flatMap((list) => list.split(/[,;]/).map((word) => word.trim())))].filter(
      Boolean,
    ),
    rights: values('rights').join(' ') || undefined,
    date: values('date')[0],
    revised: values('revised')[0],
    publisher: values('publisher')[0],
    version: values('version')[0],
    identifier: values('identifier')[0],
  };
}

export function metaElement(name: string, content: string, ns?: string): Element {
  return element('meta', { name, content }, [], ns);
}

/** `uncut` asks a site to keep each page whole, however long, but for an index or a list of titles. */
export const PAGES_META = 'hdoc.pages';
