import type { Limits } from '../../base/limits.js';
import type { Search } from '../../base/source/search.js';
import { Includer } from '../../base/xinclude/xinclude.js';
import { DOCBOOK } from '../../base/xml/namespaces.js';
import type { Reading } from '../../base/xml/reading.js';
import { type Element, rewrite, walk } from '../../base/xml/tree.js';
import { Resources } from '../../readers/docbook/source/assembly-resources.js';
import { checkAgainst, checkPart, type GrammarFault } from '../relaxng/check.js';
import type { Schema } from '../relaxng/schema.js';
import type { XmllintOptions } from '../xmllint/options.js';
import { ownReading, ownTree, unlessRefused } from '../xmllint/places.js';
import { relaxNgFaults } from '../xmllint/relaxng.js';
import { FileResolver } from '../xmllint/resolver.js';
import { assemblySchema, type Choice, nearestSchema, versionOf } from './schemas.js';

interface Verdict {
  faults: GrammarFault[];
  /** What was not checked, and why. */
  notices: (string | undefined)[];
  /** What libxml2 has to judge, since our own reader or checker could not. */
  left?: XmllintOptions | undefined;
}

function judge({ url, amend, notice }: Choice, search: Search, check: (schema: Schema) => GrammarFault[]): Verdict {
  const faults = url ? relaxNgFaults(url, new FileResolver(search), check, amend) : [];
  return { faults: faults ?? [], notices: [notice], left: faults ? undefined : { relaxng: url } };
}

/** The content of each resource that an assembly uses. One that cannot be read is left for the build to report. */
function resourcesOf(assembly: Element, reading: Reading): Element[] {
  const resources = new Resources(assembly, new Includer(reading), () => true);
  const users = new Map<string, Element>();
  walk(assembly, (node) => node.attrs.resourceref && users.set(node.attrs.resourceref, node));
  return [...users.values()].flatMap((user) => unlessRefused(() => resources.contentFor(user, 0)) ?? []);
}

type Keeps = (node: Element) => boolean;

function prune(root: Element, keeps: Keeps): void {
  rewrite(root, (node) => (keeps(node) ? undefined : []));
}

function checkAssembly(root: Element, reading: Reading, search: Search, keeps: Keeps): Verdict {
  const own = judge(assemblySchema(versionOf([root]).version, search.catalogs), search, (schema) =>
    checkAgainst(schema, root),
  );
  const resources = resourcesOf(root, reading);
  for (const resource of resources) prune(resource, keeps);
  const parts = resources.filter(({ ns }) => ns === DOCBOOK);
  const { version, notice } = versionOf([root, ...parts]);
  const choice = nearestSchema(version, search.catalogs, 'the resources were');
  const theirs = judge(choice, search, (schema) => parts.flatMap((part) => checkPart(schema, part)));
  const isWhole = !theirs.left && parts.length === resources.length;
  const rest = isWhole ? undefined : 'the grammar of some resources was not checked; validate each by itself';
  return {
    faults: [...own.faults, ...theirs.faults],
    notices: [notice, ...own.notices, ...theirs.notices, rest],
    left: own.left,
  };
}

/** Checks DocBook 5 against the best schemas that the catalogs have, without what `keeps` leaves out. */
export function checkDocbook5(bytes: Buffer, file: string, search: Search, limits: Limits, keeps: Keeps): Verdict {
  const reading = ownReading(search, true, limits);
  const root = ownTree(bytes, file, reading, true);
  if (!root)
    return {
      faults: [],
      notices: ['the grammar was not checked, because the XML could not be read; correct that first'],
      left: {},
    };
  prune(root, keeps);
  if (root.name === 'assembly') return checkAssembly(root, reading, search, keeps);
  const { version, notice } = versionOf([root]);
  const verdict = judge(nearestSchema(version, search.catalogs, 'the grammar was'), search, (schema) =>
    checkAgainst(schema, root),
  );
  return { ...verdict, notices: [notice, ...verdict.notices] };
}
