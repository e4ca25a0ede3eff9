import { childElements, type Element } from '../../../base/xml/tree.js';
import { isXslt } from '../../../book/xslt/customisation.js';
import type { PortedDeclaration } from './declarations.js';
import { literalTexts } from './formats.js';
import { isStockName } from './stock.js';
import type { Triage } from './triage.js';
import { type Key, splitKey } from './uses.js';

/** The workings of DocBook XSL's chunker, index, contents and bookmarks, all of which are made in another way here. */
const WORKINGS = new RegExp(
  `^(${[
    'chunk-(all-sections|first-section-with-parent)|process-chunk(-element)?|href\\.target.*|write\\.chunk.*',
    '(count\\.footnotes\\.in|in)\\.(this|other)\\.chunk|process\\.(chunk\\.)?footnotes',
    'generate-(\\w+-)?index|index-.*|reference|navig\\.content',
    'toc|subtoc|toc\\.line|make\\.(toc|lots)|\\w+\\.toc|bookmark|(fop1?|xep)\\.outline',
  ].join('|')})$`,
);
/** What stands around the text of a page. Ours has all that DocBook XSL's has, but not what a layer adds of its own. */
const FRAME =
  /^((header|footer)\.navigation|html\.head|head\.content|chunk-element-content|output\.html\.stylesheets|user\.preroot)$/;
const UNSEEN = /^(root\.messages|top\.comment)$/;
const CONTENT = /^(img|script|style|form|iframe|object|svg|meta)$/i;

const hasWords = (node: Element): boolean =>
  literalTexts(node).some((text) => /\p{L}/u.test(text.replace(/<!DOCTYPE.*?>/s, '')));

function hasContent(node: Element): boolean {
  if (isXslt(node, 'attribute', 'with-param', 'param', 'variable', 'message', 'comment')) return false;
  if (!isXslt(node) && (CONTENT.test(node.name) || /^\w+:/.test(node.attrs.href ?? ''))) return true;
  return hasWords(node) || childElements(node).some(hasContent);
}

/** Whether a template for addresses puts in them what is the layer's own: some words, or one of its parameters. */
function changesAddress({ written, findings }: PortedDeclaration): boolean {
  const isSpelt = (node: Element): boolean =>
    !isXslt(node, 'with-param', 'message') && (hasWords(node) || childElements(node).some(isSpelt));
  return isSpelt(written) || [...findings.uses.keys()].some((key) => key.startsWith('variable ') && !isStockName(key));
}

/** Some declarations, with the layer's own templates that they come to. */
function withHelpers(triage: Triage, givers: PortedDeclaration[]): PortedDeclaration[] {
  const all = new Set(givers);
  for (const { findings } of all)
    for (const key of findings.uses.keys())
      if (!isStockName(key) && !key.startsWith('variable ')) for (const helper of triage.giversOf(key)) all.add(helper);
  return [...all];
}

/** Whether an override of DocBook XSL's has nothing left to do, so that no reader misses it. */
export function isIdle(triage: Triage, key: Key): boolean {
  const [kind, name] = splitKey(key);
  const givers = triage.giversOf(key);
  if (!triage.isStock || kind === 'set') return false;
  if (UNSEEN.test(name)) return true;
  const all = withHelpers(triage, givers);
  if (all.some((one) => (name.startsWith('href.') ? changesAddress(one) : hasContent(one.written)))) return false;
  if (FRAME.test(name)) return true;
  // An empty template in such a mode keeps something out of a list.
  return WORKINGS.test(name) && (kind !== 'mode' || givers.every(({ written }) => childElements(written).length > 0));
}
