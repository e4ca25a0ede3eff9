import path from 'node:path';
import type { AnyReader } from '../kit/traits.js';
import { UserError } from '../lib/base/diagnostics.js';
import { slug } from '../lib/base/text.js';
import { Chains } from './chains.js';
import { namedFile } from './destinations.js';
import { inputFile } from './journey.js';
import { forEachInput } from './run.js';
import type { Settings } from './settings/options.js';

/** The settings for each output of an input. A Scenari workspace has several when `root` has a glob or several values. */
async function publicationsOf(input: string, reader: AnyReader, settings: Settings): Promise<Settings[]> {
  const roots = await reader.publicationsIn?.(inputFile(input, { inputs: [input], isQuiet: true }), settings);
  if (!roots) return [settings];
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
  return roots.map((root) => ({ ...settings, root, suffix: spellings.find(isOwn(root))?.(root) }));
}

/** Does the work for each output of an input, even when some fail. */
export async function forEachPublication(
  input: string,
  reader: AnyReader,
  chains: Chains,
  work: (chains: Chains) => Promise<void>,
): Promise<void> {
  const publications = await publicationsOf(input, reader, chains.settings);
  if (publications[0] === chains.settings) return work(chains);
  const byRoot = new Map(publications.map((settings) => [path.join(input, String(settings.root)), settings]));
  await forEachInput([...byRoot.keys()], (root) => work(new Chains(byRoot.get(root) as Settings)));
}
