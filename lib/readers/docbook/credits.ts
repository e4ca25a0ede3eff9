import { child, childElements, type Element } from '../../base/xml/tree.js';
import { metaElement } from '../../book/hdoc/metadata.js';
import { ANY_ROLE, IDENTITY_META, metaNameOf } from '../../book/hdoc/people.js';
import { type Document, plainText } from './document/document.js';
import { roleNamed, rolesIn } from './roles.js';

/** The role that each element gives, where nothing in it says another. */
const USUAL_ROLES = new Map(
  Object.entries({
    author: 'aut',
    corpauthor: 'aut',
    editor: 'edt',
    collab: ANY_ROLE,
    corpcredit: ANY_ROLE,
    othercredit: ANY_ROLE,
  }),
);
/** An author who is also called a developer or a reviewer is still an author. */
const INSTEAD_OF_WRITING = /^(edt|ill|trl)$/;
const NAMES = /^(personname|orgname|collabname)$/;
const ABOUT = /^(address|affiliation|authorblurb|contrib|email|personblurb|uri)$/;

const isMinor = ({ name }: Element): boolean => name === 'othercredit' || name === 'corpcredit';

export function creditsIn(info: Element | undefined): Element[] {
  return childElements(info).flatMap((node) => (node.name === 'authorgroup' ? childElements(node) : node));
}

/** A `collab` may have several. */
function namesOf(credit: Element): string[] {
  const parts = childElements(credit).flatMap((node) => {
    if (node.name === 'person' || node.name === 'org') return namesOf(node);
    return NAMES.test(node.name) ? plainText(node) : [];
  });
  const rest = credit.children.filter((node) => typeof node === 'string' || !ABOUT.test(node.name));
  const names = parts.length > 0 ? parts : [plainText({ ...credit, children: rest })];
  return names.filter(Boolean).slice(0, credit.name === 'collab' ? undefined : 1);
}

/** An author's `contrib` tells what she did besides writing, so only that of a lesser credit gives a role. */
function rolesOf(doc: Document, credit: Element): string[] {
  const { class: kind, otherclass, role } = credit.attrs;
  const group = doc.parent(credit);
  const shared = group?.name === 'authorgroup' && credit.name !== 'editor' ? group.attrs.role : undefined;
  const declared = [kind, otherclass, role, shared]
    .map(roleNamed)
    .find((code) => code && (USUAL_ROLES.get(credit.name) === ANY_ROLE || INSTEAD_OF_WRITING.test(code)));
  if (declared) return [declared];
  const told = (isMinor(credit) ? childElements(credit, 'contrib') : []).flatMap((node) =>
    rolesIn(plainText(node), doc.book.facts.lang, doc.labelsAt(node)),
  );
  return told.length > 0 ? told : [USUAL_ROLES.get(credit.name) as string];
}

/** Published books have identifiers that were made from these names, so the choice must never change. */
function identityOf(credits: Element[]): string[] {
  const authors = credits.filter(({ name }) => /^(author|corpauthor|collab)$/.test(name));
  return (authors.length > 0 ? authors : credits.filter(({ name }) => name === 'editor')).map((credit) =>
    plainText(child(credit, 'personname') ?? child(credit, 'orgname') ?? child(credit, 'collabname') ?? credit),
  );
}

/** A `meta` for each person and role. The creators are the authors, or else the editors, or else all but the lesser credits. */
export function peopleMetas(doc: Document, info: Element | undefined): Element[] {
  const credits = creditsIn(info).filter(({ name }) => USUAL_ROLES.has(name));
  const people = credits.flatMap((credit) =>
    rolesOf(doc, credit).flatMap((role) => namesOf(credit).map((name) => ({ name, role, credit }))),
  );
  const major = people.filter(({ credit }) => !isMinor(credit));
  const leading = ['aut', 'edt'].find((wanted) => major.some(({ role }) => role === wanted));
  const creators = new Set(major.filter(({ role }) => !leading || role === leading));
  const identity = identityOf(credits).filter(Boolean);
  const isUsual = identity.join('\n') === [...creators].map(({ name }) => name).join('\n');
  return [
    ...people.map((person) => metaElement(metaNameOf({ ...person, isCreator: creators.has(person) }), person.name)),
    ...(isUsual ? [] : identity).map((name) => metaElement(IDENTITY_META, name)),
  ];
}
