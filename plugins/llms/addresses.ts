import { posix as path } from 'node:path';

const isRelative = (href: string): boolean => !/^([a-z][a-z\d+.-]*:|\/)/i.test(href);

function decoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

/** The file and the id that a link on the page `from` names. Undefined if it is absolute, or has a query. */
export function fileAndId(href: string, from: string): { path: string; id: string } | undefined {
  const [, file, id = ''] = (isRelative(href) && /^([^?#]*)(?:#(.*))?$/s.exec(href)) || [];
  if (file === undefined) return undefined;
  return { path: file ? path.join(path.dirname(from), decoded(file)) : from, id: decoded(id) };
}

export const urlOf = (file: string): string => file.split('/').map(encodeURIComponent).join('/');

/** The address of a file, as another must write it. */
export const urlFrom = (from: string, file: string): string =>
  urlOf(path.relative(path.dirname(`/${from}`), `/${file}`));

/** An address on the page `from`, as a file in the site's folder must write it. */
export function urlFromRoot(href: string, from: string, siteUrl: string | undefined): string {
  const [, file = '', rest = ''] = /^([^?#]*)(.*)$/s.exec(href) ?? [];
  const url = isRelative(href) ? (file ? path.join(path.dirname(urlOf(from)), file) : urlOf(from)) + rest : href;
  const base = siteUrl?.replace(/\/?$/, '/');
  return base && URL.canParse(url, base) ? new URL(url, base).href : url;
}
