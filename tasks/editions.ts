import path from 'node:path';
import { UserError } from '../lib/base/diagnostics.js';
import { slug } from '../lib/base/text.js';
import { listOf } from '../lib/book/publication/options.js';
import { tagOf } from '../lib/book/publication/publication.js';
import { openPublication } from '../lib/book/publication/reader.js';
import { isGlob, matchingRoots } from '../lib/readers/scenari/roots.js';
import { openWorkspace } from '../lib/readers/scenari/workspace.js';
import { Chains } from './chains.js';
import { namedFile } from './destinations.js';
import type { Kind } from './input/kind.js';
import { forEachInput, inputFile } from './run.js';
import type { Settings } from './settings/options.js';

/** The settings for each output of an input. A Scenari workspace has several when `root` has a glob or several values. */
async function editionsOf(input: string, kind: Kind, settings: Settings): Promise<Settings[]> {
  const wanted = listOf(settings.root);
  if (kind !== 'scenari' || (wanted.length < 2 && !wanted.some(isGlob))) return [settings];
  const file = inputFile(input, { inputs: [input], isQuiet: true });
  const book = openPublication(file, { allow: settings.allow, limits: settings.limits });
  if ((await openWorkspace(book, file, settings)) !== undefined) return [settings];
  const found = await Promise.all(wanted.map((name) => matchingRoots(book, name)));
  const roots = [...new Set(found.flat().map((item) => tagOf(item).path))];
  if (roots.length > 1 && (namedFile(settings) || settings.exactFolder || settings.siteFolder === '.'))
    throw new UserError(
      {},
      `"${settings.output}" is for one document, and --root names ${roots.length}; give --output a folder`,
    );
  // The shortest spelling that tells them apart, which is as a rule the item's name.
  const spellings = [
    (root: string) => path.posix.parse(root).name,
    (root: string) => root.replace(/\.[^./]*$/, '').replaceAll('/', '-'),
    (root: string) => `${slug(root)}-${roots.indexOf(root) + 1}`,
  ];
  const isOwn = (root: string) => (spell: (name: string) => string) =>
    roots.every((other) => other === root || spell(other).toLowerCase() !== spell(root).toLowerCase());
  return roots.map((root) => ({ ...settings, root, edition: spellings.find(isOwn(root))?.(root) }));
}

/** Does the work for each output of an input, even when some fail. */
export async function forEachEdition(
  input: string,
  kind: Kind,
  chains: Chains,
  work: (chains: Chains) => Promise<void>,
): Promise<void> {
  const editions = await editionsOf(input, kind, chains.settings);
  if (editions[0] === chains.settings) return work(chains);
  const byRoot = new Map(editions.map((settings) => [path.join(input, String(settings.root)), settings]));
  await forEachInput([...byRoot.keys()], (root) => work(new Chains(byRoot.get(root) as Settings)));
}
