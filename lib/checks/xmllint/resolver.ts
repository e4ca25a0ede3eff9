import { readFileSync, statSync } from 'node:fs';
import path from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { dependOn } from '../../base/dependencies.js';
import { displayPath, isInside } from '../../base/paths.js';
import type { FolderSource } from '../../base/source/folder.js';
import { isMiss, isRemote, percentDecode } from '../../base/source/source.js';
import type { Catalogs } from '../../base/xml/catalog.js';

const PUBLIC_ID = /PUBLIC\s+["']([^"']+)["']\s+["']([^"']+)["']/g;
export const INSTALL_HINT =
  'install it (on Debian: docbook-xml, or docbook5-xml), or name a catalog in XML_CATALOG_FILES';

function toPath(url: string): string {
  return url.startsWith('file:') ? fileURLToPath(url.replace(/%(?![\da-f]{2})/gi, '%25')) : percentDecode(url);
}

/** Gives libxml2 the files that it asks for: grammars through the catalogs, the document's own from where it may read. */
export class FileResolver {
  /** Why a URL was not served. */
  readonly refusals = new Map<string, string>();
  /** libxml2 asks by URL alone, so the public id that was written beside each is remembered. */
  readonly #publicIds = new Map<string, string>();
  /** For each grammar, the folder of its URL and the folder that it is really in. */
  readonly #grammars = new Map<string, string>();
  readonly #substitutes = new Map<string, Buffer>();
  readonly #served = new Map<string, { file: string; bytes: Buffer } | undefined>();

  constructor(
    readonly source: FolderSource,
    readonly catalogs: Catalogs,
  ) {}

  /** Lets a grammar that the user names be read, with its modules. Gives its URL. */
  trust(name: string): string {
    const file = this.catalogs.resolve(name, name) ?? (isRemote(name) ? undefined : path.resolve(name));
    if (!file) return name;
    const url = pathToFileURL(file).href;
    this.#grammars.set(new URL('.', url).href, path.dirname(file));
    return url;
  }

  /** Notes the public ids in a text that libxml2 is about to read. */
  scan(url: string, bytes: Buffer): void {
    for (const [, publicId = '', systemId = ''] of bytes.toString('latin1').matchAll(PUBLIC_ID)) {
      if (URL.canParse(systemId, url)) this.#publicIds.set(new URL(systemId, url).href, publicId);
    }
  }

  /** How messages name what was served for a URL. */
  label(url: string): string {
    return isRemote(url) && !this.#served.get(url) ? url : displayPath(this.#served.get(url)?.file ?? toPath(url));
  }

  /** Serves other bytes for a file from now on. */
  substitute(url: string, bytes: Buffer): void {
    this.#substitutes.set(toPath(url), bytes);
  }

  read(asked: string): Buffer | undefined {
    const substitute = isRemote(asked) ? undefined : this.#substitutes.get(toPath(asked));
    if (substitute) return substitute;
    if (!this.#served.has(asked)) {
      const url =
        URL.canParse(asked) && !/^[a-z]:/i.test(asked) ? new URL(asked).href : pathToFileURL(toPath(asked)).href;
      const file = this.#locate(url, asked);
      const bytes = file === undefined ? undefined : readFileSync(file);
      if (bytes) this.scan(url, bytes);
      this.#served.set(asked, file && bytes ? { file, bytes } : undefined);
    }
    return this.#served.get(asked)?.bytes;
  }

  #locate(url: string, asked: string): string | undefined {
    const local = isRemote(url) ? undefined : toPath(url);
    const own = local === undefined ? undefined : this.source.find(local);
    if (own && !isMiss(own)) return own.absolute;
    const isFile = (file: string): boolean => Boolean(statSync(file, { throwIfNoEntry: false })?.isFile());
    const beside = [...this.#grammars].flatMap(([from, folder]) => {
      const file = url.startsWith(from) ? path.join(folder, percentDecode(url.slice(from.length))) : local;
      return file && isInside(folder, file) && /\.(dtd|mod|ent|rng|xsd)$/i.test(file) && isFile(file) ? [file] : [];
    });
    const file = this.catalogs.resolve(url, this.#publicIds.get(url)) ?? beside[0];
    if (file) {
      this.#grammars.set(new URL('.', url).href, path.dirname(file));
      dependOn(file);
    } else
      this.refusals.set(asked, own?.reason ?? `is in no XML catalog, and the network is never used; ${INSTALL_HINT}`);
    return file;
  }
}
