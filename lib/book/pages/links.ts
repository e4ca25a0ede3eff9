import type { Warn } from '../../base/diagnostics.js';
import { candidatePaths, isRemote, percentDecode, relativeUrl } from '../../base/source/source.js';
import { SVG } from '../../base/xml/namespaces.js';
import { addClass, type Element, walk } from '../../base/xml/tree.js';
import { DATA } from '../data-attributes.js';
import { CONTENT } from '../hdoc/content.js';
import { isDesktopHelp } from '../hdoc/outward.js';
import { pointersOf, settlePointers } from '../svg/ids.js';
import { Sheets } from '../svg/sheets.js';
import { unlink } from '../xhtml/attributes.js';
import { safeId } from '../xhtml/ids.js';
import { cleanUrl } from '../xhtml/urls.js';
import { URL_ATTRIBUTES } from '../xhtml/vocabulary.js';
import { TITLE_PAGE } from './title-page.js';

/** What the links of a page need to know of the book. */
export type Places = { homeOf(id: string): string | undefined; hasFile(name: string): boolean; warn: Warn };

const FILE_ATTRIBUTES = URL_ATTRIBUTES.filter((name) => name !== 'href');

/** Rewrites every link and file name of a page for the path that it has. A link that leads nowhere keeps its text only. */
export function readdressLinks(body: Element, path: string, { homeOf, hasFile, warn }: Places): void {
  const fileUrl = (url: string): string | undefined => {
    const [name = ''] = candidatePaths(url, CONTENT);
    return hasFile(name) ? relativeUrl(path, name) : undefined;
  };
  const resolve = (href: string): string | { fault: string } => {
    if (href === '#') return relativeUrl(path, TITLE_PAGE);
    if (href.startsWith('#')) {
      const id = safeId(percentDecode(href.slice(1)));
      const home = homeOf(id);
      if (home) return `${home === path ? '' : relativeUrl(path, home)}#${id}`;
      return {
        fault: `nothing has the id "${href.slice(1)}", so this link is shown as text; correct it or add the id`,
      };
    }
    const url = isRemote(href) || /^www\./i.test(href) ? cleanUrl(href) : fileUrl(href);
    return url ?? { fault: `"${href}" is not an address that a reader can follow, so it is shown as text; correct it` };
  };

  let hasPointers = false;
  walk(body, (node) => {
    const { attrs } = node;
    for (const id of node.ns === SVG && node.name !== 'a' ? pointersOf(node) : []) {
      hasPointers = true;
      if ((homeOf(id) ?? path) !== path)
        warn(node, `"#${id}" is on another page, where this SVG cannot reach it; copy it into the drawing`);
    }
    for (const name in attrs) {
      if (FILE_ATTRIBUTES.includes(name) && attrs[name]?.startsWith('oebs/'))
        attrs[name] = fileUrl(attrs[name]) ?? attrs[name];
    }
    if (node.name === 'a' && node.ns === SVG && attrs['xlink:href']?.startsWith('#')) {
      const url = resolve(attrs['xlink:href']);
      if (typeof url === 'string') attrs['xlink:href'] = url;
      else Object.assign(node, { name: 'g', attrs: {} });
    } else if (node.name === 'a' && isDesktopHelp(attrs.href?.trim() ?? '')) {
      attrs[DATA.hdocOutward] = `url:${attrs.href?.trim()}`;
      unlink(attrs);
    } else if (node.name === 'a' && attrs.href !== undefined) {
      const url = DATA.hdocMissing in attrs ? { fault: '' } : resolve(attrs.href.trim());
      if (typeof url === 'string') attrs.href = url;
      else {
        if (url.fault) warn(node, url.fault);
        if (node.children.length === 0 && !/^\s*(javascript|data|vbscript):/i.test(attrs.href))
          node.children = [attrs.href];
        unlink(attrs);
        addClass(node, 'dead-link');
      }
    }
    if (DATA.hdocMissing in attrs) delete attrs[DATA.hdocMissing];
  });
  if (hasPointers) settlePointers(body, new Sheets(body));
}
