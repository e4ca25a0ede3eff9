import { statSync } from 'node:fs';
import path from 'node:path';
import { UserError } from '../lib/base/diagnostics.js';
import { displayPath } from '../lib/base/paths.js';
import { foldName } from '../lib/base/source/source.js';
import { publicationName } from '../lib/book/publication/reader.js';
import type { Format } from './chains.js';
import type { Settings } from './settings/options.js';

export interface Destination {
  folder: string;
  /** The file or the site's folder, from `folder`. Empty for man pages, and for a site that is the folder itself. */
  target: string;
  /** What its files are recorded as. */
  record: string;
  /** Whether the user named the target, which the input's name otherwise gives. */
  isNamed: boolean;
}

export const nameOf = (input: string): string =>
  publicationName(input, Boolean(statSync(input, { throwIfNoEntry: false })?.isDirectory()));

/** The file that `--output book.epub` names, as opposed to a folder. */
export function namedFile({ output = 'build' }: Settings): string | undefined {
  return /\.(epub|hdoc)$/i.test(output) && !statSync(output, { throwIfNoEntry: false })?.isDirectory()
    ? path.resolve(output)
    : undefined;
}

export function outputFolder(settings: Settings): string {
  const file = namedFile(settings);
  return file ? path.dirname(file) : path.resolve(settings.output ?? 'build');
}

/** Where an input's output goes, given all the inputs of the run. */
export function destinationOf(input: string, inputs: string[], format: Format, settings: Settings): Destination {
  const folder = outputFolder(settings);
  const file = namedFile(settings);
  const exact = settings.exactFolder && format === 'webhelp';
  if ((file || exact) && inputs.length > 1) {
    throw new UserError(
      {},
      `"${settings.output}" is for one document, and there are ${inputs.length}; give --output a folder`,
    );
  }
  if (file?.toLowerCase().endsWith(`.${format}`))
    return { folder, target: path.basename(file), record: path.basename(file), isNamed: true };
  const name = [nameOf(input), settings.edition].filter(Boolean).join('-');
  const record = `${name}.${format}`;
  if (format === 'man' || exact) return { folder, target: '', record, isNamed: Boolean(exact) };
  const rival = inputs.find((other) => foldName(nameOf(other)) === foldName(nameOf(input)));
  if (rival !== undefined && rival !== input) {
    throw new UserError(
      { file: displayPath(input) },
      `${displayPath(rival)} has the same name, and so the same output; rename one, or build them apart`,
    );
  }
  return { folder, target: format === 'webhelp' ? name : record, record, isNamed: false };
}
