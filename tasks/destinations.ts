import { statSync } from 'node:fs';
import path from 'node:path';
import { UserError } from '../lib/base/diagnostics.js';
import { toPosix } from '../lib/base/paths.js';
import type { Format } from './chains.js';
import { nameOf, outputStem } from './folders.js';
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

/** The file that `--output book.epub` names, as opposed to a folder. */
export function namedFile({ output = 'build' }: Settings): string | undefined {
  return /\.(epub|pdf|hdoc)$/i.test(output) && !statSync(output, { throwIfNoEntry: false })?.isDirectory()
    ? path.resolve(output)
    : undefined;
}

export function outputFolder(settings: Settings): string {
  const file = namedFile(settings);
  return file ? path.dirname(file) : path.resolve(settings.output ?? 'build');
}

/** The folder that the user gave the one site of a run, from the output folder. */
function siteFolderOf({ siteFolder, exactFolder, library }: Settings, inputs: string[]): string | undefined {
  if (siteFolder === undefined && !exactFolder) return undefined;
  const folder = path.posix.normalize(toPosix(siteFolder ?? '.')).replace(/(?<=.)\/$/, '');
  if (folder === '.' && library !== undefined)
    throw new UserError({}, 'the library and the site would both be the output folder; give the site a --site-folder');
  if (siteFolder === undefined) return folder;
  if (/^(\.\.(\/|$)|\/|[a-z]:)/i.test(folder))
    throw new UserError({}, `the site's folder "${siteFolder}" is outside the output folder; give that with --output`);
  if (inputs.length > 1)
    throw new UserError({}, `--site-folder is for one document, and there are ${inputs.length}; build them apart`);
  return folder;
}

/** Where an input's output goes, given all the inputs of the run. */
export function destinationOf(input: string, inputs: string[], format: Format, settings: Settings): Destination {
  const folder = outputFolder(settings);
  const file = namedFile(settings);
  const siteFolder = format === 'webhelp' ? siteFolderOf(settings, inputs) : undefined;
  const exact = siteFolder === '.';
  if ((file || exact) && inputs.length > 1) {
    throw new UserError(
      {},
      `"${settings.output}" is for one document, and there are ${inputs.length}; give --output a folder`,
    );
  }
  if (file?.toLowerCase().endsWith(`.${format}`))
    return { folder, target: path.basename(file), record: path.basename(file), isNamed: true };
  const withEdition = (stem: string): string => [stem, settings.edition].filter(Boolean).join('-');
  if (format === 'man' || exact)
    return { folder, target: '', record: `${withEdition(nameOf(input))}.${format}`, isNamed: Boolean(exact) };
  const stem = withEdition(siteFolder ?? outputStem(input, inputs, settings.library !== undefined));
  const record = `${stem.replaceAll('/', '-')}.${format}`;
  return {
    folder,
    target: format === 'webhelp' ? stem : `${stem}.${format}`,
    record,
    isNamed: siteFolder !== undefined,
  };
}
