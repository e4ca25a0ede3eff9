import { statSync } from 'node:fs';
import path from 'node:path';
import type { AnyFormat } from '../kit/traits.js';
import { UserError } from '../lib/base/diagnostics.js';
import { toPosix } from '../lib/base/paths.js';
import { nameOf, outputStem } from './folders.js';
import type { Settings } from './settings/options.js';

export interface Destination {
  folder: string;
  /** The file or the folder, from `folder`. Empty when the files go straight into `folder`. */
  target: string;
  /** What its files are recorded as. */
  record: string;
  /** Whether the user named the target, which the input's name otherwise gives. */
  isNamed: boolean;
}

/** What follows the input's name in that of a format's file or folder. */
export const endingOf = ({ output }: AnyFormat): string => output.slice('NAME'.length).replace(/\/$/, '');

/** Whether a name ends as the one file of a format does. */
function isFileOf({ output }: AnyFormat, name: string): boolean {
  return !output.endsWith('/') && name.toLowerCase().endsWith(path.extname(output).toLowerCase());
}

/** The file that `--output book.epub` names, as opposed to a folder. */
export function namedFile({ output = 'build', formats }: Settings): string | undefined {
  return formats.some((format) => isFileOf(format, output)) &&
    !statSync(output, { throwIfNoEntry: false })?.isDirectory()
    ? path.resolve(output)
    : undefined;
}

export function outputFolder(settings: Settings): string {
  const file = namedFile(settings);
  return file ? path.dirname(file) : path.resolve(settings.output ?? 'build');
}

/** The folder that the user gave the one site of a run, from the output folder. */
function siteFolderOf({ siteFolder, exactFolder, library }: Settings, inputs: readonly string[]): string | undefined {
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
export function destinationOf(
  input: string,
  inputs: readonly string[],
  format: AnyFormat,
  settings: Settings,
): Destination {
  const folder = outputFolder(settings);
  const file = namedFile(settings);
  const siteFolder = format.isSite ? siteFolderOf(settings, inputs) : undefined;
  const exact = siteFolder === '.';
  if ((file || exact) && inputs.length > 1) {
    throw new UserError(
      {},
      `"${settings.output}" is for one document, and there are ${inputs.length}; give --output a folder`,
    );
  }
  if (file && isFileOf(format, file))
    return { folder, target: path.basename(file), record: path.basename(file), isNamed: true };
  const suffixed = (stem: string): string => [stem, settings.suffix].filter(Boolean).join('-');
  if (format.output === './' || exact)
    return {
      folder,
      target: '',
      record: `${suffixed(nameOf(input, settings))}.${format.name}`,
      isNamed: Boolean(exact),
    };
  const stem = suffixed(siteFolder ?? outputStem(input, inputs, settings.library !== undefined, settings));
  const record = `${stem.replaceAll('/', '-')}.${format.name}`;
  return { folder, target: stem + endingOf(format), record, isNamed: siteFolder !== undefined };
}
