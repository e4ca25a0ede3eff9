import path from 'node:path';
import { log } from '../../lib/diagnostics.js';
import { LEDGER_FOLDER, pruneFolders, recordedOutputs, removeOutput } from '../../lib/output/ledger.js';
import { removeAbandoned } from '../../lib/output/publish.js';
import { displayPath, isInside } from '../../lib/paths.js';
import { namedFile, outputFolder } from './destinations.js';
import type { Settings } from './options.js';

/** Removes what the tasks wrote, and the folders that this leaves empty. */
export async function cleanAll(settings: Settings): Promise<void> {
  const folder = outputFolder(settings);
  const file = namedFile(settings);
  const outputs = recordedOutputs(folder).filter((output) => !file || output === path.basename(file));
  for (const output of outputs) {
    for (const kept of await removeOutput(folder, output))
      log('warn', `${displayPath(kept)}: warning: this file was changed since it was built, so it is kept`);
  }
  removeAbandoned(folder);
  const keepsFolder = file || outputs.length === 0 || isInside(folder, process.cwd());
  pruneFolders(path.join(folder, LEDGER_FOLDER), keepsFolder ? folder : path.dirname(folder));
}
