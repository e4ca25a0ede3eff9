import { ROOT_SCOPE } from '../../../base/xml/scope.js';
import { childElements, type Element } from '../../../base/xml/tree.js';
import { wordsIn } from '../../../base/xslt/grammar.js';
import { DESCRIPTION, describe, isXslt, type Module } from '../../../book/xslt/customisation.js';
import { portPattern } from './expressions.js';
import { contextIn, type PortContext, portElement } from './instructions.js';
import { F, Findings, type Key, keyOf } from './uses.js';
import { defaultPriority, endsInAttribute, parseXpath, splitAt } from './xpath.js';

const KINDS = {
  template: 'template',
  param: 'variable',
  variable: 'variable',
  function: 'function',
  key: 'key',
  'attribute-set': 'set',
} as const;

/** A top-level element of a stylesheet. */
export interface PortedDeclaration {
  written: Element;
  /** What stands for it in the compiled stylesheet. */
  ported: Element[];
  /** What it is called by, and the modes that it matches in. The unnamed mode is `mode #default`. */
  gives: Key[];
  findings: Findings;
  /** Whether it is in XSLT 1.0. */
  isOld: boolean;
}

export type PortOptions = Pick<PortContext, 'mayBeForMan' | 'isPrint' | 'isDropped'> & { isStock: boolean };

function keysOf(node: Element, { scope }: PortContext): Key[] {
  const { name, match, mode = '#default' } = node.attrs;
  const kind = KINDS[node.name as keyof typeof KINDS];
  const modes = match !== undefined && kind === 'template' ? wordsIn(mode.replace(/#(all|unnamed)/, '#default')) : [];
  return [...(kind && name ? [keyOf(kind, name, scope)] : []), ...modes.map((one) => keyOf('mode', one, scope))];
}

/**
 * A template for each group of its alternatives, where porting has changed the priorities that they would get. Those for attributes
 * go into a mode of their own, since our templates pass on every attribute and DocBook XSL's do not.
 */
function regrouped(written: Element, ported: Element, context: PortContext): Element[] {
  const { match, priority, mode } = written.attrs;
  const { isOld, isStock } = context.dialect;
  if (written.name !== 'template' || match === undefined || !(isOld || isStock)) return [ported];
  const groups = new Map<string, string[]>();
  let isChanged = false;
  for (const pieces of splitAt(parseXpath(match), '|')) {
    const text = portPattern(pieces, { ...contextIn(written, context), node: written });
    const isApart = isStock && mode === undefined && endsInAttribute(pieces);
    const group = JSON.stringify({
      priority: priority ?? String(defaultPriority(pieces)),
      ...(isApart && { mode: `${F}:text` }),
    });
    isChanged ||= isApart || defaultPriority(parseXpath(text)) !== defaultPriority(pieces);
    groups.set(group, [...(groups.get(group) ?? []), text]);
  }
  const { name, ...attrs } = ported.attrs;
  const templates = [...groups].map(([group, texts], index) => ({
    ...ported,
    attrs: { ...attrs, ...(name && index === 0 && { name }), ...JSON.parse(group), match: texts.join('|') },
  }));
  return isChanged ? templates : [ported];
}

/** Ports the declarations of a module, and finds what each gives and uses. */
export function declarationsOf(
  { root, path }: Pick<Module, 'root' | 'path'>,
  { isStock, ...settings }: PortOptions,
): PortedDeclaration[] {
  const isOld = Number(root.attrs.version) < 2;
  const start = {
    path,
    scope: ROOT_SCOPE,
    locals: new Set<string>(),
    extensions: new Set<string>(),
    expandsText: false,
    isAside: false,
    isBranch: false,
    wantsExtension: false,
  };
  const outer = contextIn(root, { ...start, ...settings, dialect: { isOld, isStock }, findings: new Findings() });
  return childElements(root)
    .filter((node) => !isXslt(node, 'import', 'include'))
    .map((written) => {
      const context = { ...outer, findings: new Findings() };
      const { findings } = context;
      if (!isXslt(written)) return { written, ported: [], gives: [], findings, isOld };
      const whole = portElement(written, context);
      whole.attrs[DESCRIPTION] = describe(written);
      const ported = regrouped(written, whole, context);
      return {
        written,
        ported,
        gives: [...new Set(ported.flatMap((node) => keysOf(node, contextIn(written, context))))],
        findings,
        isOld,
      };
    });
}
