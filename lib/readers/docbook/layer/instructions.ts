import { XSLT } from '../../../base/xml/namespaces.js';
import { extendScope } from '../../../base/xml/scope.js';
import { childElements, type Element, element, isBlank, isElement, type Node } from '../../../base/xml/tree.js';
import { wordsIn } from '../../../base/xslt/grammar.js';
import { CURE } from '../../../base/xslt/recovery.js';
import { CODE_POINTS } from '../../../base/xslt/sorting.js';
import { isXslt } from '../../../book/xslt/customisation.js';
import { cureFor } from './advice.js';
import { isDocbook, portBraces, portExpression, portPattern, type Spot, withoutPrefix } from './expressions.js';
import { foreignElement, rawRoff } from './formats.js';
import { F, type Key, keyOf, type Obstacle, OURS } from './uses.js';
import { endsInAttribute, parseXpath, splitAt } from './xpath.js';

const EXPRESSIONS = /^(select|test|use|value|group-by|group-adjacent|context-item|xpath|use-when)$/;
const PATTERNS = /^(match|count|from|group-starting-with|group-ending-with)$/;

export interface PortContext extends Omit<Spot, 'node'> {
  /** The namespaces of extension elements. */
  extensions: ReadonlySet<string | undefined>;
  expandsText: boolean;
  /** Whether nothing is put out here, as in a message. */
  isAside: boolean;
  /** Whether this part runs only on some condition. */
  isBranch: boolean;
  /** Whether it is in a choice that asks for an extension. */
  wantsExtension: boolean;
  mayBeForMan: boolean;
  isPrint: boolean;
  /** Whether a call is to be left out. */
  isDropped(name: string): boolean;
}

export const instruction = (name: string, attrs: Record<string, string>, children: Node[] = []): Element =>
  element(name, attrs, children, XSLT);

const isCode = ({ name }: Element): boolean => /^(script|style)$/i.test(name);

/** What these write is a man page's file, and no part of its text. */
const isFiling = (node: Element): boolean =>
  isXslt(node, 'template') && /^write\.(man\.file|stubs)$/.test(node.attrs.name ?? '');

/** An attribute that XSLT's own elements have bare, and others with XSLT's prefix. */
function standard(node: Element, name: string): string | undefined {
  const isIt = (key: string): boolean => key.endsWith(`:${name}`) && node.attrs[`xmlns:${key.split(':')[0]}`] === XSLT;
  return node.attrs[isXslt(node) ? name : (Object.keys(node.attrs).find(isIt) ?? '')];
}

/** The context inside an element. */
export function contextIn(node: Element, outer: PortContext): PortContext {
  const scope = extendScope(outer.scope, node.attrs, node);
  const added = wordsIn(standard(node, 'extension-element-prefixes')).map((prefix) => scope.get(prefix));
  const expands = standard(node, 'expand-text');
  return {
    ...outer,
    scope,
    extensions: new Set([...outer.extensions, ...added]),
    expandsText: expands ? /yes|true|1/.test(expands) : outer.expandsText,
    isAside: outer.isAside || isXslt(node, 'message') || isCode(node) || isFiling(node),
    isBranch: outer.isBranch || isXslt(node, 'if', 'when', 'otherwise', 'for-each'),
    wantsExtension:
      outer.wantsExtension ||
      (isXslt(node, 'choose') &&
        childElements(node).some(({ attrs }) => /(function|element)-available/.test(attrs.test ?? ''))),
  };
}

export function portAttributes(node: Element, spot: Spot): Record<string, string> {
  const ported = (name: string, value: string): string => {
    if (name.endsWith('xpath-default-namespace') && isDocbook(value)) return '';
    if (name.startsWith('xmlns')) return name === 'xmlns' && isDocbook(value) ? '' : value;
    if (!isXslt(node)) return portBraces(value, spot);
    if (name === 'value' && spot.dialect.isOld) return `number(${portExpression(value, spot)})`;
    if (EXPRESSIONS.test(name)) return portExpression(value, spot);
    if (PATTERNS.test(name)) return portPattern(parseXpath(value), spot);
    if (name === 'elements' || (name === 'name' && node.name === 'element' && !value.includes('{')))
      return wordsIn(value)
        .map((word) => withoutPrefix(word, spot.scope))
        .join(' ');
    return name === 'namespace' && isDocbook(value) ? '' : portBraces(value, spot);
  };
  return Object.fromEntries(Object.entries(node.attrs).map(([name, value]) => [name, ported(name, value)]));
}

function calleeOf(node: Element, { scope }: PortContext): Key | undefined {
  const { name = '', mode = '#default' } = node.attrs;
  if (isXslt(node, 'call-template')) return keyOf('template', name, scope);
  return isXslt(node, 'apply-templates') && !mode.startsWith('#') ? keyOf('mode', mode, scope) : undefined;
}

/** What stands for an instruction that cannot run here. Only a template that comes to it is set aside. */
export const failing = ({ file, line }: Element, { reason, cure }: Obstacle): Element => ({
  ...instruction('message', { [CURE]: cure }, [reason]),
  file,
  line,
});

