import type { Plugin } from '../../kit/definition.js';
import { defineFormat } from '../../kit/index.js';
import { formatWith, type OwnBuild } from '../../kit/traits.js';
import { isRemote, relativeUrl } from '../../lib/base/source/source.js';
import { listOf, type OptionsOf, type OptionTable } from '../../lib/book/publication/options.js';
import { doing } from '../../lib/book/publication/progress.js';
import { checkSiteOptions, WEBHELP_OPTIONS, type WebhelpOptions } from '../../lib/writers/webhelp/options.js';
import { urlIn } from '../../lib/writers/webhelp/web-presence.js';
import { webhelpLlms } from '../llms/format.js';
import { webhelpIndex } from './webhelpIndex.js';
import { webhelpPages } from './webhelpPages.js';

const OPTIONS = {
  ...WEBHELP_OPTIONS,
  /** Also write `llms.txt`, `llms-full.txt`, and a Markdown copy beside each page. */
  llms: { type: 'boolean', help: 'Also write llms.txt, llms-full.txt and a Markdown copy of each page' },
} as const satisfies OptionTable;

/** The options of one site among several, where the user's addresses are those of the output folder. */
export function optionsOfSite(options: WebhelpOptions, target: string): WebhelpOptions {
  checkSiteOptions(options);
  const { siteUrl, links } = options;
  const fromSite = (url: string): string =>
    isRemote(url) || /^[/#]/.test(url) ? url : relativeUrl(`${target}/_`, '') + url;
  return {
    ...options,
    siteUrl: siteUrl && urlIn(siteUrl, target),
    links: links && Object.fromEntries(Object.entries(links).map(([text, url]) => [text, fromSite(url)])),
  };
}

/** The options of `webhelpPages`, with what the task adds to them. */
export function siteOptions(
  { llms: _, ...given }: OptionsOf<typeof OPTIONS>,
  { xslt, settings, offered, siteFolder }: OwnBuild,
): WebhelpOptions {
  const download = listOf(given.download).filter((name) => !offered.includes(name));
  const options = { ...xslt('webhelp'), ...given, css: [...listOf(settings.css), ...listOf(given.css)], download };
  return siteFolder ? optionsOfSite(options, siteFolder) : options;
}

export const sitePages = ({ pages, settings }: OwnBuild): Plugin[] => pages({ depth: settings.depth ?? 2 });

export const webhelp = formatWith(
  defineFormat({
    name: 'webhelp',
    description: 'Write a searchable site in NAME/ for each document',
    output: 'NAME/',
    options: OPTIONS,
    chain(options, build: OwnBuild) {
      const site = siteOptions(options, build);
      return [
        ...sitePages(build),
        doing('making pages', webhelpPages(site)),
        ...(options.search === false ? [] : [doing('indexing', webhelpIndex(build.settings.search))]),
        ...(options.llms ? [doing('making Markdown', webhelpLlms({ siteUrl: site.siteUrl }))] : []),
      ];
    },
  }),
  {
    shares: ['css', 'depth', 'library', 'siteFolder'],
    lateFlags: ['llms', 'last-changed', 'keep-progress'],
    isSite: true,
  },
);
