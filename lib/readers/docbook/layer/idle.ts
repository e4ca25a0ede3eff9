import { childElements, type Element, isElement } from '../../../base/xml/tree.js';
import { isXslt } from '../../../book/xslt/customisation.js';
import type { Declaration } from './declarations.js';
import { isStockName } from './stock.js';
import type { Triage } from './triage.js';
import { type Key, partsOf } from './uses.js';

/** The workings of DocBook XSL's chunker, index, contents and bookmarks, all of which are made in another way here. */
const WORKINGS = new RegExp(
  `^(${[
    'chunk-(all-sections|first-section-with-parent)|process-chunk(-element)?|href\\.target.*|write\\.chunk.*',
    '(count\\.footnotes\\.in|in)\\.(this|other)\\.chunk|process\\.(chunk\\.)?footnotes|root\\.messages|top\\.comment',
    'generate-(\\w+-)?index|index-.*|reference|navig\\.content',
    'toc|subtoc|toc\\.line|make\\.(toc|lots)|\\w+\\.toc|bookmark|(fop1?|xep)\\.outline',
  ].join('|')})$`,
);
/** What stands around the text of a page. Ours has all that DocBook XSL's has, but not what a layer adds of its own. */
const FRAME =
  /^((header|footer)\.navigation|html\.head|head\.content|chunk-element-content|output\.html\.stylesheets|user\.preroot)$/;
const CONTENT = /^(img|script|style|form|iframe|object|svg|meta)$/i;

function hasContent(node: Element): boolean {
  if (isXslt(node, 'attribute', 'with-param', 'param', 'variable', 'message', 'comment')) return false;
  if (!isXslt(node) && (CONTENT.test(node.name) || /^\w+:/.test(node.attrs.href ?? ''))) return true;
  return node.children.some((item) =>
    isElement(item) ? hasContent(item) : /\p{L}/u.test(item.replace(/<!DOCTYPE.*?>/s, '')),
  );
}

/** Some declarations, with the layer's own templates that they come to. */
function withHelpers(triage: Triage, givers: Declaration[]): Declaration[] {
  const all = new Set(givers);
  for (const { findings } of all)
    for (const key of findings.uses.keys())
      if (!isStockName(key) && !key.startsWith('variable ')) for (const helper of triage.giversOf(key)) all.add(helper);
  return [...all];
}

/** Whether an override of DocBook XSL's has nothing left to do, so that no reader misses it. */
export function isIdle(triage: Triage, key: Key): boolean {
  const [kind, name] = partsOf(key);
  const givers = triage.giversOf(key);
  if (!triage.isStock || kind === 'set') return false;
  if (FRAME.test(name)) return !withHelpers(triage, givers).some(({ written }) => hasContent(written));
  // An empty template in such a mode keeps something out of a list.
  return WORKINGS.test(name) && (kind !== 'mode' || givers.every(({ written }) => childElements(written).length > 0));
}
