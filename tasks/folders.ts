import { statSync } from 'node:fs';
import path from 'node:path';
import { UserError } from '../lib/base/diagnostics.js';
import { groupBy } from '../lib/base/groups.js';
import { displayPath } from '../lib/base/paths.js';
import { foldName } from '../lib/base/source/source.js';
import { either } from '../lib/base/text.js';
import { isDocConfig } from '../lib/book/publication/doc-config.js';
import { publicationName } from '../lib/book/publication/reader.js';
import { isProjectFile } from './input/choices.js';
import type { Settings } from './settings/options.js';

const LANGUAGE = /^([a-z]{2}|fil)([-_][a-z]{4})?([-_]([a-z]{2}|\d{3}))?$/i;
const VERSION =
  /^((v|r|(release|version)[-_]?)?\d+(\.(\d+|x))*([-.]?(alpha|beta|rc)\d*)?|latest|stable|current|main|master|next|dev|devel)$/i;

/** What tells an input from the others of its name. */
export interface Distinction {
  /** The folders of its path that differ from theirs. */
  folders: string[];
  /** Those of them that name a language or a version. */
  edition: string[];
  /** What its translations and versions have in common. */
  work: string;
  /** The inputs of that work, without their twins. */
  editions: string[];
  /** Another input that has its very name, in the run or also in the same folder. */
  rival: string | undefined;
  twin: string | undefined;
}

/** GNOME keeps its English in `C`. */
export const languageTagOf = (folder: string): string => (folder === 'C' ? 'en' : folder.replaceAll('_', '-'));

const languageNames = new Map<string, string | undefined>();

/** What a language calls itself, for a folder that is named after one. */
export function languageName(folder: string): string | undefined {
  if (languageNames.has(folder)) return languageNames.get(folder);
  const tag = languageTagOf(folder);
  const name = LANGUAGE.test(tag)
    ? new Intl.DisplayNames([tag], { type: 'language', fallback: 'none' }).of(tag)
    : undefined;
  const capital = name?.replace(/^./u, (first) => first.toLocaleUpperCase(tag));
  languageNames.set(folder, capital);
  return capital;
}

const isEdition = (folder: string): boolean => VERSION.test(folder) || languageName(folder) !== undefined;

/** What a run's settings say of the names of outputs. */
export type Naming = Pick<Settings, 'nameAfterFolder' | 'readers'>;

/** It may also be the options of someone's format of that name. */
const isByFolder = ({ nameAfterFolder }: Naming): boolean => nameAfterFolder === true;

/** A folder, or a DC file, has a name of its own to give, and a project's file has none. */
export function nameOf(input: string, naming: Naming): string {
  const isFolder = Boolean(statSync(input, { throwIfNoEntry: false })?.isDirectory());
  const isProject = isProjectFile(input, naming.readers);
  const folders =
    isProject || (isByFolder(naming) && !isFolder && !isDocConfig(input)) ? path.dirname(input).split(path.sep) : [];
  return folders.slice(1).findLast((folder) => folder && !isEdition(folder)) ?? publicationName(input, isFolder);
}

/** The folders of each path, without those that all of them start or end with. */
function differences(inputs: string[]): string[][] {
  const paths = inputs.map((input) => path.dirname(input).split(path.sep));
  const share = (at: number): boolean => paths.every((parts) => parts.length > 0 && parts.at(at) === paths[0]?.at(at));
  while (share(0)) for (const parts of paths) parts.shift();
  while (share(-1)) for (const parts of paths) parts.pop();
  return paths.map((parts) => parts.map((part) => part.replace(/:$/, '')));
}

/** A list of inputs belongs to one run, and so has one naming. */
const known = new WeakMap<readonly string[], Map<string, Distinction>>();

export function distinctions(inputs: readonly string[], naming: Naming): Map<string, Distinction> {
  const earlier = known.get(inputs);
  if (earlier) return earlier;
  const byName = groupBy(inputs, (input) => foldName(nameOf(input, naming)));
  const found = new Map<string, Distinction>();
  for (const [name, alike] of byName) {
    const all = differences(alike);
    const keyOf = (folders: string[]): string => foldName([...folders, name].join('/'));
    const works = all.map((folders) => keyOf(folders.filter((folder) => !isEdition(folder))));
    const [firsts, byWork] = [new Map<string, string>(), new Map<string, string[]>()];
    for (const [index, folders] of all.entries()) {
      const [input, key, work] = [alike[index] as string, keyOf(folders), works[index] as string];
      const twin = firsts.get(key);
      const editions = byWork.get(work) ?? [];
      byWork.set(work, editions);
      if (!twin) {
        firsts.set(key, input);
        editions.push(input);
      }
      found.set(input, {
        folders,
        edition: folders.filter(isEdition),
        work,
        editions,
        rival: work === works[0] ? undefined : alike[0],
        twin,
      });
    }
  }
  known.set(inputs, found);
  return found;
}

/**
 * The path of an input's outputs from the output folder, without an extension. Translations and versions of one book
 * keep the folders that tell them apart, and in a library so do all books of one name.
 */
export function outputStem(input: string, inputs: readonly string[], isLibrary: boolean, naming: Naming): string {
  const { folders = [], rival, twin } = distinctions(inputs, naming).get(input) ?? {};
  const other = twin ?? (isLibrary ? undefined : rival);
  if (other === undefined) return [...folders, nameOf(input, naming)].join('/');
  const byFolder = { ...naming, nameAfterFolder: true };
  const cures = [
    nameOf(input, byFolder) !== nameOf(other, byFolder) && 'pass --name-after-folder',
    isByFolder(naming) ? 'move one' : 'rename one',
    'build them apart',
    !twin && 'give their sites a --library',
  ];
  const cure = either(cures.filter((one) => one !== false));
  throw new UserError(
    { file: displayPath(input) },
    `${displayPath(other)} has the same name, and so the same output; ${cure}`,
  );
}
