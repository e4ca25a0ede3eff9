// How editions describe their sections to one another. It runs both at build time and in the browser. Sites of
// different releases link to each other, so the fields keep their order and their meaning.

/** What a section is known by. A hash or a sketch that is empty says nothing. */
export interface Landmark {
  /** A hash of its id, if the author wrote that. */
  key: string;
  /** A hash of its title, without the number. */
  title: string;
  /** A hash of the kinds of its own blocks, and of how many subsections it has. */
  shape: string;
  /** A sketch of what a translator leaves as it is: code, addresses, pictures and ids. */
  literals: string;
  /** A sketch of its wording. */
  phrases: string;
  /** Its id in the site. */
  name: string;
  address: string;
}

/** The sections under one, or under the book if `parent` is empty. Those far from the reader are holes. */
export interface Family {
  parent: string;
  members: (Landmark | undefined)[];
}

/** The language and the version that the folders of a site name. */
export interface Imprint {
  language: string;
  version: string;
}

/** What a page knows of its sections, and of those above it. */
export interface Surroundings extends Imprint {
  families: Family[];
}

/** The length of a hash. A sketch is several in a row. */
export const HASH_LENGTH = 3;

const FIELDS = ['key', 'title', 'shape', 'literals', 'phrases', 'name', 'address'] as const;

/** The keys under which a site lists the sections under one, and those with one title. */
export const childrenKey = (name: string): string => `>${name}`;
export const titleKey = (title: string): string => `=${title}`;

export const hashesIn = (sketch: string): string[] => sketch.match(new RegExp(`.{${HASH_LENGTH}}`, 'g')) ?? [];

/** A run of holes is written as its length. */
export function writeLandmarks(members: (Partial<Landmark> | undefined)[]): string {
  const items: (string | number)[] = [];
  for (const member of members) {
    if (member) items.push(FIELDS.map((field) => encodeURIComponent(member[field] ?? '')).join(':'));
    else items.push(typeof items.at(-1) === 'number' ? (items.pop() as number) + 1 : 1);
  }
  return items.join(',');
}

export function readLandmarks(text: string): Family['members'] {
  return text.split(',').flatMap((item) => {
    if (!item.includes(':')) return Array.from({ length: Number(item.slice(0, 5)) }, () => undefined);
    const values = item.split(':').map(decodeURIComponent);
    return Object.fromEntries(FIELDS.map((field, at) => [field, values[at] ?? ''])) as unknown as Landmark;
  });
}

/** It can stand in a URL's fragment as it is. */
export function writeSurroundings({ language, version, families }: Surroundings): string {
  const lists = families.map(({ parent, members }) => `${encodeURIComponent(parent)};${writeLandmarks(members)}`);
  return [...[language, version].map(encodeURIComponent), ...lists].join('/');
}

export function readSurroundings(text: string): Surroundings {
  const [language = '', version = '', ...lists] = text.split('/');
  const families = lists.map((list) => {
    const [parent = '', members = ''] = list.split(';');
    return { parent: decodeURIComponent(parent), members: readLandmarks(members) };
  });
  return { language: decodeURIComponent(language), version: decodeURIComponent(version), families };
}

/** A section, as its place in its family. */
export interface Step {
  family: Family;
  at: number;
  section: Landmark;
}

/** The way down to the section with this id. Empty if there is none. */
export function trailTo(name: string, families: Family[]): Step[] {
  const family = families.find(({ members }) => members.some((member) => name && member?.name === name));
  if (!family) return [];
  const at = family.members.findIndex((member) => member?.name === name);
  const above = trailTo(
    family.parent,
    families.filter((other) => other !== family),
  );
  return [...above, { family, at, section: family.members[at] as Landmark }];
}
