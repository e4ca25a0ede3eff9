/** The standard grammars and entity sets take long to read, and all that a conversion needs from them is built in. */
const PUBLIC_ID = /^\s*(-\/\/(OASIS|Norman Walsh|W3C)\/\/(?!.*(based|variant|extension|subset))|ISO 8879)/i;
const ADDRESS = /^https?:\/\/(www\.)?(oasis-open\.org\/docbook|(cdn\.)?docbook\.org|w3\.org)\//i;
const DRIVER = /(^|[\\/])(docbookx?|xhtml[\w-]*|svg1[\w-]*)\.dtd$/i;
const MODULE =
  /(^|[\\/])(db(pool|hier|cent|notn)x\.mod|(cals|html|soex)tblx\.(dtd|mod)|iso-?\w+\.ent|(xhtml|svg1|mathml)[\w-]*\.(dtd|ent))$/i;

export interface ExternalId {
  publicId?: string | undefined;
  systemId?: string | undefined;
}

/** Whether it is named as a standard file is. A project's own DTD may be, so a file that is there still counts. */
export function looksStock({ publicId = '', systemId = '' }: ExternalId): boolean {
  return PUBLIC_ID.test(publicId) || ADDRESS.test(systemId) || DRIVER.test(systemId);
}

/** Whether it is one of the large standard modules, which are not read even from a project's copy. */
export function isStockModule({ publicId = '', systemId = '' }: ExternalId): boolean {
  return MODULE.test(systemId) && (PUBLIC_ID.test(publicId) || ADDRESS.test(systemId));
}

/** The parameter entities through which DocBook 4 takes in a project's declarations, each with its switch's default. */
const DOCBOOK_HOOKS: [entity: string, condition: string, usual: string][] = [
  ['dbcent', 'dbcent.module', 'INCLUDE'],
  ['rdbpool', 'dbpool.redecl.module', 'IGNORE'],
  ['rdbmods', 'intermod.redecl.module', 'IGNORE'],
  ['rdbhier', 'dbhier.redecl.module', 'IGNORE'],
  ['rdbhier2', 'dbhier.redecl2.module', 'IGNORE'],
  ['dbgenent', 'dbgenent.module', 'INCLUDE'],
];

/** What a DTD that is built on DocBook's sees of that: its switches, and the hooks above. */
export const DOCBOOK_STAND_IN = `<!ENTITY % xml.features "INCLUDE">${DOCBOOK_HOOKS.map(
  ([entity, condition, usual]) =>
    `<!ENTITY % ${condition} "${usual}"><![%${condition};[<!ENTITY % ${entity} "">%${entity};]]>`,
).join('')}`;

export function isDocbookDriver(id: ExternalId): boolean {
  return !isStockModule(id) && /DTD DocBook|docbookx?\.dtd$/i.test(`${id.publicId} ${id.systemId}`);
}
