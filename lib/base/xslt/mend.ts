import type { Warn } from '../diagnostics.js';
import { XSLT } from '../xml/namespaces.js';
import { childElements, type Element, element, isBlank, isElement, type Node } from '../xml/tree.js';
import { attributesOf, isLater, isNamed, OLD_ELEMENTS, ownAttributes, PRIORITY, wordsIn } from './grammar.js';

/** These had a meaning here before they were forgiven, since SaxonJS knows them. */
const LATER_ELEMENTS = new Set(
  wordsIn(`accept accumulator accumulator-rule analyze-string assert break catch character-map context-item document evaluate expose
    for-each-group fork function global-context-item iterate map map-entry matching-substring merge merge-action merge-key merge-source
    mode namespace next-iteration next-match non-matching-substring on-completion on-empty on-non-empty output-character override
    package perform-sort result-document sequence source-document try use-package where-populated`),
);
const LATER_ATTRIBUTES =
  /^(\S+ (use-when|default-(collation|mode)|collation|start-at|ordinal|static)|(copy|number) select)$/;

/** The values that some attributes can have, unless they are worked out. */
const VALUES: Record<string, RegExp> = {
  priority: PRIORITY,
  order: /^(a|de)scending$|\{/,
  'data-type': /^(text|number)$|\{/,
  'case-order': /^(upper|lower)-first$|\{/,
  level: /^(single|multiple|any)$/,
  terminate: /^(yes|no|true|false|1|0)$|\{/,
  'disable-output-escaping': /^(yes|no|true|false|1|0)$/,
};

const DECLARATIONS =
  'attribute-set decimal-format import include key namespace-alias output param preserve-space strip-space template variable';

/** The only elements of XSLT 1.0 that each of these can hold. None of them can hold text. */
const CONTENT: Record<string, string> = {
  'apply-imports': 'with-param',
  'apply-templates': 'with-param sort',
  'attribute-set': 'attribute',
  'call-template': 'with-param',
  choose: 'when otherwise',
  stylesheet: DECLARATIONS,
  transform: DECLARATIONS,
  ...Object.fromEntries(
    wordsIn('copy-of decimal-format import include key number output sort').map((name) => [name, '']),
  ),
};

const titleOf = (node: Node): string =>
  isElement(node) ? (node.ns === XSLT ? `xsl:${node.name}` : `<${node.name}>`) : 'text';

function mendAttributes(node: Element, warn: Warn): void {
  const known = attributesOf(node).map((name) => name.replace('!', ''));
  const isUnmatched = isNamed(node, 'template') && !('match' in node.attrs);
  for (const [name, value = ''] of Object.entries(ownAttributes(node))) {
    const isKnown = known.includes(name)
      ? !(isUnmatched && /^(mode|priority)$/.test(name))
      : LATER_ATTRIBUTES.test(`${node.name} ${name}`);
    if (isKnown && (VALUES[name]?.test(value) ?? true)) continue;
    const fault = isKnown ? `cannot be "${value}"` : `has no meaning on this ${titleOf(node)}`;
    warn(node, `the attribute ${name} ${fault}, and is passed over; ${isKnown ? 'correct' : 'remove'} it`);
    for (const written in node.attrs)
      if (written === name ? node.ns === XSLT : written.endsWith(`:${name}`)) delete node.attrs[written];
  }
}

/** Why a node cannot stand where it does. `later` are the nodes after it, if it is text or a parameter. */
function misplacement(node: Node, parent: Element, later: Node[]): string | undefined {
  if (isElement(node) && isLater(node)) return LATER_ELEMENTS.has(node.name) ? undefined : 'is no element of XSLT';
  if (parent.ns !== XSLT || isBlank(node)) return undefined;
  if (!isElement(node) && later.some((other) => isNamed(other, 'param'))) return 'stands before an xsl:param';
  if (isElement(node) && later.some((other) => isElement(other) && other.attrs.name === node.attrs.name))
    return 'is given again after this';
  const isSelected = 'select' in parent.attrs && /^(value-of|variable|param|with-param)$/.test(parent.name);
  const allowed = isSelected ? '' : CONTENT[parent.name];
  const isData = isElement(node) && node.ns !== XSLT && node.ns !== '' && allowed === DECLARATIONS;
  if (allowed === undefined || isData || wordsIn(allowed).some((name) => isNamed(node, name))) return undefined;
  return `cannot stand in this ${titleOf(parent)}`;
}

function mendContent(parent: Element, keepsSpace: boolean, warn: Warn): void {
  const canHoldText =
    parent.ns !== XSLT || !(parent.name in CONTENT || parent.name === 'text' || 'select' in parent.attrs);
  let isPastEnd = false;
  parent.children = parent.children.flatMap((node, index): Node[] => {
    const later =
      isNamed(node, 'with-param') || (isNamed(parent, 'template') && !isElement(node))
        ? parent.children.slice(index + 1)
        : [];
    const fault = isPastEnd && !isBlank(node) ? 'comes after xsl:otherwise' : misplacement(node, parent, later);
    isPastEnd ||= isNamed(node, 'otherwise');
    if (fault) {
      const fallbacks = isElement(node) ? childElements(node).filter((item) => isNamed(item, 'fallback')) : [];
      if (fallbacks.length === 0)
        warn(isElement(node) ? node : parent, `${titleOf(node)} ${fault}, and is passed over; remove it`);
      return fallbacks.flatMap(({ children }) => children);
    }
    const next = parent.children[index + 1];
    const isShown = keepsSpace && canHoldText && isBlank(node) && !isNamed(next, 'param') && !isNamed(next, 'sort');
    return [isShown ? element('text', {}, [node], XSLT) : node];
  });
}

function mend(node: Element, isInKept: boolean, warn: Warn): void {
  if (Number(ownAttributes(node).version) >= 2 && !isNamed(node, 'output')) return;
  const keepsSpace = node.attrs['xml:space'] === undefined ? isInKept : node.attrs['xml:space'] === 'preserve';
  if (node.ns !== XSLT || OLD_ELEMENTS.has(node.name)) mendAttributes(node, warn);
  mendContent(node, keepsSpace, warn);
  const isTop = isNamed(node, 'stylesheet') || isNamed(node, 'transform');
  for (const item of childElements(node)) if (item.ns === XSLT || !isTop) mend(item, keepsSpace, warn);
}

/** Takes out of a module in XSLT 1.0 the slips that xsltproc passes over, with a warning for each. */
export function mendModule(root: Element, warn: Warn): void {
  if (Number(root.attrs.version) < 2) mend(root, false, warn);
}
