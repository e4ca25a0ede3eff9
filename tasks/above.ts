// What the outputs share that stand above the sites of a run: the library, the 404 page and llms.txt.
import { existsSync } from 'node:fs';
import path from 'node:path';
import { UserError, warning } from '../lib/base/diagnostics.js';
import { realPathsOf } from './batch.js';
import { type Destination, outputFolder } from './destinations.js';
import { distinctions } from './folders.js';
import { recordedFiles } from './output/ledger.js';
import { type Output, publish } from './output/publish.js';
import type { Settings } from './settings/options.js';

/** The destinations of each input's sites. */
export type Sites = Map<string, Destination[]>;

export const areSeveral = (sites: Sites, inputs: string[]): boolean =>
  inputs.length > 1 || [...sites.values()].flat().length > 1;

/** Whether the output folder has a file of that name that we did not write. */
export function isUsersOwn(name: string, settings: Settings): boolean {
  const folder = outputFolder(settings);
  const file = path.join(folder, name);
  return existsSync(file) && !recordedFiles(folder).has(file);
}

/** What the editions of a book have in common. The publications of one workspace differ by the end of their folders' names. */
export const workOf = (input: string, target: string, inputs: string[], settings: Settings): string =>
  `${distinctions(inputs, settings).get(input)?.work} ${path.posix.basename(target)}`;

/** Writes files straight into the output folder, recorded as `name`, and gives their size. */
export function publishAbove(
  name: string,
  files: Output['files'],
  inputs: string[],
  settings: Settings,
): Promise<number> {
  const folder = outputFolder(settings);
  return publish({
    ...{ folder, target: '', name, isNamed: true, files, input: folder },
    realInputs: realPathsOf(inputs),
    force: settings.force ?? false,
    warn(place, message) {
      if (settings.strict) throw new UserError(place, message);
      warning(place, message);
    },
  });
}
