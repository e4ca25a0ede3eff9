import { childElements, type Element, hasToken, isElement, type Node, textOf } from '../../base/xml/tree.js';
import { DATA } from '../../book/data-attributes.js';
import { isAnswer } from '../../book/pages/answers.js';
import { once } from '../../book/rebuild/kept.js';

const is = (node: Node | undefined, name: string, kind: string): boolean =>
  isElement(node) && node.name === name && hasToken(node, 'class', kind);

/** An exercise that a page can mark. */
export interface Found {
  section: Element | undefined;
  nth: number;
  /** The section of the set that it is in. */
  set: Element | undefined;
  /** What it asks and what is right, in no order that a new mixing would change. Saved answers are known by this. */
  substance: string;
}

/** What stands between an answer and the exercise before, as browser/exercises/set-up.ts takes it. */
function partsBefore(siblings: Node[], end: number): Node[] {
  const ends = (node: Node | undefined): boolean =>
    isAnswer(node) || (isElement(node) && /^(section|header)$/.test(node.name));
  let start = end;
  while (start > 0 && !ends(siblings[start - 1])) start--;
  return siblings.slice(start, end);
}

/** Undefined if it has nothing to pick, fill or move. */
function substanceOf(parts: Node[], answer: Element, kind: string | undefined): string | undefined {
  const verdicts = childElements(answer).filter((node) => is(node, 'div', 'verdict'));
  const shown = childElements(answer, 'p').map((line) => line.children.slice(1).map(textOf).join(''));
  const [choices, labels, gaps]: [string[], string[], string[]] = [[], [], []];
  const listed = (list: Element, into: string[], right: (item: Element) => unknown): string => {
    for (const item of childElements(list, 'li')) into.push(`${wordsOf(item)}=${right(item)}`);
    return '';
  };
  const wordsOf = (node: Node): string => {
    if (!isElement(node)) return node;
    const { attrs } = node;
    if (node.children.some(isAnswer) || is(node, 'span', 'options') || is(node, 'span', 'label')) return '';
    if (is(node, 'ol', 'choices'))
      return listed(node, choices, () => hasToken(verdicts[choices.length] ?? answer, 'class', 'correct'));
    if (is(node, 'ul', 'labels') && /^(match|order)$/.test(kind ?? ''))
      return listed(node, labels, (item) => item.attrs[DATA.hdocAnswer]);
    if (!is(node, 'span', 'blank')) return (attrs.alt ?? '') + node.children.map(wordsOf).join('');
    const options = [...(attrs[DATA.hdocOptions] ?? '')].sort().join('');
    gaps.push([attrs[DATA.hdocAccept] ?? shown[gaps.length], attrs[DATA.hdocConditions], options].join('='));
    return '_';
  };
  const plain = (text: string): string => text.normalize().replace(/\s+/g, '');
  const question = parts.map(wordsOf).join('');
  const asks = labels.length > 0 || gaps.some((gap) => gap !== '==') || (choices.length || -1) === verdicts.length;
  return asks ? [question, ...[...choices, ...labels].map(plain).sort(), ...gaps].map(plain).join('|') : undefined;
}

export const exercisesIn = once((content): Found[] => {
  const found: Found[] = [];
  const counts = new Map<Element | undefined, number>();
  const visit = (node: Element, section: Element | undefined, set: Element | undefined): void => {
    for (const [index, item] of node.children.entries()) {
      if (!isElement(item)) continue;
      if (isAnswer(item)) {
        const nth = counts.get(section) ?? 0;
        counts.set(section, nth + 1);
        const substance = substanceOf(partsBefore(node.children, index), item, section?.attrs[DATA.hdocQuiz]);
        if (substance !== undefined) found.push({ section, nth, set, substance });
      }
      visit(
        item,
        item.name === 'section' && item.attrs.id ? item : section,
        item.attrs[DATA.hdocQuiz] === 'set' ? item : set,
      );
    }
  };
  visit(content, undefined, undefined);
  return found;
});
