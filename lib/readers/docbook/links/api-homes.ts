import { child, childElements, type Element, find, isBlank, isElement } from '../../../base/xml/tree.js';
import { words } from '../../../book/xhtml/vocabulary.js';
import { plainText } from '../document/document.js';
import { SYNOPSES } from '../vocabulary/vocabulary.js';

type Kind = 'function' | 'type' | 'constant';

/** The elements that name a part of an API. */
export const KINDS: ReadonlyMap<string, Kind> = new Map(
  Object.entries({
    function: 'function methodname',
    type: 'classname interfacename exceptionname type structname enumname typedefname unionname',
    constant: 'constant macroname',
  }).flatMap(([kind, names]) => names.split(' ').map((name) => [name, kind as Kind])),
);

const TYPE_SYNOPSES = words('classsynopsis enumsynopsis typedefsynopsis unionsynopsis');

/** Where a name is defined. */
export interface Home {
  target: Element;
  page: Element;
}

/** A name without its arguments, and with one spelling of what joins its parts. */
const spelling = (name: string): string =>
  name
    .replace(/\s*\(.*\)$/, '')
    .replace(/::|->|[\\#]/g, '.')
    .replace(/^\./, '');

const isApiName = ({ name }: Element): boolean => KINDS.has(name);
const pointsAway = (node: Element): boolean => Boolean(find(node, ({ name }) => /^(o?link|xref)$/.test(name)));

/** The names that open a term or a cell, unless they only give the type of something else, or lead elsewhere. */
function namesOpening(holder: Element): Element[] {
  const parts = holder.children.filter((node) => !isBlank(node) && (node as Element).name !== 'indexterm');
  const [first] = parts;
  if (!isElement(first) || !isApiName(first) || pointsAway(first)) return [];
  const alike = childElements(holder, first.name);
  const isAlone = parts.every((node) => !isElement(node) || alike.includes(node));
  return KINDS.get(first.name) !== 'type' || isAlone ? alike : [];
}

/** Whether an entry gives the synopsis of a function of this name, and so is no type or constant. */
function declaresFunction(entry: Element, name: string): boolean {
  const declares = (node: Element): boolean =>
    /^(methodsynopsis|constructorsynopsis|destructorsynopsis|funcdef)$/.test(node.name) &&
    plainText(child(node, 'methodname') ?? child(node, 'function')) === name;
  return !find(entry, (node) => node.name === 'classsynopsis') && Boolean(find(entry, declares));
}

/** The homes of each kind and name. */
type Table = Map<string, Home[]>;

const keyOf = (kind: Kind, name: string): string => `${kind} ${spelling(name)}`;

function add(table: Table, kind: Kind, name: string, home: Home): void {
  const homes = table.get(keyOf(kind, name)) ?? [];
  if (homes.at(-1)?.target !== home.target) homes.push(home);
  table.set(keyOf(kind, name), homes);
}

function addTerms(table: Table, terms: Element[], home: Home): void {
  for (const name of terms.flatMap(namesOpening)) add(table, KINDS.get(name.name) as Kind, plainText(name), home);
}

/** Where a book defines the names of its API. */
export class ApiHomes {
  readonly #stated: Table = new Map();
  /** A term with no id may only list a name, as among the errors that a function raises. */
  readonly #listed: Table = new Map();
  /** Members of classes, rows of tables, and classes without their package. */
  readonly #implied: Table = new Map();

  /** The name that each member has with its class, so that it is not taken for a function outside the class. */
  readonly #members = new Map<Element | undefined, string>();

  /** None, one, or several between which a use of a name does not choose. */
  of(use: Element, name: string): Home[] {
    const key = keyOf(KINDS.get(use.name) as Kind, this.#members.get(use) ?? name);
    return this.#stated.get(key) ?? this.#listed.get(key) ?? this.#implied.get(key) ?? [];
  }

  /** Takes note of what an element defines, if anything. */
  note(node: Element, parent: Element, page: Element): void {
    const { name, attrs } = node;
    if (name === 'refentry') this.#entry(node);
    else if (name === 'varlistentry' || name === 'glossentry') {
      const terms = childElements(node, name === 'glossentry' ? 'glossterm' : 'term');
      const hasId = attrs.id || terms.some((term) => term.attrs.id);
      addTerms(hasId ? this.#stated : this.#listed, terms, { target: node, page });
    } else if (name === 'row' && attrs.id)
      addTerms(this.#implied, childElements(node, 'entry').slice(0, 1), { target: node, page });
    else if (TYPE_SYNOPSES.has(name)) this.#type(node, parent, page);
  }

  #entry(entry: Element): void {
    for (const group of childElements(entry, 'refnamediv')) {
      for (const name of childElements(group, 'refname').map(plainText)) {
        const kinds: Kind[] = declaresFunction(entry, name) ? ['function'] : ['function', 'type', 'constant'];
        for (const kind of kinds) add(this.#stated, kind, name, { target: entry, page: entry });
      }
    }
  }

  #type(synopsis: Element, parent: Element, page: Element): void {
    const head = childElements(synopsis).find(({ name }) => name.startsWith('oo')) ?? synopsis;
    const own = spelling(plainText(childElements(head).findLast(isApiName)));
    const holder = spelling(parent.name === 'packagesynopsis' ? plainText(child(parent, 'package')) : '');
    const whole = holder && !own.startsWith(`${holder}.`) ? `${holder}.${own}` : own;
    const titles = [child(page, 'title'), child(page, 'titleabbrev'), child(child(page, 'refnamediv'), 'refname')];
    const isItsPage = titles.some((title) => [own, whole].includes(spelling(plainText(title))));
    const home = { target: isItsPage ? page : synopsis, page };
    add(this.#stated, 'type', whole, home);
    add(this.#implied, 'type', own, home);
    const seen = new Set(['']);
    for (const member of childElements(synopsis).filter(({ name }) => SYNOPSES.has(name))) {
      const kind = member.name === 'fieldsynopsis' ? 'constant' : 'function';
      const written = child(member, kind === 'constant' ? 'varname' : 'methodname');
      const name = spelling(plainText(written));
      const short = name.slice(name.lastIndexOf('.') + 1);
      const qualified = [own, whole].map((type) => `${type}.${short}`);
      if (name === short) this.#members.set(written, `${whole}.${name}`);
      // Overloads lead to the first of them, and a member that names another class is inherited.
      if (seen.has(name) || (name !== short && !qualified.includes(name))) continue;
      seen.add(name);
      for (const one of [name, ...qualified]) add(this.#implied, kind, one, { target: member, page });
    }
  }
}
