import { bareElement, childElements, type Element, isElement, type Node } from '../../../base/xml/tree.js';
import { DATA } from '../../../book/data-attributes.js';
import type { Document } from '../document/document.js';
import { VERBATIM } from '../vocabulary/vocabulary.js';

interface Mark {
  line: number;
  column: number;
  node: Element;
}

/** Puts each mark at its line and column, or after the line's end when it is longer than that. */
function insertMarks(listing: Element, marks: Mark[]): void {
  const pending = marks.toSorted((a, b) => b.line - a.line || b.column - a.column);
  let [line, column] = [1, 1];
  const flush = (into: Node[], upTo: number): void => {
    for (let mark = pending.at(-1); mark && mark.line <= upTo; mark = pending.at(-1)) {
      pending.pop();
      into.push(' '.repeat(Math.max(1, mark.column - column)), mark.node);
      column = Math.max(mark.column, column + 1) + 2;
    }
  };
  const visit = (parent: Element): void => {
    parent.children = parent.children.flatMap((item): Node[] => {
      if (isElement(item)) {
        visit(item);
        return [item];
      }
      const nodes: Node[] = [];
      for (let piece of item.split(/(\n)/)) {
        if (piece === '\n') {
          flush(nodes, line++);
          column = 0;
        }
        // A mark within the line goes at the next space, so that it never cuts a word.
        for (let mark = pending.at(-1); mark?.line === line && piece !== '\n'; mark = pending.at(-1)) {
          const at = piece.indexOf(' ', Math.max(0, mark.column - column));
          if (at < 0) break;
          nodes.push(piece.slice(0, at), (pending.pop() as Mark).node);
          [piece, column] = [piece.slice(at), column + at];
        }
        nodes.push(piece);
        column += piece.length;
      }
      return nodes;
    });
  };
  visit(listing);
  flush(listing.children, Infinity);
}

/** The box of an area in a picture, in percent. CALS counts in hundredths of one, from the bottom left. */
function zoneStyle({ attrs }: Element, units: string | undefined): string | undefined {
  const [x1 = 0, y1 = 0, x2, y2] = (attrs.coords?.match(/[\d.]+/g) ?? []).map((value) => Number(value) / 100);
  if ((attrs.units ?? units ?? 'calspair') !== 'calspair' || x2 === undefined || y2 === undefined) return undefined;
  const round = (value: number): string => `${Math.round(value * 100) / 100}%`;
  return `left: ${round(Math.min(x1, x2))}; top: ${round(100 - Math.max(y1, y2))}; width: ${round(Math.abs(x2 - x1))}; height: ${round(Math.abs(y2 - y1))}`;
}

/** Adds to `marks` the areas of a listing. Those of a picture stay in the `areaspec`. */
function placeAreas(doc: Document, spec: Element, listing: Element | undefined, marks: Mark[]): void {
  const zones: Element[] = [];
  childElements(spec).forEach((item, index) => {
    item.attrs[DATA.number] = item.attrs.label ?? String(index + 1);
    const areas = item.name === 'areaset' ? childElements(item, 'area') : [item];
    for (const area of areas) {
      area.attrs[DATA.number] = item.attrs[DATA.number];
      const setId = area === areas[0] && area !== item && item.attrs.id;
      const node = bareElement('co', {
        id: area.attrs.id,
        linkends: area.attrs.linkends ?? item.attrs.linkends,
        [DATA.number]: area.attrs[DATA.number],
      });
      const holder = setId ? bareElement('phrase', { id: setId }, [node]) : node;
      const units = area.attrs.units ?? item.attrs.units ?? spec.attrs.units;
      const [line = 1, column] = (area.attrs.coords?.match(/\d+/g) ?? []).map(Number);
      const style = listing ? undefined : zoneStyle(area, units);
      if (style) node.attrs[DATA.zone] = style;
      if (listing)
        marks.push({
          line,
          column: Math.min(200, (units !== 'linerange' && column) || doc.params['callout.defaultcolumn']),
          node: holder,
        });
      else zones.push(holder);
      Object.assign(area, { attrs: node.attrs });
    }
  });
  spec.children = zones;
}

/** Numbers the callouts, and puts the marks of each `areaspec` in their listing or on their picture. */
export function numberCallouts(doc: Document): void {
  const counts = new Map<Element | undefined, number>();
  for (const mark of doc.all('co')) {
    const holder = doc.above(mark, ({ name }) => VERBATIM.has(name)) ?? doc.parent(mark);
    counts.set(holder, (counts.get(holder) ?? 0) + 1);
    mark.attrs[DATA.number] = mark.attrs.label ?? String(counts.get(holder));
  }
  for (const holder of new Set(doc.all('areaspec').map((spec) => doc.parent(spec)))) {
    const listing = childElements(holder).find(({ name }) => VERBATIM.has(name));
    const marks: Mark[] = [];
    for (const spec of childElements(holder, 'areaspec')) placeAreas(doc, spec, listing, marks);
    if (listing) insertMarks(listing, marks);
  }
  for (const mark of doc.all('coref').filter(({ name }) => name === 'coref'))
    mark.attrs[DATA.number] = mark.attrs.label ?? doc.target(mark.attrs.linkend)?.attrs[DATA.number] ?? '?';
  for (const list of doc.all('calloutlist')) {
    childElements(list, 'callout').forEach((callout, index) => {
      const ids = callout.attrs.arearefs?.match(/\S+/g) ?? [undefined];
      const marks = ids.map((linkend) => {
        const target = doc.target(linkend);
        if (target?.name === 'co' || target?.name === 'area')
          target.attrs.linkends ??= doc.identify(
            callout,
            `${target.attrs.id}-text`,
            `${doc.stemOf(target.attrs.id ?? '') ?? target.attrs.id}-text`,
          );
        return bareElement('coref', { linkend, [DATA.number]: target?.attrs[DATA.number] ?? String(index + 1) });
      });
      callout.children.unshift(
        bareElement(
          'calloutmarks',
          {},
          marks.map((mark) => ({ ...mark, file: callout.file, line: callout.line })),
        ),
      );
    });
  }
}
