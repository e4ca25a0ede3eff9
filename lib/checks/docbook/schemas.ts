// Which schema a DocBook 5 document is checked against. A version is given by its second number: 1 is DocBook 5.1.

import type { Mapping } from '../../base/source/search.js';
import type { Element } from '../../base/xml/tree.js';
import type { Schema } from '../relaxng/schema.js';
import { installHint } from '../xmllint/install-hint.js';
import { ADDITIONS } from './additions.js';
import { amend } from './amend.js';

const NEWEST = ADDITIONS.length;
const SITES = ['docbook.org/xml', 'www.docbook.org/xml', 'www.oasis-open.org/docbook/xml', 'cdn.docbook.org/schema'];
const STAGES = ['os', 'os/schemas', 'cs01', 'cs01/schemas'];
/** The other names of each version. The catalog that comes with 5.1 has only that of a candidate for it. */
const ALIASES = [['5.0.1'], ['5.1CR4']];

export interface Choice {
  url?: string;
  amend?: Schema['amend'];
  /** What is lost for want of the right schema. */
  notice?: string;
}

/** The latest version that these roots name, and what their names leave unknown. */
export function versionOf(roots: Element[]): { version: number; notice?: string } {
  const names = roots.map(({ attrs }) => attrs.version?.trim() ?? '');
  const versions = names.flatMap((name) => /^5\.(\d+)/.exec(name)?.[1] ?? []).map(Number);
  if (versions.length === 0)
    return { version: NEWEST, notice: `the root names no version of DocBook 5, so 5.${NEWEST} is assumed; add one` };
  const version = Math.max(...versions);
  const variant = names.find((name) => /-(subset|extension|variant)/.test(name));
  const cure = 'to check by its own rules, give its schema with --relaxng';
  return { version, notice: variant && `"${variant}" is taken for plain DocBook 5.${version}; ${cure}` };
}

function addresses(schema: string, version: number): string[] {
  const folders = [`5.${version}`, ...(ALIASES[version] ?? [])].flatMap((name) => [
    ...SITES.map((site) => `${site}/${name}`),
    ...STAGES.map((stage) => `docs.oasis-open.org/docbook/docbook/v${name}/${stage}`),
  ]);
  return [schema, `${schema}xi`].flatMap((file) =>
    folders.flatMap((folder) => ['http', 'https'].map((scheme) => `${scheme}://${folder}/rng/${file}.rng`)),
  );
}

const find = (schema: string, version: number, catalogs: Mapping): string | undefined =>
  addresses(schema, version).find((url) => catalogs.resolve(url));

const absence = (schema: string, version: number, outcome: string): string =>
  `${outcome}, because no XML catalog has ${schema}.rng of DocBook 5.${version}; ${installHint(...addresses(schema, version))}`;

/** Assemblies came with 5.1. */
export function assemblySchema(named: number, catalogs: Mapping): Choice {
  const version = Math.max(named, 1);
  const url = find('assembly', version, catalogs);
  return url ? { url } : { notice: absence('assembly', version, "the assembly's own markup was not checked") };
}

function standIn(wanted: number, version: number): string {
  if (version > wanted) return `5.${version} (what that added passes, and what it withdrew does not)`;
  const additions = version < NEWEST ? ` and the additions up to 5.${Math.min(wanted, NEWEST)}` : '';
  const loss = wanted > NEWEST ? 'anything newer is taken for a fault' : 'what has been withdrawn since is not checked';
  return `5.${version}${additions} (${loss})`;
}

/**
 * The schema of a version, or else the nearest. An earlier one comes first, since with the additions it faults nothing
 * that is valid. `subject` begins the notice.
 */
export function nearestSchema(wanted: number, catalogs: Mapping, subject: string): Choice {
  const known = [...Array(NEWEST + 1).keys()];
  const others = [...known.filter((one) => one < wanted).reverse(), ...known.filter((one) => one > wanted)];
  for (const version of [wanted, ...others]) {
    const url = find('docbook', version, catalogs);
    if (!url) continue;
    if (version === wanted) return { url };
    return {
      url,
      amend(definitions) {
        for (const additions of ADDITIONS.slice(version, wanted)) amend(definitions, additions);
      },
      notice: absence('docbook', wanted, `${subject} checked against DocBook ${standIn(wanted, version)}`),
    };
  }
  const nearly = wanted > 0 ? `. That of 5.0 can stand in for it: ${installHint(...addresses('docbook', 0))}` : '';
  return { notice: absence('docbook', wanted, `${subject} not checked`) + nearly };
}
