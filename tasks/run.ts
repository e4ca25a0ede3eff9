import path from 'node:path';
import { log, messageOf, UserError } from '../lib/base/diagnostics.js';
import { displayPath } from '../lib/base/paths.js';
import { Cancelled } from '../lib/base/progress.js';
import { listOf } from '../lib/book/publication/options.js';
import { searchFolders } from '../lib/book/publication/reach.js';
import { findInputs } from './input/find.js';
import type { Settings } from './settings/options.js';

/** The documents to build, and what the search for them has to say. */
export interface Inputs {
  inputs: string[];
  notices: Set<string>;
  warnings: Set<string>;
}

export async function inputsOf(settings: Settings): Promise<Inputs> {
  const said = { notices: new Set<string>(), warnings: new Set<string>() };
  const search = {
    ...said,
    output: path.resolve(settings.output ?? 'build'),
    readers: settings.readers,
    allow: listOf(settings.allow),
    path: searchFolders(settings),
  };
  return { inputs: await findInputs(listOf(settings.input ?? 'samples'), search), ...said };
}

/** Finds the documents, and says what was left out. A strict run stops if any of that may be a document. */
export async function announcedInputs(settings: Settings, strict: boolean | undefined): Promise<string[]> {
  const { inputs, notices, warnings } = await inputsOf(settings);
  for (const notice of notices) log('info', notice);
  for (const warning of warnings) log('warn', warning);
  if (strict && warnings.size > 0) throw new UserError({}, 'some documents may be missing; mend the warnings above');
  return inputs;
}

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

/** An error as its one line, or with its stack when it is a fault of ours. */
export function describeError(error: unknown): string {
  const isOurs =
    !(error instanceof UserError) &&
    !('syscall' in Object(error)) &&
    (error as { showStack?: boolean }).showStack !== false;
  return (isOurs && (error as Error).stack) || messageOf(error);
}

/** Does the work for every input, even when some fail, and then fails if any did. */
export async function forEachInput(inputs: string[], work: (input: string) => Promise<void>): Promise<void> {
  const failed: string[] = [];
  for (const input of inputs) {
    try {
      await work(input);
    } catch (error) {
      if (inputs.length === 1 || error instanceof Cancelled) throw error;
      log('error', describeError(error));
      failed.push(displayPath(input));
    }
  }
  if (failed.length > 0)
    throw new UserError({}, `${failed.length} of ${inputs.length} documents failed: ${failed.join(', ')}`);
}