/** An instruction of XSLT 1.0, or of a layer for DocBook XSL, as one that does the same here. */
function adapted(node: Element, written: Element, { dialect, isAside, findings }: PortContext): Element {
  const { select = 'node()', mode, 'disable-output-escaping': raw } = written.attrs;
  if (!dialect.isOld || !isXslt(node)) return node;
  // SaxonJS keeps only the first part of content that has elements in it.
  if (/^(attribute|comment)$/.test(node.name) && node.children.some(isElement)) {
    const value = instruction('variable', { name: `${F}:value` }, node.children);
    return { ...node, children: [value, instruction('value-of', { select: `$${F}:value` })] };
  }
  // With no language, xsltproc sorts by code points and SaxonJS as in English.
  if (node.name === 'sort' && !node.attrs.lang) return { ...node, attrs: { collation: CODE_POINTS, ...node.attrs } };
  if (raw === 'yes' && !isAside) return element('raw', {}, [node], OURS);
  if (node.name !== 'apply-templates' || mode !== undefined || !dialect.isStock) return node;
  if (splitAt(parseXpath(select), '|').every(endsInAttribute)) {
    findings.use('mode f:text', node);
    return { ...node, attrs: { ...node.attrs, mode: `${F}:text` } };
  }
  if (!/\*|node\(\)/.test(select)) return node;
  return {
    ...node,
    children: [...node.children, instruction('with-param', { name: `${F}:among-others`, select: 'true()' })],
  };
}

/** A test that holds only in a processor with some function of its own, such as Saxon 6 or Xalan. */
const NEEDS_EXTENSION =
  /^\s*(\$[\w.]+ ?!= ?'?0'?\s+and\s+)*function-available\(\s*.(?!(exslt?|str|set|date|math):)\w+:(?!node-?set)[^)]*\)\s*$/i;

function omissionOf(node: Element, { dialect, isDropped, isAside }: PortContext): string | undefined {
  const { name = '' } = node.attrs;
  if (isXslt(node, 'call-template') && isDropped(name))
    return `the call of ${name} is left out, since the navigation lists the sections; ${cureFor(name)}`;
  if (!dialect.isStock || isAside || !isXslt(node, 'comment', 'processing-instruction') || node.children.every(isBlank))
    return undefined;
  return `xsl:${node.name} is left out, since pages hold none; add it with a gulp plugin, or remove it`;
}

/** The content of an element, ported. Each variable is in scope for what follows it. */
export function portContent(parent: Element, outer: PortContext): Node[] {
  let context = outer;
  return parent.children.flatMap((node): Node[] => {
    if (!isElement(node))
      return [outer.expandsText && !isBlank(node) ? portBraces(node, { ...context, node: parent }) : node];
    const omission = omissionOf(node, context);
    if (omission) {
      context.findings.omissions.push([node, omission]);
      return [];
    }
    // Old pages hid a script from browsers that had none.
    if (context.dialect.isOld && isXslt(node, 'comment') && isCode(parent)) return portContent(node, context);
    if (context.dialect.isOld && isXslt(node, 'when', 'if') && NEEDS_EXTENSION.test(node.attrs.test ?? ''))
      return [{ ...node, attrs: { test: 'false()' }, children: [] }];
    const ported = portElement(node, context);
    if (isXslt(node, 'variable', 'param'))
      context = { ...context, locals: new Set([...context.locals, node.attrs.name?.trim() ?? '']) };
    return [ported];
  });
}

export function portElement(node: Element, outer: PortContext): Element {
  const context = contextIn(node, outer);
  const { dialect, findings, extensions, isAside, mayBeForMan } = context;
  const mayFail = outer.isBranch && dialect.isOld && dialect.isStock;
  const isChecked = (dialect.isOld || dialect.isStock) && !isAside;
  const foreign = isChecked ? foreignElement(node, extensions.has(node.ns), context.isPrint) : undefined;
  if (context.wantsExtension && mayFail && isXslt(node, 'message') && node.attrs.terminate === 'yes')
    return failing(node, { reason: 'it needs an extension that is not here', cure: 'write that in XSLT 3.0' });
  if (foreign && mayFail) return failing(node, foreign);
  findings.fault ??= foreign ?? (isChecked ? rawRoff(node, mayBeForMan) : undefined);
  findings.mayReadDocument ||=
    isXslt(node) && !isXslt(node, 'param', 'variable', 'choose', 'when', 'otherwise', 'if', 'value-of', 'text');
  const callee = calleeOf(node, context);
  if (callee) findings.use(callee, node, !mayFail);
  for (const set of wordsIn(standard(node, 'use-attribute-sets'))) findings.use(keyOf('set', set, context.scope), node);
  const attrs = portAttributes(node, { ...context, node });
  const ported = { ...node, ns: isDocbook(node.ns) ? '' : node.ns, attrs, children: portContent(node, context) };
  const standIn = adapted(ported, node, context);
  if (callee && mayFail) findings.chances.set(standIn, callee);
  return standIn;
}
