import path from 'node:path';
import { readOwnFile } from '../../base/dependencies.js';
import { isRemote, relativeUrl } from '../../base/source/source.js';
import { hashedName, scriptJson } from '../../base/web-assets.js';
import { bareElement, type Element } from '../../base/xml/tree.js';
import { metaValues } from '../../book/hdoc/metadata.js';
import { bookHead, languageAttributes, linkedStylesheets } from '../../book/pages/document.js';
import { addOwnCss, themeCss } from '../../book/pages/theme.js';
import { listOf } from '../../book/publication/options.js';
import type { Publication } from '../../book/publication/publication.js';
import { ASSETS, helpScript } from './assets.js';
import type { WebhelpOptions } from './options.js';
import { CONTENTS_RECEIVER, TERMS_RECEIVER } from './page-data.js';
import type { Site } from './site.js';
import { collectTerms } from './terms.js';

/** Adds the files that all pages share, and describes them to the stylesheet that makes the frame. */
export async function describeFrame(book: Publication, site: Site, options: WebhelpOptions): Promise<Element> {
  const addAsset = (name: string, contents: Buffer | string): string => {
    const hashed = hashedName(name, contents);
    book.add(`${ASSETS}/${hashed}`, contents);
    return hashed;
  };
  const asset = (name: string, contents: Buffer | string): string => `${ASSETS}/${addAsset(name, contents)}`;
  const { head, path: headPath } = bookHead(book);
  const [theme] = metaValues(head, 'hdoc.theme');
  const css = themeCss('content', 'webhelp');
  const stylesheets = linkedStylesheets(book, head, headPath).map((name) =>
    relativeUrl('', site.moves.get(name) ?? name),
  );
  for (const file of listOf(options.css)) stylesheets.push(`${ASSETS}/${await addOwnCss(book, file, addAsset)}`);
  const terms = options.index === false ? [] : collectTerms(site, book.facts.lang);

  const downloads = listOf(options.download).map((file) => {
    const name = path.basename(file.replace(/[?#].*/, ''));
    const linked = isRemote(file) || file.startsWith('../');
    if (!linked) book.add(`download/${name}`, readOwnFile(file, 'download'));
    return bareElement('download', {
      href: linked ? file : relativeUrl('', `download/${name}`),
      format: path.extname(name).slice(1).toUpperCase(),
    });
  });
  const { 'xml:lang': _, ...language } = languageAttributes(book.facts.lang);
  const parts = [
    theme === 'inline'
      ? bareElement('style', {}, [css])
      : theme !== 'none' && bareElement('stylesheet', { href: asset('help.css', css) }),
    ...stylesheets.map((href) => bareElement('stylesheet', { href })),
    bareElement('script', { href: asset('help.js', helpScript(book.labels)) }),
    options.logo !== undefined &&
      bareElement('logo', { href: asset(path.basename(options.logo), readOwnFile(options.logo, 'logo')) }),
    bareElement('contents', { href: asset('contents.js', `${CONTENTS_RECEIVER}(${scriptJson(site.contents)});\n`) }),
    terms.length > 0 && bareElement('terms', { href: asset('terms.js', `${TERMS_RECEIVER}(${scriptJson(terms)});\n`) }),
    options.search !== false && bareElement('search', { href: `search.${site.extension}` }),
    options.singlePage === true && bareElement('single-page', { href: `print.${site.extension}` }),
    ...downloads,
  ];
  return bareElement('site', { title: site.home.title, home: site.home.path, ...language }, parts);
}
