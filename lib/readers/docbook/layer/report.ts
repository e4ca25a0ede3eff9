import type { Place } from '../../../base/diagnostics.js';
import { closest, shorten } from '../../../base/text.js';
import { describe, isXslt } from '../../../book/xslt/customisation.js';
import { cureFor } from './advice.js';
import type { PortedDeclaration } from './declarations.js';
import { propertiesIn, type WrittenProperty } from './formats.js';
import { isIdle } from './idle.js';
import { HOOKS, isStockName } from './stock.js';
import { placeText, type Triage } from './triage.js';
import { type Key, splitKey } from './uses.js';

const NOUNS: Record<string, string> = { template: 'template', mode: 'mode', set: 'attribute set' };
/** What `xsl:output` may say and get. */
const OUTPUT = /^(method (x?html|xml|text)|encoding utf-?8|indent no|version 1\.0|xmlns.*)$/i;

/** What to say of all that a layer gives under one name, when our rendering does not call on that name. */
function verdict(triage: Triage, key: Key, givers: PortedDeclaration[]): string | undefined {
  const [kind, name] = splitKey(key);
  const others = kind === 'mode' ? givers.slice(1).map(({ written }) => placeText(written)) : [];
  const what = `the ${NOUNS[kind]} ${name}${others.length > 0 ? ` (also at ${shorten(others.join(', '), 120)})` : ''}`;
  const isForDocbookXsl = triage.isStock || givers.some(({ isOld }) => isOld);
  const isReached = givers.some((giver) => triage.reached.has(giver));
  if (isStockName(key) && (isForDocbookXsl || name.includes('.'))) {
    if (isReached)
      return triage.isStock
        ? `${what} counts only where the layer itself uses it; elsewhere, ${cureFor(name)}`
        : undefined;
    const fault = givers.map((giver) => triage.faults.get(giver)).find(Boolean);
    return `${what} is set aside, since ${fault?.reason ?? 'nothing here uses it'}; ${cureFor(name)}`;
  }
  // What only serves a template that is set aside goes with it, in that one's warning.
  if (!isForDocbookXsl || triage.isMentioned(key)) return undefined;
  const near = closest(name, HOOKS);
  return `${what} is set aside, since nothing uses it; ${near ? `did you mean ${near}?` : 'use it or remove it'}`;
}

function otherVerdict({ written, isOld, gives }: PortedDeclaration, triage: Triage): string | undefined {
  const isApplied = triage.isMentioned('mode f:text') || /@(fileref|\*)/.test(written.attrs.match ?? '');
  if (gives.includes('mode f:text') && !isApplied)
    return `${describe(written)} never runs on an attribute, since only a fileref has templates applied to it; match the element instead`;
  if (written.ns === 'http://exslt.org/functions')
    return `the function ${written.attrs.name} is set aside, since func:function is not read; write it as xsl:function`;
  const unmet =
    isXslt(written, 'output') && isOld
      ? Object.entries(written.attrs).filter((pair) => !OUTPUT.test(pair.join(' ')))
      : [];
  if (unmet.length === 0) return undefined;
  return `xsl:output is set aside, since pages are always HTML5 in UTF-8; remove its ${unmet.map(([name]) => name).join(', ')}`;
}

/**
 * One warning for each template, mode and attribute set that does not do here what it did, and the names of those that have
 * nothing left to do. Parameters, and the values of the print properties that carry over, get theirs later.
 */
export function reportOn(triage: Triage): {
  warnings: [Place, string][];
  idle: string[];
  properties: WrittenProperty[];
} {
  const warnings: [Place, string][] = [];
  const idle: string[] = [];
  const properties: WrittenProperty[] = [];
  const told = new Set<Key>();
  const isNew = (key: Key): boolean => !told.has(key) && Boolean(told.add(key));
  for (const declaration of triage.declarations) {
    const { written, findings } = declaration;
    const [key] = declaration.gives;
    const fault = triage.faults.get(declaration);
    const say = (place: Place, message: string | undefined): void => void (message && warnings.push([place, message]));
    say(written, otherVerdict(declaration, triage));
    if (triage.isRoot(declaration))
      say(written, fault && `${describe(written)} is set aside, since ${fault.reason}; ${fault.cure}`);
    else if (key && splitKey(key)[0] in NOUNS && isNew(key)) {
      if (isStockName(key) && isIdle(triage, key)) idle.push(splitKey(key)[1]);
      else say(written, verdict(triage, key, triage.giversOf(key)));
    }
    if (!triage.reached.has(declaration)) continue;
    warnings.push(...findings.omissions);
    for (const property of triage.kind.isPrint ? propertiesIn(written) : []) {
      const { place, name } = property;
      if (property.carriesOver) properties.push(property);
      else say(place, `the property ${name} does not carry over, and is left out; set that in a Typst template`);
    }
  }
  return { warnings, idle: [...new Set(idle)], properties };
}
