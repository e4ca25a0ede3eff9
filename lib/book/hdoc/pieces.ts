import type { Outside } from '../../base/transcript.js';
import { HDOC, XHTML } from '../../base/xml/namespaces.js';
import { type Element, element, findAll, isBlank, isElement, type Node } from '../../base/xml/tree.js';
import { DATA } from '../data-attributes.js';
import { once } from '../rebuild/kept.js';
import { type Pass, Stage, type StageWork } from '../rebuild/stage.js';

/** How many levels of sections are pieces, where their reader does not say that they start a page. */
const DEPTH = 2;

const HOLDER = '#piece';

interface Cut {
  key: string;
  tree: Element;
  /** The index of the piece that it was cut from. */
  above: number;
  /** What it has lost: the indexes of other pieces, and the white space between them. */
  rest: (number | string)[];
}

/** Lets a pass carry something down from a section to those that were cut from it. */
export type Lineage<Heritage> = {
  inherit(): Heritage | undefined;
  bequeath(heritage: Heritage): void;
};

const isSection = (node: Node | undefined): node is Element =>
  isElement(node) && node.name === 'section' && (node.ns === XHTML || node.ns === HDOC || node.ns === '');

/** What the pieces that were cut from this one belong in: its section, or the body. */
export const topOf = (piece: Element): Element =>
  (piece.name === HOLDER && piece.children.findLast(isSection)) || piece;

/** The elements of a piece that had an id or an address when this was first asked. */
export const endsOfLinks = once((piece) =>
  findAll(piece, ({ attrs }) => attrs.id !== undefined || attrs.href !== undefined || 'xlink:href' in attrs),
);

function cutUp(body: Element): Cut[] {
  const cuts: Cut[] = [];
  const cut = (node: Element, key: string, above: number, level: number): number => {
    const isPiece = (item: Node): boolean => {
      const wish = isSection(item) ? item.attrs[DATA.hdocSplit] : 'no';
      return wish === 'yes' || (wish !== 'no' && level < DEPTH);
    };
    const { children } = node;
    const start = children.findLastIndex((item) => !isPiece(item) && !isBlank(item)) + 1;
    const end = children.findIndex((item, index) => index >= start && isElement(item));
    const own = end < 0 ? node : { ...node, children: children.slice(0, end) };
    const rest: Cut['rest'] = [];
    const tree = node === body ? own : element(HOLDER, {}, [own]);
    const index = cuts.push({ key, tree, above, rest }) - 1;
    for (const item of end < 0 ? [] : children.slice(end)) {
      const inner = isElement(item) && item.attrs[DATA.hdocSplit] === 'yes' ? 1 : level + 1;
      rest.push(isElement(item) ? cut(item, item.attrs.id ?? `${key}/${rest.length}`, index, inner) : item);
    }
    return index;
  };
  cut(body, '', -1, 0);
  return cuts;
}

/**
 * A body of hdoc, cut into pieces for passes to work on one by one. The first piece is the body, and each other an element
 * that holds one section. Only the sections that something ends with are cut from it, so a pass meets all in document order.
 */
export class Pieces {
  readonly #cuts: Cut[];
  readonly #stage: Stage;

  /** The body is changed only if it `isOwn`. */
  constructor(body: Element, kept: StageWork | undefined, isOwn: boolean) {
    this.#cuts = cutUp(body);
    this.#stage = new Stage(
      this.#cuts.map(({ key, tree }) => [key, tree]),
      'sections',
      kept,
      isOwn,
    );
  }

  /** The index of the piece that is asking. */
  get at(): number {
    return this.#stage.at;
  }

  run<Own extends Outside>(outside: Own, pass: Pass<Own>): Promise<void> {
    return this.#stage.run(outside, pass);
  }

  /** For the outside of one pass. */
  lineage<Heritage>(): Lineage<Heritage> {
    const heritages = new Map<number | undefined, Heritage>();
    return {
      inherit: () => heritages.get(this.#cuts[this.at]?.above),
      bequeath: (heritage) => void heritages.set(this.at, heritage),
    };
  }

  /** The whole body again. */
  join(): Element {
    const trees = this.#stage.finish();
    const whole = (index: number): Node[] => {
      const tree = trees[index] as Element;
      const { children } = tree;
      const rest = (this.#cuts[index] as Cut).rest.flatMap((item) => (typeof item === 'string' ? item : whole(item)));
      if (rest.length === 0) return children;
      const section = topOf(tree);
      if (section === tree) return [...children, ...rest];
      return children.map((node) =>
        node === section ? { ...section, children: [...section.children, ...rest] } : node,
      );
    };
    return { ...(trees[0] as Element), children: whole(0) };
  }
}
