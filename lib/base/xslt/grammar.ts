import { XSLT } from '../xml/namespaces.js';
import { extendScope } from '../xml/scope.js';
import { type Element, isBlank, isElement, type Node } from '../xml/tree.js';
import { beyond, fault } from '../xpath/beyond.js';
import { USUAL_SIGNS } from '../xpath/pictures.js';
import { expandedName } from '../xpath/scanner.js';
import type { Environment } from './model.js';

const STANDARD = 'version expand-text xpath-default-namespace exclude-result-prefixes extension-element-prefixes';

/** The elements of XSLT that the interpreter knows, each with the attributes that it knows. One with `!` is required. */
const ATTRIBUTES: Record<string, string> = {
  'analyze-string': 'select! regex! flags',
  'apply-imports': '',
  'apply-templates': 'select mode',
  attribute: 'name! namespace select separator',
  'attribute-set': 'name! use-attribute-sets',
  'call-template': 'name!',
  choose: '',
  comment: 'select',
  copy: 'copy-namespaces use-attribute-sets',
  'copy-of': 'select! copy-namespaces',
  'decimal-format': `name ${Object.keys(USUAL_SIGNS).join(' ')}`,
  element: 'name! namespace use-attribute-sets',
  evaluate: 'xpath! context-item',
  fallback: '',
  'for-each': 'select!',
  'for-each-group': 'select! group-by group-adjacent group-starting-with',
  function: 'name! as',
  if: 'test!',
  import: 'href!',
  include: 'href!',
  key: 'name! match! use!',
  'matching-substring': '',
  message: 'select terminate',
  mode: 'name on-no-match',
  'namespace-alias': 'stylesheet-prefix! result-prefix!',
  'next-match': '',
  'non-matching-substring': '',
  number: 'value level count from format lang letter-value grouping-separator grouping-size',
  otherwise: '',
  output: `method version encoding indent omit-xml-declaration standalone doctype-public doctype-system media-type
    cdata-section-elements`,
  param: 'name! select as tunnel',
  'perform-sort': 'select!',
  'preserve-space': 'elements!',
  'processing-instruction': 'name! select',
  sequence: 'select!',
  sort: 'select lang order data-type case-order collation',
  'strip-space': 'elements!',
  stylesheet: 'id',
  template: 'match name priority mode as',
  text: 'disable-output-escaping',
  transform: 'id',
  'value-of': 'select separator disable-output-escaping',
  variable: 'name! select as',
  when: 'test!',
  'where-populated': '',
  'with-param': 'name! select as tunnel',
};

export const wordsIn = (list: string | undefined): string[] => list?.match(/\S+/g) ?? [];

export const OLD_ELEMENTS: ReadonlySet<string> = new Set(
  wordsIn(`apply-imports apply-templates attribute attribute-set call-template choose comment copy copy-of decimal-format element
    fallback for-each if import include key message namespace-alias number otherwise output param preserve-space
    processing-instruction sort strip-space stylesheet template text transform value-of variable when with-param`),
);

export const PRIORITY = /^\s*-?(\d+\.?\d*|\.\d+)\s*$/;

export const isNamed = (node: Node | undefined, name: string): boolean =>
  isElement(node) && node.ns === XSLT && node.name === name;

/** Whether it is in XSLT's namespace, and no element of XSLT 1.0. */
export const isLater = ({ ns, name }: Element): boolean => ns === XSLT && !OLD_ELEMENTS.has(name);

export const declaredName = (node: Element, { scope }: Environment): string =>
  expandedName(node.attrs.name as string, scope);

export function isYes(value: string | undefined): boolean {
  if (value === undefined || /^(no|false|0)$/.test(value)) return false;
  return /^(yes|true|1)$/.test(value) || fault(`"${value}" in the place of yes or no`);
}

/** The attributes that speak to the processor. An element of the result has them in XSLT's namespace. */
export function ownAttributes({ ns, attrs }: Element): Record<string, string | undefined> {
  const own = Object.entries(attrs).flatMap(([name, value]) => {
    const [prefix, local] = name.split(':');
    if (local === undefined) return ns === XSLT && name !== 'xmlns' ? [[name, value]] : [];
    return attrs[`xmlns:${prefix}`] === XSLT ? [[ns === XSLT ? name : local, value]] : [];
  });
  return Object.fromEntries(own);
}

/** The attributes that the interpreter knows on an element, with `!` after those that are required. */
export const attributesOf = ({ ns, name }: Element): string[] =>
  wordsIn(`${STANDARD} ${ns === XSLT ? ATTRIBUTES[name] : 'use-attribute-sets'}`);

function check(node: Element, own: Record<string, unknown>, isOld: boolean): void {
  if (node.ns === XSLT && !Object.hasOwn(ATTRIBUTES, node.name)) beyond(`xsl:${node.name}`);
  const known = attributesOf(node);
  const odd =
    Object.keys(own).find((name) => !known.includes(name) && !known.includes(`${name}!`)) ??
    Object.keys(node.attrs).find((name) => !isOld && /^xml:(space|base)$/.test(name));
  if (odd) beyond(`${odd} on <${node.name}>`);
  const lacking = known.find((name) => name.endsWith('!') && !(name.slice(0, -1) in own));
  if (lacking) (OLD_ELEMENTS.has(node.name) ? fault : beyond)(`an xsl:${node.name} with no ${lacking.slice(0, -1)}`);
}

/** Checks an element, and gives what holds inside it. */
export function enter(node: Element, outer: Environment): Environment {
  const own = ownAttributes(node);
  const isOld = own.version === undefined || isNamed(node, 'output') ? outer.isOld : Number(own.version) < 2;
  check(node, own, isOld);
  const scope = extendScope(outer.scope, node.attrs, node);
  const added = wordsIn(own['extension-element-prefixes']).map((prefix) => scope.get(prefix));
  return {
    ...outer,
    scope,
    place: node.file ? node : outer.place,
    extensions: [...outer.extensions, ...added],
    defaultNs: own['xpath-default-namespace'] ?? outer.defaultNs,
    isOld,
    expandsText: own['expand-text'] === undefined ? outer.expandsText : isYes(own['expand-text']),
  };
}

export const contentOf = ({ children }: Element): Node[] => children.filter((node) => !isBlank(node));

/** The children of one kind that come first, and the rest. */
export function leading(parent: Element, name: string): [Element[], Node[]] {
  const nodes = contentOf(parent);
  const count = [...nodes, ''].findIndex((node) => !isNamed(node, name));
  return [nodes.slice(0, count) as Element[], nodes.slice(count)];
}

/** The children of an element that can have only some kinds. */
export function onlyOf(parent: Element, ...names: string[]): Element[] {
  return contentOf(parent).map((node) =>
    names.some((name) => isNamed(node, name))
      ? (node as Element)
      : (isElement(node) && isLater(node) ? beyond : fault)(`this content of xsl:${parent.name}`),
  );
}
