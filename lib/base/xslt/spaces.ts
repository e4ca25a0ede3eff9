import { type Element, isBlank, isElement } from '../xml/tree.js';
import type { NodeTest } from '../xpath/axes.js';
import { Scanner } from '../xpath/scanner.js';
import { wordsIn } from './grammar.js';
import type { Declaration } from './modules.js';

const vagueness = ({ name, ns }: NodeTest): number => Number(name === undefined) + Number(ns === undefined);

/** What the `xsl:strip-space` and `xsl:preserve-space` among some declarations make of a document. */
export function stripping(declarations: Declaration[]): (root: Element) => Element {
  const rules = declarations
    .filter(({ node }) => /^(strip|preserve)-space$/.test(node.name))
    .flatMap(({ node, env, level: { precedence } }) =>
      wordsIn(node.attrs.elements).map((word) => {
        const test = new Scanner(word, env).nameTest('element');
        return { test, precedence, strips: node.name === 'strip-space' };
      }),
    )
    .reverse()
    .sort((a, b) => b.precedence - a.precedence || vagueness(a.test) - vagueness(b.test));
  const stripped = (node: Element, isInKept: boolean): Element => {
    const wish = node.attrs['xml:space'];
    const isKept = wish === undefined ? isInKept : wish === 'preserve';
    const rule = rules.find(({ test }) => (test.name ?? node.name) === node.name && (test.ns ?? node.ns) === node.ns);
    const children = node.children
      .filter((item) => isKept || !rule?.strips || !isBlank(item))
      .map((item) => (isElement(item) ? stripped(item, isKept) : item));
    const isSame = children.length === node.children.length && children.every((item, at) => item === node.children[at]);
    return isSame ? node : { ...node, children };
  };
  return rules.some(({ strips }) => strips) ? (root) => stripped(root, false) : (root) => root;
}
