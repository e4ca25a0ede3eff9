import { ROOT_SCOPE } from '../../../base/xml/scope.js';
import { childElements, type Element } from '../../../base/xml/tree.js';
import { isXslt, type Module } from '../../../book/xslt/customisation.js';
import { portPattern } from './expressions.js';
import { type Context, enter, portElement, wordsOf } from './instructions.js';
import { Findings, type Key, keyOf } from './uses.js';
import { defaultPriority, parseXpath, splitAt } from './xpath.js';

const KINDS = {
  template: 'template',
  param: 'variable',
  variable: 'variable',
  function: 'function',
  key: 'key',
  'attribute-set': 'set',
} as const;

/** A top-level element of a stylesheet. */
export interface Declaration {
  written: Element;
  /** What stands for it in the compiled stylesheet. */
  ported: Element[];
  /** What it is called by, and the modes that it matches in. The unnamed mode is `mode #default`. */
  gives: Key[];
  findings: Findings;
  /** Whether it is in XSLT 1.0. */
  isOld: boolean;
}

export type Settings = Pick<Context, 'mayBeForMan' | 'matchesAttributes' | 'isDropped'> & { isStock: boolean };

function keysOf(node: Element, { scope }: Context): Key[] {
  const { name, match, mode = '#default' } = node.attrs;
  const kind = KINDS[node.name as keyof typeof KINDS];
  const modes = match !== undefined && kind === 'template' ? wordsOf(mode.replace(/#(all|unnamed)/, '#default')) : [];
  return [...(kind && name ? [keyOf(kind, name, scope)] : []), ...modes.map((one) => keyOf('mode', one, scope))];
}

/** A template for each priority among its alternatives, when porting has changed the priorities that they would get. */
function keepingPriorities(written: Element, ported: Element, context: Context): Element[] {
  const { match, priority } = written.attrs;
  if (written.name !== 'template' || match === undefined || priority !== undefined) return [ported];
  const alternatives = splitAt(parseXpath(match), '|').map((pieces) => ({
    text: portPattern(pieces, { ...enter(written, context), node: written }),
    rank: defaultPriority(pieces),
  }));
  const isOldOne = context.dialect.isOld || context.dialect.isStock;
  if (!isOldOne || alternatives.every(({ text, rank }) => defaultPriority(parseXpath(text)) === rank)) return [ported];
  const { name, ...attrs } = ported.attrs;
  return [...new Set(alternatives.map(({ rank }) => rank))].map((rank, index) => {
    const texts = alternatives.filter((one) => one.rank === rank).map(({ text }) => text);
    return {
      ...ported,
      attrs: { ...attrs, ...(name && index === 0 && { name }), match: texts.join('|'), priority: String(rank) },
    };
  });
}

/** Ports the declarations of a module, and finds what each gives and uses. */
export function declarationsOf(
  { root, path }: Pick<Module, 'root' | 'path'>,
  { isStock, ...settings }: Settings,
): Declaration[] {
  const isOld = Number(root.attrs.version) < 2;
  const start = {
    path,
    scope: ROOT_SCOPE,
    locals: new Set<string>(),
    extensions: new Set<string>(),
    expandsText: false,
    isAside: false,
  };
  const outer = enter(root, { ...start, ...settings, dialect: { isOld, isStock }, findings: new Findings() });
  return childElements(root)
    .filter((node) => !isXslt(node, 'import', 'include'))
    .map((written) => {
      const context = { ...outer, findings: new Findings() };
      const { findings } = context;
      if (!isXslt(written)) return { written, ported: [], gives: [], findings, isOld };
      const ported = keepingPriorities(written, portElement(written, context), context);
      return { written, ported, gives: keysOf(written, enter(written, context)), findings, isOld };
    });
}
