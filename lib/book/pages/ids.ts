import type { Warn } from '../../base/diagnostics.js';
import { percentDecode } from '../../base/source/source.js';
import { UniqueNames } from '../../base/text.js';
import type { Element } from '../../base/xml/tree.js';
import { DATA } from '../data-attributes.js';
import { endsOfLinks, type Pieces } from '../hdoc/pieces.js';
import { repeatedId } from '../xhtml/attributes.js';
import { safeId } from '../xhtml/ids.js';

/** Hands out ids that nothing in the book has. */
export type FreeIds = { take(stem: string): string };

/** The id of an element. One that has none gets a free one, made from the stem. */
export function identify({ attrs }: Element, stem: string, ids: FreeIds): string {
  if (attrs.id === undefined) Object.assign(attrs, { id: ids.take(safeId(stem)), [DATA.hdocStem]: stem });
  return attrs.id as string;
}

function targetOf({ attrs }: Element): string | never[] {
  const href = (attrs.href ?? attrs['xlink:href'])?.trim();
  return href?.startsWith('#') ? safeId(percentDecode(href.slice(1))) : [];
}

/** Makes each id valid and unique. A link goes to the first element that had it; only a check warns when there is none. */
export async function settleIds(pieces: Pieces, warn: Warn, isCheck: boolean): Promise<FreeIds> {
  const ids = new UniqueNames();
  const links: string[][] = [];
  const repeats = new WeakMap<Element, Element[]>();
  /** Gives the places among `wanted` of those that are taken. */
  const claim = (wanted: string[], targets: string[]): number[] => {
    links.push(targets);
    const taken: number[] = [];
    for (const [index, id] of wanted.entries()) {
      if (ids.has(id)) taken.push(index);
      else ids.take(id);
    }
    return taken;
  };
  await pieces.run({ claim }, (piece, ask) => {
    const named = endsOfLinks(piece).filter(({ attrs }) => attrs.id !== undefined);
    const wanted = named.map(({ attrs }) => safeId(attrs.id as string));
    const taken = new Set(ask.claim(wanted, endsOfLinks(piece).flatMap(targetOf)));
    for (const [index, { attrs }] of named.entries()) if (!taken.has(index)) attrs.id = wanted[index] as string;
    repeats.set(
      piece,
      named.filter((_, index) => taken.has(index)),
    );
  });

  let linked: Set<string> | undefined;
  const doesHarm = (id: string): boolean => {
    linked ??= new Set(links.flat());
    return isCheck || linked.has(id);
  };
  const free = { take: (stem: string) => ids.take(stem) };
  await pieces.run({ ...free, doesHarm, warn }, (piece, ask) => {
    for (const node of repeats.get(piece) ?? []) {
      const id = safeId(node.attrs.id as string);
      if (ask.doesHarm(id)) ask.warn(node, repeatedId(node));
      delete node.attrs.id;
      identify(node, id, ask);
    }
  });
  return free;
}
