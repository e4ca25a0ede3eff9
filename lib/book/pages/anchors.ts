import { createHash } from 'node:crypto';
import type { Warn } from '../../base/diagnostics.js';
import { UniqueNames } from '../../base/text.js';
import { type Element, findAll, isElement, mapShared } from '../../base/xml/tree.js';
import { DATA } from '../data-attributes.js';
import { type Lineage, type Pieces, topOf } from '../hdoc/pieces.js';
import type { Anchors } from '../publication/publication.js';
import { safeId } from '../xhtml/ids.js';
import { indexMarkOf } from './index-terms.js';
import { stemOf } from './outline.js';

/** A page is named after its id, and a file's name is cut at this length. */
const LONGEST = 60;

function scoped(scope: string | undefined, stem: string): string {
  const name = scope === undefined ? stem : `${scope}--${stem}`;
  if (name.length <= LONGEST - 3 || [...name].length <= LONGEST - 3) return name;
  return `${[...stem].slice(0, 48).join('')}--${createHash('sha256').update(name).digest('hex').slice(0, 6)}`;
}

/** To delete from an object would make all later reading of it slow. */
function unmarked(attrs: Element['attrs']): Element['attrs'] {
  const kept: Element['attrs'] = {};
  for (const name in attrs) if (name !== DATA.hdocStem && name !== DATA.hdocId) kept[name] = attrs[name] as string;
  return kept;
}

type Wish = [id: string, wished: string];

/** The ids of a piece, and those that its elements wish for. It is told the lasting name of each made-up id. */
function survey(
  piece: Element,
  ask: Lineage<string> & { name(id: string, wanted: string): string },
): [string[], Wish[]] {
  const [ids, wishes]: [string[], Wish[]] = [[], []];
  const top = topOf(piece);
  /** `scope` is the name of the section around. */
  const visit = (node: Element, scope: string | undefined): void => {
    const { id, [DATA.hdocStem]: stem, [DATA.hdocId]: wish } = node.attrs;
    let name = id;
    if (stem !== undefined || wish !== undefined) node.attrs = unmarked(node.attrs);
    if (id !== undefined) {
      ids.push(id);
      if (wish && safeId(wish) !== id) wishes.push([id, safeId(wish)]);
      if (stem !== undefined) name = ask.name(id, scoped(scope, safeId(stem || stemOf(node))));
    }
    const inner = (node.name === 'section' ? name : undefined) ?? scope;
    if (node === top && inner !== undefined) ask.bequeath(inner);
    for (const item of node.children) if (isElement(item)) visit(item, inner);
  };
  visit(piece, ask.inherit());
  return [ids, wishes];
}

/** An element may have the id that another gives up. It also gives the message for each that does not get its wish. */
function granted(wishes: Wish[], ids: UniqueNames): Record<'own' | 'refusals', Map<string, string>> {
  const free = new Set(wishes.map(([id]) => id));
  const own = new Map<string, string>();
  const refused = wishes.filter(([id, wish]) => {
    if (free.delete(wish)) own.set(id, wish);
    else if (!ids.has(wish)) own.set(id, ids.take(wish));
    return !own.has(id);
  });
  const refusals = new Map<string, string>();
  for (const [id, wish] of refused) {
    if (!free.has(id)) own.set(id, ids.take(id));
    const fault = `the id "${wish}" is another element's, so this one has "${own.get(id) ?? id}"`;
    refusals.set(id, `${fault}; give it one of its own`);
  }
  return { own, refusals };
}

/**
 * Takes from a content the marks of what its ids are to become. No lasting id is one that another element had. `names` has the lasting
 * name of each made-up id, taken or not.
 */
export async function takeAnchors(
  pieces: Pieces,
  warn: Warn,
): Promise<Omit<Anchors, 'pages'> & { names: Map<string, string> }> {
  const [ids, taken] = [new UniqueNames(), new UniqueNames()];
  const names = new Map<string, string>();
  const wishes: Wish[][] = [];
  const outside = {
    ...pieces.lineage<string>(),
    name: (id: string, wanted: string) => names.set(id, taken.take(wanted)).get(id) as string,
    add(present: string[], wished: Wish[]) {
      for (const id of present) ids.take(id);
      wishes.push(wished);
    },
  };
  await pieces.run(outside, (piece, ask) => ask.add(...survey(piece, ask)));
  const { own, refusals } = granted(wishes.flat(), ids);
  await pieces.run({ warn, hasAny: () => refusals.size > 0, of: (id: string) => refusals.get(id) }, (piece, ask) => {
    for (const node of ask.hasAny() ? findAll(piece, ({ attrs }) => attrs.id && ask.of(attrs.id)) : [])
      ask.warn(node, ask.of(node.attrs.id as string) as string);
  });
  const lasting = new Map<string, string>();
  const madeUp = [...names.keys()];
  for (const [id, name] of names) {
    if (name === id) names.delete(id);
    else if (!own.has(id)) lasting.set(id, ids.take(ids.has(name) ? scoped('top', name) : name));
  }
  return { own, lasting, madeUp, names };
}

/** Gives what an id becomes, if it changes. */
export type Renaming = (id: string) => string | undefined;

function renamedLink(url: string | undefined, rename: Renaming): string | undefined {
  const [, page, fragment] = (url && /^((?![a-z]+:|\/)[^#]*\.xhtml|)#(.+)/i.exec(url)) || [];
  const id = fragment && rename(fragment);
  return id && `${page}#${id}`;
}

/** An element's attributes with another id, and with its links to others. They are the same object if nothing changes. */
export function renamed(node: Element, rename: Renaming): Element['attrs'] {
  const { attrs } = node;
  const id = attrs.id && rename(attrs.id);
  const href = renamedLink(attrs.href, rename);
  const link = renamedLink(attrs['xlink:href'], rename);
  const mark = attrs[DATA.index]?.includes('"end"') ? indexMarkOf(node) : undefined;
  if (!(id || href || link || mark?.end)) return attrs;
  const index = mark?.end && { [DATA.index]: JSON.stringify({ ...mark, end: rename(mark.end) ?? mark.end }) };
  return { ...attrs, ...(id && { id }), ...(href && { href }), ...(link && { 'xlink:href': link }), ...index };
}

/** A page with other ids, and its links to them. What does not change is shared with the given one. */
export function withIds(node: Element, rename: Renaming): Element {
  const attrs = renamed(node, rename);
  const children = mapShared(node.children, (item) => withIds(item, rename));
  return attrs === node.attrs && children === node.children ? node : { ...node, attrs, children };
}
