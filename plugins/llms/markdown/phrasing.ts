// Markdown is strict about white space and neighbours within a line, where HTML is not.
import { type Block, html, type Inline, isAnchor, paragraph, text } from './tree.js';

const TAGS = { emphasis: 'em', strong: 'strong', delete: 'del' };
export type Style = keyof typeof TAGS;
type Styled = Extract<Inline, { type: Style }>;

const isStyled = (node: Inline): node is Styled => node.type in TAGS;

/** With neighbours of one kind made one, since the signs of two would run together. */
export function joined(nodes: Inline[]): Inline[] {
  const all: Inline[] = [];
  for (const node of nodes) {
    const last = all.at(-1);
    if ('value' in node && node.value === '') continue;
    if (node.type === 'text' && last?.type === 'text')
      last.value += last.value.endsWith(' ') && node.value[0] === ' ' ? node.value.slice(1) : node.value;
    else if (node.type === 'inlineCode' && last?.type === 'inlineCode') last.value += node.value;
    else if (isStyled(node) && last?.type === node.type) last.children = joined([...last.children, ...node.children]);
    else all.push({ ...node });
  }
  return all;
}

/** Takes from one end of some nodes the spaces, breaks and anchors, and gives them in their order. */
function takeEdge(nodes: Inline[], isEnd: boolean): Inline[] {
  const taken: Inline[] = [];
  for (let node = nodes.at(isEnd ? -1 : 0); node; node = nodes.at(isEnd ? -1 : 0)) {
    if (node.type === 'text' && node.value.trim()) {
      const kept = isEnd ? node.value.trimEnd() : node.value.trimStart();
      taken.push(text(isEnd ? node.value.slice(kept.length) : node.value.slice(0, -kept.length)));
      node.value = kept;
      break;
    }
    if (node.type !== 'text' && node.type !== 'break' && !isAnchor(node)) break;
    taken.push((isEnd ? nodes.pop() : nodes.shift()) as Inline);
  }
  return isEnd ? taken.reverse() : taken;
}

/** Puts markup around some nodes, but for the white space at their ends. Around nothing it puts none. */
export function around(nodes: Inline[], markup: (inner: Inline[]) => Inline[]): Inline[] {
  const inner = joined(nodes);
  const [before, after] = [takeEdge(inner, false), takeEdge(inner, true)];
  return [...before, ...(inner.length > 0 ? markup(inner) : []), ...after];
}

function without(style: Style, nodes: Inline[]): Inline[] {
  return nodes.flatMap((node) => {
    if (!('children' in node)) return node;
    const children = joined(without(style, node.children));
    return node.type === style ? children : { ...node, children };
  });
}

export const styled = (type: Style, nodes: Inline[]): Inline[] =>
  around(without(type, nodes), (children) => [{ type, children }]);

/** Whether a node's first or last character is neither a space nor a sign. */
function hasLetterAt(node: Inline | undefined, isEnd: boolean): boolean {
  if (node?.type !== 'text') return false;
  return isEnd ? /[^\s\p{P}\p{S}]$/u.test(node.value.slice(-2)) : /^[^\s\p{P}\p{S}]/u.test(node.value);
}

/** Asterisks between a letter and a sign, or beside other asterisks, may not be read as meant, so tags stand there. */
function withSureStyles(nodes: Inline[]): Inline[] {
  return nodes.flatMap((node, at) => {
    const [before, after] = [nodes[at - 1], nodes[at + 1]];
    if (node.type === 'text') {
      const value = before?.type === 'break' ? node.value.replace(/^ /, '') : node.value;
      return text(after?.type === 'break' ? value.replace(/ $/, '') : value);
    }
    if (!('children' in node)) return node;
    const children = withSureStyles(node.children);
    const isUnsure =
      isStyled(node) &&
      ((before !== undefined && isStyled(before)) ||
        (hasLetterAt(before, true) && !hasLetterAt(children[0], false)) ||
        (hasLetterAt(after, false) && !hasLetterAt(children.at(-1), true)));
    return isUnsure
      ? [html(`<${TAGS[node.type]}>`), ...children, html(`</${TAGS[node.type]}>`)]
      : { ...node, children };
  });
}

/** Some nodes with nothing at their ends but anchors. */
export function trimmed(nodes: Inline[]): Inline[] {
  const inner = joined(nodes);
  const [before, after] = [takeEdge(inner, false), takeEdge(inner, true)];
  return [...before.filter(isAnchor), ...inner, ...after.filter(isAnchor)];
}

/** The last step for the content of a paragraph, a heading or a cell. */
export const finished = (nodes: Inline[]): Inline[] => joined(withSureStyles(trimmed(nodes)));

/** With something else for each line break. */
export function unbroken(nodes: Inline[], instead: Inline): Inline[] {
  return nodes.map((node) => {
    if (node.type === 'break') return instead;
    return 'children' in node ? { ...node, children: joined(unbroken(node.children, instead)) } : node;
  });
}

export function paragraphOf(nodes: Inline[]): Block[] {
  const children = trimmed(nodes);
  return children.length > 0 ? [paragraph(children)] : [];
}

/** Some blocks with a label or an anchor before them, in their first paragraph if they start with one. */
export function ledBy(lead: Inline[], blocks: Block[]): Block[] {
  const [opening] = blocks;
  if (lead.length === 0) return blocks;
  if (opening?.type !== 'paragraph') return [...paragraphOf(lead), ...blocks];
  return blocks.toSpliced(0, 1, ...paragraphOf([...lead, text(' '), ...opening.children]));
}

/** A title or a term: its first paragraph is bold. */
export function emboldened(blocks: Block[]): Block[] {
  const [opening] = blocks;
  return opening?.type === 'paragraph' ? blocks.with(0, paragraph(styled('strong', opening.children))) : blocks;
}
