import { serializeHtml } from '../../../base/xml/serialize.js';
import { bareElement, childElements, type Element, textOf } from '../../../base/xml/tree.js';

import { isXslt } from '../../../book/xslt/customisation.js';
import type { PortedDeclaration } from './declarations.js';
import { isStockName } from './stock.js';
import type { Triage } from './triage.js';
import { type Key, splitKey } from './uses.js';

/** A global parameter or variable of a layer. */
export interface Setting {
  written: Element;
  /** Undefined when it has to be worked out. */
  value: string | undefined;
  /** Whether a template that runs reads it; and whether anything does, or the layer is not one for DocBook XSL. */
  isRead: boolean;
  isOwn: boolean;
}

/** What a parameter holds, as the `params` option would give it. Undefined when that is markup other than substitutions. */
export function contentValue(holder: Element): string | undefined {
  const entries = childElements(holder);
  if (entries.length === 0) return textOf(holder);
  if (entries.some(({ name }) => name !== 'substitution')) return undefined;
  return entries
    .map(({ attrs: { oldstring, newstring } }) => serializeHtml(bareElement('substitution', { oldstring, newstring })))
    .join('');
}

/** The value of a parameter's declaration, when no XSLT has to run for it. */
function literalValue(param: Element): string | undefined {
  const select = param.attrs.select?.trim();
  if (select !== undefined) {
    const literal = /^(?:'([^']*)'|"([^"]*)"|(-?[\d.]+)|(true|false)\(\))$/.exec(select);
    return literal?.slice(1).find((part) => part !== undefined);
  }
  const value = contentValue(param);
  if (childElements(param).length === 0) return value;
  // In the attributes of a stylesheet, a brace that does not start an expression is doubled.
  return /[{}]/.test(value?.replace(/([{}])\1/g, '') ?? '{') ? undefined : value?.replace(/([{}])\1/g, '$1');
}

/** The name in a declaration that is just a call of `document()`. It is empty for the module itself. */
export function documentName({ attrs }: Element): string | undefined {
  return /^\s*document\(\s*(["'])([^"']*)\1\s*\)\s*$/.exec(attrs.select ?? '')?.[2];
}

/** A variable overrides a parameter of DocBook XSL as well as a parameter does. A name with no dot may be a coincidence. */
function isSetting({ written, gives: [key] }: PortedDeclaration, { isStock }: Triage): boolean {
  if (!key || !isXslt(written, 'param', 'variable')) return false;
  return written.name === 'param' || (isStockName(key) && (isStock || key.includes('.')));
}

/** The settings of a layer by their names, apart from those that have had a warning. */
export function layerSettings(triage: Triage, uses: ReadonlySet<Key>): Map<string, Setting> {
  const settings = new Map<string, Setting>();
  for (const declaration of triage.declarations.filter((one) => isSetting(one, triage))) {
    if (triage.isRoot(declaration) && triage.faults.has(declaration)) continue;
    const { written, isOld } = declaration;
    const key = declaration.gives[0] as Key;
    const isOwn = !(triage.isStock || isOld) || triage.isMentioned(key);
    settings.set(splitKey(key)[1], { written, value: literalValue(written), isRead: uses.has(key), isOwn });
  }
  return settings;
}
