import { existsSync, readdirSync } from 'node:fs';
import path from 'node:path';
import { log } from '../lib/base/diagnostics.js';
import { displayPath, isInside } from '../lib/base/paths.js';
import { LEDGER_FOLDER } from '../lib/base/source/walk.js';
import { namedFile, outputFolder } from './destinations.js';
import { allLedgers } from './output/ledger.js';
import { pruneFolders, removeOutputs } from './output/remove.js';
import { inTurn } from './output/turn.js';
import { writing } from './output/write-faults.js';
import type { Settings } from './settings/options.js';

/** Removes the outputs of a folder, or the one that is this file. Says whether there were any. */
async function removeFrom(folder: string, file: string | undefined): Promise<boolean> {
  const ledgers = allLedgers(folder).filter(({ files }) => !file || files.has(path.basename(file)));
  for (const kept of await removeOutputs(folder, ledgers))
    log('warn', `${displayPath(kept)}: warning: this file was changed since it was built, so it is kept`);
  return ledgers.length > 0;
}

/** Removes what the tasks wrote, and the folders that this leaves empty. */
export async function cleanAll(settings: Settings): Promise<void> {
  const folder = outputFolder(settings);
  const file = namedFile(settings);
  const records = path.join(folder, LEDGER_FOLDER);
  const place = displayPath(file ?? folder);
  if (existsSync(records) && (await writing(folder, () => inTurn(folder, () => removeFrom(folder, file))))) {
    if (!file && !isInside(folder, process.cwd())) pruneFolders(folder, path.dirname(folder));
  } else if (file ? existsSync(file) : existsSync(folder) && readdirSync(folder).length > 0) {
    const fault = `no record of it was found in ${displayPath(records)}, so nothing is removed`;
    log('warn', `${place}: warning: ${fault}; delete it yourself, or build again to record the files that match`);
  } else log('info', `${place}: no record and no output, so there is nothing to remove`);
}
