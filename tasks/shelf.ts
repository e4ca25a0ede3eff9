import path from 'node:path';
import { isRemote, relativeUrl } from '../lib/base/source/source.js';
import type { Shelf } from '../lib/book/publication/company.js';
import type { WebhelpOptions } from '../lib/writers/webhelp/options.js';
import { urlIn } from '../lib/writers/webhelp/web-presence.js';
import { distinctions, languageName, outputStem } from './folders.js';
import type { Settings } from './settings/options.js';

export const homePageOf = ({ webhelp }: Settings): string =>
  `index.${webhelp?.extension?.replace(/^\./, '') || 'html'}`;

/** The translations and versions of an input, itself among them, by the names that a reader knows them by. */
export function editionsOf(input: string, inputs: readonly string[]): Map<string, string> {
  const all = distinctions(inputs);
  const alike = [...all].filter(([, { work, twin }]) => !twin && work === all.get(input)?.work);
  const labelOf = (other: string, edition: string[]): string =>
    edition.map((folder) => languageName(folder) ?? folder).join(' · ') || path.basename(path.dirname(other));
  return new Map(alike.length > 1 ? alike.map(([other, { edition }]) => [other, labelOf(other, edition)]) : []);
}

/** The ways from the site of an input, which is in the folder `target`, to the library and to its other editions. */
export function shelfOf(input: string, inputs: readonly string[], target: string, settings: Settings): Shelf {
  const { library, edition } = settings;
  const home = homePageOf(settings);
  const from = `${target}/${home}`;
  const editions = [...editionsOf(input, inputs)].map(([other, label]) => {
    const folder = [outputStem(other, inputs, true), edition].filter(Boolean).join('-');
    return { label, href: other === input ? home : relativeUrl(from, `${folder}/${home}`), isCurrent: other === input };
  });
  return { library: library === undefined ? undefined : { title: library, href: relativeUrl(from, home) }, editions };
}

/** The options of one site among several, where the user's addresses are those of the output folder. */
export function optionsOfSite(options: WebhelpOptions, target: string): WebhelpOptions {
  const { siteUrl, links } = options;
  const fromSite = (url: string): string =>
    isRemote(url) || /^[/#]/.test(url) ? url : relativeUrl(`${target}/_`, '') + url;
  return {
    ...options,
    siteUrl: siteUrl && urlIn(siteUrl, target),
    links: links && Object.fromEntries(Object.entries(links).map(([text, url]) => [text, fromSite(url)])),
  };
}
