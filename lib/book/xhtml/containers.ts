import { type Element, element, isBlank, isElement, type Node } from '../../base/xml/tree.js';

const named = (node: Node | undefined, ...names: string[]): node is Element =>
  isElement(node) && names.includes(node.name);

/** The children with these names, and a new `wrapper` element around each run of anything else. */
function wrapStrays(children: Node[], names: string[], wrapper: string): Element[] {
  const items: Element[] = [];
  let run: Element | undefined;
  for (const node of children) {
    if (isElement(node) && names.includes(node.name)) {
      items.push(node);
      run = undefined;
    } else if (run) run.children.push(node);
    else if (!isBlank(node)) {
      run = element(wrapper, {}, [node]);
      items.push(run);
    }
  }
  return items;
}

/** An empty marker, such as an anchor or an index term, moves into the next item and makes no item of its own. */
function tuckMarkers(children: Node[], names: string[]): Node[] {
  const kept: Node[] = [];
  let markers: Node[] = [];
  for (const node of children) {
    if (isElement(node) && (node.name === 'span' || node.name === 'a') && node.children.length === 0)
      markers.push(node);
    else {
      if (markers.length && named(node, ...names)) {
        node.children = [...markers, ...node.children];
        markers = [];
      }
      kept.push(node);
    }
  }
  const last = kept.findLast((node) => named(node, ...names)) as Element | undefined;
  (last?.children ?? kept).push(...markers);
  return kept;
}

function list(node: Element): void {
  const children: Node[] = [];
  for (const item of tuckMarkers(node.children, ['li'])) {
    const previous = children.at(-1);
    if (named(item, 'ul', 'ol') && named(previous, 'li')) previous.children.push(item);
    else if (!isBlank(item) || !named(previous, 'li')) children.push(item);
  }
  node.children = wrapStrays(children, ['li'], 'li');
  if (node.name === 'ul') for (const item of node.children) delete (item as Element).attrs.value;
}

function definitions(node: Element): void {
  const items = wrapStrays(tuckMarkers(node.children, ['dt', 'dd']), ['dt', 'dd'], 'dd');
  if (items[0]?.name === 'dd') items.unshift(element('dt'));
  if (items.at(-1)?.name === 'dt') items.push(element('dd'));
  node.children = items;
}

function row(node: Element): void {
  node.children = wrapStrays(tuckMarkers(node.children, ['td', 'th']), ['td', 'th'], 'td');
}

function rowGroup(node: Element): void {
  const rows = wrapStrays(node.children, ['tr'], 'tr');
  rows.forEach(row);
  node.children = rows;
}

function table(node: Element): void {
  const take = (name: string): Element[] => {
    const taken = node.children.filter((item) => named(item, name)) as Element[];
    node.children = node.children.filter((item) => !named(item, name));
    return taken;
  };
  const [caption, ...moreCaptions] = take('caption');
  for (const more of moreCaptions) caption?.children.push({ ...more, name: 'div' });
  const columns = take('col');
  const columnGroups = [...take('colgroup'), ...(columns.length ? [element('colgroup', {}, columns)] : [])];
  const groups = wrapStrays(node.children, ['thead', 'tbody', 'tfoot'], 'tbody');
  groups.forEach(rowGroup);
  const head = groups.find((group) => group.name === 'thead');
  const foot = groups.find((group) => group.name === 'tfoot');
  const bodies = groups
    .filter((group) => group !== head && group !== foot)
    .map((group) => ({ ...group, name: 'tbody' }));
  node.children = [caption, ...columnGroups, head, ...bodies, foot].filter(isElement);
}

function figure(node: Element): void {
  const content = node.children.filter((item) => !isBlank(item));
  const captions = content.filter((item) => named(item, 'figcaption')) as Element[];
  const kept = captions.find((caption) => caption === content[0] || caption === content.at(-1));
  for (const caption of captions) if (caption !== kept) caption.name = 'div';
}

function details(node: Element): void {
  const [summary, ...others] = node.children.filter((item) => named(item, 'summary')) as Element[];
  for (const other of others) other.name = 'p';
  if (summary) node.children = [summary, ...node.children.filter((item) => item !== summary)];
  else Object.assign(node, { name: 'div', attrs: node.attrs.id ? { id: node.attrs.id } : {} });
}

function ruby(node: Element): void {
  const shape = node.children
    .filter((item) => !isBlank(item))
    .map((item) => (named(item, 'rt') ? 't' : named(item, 'rp') ? 'p' : 'x'));
  if (/^(x+(t+|p(tp)+))+$/.test(shape.join(''))) return;
  for (const part of [node, ...node.children]) if (named(part, 'ruby', 'rt', 'rp')) part.name = 'span';
}

function columnGroup(node: Element): void {
  node.children = node.children.filter((item) => named(item, 'col'));
}

/** For each element with a fixed inner structure, what gives it that structure without losing any text. */
export const REPAIRS: ReadonlyMap<string, (node: Element) => void> = new Map(
  Object.entries({ ul: list, ol: list, dl: definitions, table, colgroup: columnGroup, figure, details, ruby }),
);
