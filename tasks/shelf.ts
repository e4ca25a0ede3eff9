import path from 'node:path';
import { relativeUrl } from '../lib/base/source/source.js';
import type { Company, Shelf } from '../lib/book/publication/company.js';
import type { Imprint } from '../lib/writers/webhelp/landmarks.js';
import { pageExtension } from '../lib/writers/webhelp/site.js';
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

/** The ways from the site of an input, which is in the folder `target`, to the library and to its other editions. */
export async function shelfOf(
  input: string,
  { inputs, neighbours }: Company,
  target: string,
  settings: Settings,
): Promise<Shelf> {
  const { library, suffix } = settings;
  const home = homePageOf(settings);
  const from = `${target}/${home}`;
  const editions: Shelf['editions'] = [];
  for (const other of editionsOf(input, inputs, settings).keys()) {
    const label = (await editionName(other, inputs, settings, async () => neighbours?.languageOf(other))) as string;
    const folder = [outputStem(other, inputs, true, settings), suffix].filter(Boolean).join('-');
    const isCurrent = other === input;
    const href = isCurrent ? home : relativeUrl(from, `${folder}/${home}`);
    editions.push({ label, href, isCurrent, ...imprintOf(other, inputs, settings) });
  }
  return { library: library === undefined ? undefined : { title: library, href: relativeUrl(from, home) }, editions };
}
