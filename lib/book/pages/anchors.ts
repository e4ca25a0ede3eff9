import { createHash } from 'node:crypto';
import type { Warn } from '../../base/diagnostics.js';
import { UniqueNames } from '../../base/text.js';
import { type Element, isElement, type Node } from '../../base/xml/tree.js';
import { DATA } from '../data-attributes.js';
import type { Anchors } from '../publication/publication.js';
import { safeId } from '../xhtml/ids.js';
import { indexMarkOf } from './index-terms.js';
import { stemOf } from './outline.js';

/** A page is named after its id, and a file's name is cut at this length. */
const LONGEST = 60;

function scoped(scope: string | undefined, stem: string): string {
  const name = scope === undefined ? stem : `${scope}--${stem}`;
  if ([...name].length <= LONGEST - 3) return name;
  return `${[...stem].slice(0, 48).join('')}--${createHash('sha256').update(name).digest('hex').slice(0, 6)}`;
}

class Survey {
  readonly ids = new UniqueNames();
  readonly names = new Map<string, string>();
  readonly wishes: [node: Element, id: string][] = [];
  readonly #names = new UniqueNames();

  /** `scope` is the name of the section around. */
  visit(node: Element, scope: string | undefined): void {
    const { id, [DATA.hdocStem]: stem, [DATA.hdocId]: wish } = node.attrs;
    if (stem !== undefined) delete node.attrs[DATA.hdocStem];
    if (wish !== undefined) delete node.attrs[DATA.hdocId];
    if (id !== undefined) this.ids.take(id);
    if (id !== undefined && wish) this.wishes.push([node, safeId(wish)]);
    if (id !== undefined && stem !== undefined)
      this.names.set(id, this.#names.take(scoped(scope, safeId(stem || stemOf(node)))));
    const inner = node.name === 'section' && id !== undefined ? (this.names.get(id) ?? id) : scope;
    for (const item of node.children) if (isElement(item)) this.visit(item, inner);
  }
}

/** An element may have the id that another gives up. */
function granted(wishes: Survey['wishes'], ids: UniqueNames, warn: Warn): Map<string, string> {
  const free = new Set(wishes.map(([{ attrs }]) => attrs.id));
  const own = new Map<string, string>();
  const refused = wishes.filter(([{ attrs }, wish]) => {
    if (free.delete(wish)) own.set(attrs.id as string, wish);
    else if (!ids.has(wish)) own.set(attrs.id as string, ids.take(wish));
    return !own.has(attrs.id as string);
  });
  for (const [node, wish] of refused) {
    const { id = '' } = node.attrs;
    if (!free.has(id)) own.set(id, ids.take(id));
    warn(node, `the id "${wish}" is another element's, so this one has "${own.get(id) ?? id}"; give it one of its own`);
  }
  return own;
}

/**
 * Takes from a content the marks of what its ids are to become. No lasting id is one that another element had. `names` has the lasting
 * name of each made-up id, taken or not.
 */
export function takeAnchors(body: Element, warn: Warn): Omit<Anchors, 'pages'> & { names: Map<string, string> } {
  const survey = new Survey();
  survey.visit(body, undefined);
  const { ids, names, wishes } = survey;
  const own = granted(
    wishes.filter(([{ attrs }, id]) => id !== attrs.id),
    ids,
    warn,
  );
  const lasting = new Map<string, string>();
  for (const [id, name] of names) {
    if (name === id) names.delete(id);
    else if (!own.has(id)) lasting.set(id, ids.take(ids.has(name) ? scoped('top', name) : name));
  }
  return { own, lasting, names };
}

function changesIn({ attrs }: Element, ids: ReadonlyMap<string, string>): Record<string, string> | undefined {
  let changes: Record<string, string> | undefined;
  const id = attrs.id && ids.get(attrs.id);
  if (id) changes = { id };
  for (const name of ['href', 'xlink:href']) {
    const [, page, fragment = ''] = /^((?![a-z]+:|\/)[^#]*\.xhtml|)#(.+)/i.exec(attrs[name] ?? '') ?? [];
    if (ids.has(fragment)) changes = { ...changes, [name]: `${page}#${ids.get(fragment)}` };
  }
  return changes;
}

/** A page with other ids, and its links to them. What does not change is shared with the given one. */
export function withIds(node: Element, ids: ReadonlyMap<string, string>): Element {
  if (ids.size === 0) return node;
  let changes = changesIn(node, ids);
  const mark = node.attrs[DATA.index]?.includes('"end"') ? indexMarkOf(node) : undefined;
  if (mark?.end)
    changes = { ...changes, [DATA.index]: JSON.stringify({ ...mark, end: ids.get(mark.end) ?? mark.end }) };
  let children: Node[] | undefined;
  node.children.forEach((item, index) => {
    const made = isElement(item) ? withIds(item, ids) : item;
    if (made !== item) children ??= [...node.children];
    if (children) children[index] = made;
  });
  return changes || children
    ? { ...node, attrs: { ...node.attrs, ...changes }, children: children ?? node.children }
    : node;
}
