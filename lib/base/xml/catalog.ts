import { existsSync, readFileSync, statSync } from 'node:fs';
import path from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { Memo } from '../cache.js';
import { dependOn } from '../dependencies.js';
import { UserError } from '../diagnostics.js';
import { displayPath, isInside } from '../paths.js';
import { parseXml } from './parse.js';
import { childElements, type Element } from './tree.js';

export const SYSTEM_CATALOG = '/etc/xml/catalog';

interface Rule {
  name: string;
  attrs: Record<string, string>;
  base: URL;
}

/** What a document calls a file. A URI counts as a system id. */
interface Ids {
  system?: string | undefined;
  public?: string | undefined;
}

const asUrl = (name: string): URL => (name.startsWith('file:') ? new URL(name) : pathToFileURL(path.resolve(name)));
const parseUrl = (text: string, base?: URL): URL | undefined =>
  URL.canParse(text, base?.href) ? new URL(text, base) : undefined;
const normalised = (publicId: string | undefined): string | undefined => publicId?.trim().replace(/\s+/g, ' ');

function localPath(url: URL): string | undefined {
  try {
    return url.pathname.includes('%00') ? undefined : fileURLToPath(url);
  } catch {
    return undefined;
  }
}

/** The catalogs that every XML tool reads: those of `XML_CATALOG_FILES`, or else the system's. */
export function usualCatalogs(): string[] {
  return process.env.XML_CATALOG_FILES?.split(/\s+/).filter(Boolean) ?? [SYSTEM_CATALOG];
}

function rulesUnder(node: Element, outer: URL): Rule[] {
  const { attrs } = node;
  const base = parseUrl(attrs['xml:base'] ?? '', outer);
  const addresses = [attrs.uri, attrs.catalog, attrs.rewritePrefix];
  if (!base || addresses.some((address) => address !== undefined && !URL.canParse(address, base.href)))
    throw new UserError(node, 'this entry of the catalog has an address that is not a URL or a path; correct it');
  for (const key of ['publicId', 'publicIdStartString']) attrs[key] &&= normalised(attrs[key]) as string;
  return [{ name: node.name, attrs, base }, ...childElements(node).flatMap((item) => rulesUnder(item, base))];
}

/** A batch asks the same catalogs for each of its documents. */
const parsed = new Memo<{ bytes: Buffer; rules: Rule[] }>(200);

function rulesIn(url: URL): Rule[] {
  const file = localPath(url);
  if (file) dependOn(file);
  if (!file || !statSync(file, { throwIfNoEntry: false })?.isFile()) return [];
  const bytes = readFileSync(file);
  const known = parsed.get(file);
  if (known?.bytes.equals(bytes)) return known.rules;
  return parsed.set(file, { bytes, rules: rulesUnder(parseXml(bytes, displayPath(file)), url) }).rules;
}

/** The rules in which one of these attributes begins the id, the longest first, each with the rest of the id. */
function starting(rules: Rule[], keys: string[], id: string | undefined): (Rule & { rest: string })[] {
  const matches = rules.flatMap((rule) => {
    const start = keys.map((key) => rule.attrs[key]).find(Boolean);
    return start && id?.startsWith(start) ? { ...rule, rest: id.slice(start.length) } : [];
  });
  return matches.sort((a, b) => a.rest.length - b.rest.length);
}

/** The rest is the document's to choose, so it may not lead out of the folder that the rule names. */
function rewritten({ attrs, base, rest }: Rule & { rest: string }): URL | undefined {
  const prefix = new URL(attrs.rewritePrefix ?? '', base).href;
  const url = parseUrl(prefix + rest);
  const folder = localPath(new URL(rest.startsWith('/') ? `${prefix}/` : '.', prefix));
  const file = url && localPath(url);
  return folder && file && isInside(folder, file) ? url : undefined;
}

/** Resolves public ids and URLs to local files, through OASIS XML catalogs. */
export class Catalogs {
  readonly #files: URL[];
  readonly #rules = new Map<string, Rule[]>();

  constructor(files: string | string[] = usualCatalogs()) {
    this.#files = [files].flat().map(asUrl);
  }

  resolve(systemId: string | undefined, publicId?: string): string | undefined {
    const found = this.#search(this.#files, { system: systemId, public: normalised(publicId) }, new Set());
    const file = found && localPath(found);
    if (file) dependOn(file);
    return file && existsSync(file) ? file : undefined;
  }

  #search(files: URL[], ids: Ids, asked: Set<string>): URL | undefined {
    for (const file of files) {
      const question = JSON.stringify([file, ids]);
      if (asked.has(question)) continue;
      asked.add(question);
      if (!this.#rules.has(file.href)) this.#rules.set(file.href, rulesIn(file));
      const found = this.#answer(this.#rules.get(file.href) as Rule[], ids, asked);
      if (found) return found;
    }
    return undefined;
  }

  #answer(rules: Rule[], ids: Ids, asked: Set<string>): URL | undefined {
    const first = (test: (attrs: Rule['attrs']) => unknown): URL | undefined => {
      const rule = rules.find(({ attrs }) => attrs.uri !== undefined && test(attrs));
      return rule && new URL(rule.attrs.uri as string, rule.base);
    };
    const follow = (list: Rule[], given: Ids): URL | undefined =>
      this.#search(
        list.flatMap(({ attrs, base }) => (attrs.catalog ? new URL(attrs.catalog, base) : [])),
        given,
        asked,
      );
    const { system = '' } = ids;
    const prefixed = starting(rules, ['systemIdStartString', 'uriStartString'], system);
    const rewrite = prefixed.find(({ attrs }) => attrs.rewritePrefix);
    return (
      first(({ systemId, name }) => system && (systemId ?? name) === system) ??
      (rewrite && rewritten(rewrite)) ??
      first(({ systemIdSuffix, uriSuffix }) =>
        [systemIdSuffix, uriSuffix].some((end) => end && system.endsWith(end)),
      ) ??
      follow(prefixed, { system }) ??
      first(({ publicId }) => ids.public && publicId === ids.public) ??
      follow(starting(rules, ['publicIdStartString'], ids.public), { public: ids.public }) ??
      follow(
        rules.filter(({ name }) => name === 'nextCatalog'),
        ids,
      )
    );
  }
}
