import path from 'node:path';
import { readOwnFile } from '../../base/dependencies.js';
import { isRemote, relativeUrl } from '../../base/source/source.js';
import { bareElement, type Element } from '../../base/xml/tree.js';
import { languageAttributes } from '../../book/pages/document.js';
import { addOwnCss, siteCss } from '../../book/pages/theme.js';
import { listOf } from '../../book/publication/options.js';
import type { Publication } from '../../book/publication/publication.js';
import { ASSETS, addAsset, helpScript } from './assets.js';
import type { WebhelpOptions } from './options.js';
import type { Outline } from './site.js';

/** What a document brings to the frame of its site. */
export interface Trim {
  /** `inline` or `none`, in place of a link to the theme. */
  theme?: string | undefined;
  stylesheets?: string[];
  /** The URLs of what the tabs show. */
  contents: string;
  terms?: string | undefined;
  /** For each page's head, so that a user's frame need not know of them. */
  scripts?: Element[];
}

function downloads(book: Publication, files: string[]): Element[] {
  const entry = (name: string, href: string): Element =>
    bareElement('download', { href, format: path.extname(name).slice(1).toUpperCase() });
  const copied = (name: string, contents: Buffer): Element => {
    book.add(`download/${name}`, contents);
    return entry(name, relativeUrl('', `download/${name}`));
  };
  const built = [...(book.facts.company.downloads ?? [])].map(([name, contents]) => copied(name, contents));
  const given = files.map((file) => {
    const name = path.basename(file.replace(/[?#].*/, ''));
    return isRemote(file) || file.startsWith('../') ? entry(name, file) : copied(name, readOwnFile(file, 'download'));
  });
  return [...built, ...given];
}

/** The ways to the other sites of the run. */
function shelf({ facts }: Publication): (Element | undefined)[] {
  const { library, editions = [] } = facts.company.shelf ?? {};
  const entries = editions.map(({ label, href, isCurrent }) =>
    bareElement('edition', { href, current: isCurrent && '' }, [label]),
  );
  return [
    library && bareElement('library', library),
    entries.length > 1 ? bareElement('editions', {}, entries) : undefined,
  ];
}

/** Adds the files that all pages share, and describes them to the stylesheet that makes the frame. */
export async function describeFrame(
  book: Publication,
  site: Outline,
  { theme, stylesheets = [], contents, terms }: Trim,
  options: WebhelpOptions,
): Promise<Element> {
  const asset = (name: string, contents: Buffer | string): string => addAsset(book, name, contents);
  const own = (file: string, option: string): string =>
    isRemote(file) ? file : asset(path.basename(file), readOwnFile(file, option));
  const css = siteCss();
  const sheets = [...stylesheets];
  for (const file of listOf(options.css))
    sheets.push(`${ASSETS}/${await addOwnCss(book, file, (name, contents) => path.basename(asset(name, contents)))}`);
  const { 'xml:lang': _, ...language } = languageAttributes(book.facts.lang);
  const parts = [
    theme === 'inline'
      ? bareElement('style', {}, [css])
      : theme !== 'none' && bareElement('stylesheet', { href: asset('help.css', css) }),
    ...sheets.map((href) => bareElement('stylesheet', { href })),
    bareElement('script', { href: asset('help.js', helpScript(book.labels)) }),
    ...listOf(options.scripts).map((file) => bareElement('own-script', { href: own(file, 'scripts') })),
    options.logo !== undefined && bareElement('logo', { href: own(options.logo, 'logo') }),
    options.favicon !== undefined && bareElement('favicon', { href: own(options.favicon, 'favicon') }),
    bareElement('contents', { href: contents }),
    terms !== undefined && bareElement('terms', { href: terms }),
    options.search !== false && bareElement('search', { href: `search.${site.extension}` }),
    options.singlePage === true && bareElement('single-page', { href: `print.${site.extension}` }),
    ...downloads(book, listOf(options.download)),
    ...Object.entries(options.links ?? {}).map(([text, href]) => bareElement('link', { href }, [text])),
    ...shelf(book),
  ];
  return bareElement('site', { title: site.home.title, home: site.home.path, ...language }, parts);
}
