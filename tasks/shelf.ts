import { existsSync } from 'node:fs';
import path from 'node:path';
import { relativeUrl } from '../lib/base/source/source.js';
import type { Company, Shelf } from '../lib/book/publication/company.js';
import type { Imprint } from '../lib/writers/webhelp/landmarks.js';
import { pageExtension } from '../lib/writers/webhelp/site.js';
import { newestFirst } from '../lib/writers/webhelp/versions.js';
import { outputFolder } from './destinations.js';
import { distinctions, languageName, languageTagOf, type Naming, outputStem } from './folders.js';
import type { Settings } from './settings/options.js';

export const homePageOf = ({ webhelp }: Settings): string => `index.${pageExtension(webhelp?.extension)}`;

/** The translations and versions of an input, itself among them, each with the folders that name it. */
export function editionsOf(input: string, inputs: readonly string[], naming: Naming): Map<string, string[]> {
  const all = distinctions(inputs, naming);
  const alike = all.get(input)?.editions ?? [];
  return new Map(alike.length > 1 ? alike.map((other) => [other, all.get(other)?.edition ?? []]) : []);
}

/** The language and the version that the folders of an input name. */
export function imprintOf(input: string, inputs: readonly string[], naming: Naming): Imprint {
  const folders = distinctions(inputs, naming).get(input)?.edition ?? [];
  return {
    language: languageTagOf(folders.findLast(languageName) ?? ''),
    version: folders.filter((folder) => !languageName(folder)).join('/'),
  };
}

/** What readers know an edition by. An original with its translations in folders beside it is known by its language. */
export async function editionName(
  input: string,
  inputs: readonly string[],
  naming: Naming,
  language: () => Promise<string | undefined>,
): Promise<string | undefined> {
  const editions = editionsOf(input, inputs, naming);
  const own = editions.get(input)?.map((folder) => languageName(folder) ?? folder);
  if (own?.length !== 0) return own?.join(' · ');
  const isOriginal = [...editions.values()].flat().some(languageName);
  return (isOriginal && languageName((await language()) ?? '')) || path.basename(path.dirname(input));
}

/** From the output folder. */
function homeOfEdition(input: string, inputs: readonly string[], settings: Settings): string {
  const folder = [outputStem(input, inputs, true, settings), settings.suffix].filter(Boolean).join('-');
  return `${folder}/${homePageOf(settings)}`;
}

export const hasSite = (input: string, inputs: readonly string[], settings: Settings): boolean =>
  existsSync(path.join(outputFolder(settings), homeOfEdition(input, inputs, settings)));

/** The other editions of an input that have no site in the output folder, not even from an earlier run. */
export const absentEditions = (input: string, inputs: readonly string[], settings: Settings): string[] =>
  [...editionsOf(input, inputs, settings).keys()].filter(
    (other) => other !== input && !hasSite(other, inputs, settings),
  );

/** The ways from the site of an input, which is in the folder `target`, to the library and to its other editions. */
export async function shelfOf(
  input: string,
  { inputs, neighbours, absent = [] }: Company,
  target: string,
  settings: Settings,
): Promise<Shelf> {
  const { library } = settings;
  const home = homePageOf(settings);
  const from = `${target}/${home}`;
  const editions: Shelf['editions'] = [];
  for (const other of editionsOf(input, inputs, settings).keys()) {
    if (absent.includes(other)) continue;
    const label = (await editionName(other, inputs, settings, async () => neighbours?.languageOf(other))) as string;
    const isCurrent = other === input;
    const href = isCurrent ? home : relativeUrl(from, homeOfEdition(other, inputs, settings));
    editions.push({ label, href, isCurrent, ...imprintOf(other, inputs, settings) });
  }
  editions.sort(newestFirst);
  return { library: library === undefined ? undefined : { title: library, href: relativeUrl(from, home) }, editions };
}
