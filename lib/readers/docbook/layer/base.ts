import { XHTML, XSLT } from '../../../base/xml/namespaces.js';
import { parseXml } from '../../../base/xml/parse.js';
import { escapeAttribute } from '../../../base/xml/serialize.js';
import type { Element } from '../../../base/xml/tree.js';
import { moduleName, shippedUrl } from '../../../book/xslt/program.js';
import { compatModule, detoursFor, withNeeds } from './compat.js';
import { quoted } from './expressions.js';
import { isLive, type Purpose, stockDefault, titlePageOwner, WORDING } from './stock.js';
import { titlePageTemplates } from './title-pages.js';
import { type Key, OURS, splitKey } from './uses.js';

/** What the part of a layer that is compiled has and wants. */
export interface Needs {
  gives: ReadonlySet<Key>;
  uses: ReadonlySet<Key>;
  kind: Purpose;
  /** The modules of xsl/compat to take in any case. */
  modules: string[];
  /** The parameters whose values have to be worked out. */
  computed: string[];
  /** Whether a parameter that nothing declares is to be declared. */
  isWanted(name: string): boolean;
}

function parameter(name: string): string {
  const value = stockDefault(name) ?? '';
  const select = typeof value === 'number' ? String(value) : quoted(value);
  return `<xsl:param name="${name}" select="${escapeAttribute(select)}"/>`;
}

function settingsTemplate(names: string[]): string {
  const values = names.map(
    (name) =>
      `<value><xsl:copy-of select="if ($${name} instance of Q{http://www.w3.org/2001/XMLSchema}boolean) then number($${name})
        else if ($${name}[1] instance of attribute() or $${name}[1] instance of element() and ${name !== WORDING}()) then string($${name}[1]) else $${name}"/></value>`,
  );
  return `<xsl:template match="/" mode="f:settings">${values.join('')}</xsl:template>`;
}

/**
 * What stands between a layer and our stylesheet: one module, and after it those of xsl/compat and xsl/detours that it includes. Empty when the
 * layer needs none. `index` is that of the first among all the modules.
 */
export function baseModules({ gives, uses, kind, modules, computed, isWanted }: Needs, index: number): Element[] {
  const live = [...gives].filter((key) => isLive(key, kind));
  const detours = detoursFor(new Set(live.map((key) => splitKey(key)[1])));
  const keys = [...uses, ...live.filter((key) => !key.includes(' f:')), ...detours.flatMap((detour) => detour.uses)];
  const owners = new Set(keys.flatMap((key) => titlePageOwner(key) ?? []));
  const lacking = keys.filter((key) => isLive(key, kind) || key.startsWith('mode ') || !gives.has(key));
  const callable = withNeeds([
    ...modules.map((name) => `compat/${name}`),
    ...lacking.flatMap((key) => compatModule(key.replace(/\?$/, '') as Key) ?? []),
    ...(owners.size > 0 ? ['compat/title-pages'] : []),
  ]);
  const compat = [...callable, ...detours];
  const missing = [...new Set([...uses, ...compat.flatMap((module) => module.uses)])]
    .filter((key) => !gives.has(key) && !compatModule(key))
    .map(splitKey);
  const parts = [
    ...compat.map((_, position) => `<xsl:include href="${moduleName(index + 1 + position)}"/>`),
    ...missing.flatMap(([what, name]) => (what === 'variable' && isWanted(name) ? parameter(name) : [])),
    ...missing.flatMap(([what, name]) =>
      what === 'set' && !name.includes('{') ? `<xsl:attribute-set name="${name}"/>` : [],
    ),
    ...[...owners].map(titlePageTemplates),
    ...(computed.length > 0 ? [settingsTemplate(computed)] : []),
  ];
  if (parts.length === 0) return [];
  const text = `<xsl:stylesheet version="3.0" xmlns:xsl="${XSLT}" xmlns:f="${OURS}" xmlns="${XHTML}">
    <xsl:import href="${escapeAttribute(shippedUrl('docbook'))}"/>${parts.join('')}</xsl:stylesheet>`;
  return [parseXml(text, '', { declarations: true }), ...compat.map(({ root }) => root)];
}
