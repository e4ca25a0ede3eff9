import { type Element, element, type Node } from '../../../kit/index.js';
import { type Context, isElement, rewrite } from './nodes.js';

/** Takes the definitions of footnotes out of a page. */
export function takeNotes(body: Element, { source }: Context): Map<string, Element> {
  const notes = new Map<string, Element>();
  rewrite(body, (node) => {
    const { label = '' } = node.attrs;
    if (node.name !== 'md-note') return undefined;
    // Its own token has no line.
    node.line = node.children.find(isElement)?.line ?? node.line;
    if (notes.has(label))
      source.warn(node, `the footnote [^${label}] is defined twice, and this one is left out; rename it`);
    else notes.set(label, node);
    return [];
  });
  return notes;
}

/** Puts each note after its first call, and numbers them in that order. */
export function placeNotes(root: Element, notes: Map<string, Element>, { dialect, source }: Context): void {
  const [numbers, counts] = [new Map<string, number>(), new Map<string, number>()];
  const call = (node: Element): Node[] | undefined => {
    if (node.name !== 'md-call') return undefined;
    const { label = '' } = node.attrs;
    const [id, note] = [dialect.notePrefix + label, numbers.has(label) ? undefined : notes.get(label)];
    if (note) numbers.set(label, numbers.size + 1);
    counts.set(label, (counts.get(label) ?? 0) + 1);
    const own = dialect.callId?.(label, counts.get(label) as number);
    const mark = String(numbers.get(label) ?? label);
    const link = element(
      'sup',
      {},
      [element('a', { id: own, href: `#${id}`, class: 'noteref', 'epub:type': 'noteref' }, [mark])],
      node,
    );
    if (!note) return [link];
    rewrite(note, call);
    return [link, element('aside', { id, class: 'footnote', 'epub:type': 'footnote' }, note.children, note)];
  };
  rewrite(root, call);
  for (const [label, note] of notes)
    if (!numbers.has(label))
      source.warn(note, `nothing calls the footnote [^${label}], so it is left out; call or remove it`);
}
