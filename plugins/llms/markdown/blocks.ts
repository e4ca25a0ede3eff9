import type { Heading } from 'mdast';
import type { Element, Node } from '../../../kit/index.js';
import { displayedFormula } from './formulas.js';
import { isFurniture } from './links.js';
import { listing } from './listings.js';
import { definitions, indexEntry, list, tabs } from './lists.js';
import { emboldened, ledBy, paragraphOf, styled, trimmed, unbroken } from './phrasing.js';
import { table } from './tables.js';
import { between, closedUp } from './tags.js';
import {
  type Block,
  type Conversion,
  elementsIn,
  hasClass,
  html,
  type Inline,
  isAnchor,
  isElement,
  lineOf,
  text,
} from './tree.js';

const BLOCKS = new Set(
  `address article aside blockquote caption dd details div dl dt figcaption figure footer h1 h2 h3 h4 h5 h6 header hr li
  main nav ol p pre section summary table td th ul`.split(/\s+/),
);

const isDisplayed = (node: Element): boolean => node.name === 'math' && node.attrs.display === 'block';

const isBlock = (node: Node): node is Element =>
  isElement(node) &&
  (BLOCKS.has(node.name) || isDisplayed(node) || (node.name === 'span' && elementsIn(node).some(isDisplayed)));

const quoted = (children: Block[]): Block[] => (children.length > 0 ? [{ type: 'blockquote', children }] : []);

function heading(node: Element, page: Conversion): Block[] {
  const all = trimmed(unbroken(page.inlines(node.children), text(' ')));
  const children = all.filter((part) => !isAnchor(part));
  const made: Heading = { type: 'heading', depth: Number(node.name[1]) as Heading['depth'], children };
  return [...paragraphOf(all.filter(isAnchor)), ...(children.length > 0 ? [made] : [])];
}

/** The page tells a box's label from its title by their looks alone. */
function title(node: Element, page: Conversion): Block[] {
  const at = node.children.findIndex((part) => hasClass(part, 'label')) + 1;
  const isTitled = at > 0 && node.children.slice(at).some(lineOf);
  return emboldened(page.blocks(isTitled ? node.children.toSpliced(at, 0, ' – ') : node.children));
}

/** A label, and words that the page shows each in a box. */
function tagRow(node: Element, page: Conversion): Block[] {
  const [label = [], ...tags] = elementsIn(node).map((part) => page.inlines([part]));
  return paragraphOf([...styled('strong', label), ...tags.flatMap((tag, at) => [text(at > 0 ? ', ' : ' '), ...tag])]);
}

function disclosure(node: Element, page: Conversion): Block[] {
  const isSummary = (part: Node): boolean => isElement(part) && part.name === 'summary';
  return [
    ...closedUp([
      html('<details>'),
      ...between('<summary>', page.blocks(node.children.filter(isSummary)), '</summary>'),
    ]),
    ...page.blocks(node.children.filter((part) => !isSummary(part))),
    html('</details>'),
  ];
}

function block(node: Element, page: Conversion): Block[] {
  if (/^h\d$/.test(node.name)) return heading(node, page);
  switch (node.name) {
    case 'pre':
      return listing(node, page);
    case 'ul':
    case 'ol':
      return list(node, page);
    case 'dl':
      return definitions(node, page);
    case 'table':
      return table(node, page);
    case 'details':
      return disclosure(node, page);
    case 'math':
      return [...paragraphOf(page.anchorsIn(node)), displayedFormula(node)];
    case 'hr':
      return [{ type: 'thematicBreak' }];
    case 'caption':
    case 'figcaption':
      return title(node, page);
  }
  if (hasClass(node, 'block-title')) return title(node, page);
  if (node.children.every((part) => isElement(part) || !part.trim())) {
    if (hasClass(node, 'section-tags')) return tagRow(node, page);
    if (hasClass(node, 'indexentry')) return indexEntry(node, page);
    if (hasClass(node, 'tab-set')) return tabs(node, page);
  }
  if (hasClass(node, 'cmdsynopsis'))
    return node.children.flatMap((part) =>
      isElement(part) && part.name === 'p' ? listing(part, page) : page.blocks([part]),
    );
  const [label, ...rest] = node.children;
  if (hasClass(label, 'qanda-label')) return ledBy(page.inlines([label as Element]), page.blocks(rest));
  const inner = page.blocks(node.children);
  return node.name === 'blockquote' || hasClass(node, 'block') ? quoted(inner) : inner;
}

/** Anchors that stand alone join the paragraph that follows them. */
export function blocksOf(nodes: Node[], page: Conversion): Block[] {
  const all: Block[] = [];
  let anchors: Inline[] = [];
  let run: Node[] = [];
  const add = (blocks: Block[]): void => {
    for (const one of blocks) {
      if (one.type === 'paragraph' && one.children.every(isAnchor)) anchors.push(...one.children);
      else {
        all.push(...ledBy(anchors, [one]));
        anchors = [];
      }
    }
  };
  const endRun = (): void => {
    if (run.length > 0) add(paragraphOf(page.inlines(run)));
    run = [];
  };
  for (const node of nodes) {
    if (!isBlock(node)) run.push(node);
    else if (!isFurniture(node) && !page.isCalled(node)) {
      endRun();
      anchors.push(...page.anchor(node));
      add(block(node, page));
    }
  }
  endRun();
  return [...all, ...paragraphOf(anchors)];
}
