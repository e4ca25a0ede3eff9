import { relativeUrl } from '../../base/source/source.js';
import { indent, serializeXml } from '../../base/xml/serialize.js';
import { type Element, element } from '../../base/xml/tree.js';
import type { Labels } from '../../book/labels.js';

export const SITEMAP = 'sitemap.xml';
/** Hosts look for this name, whatever the extension of the other pages. */
export const NOT_FOUND_PAGE = '404.html';
const SITEMAPS = 'http://www.sitemaps.org/schemas/sitemap/0.9';

/** The absolute URL of a file of the site at `siteUrl`, which may lack its last slash. */
export function urlIn(siteUrl: string, path: string): string {
  return new URL(relativeUrl('', path), siteUrl.replace(/\/?$/, '/')).href;
}

/** A page in a sitemap, with the day on which it last changed if that is known. */
export interface Listed {
  path: string;
  changed?: string | undefined;
}

export function sitemap(siteUrl: string, pages: Listed[]): string {
  const inSitemap = (name: string, children: (Element | string)[]): Element => element(name, {}, children, SITEMAPS);
  const urls = pages.map(({ path, changed }) =>
    inSitemap('url', [inSitemap('loc', [urlIn(siteUrl, path)]), ...(changed ? [inSitemap('lastmod', [changed])] : [])]),
  );
  return serializeXml(indent(inSitemap('urlset', urls)));
}

/** A page's canonical link, and the Open Graph data that a shared link is shown with. */
export function sharingHead(url: string, properties: Record<string, string | undefined>): Element[] {
  const metas = Object.entries({ ...properties, url }).flatMap(([name, content]) =>
    content ? element('meta', { property: `og:${name}`, content }) : [],
  );
  return [element('link', { rel: 'canonical', href: url }), ...metas];
}

/** What the 404 page says. Its URLs start from the site's root, and a home with no path is no page. */
export function notFoundContent(labels: Labels, home: { path: string; title: string }): Element[] {
  const link = element('a', { class: 'call-to-action', href: relativeUrl('', home.path) }, [home.title]);
  return [element('h1', {}, [labels['ui-not-found']]), ...(home.path ? [element('p', {}, [link])] : [])];
}
