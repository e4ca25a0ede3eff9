import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { displayPath } from '../paths.js';
import { parseXml } from './parse.js';
import { childElements, type Element } from './tree.js';

const SYSTEM_CATALOG = '/etc/xml/catalog';

interface Rule {
  name: string;
  attrs: Record<string, string>;
  base: URL;
}

const asUrl = (name: string): URL => (name.startsWith('file:') ? new URL(name) : pathToFileURL(path.resolve(name)));

/** Resolves public ids and URLs to local files, through OASIS XML catalogs. */
export class Catalogs {
  readonly #files: URL[];
  readonly #rules = new Map<string, Rule[]>();

  /** With no files given, those of `XML_CATALOG_FILES`, or else the system's. */
  constructor(given?: string | string[]) {
    const files = given === undefined ? undefined : [given].flat();
    this.#files = (files ?? process.env.XML_CATALOG_FILES?.split(/\s+/).filter(Boolean) ?? [SYSTEM_CATALOG]).map(asUrl);
  }

  resolve(systemId: string | undefined, publicId?: string): string | undefined {
    const found = this.#search(this.#files, systemId, publicId?.trim().replace(/\s+/g, ' '), 0);
    return found?.protocol === 'file:' && existsSync(found) ? fileURLToPath(found) : undefined;
  }

  #load(file: URL): Rule[] {
    const flatten = (node: Element, outer: URL): Rule[] => {
      const base = new URL(node.attrs['xml:base'] ?? '', outer);
      return [
        { name: node.name, attrs: node.attrs, base },
        ...childElements(node).flatMap((item) => flatten(item, base)),
      ];
    };
    if (!this.#rules.has(file.href)) {
      const readable = file.protocol === 'file:' && existsSync(file);
      this.#rules.set(
        file.href,
        readable ? flatten(parseXml(readFileSync(file), displayPath(fileURLToPath(file))), file) : [],
      );
    }
    return this.#rules.get(file.href) as Rule[];
  }

  #search(files: URL[], systemId: string | undefined, publicId: string | undefined, depth: number): URL | undefined {
    for (const file of depth < 10 ? files : []) {
      const rules = this.#load(file);
      const equal = (name: string, key: string, id: string | undefined): URL | undefined => {
        const rule = rules.find((one) => id !== undefined && one.name === name && one.attrs[key] === id);
        return rule && new URL(rule.attrs.uri ?? '', rule.base);
      };
      const starting = (key: string, id: string | undefined): Rule[] =>
        rules
          .filter(({ attrs }) => attrs[key] && id?.startsWith(attrs[key]))
          .sort((a, b) => (b.attrs[key]?.length ?? 0) - (a.attrs[key]?.length ?? 0));
      const follow = (list: Rule[], system: string | undefined, known: string | undefined): URL | undefined =>
        this.#search(
          list.flatMap(({ attrs, base }) => (attrs.catalog ? new URL(attrs.catalog, base) : [])),
          system,
          known,
          depth + 1,
        );
      const prefixed = ['systemIdStartString', 'uriStartString'].flatMap((key) =>
        starting(key, systemId).map((rule) => ({ rule, length: rule.attrs[key]?.length })),
      );
      const rewrite = prefixed.find(({ rule }) => rule.attrs.rewritePrefix);
      const suffixed = rules.find(({ attrs }) =>
        [attrs.systemIdSuffix, attrs.uriSuffix].some((suffix) => suffix && systemId?.endsWith(suffix)),
      );
      const found =
        equal('system', 'systemId', systemId) ??
        equal('uri', 'name', systemId) ??
        (rewrite &&
          new URL(`${rewrite.rule.attrs.rewritePrefix}${systemId?.slice(rewrite.length)}`, rewrite.rule.base)) ??
        (suffixed && new URL(suffixed.attrs.uri ?? '', suffixed.base)) ??
        follow(
          prefixed.map(({ rule }) => rule),
          systemId,
          undefined,
        ) ??
        equal('public', 'publicId', publicId) ??
        follow(starting('publicIdStartString', publicId), undefined, publicId) ??
        follow(
          rules.filter(({ name }) => name === 'nextCatalog'),
          systemId,
          publicId,
        );
      if (found) return found;
    }
    return undefined;
  }
}
