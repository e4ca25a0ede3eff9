import { existsSync, readFileSync, statSync } from 'node:fs';
import path from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { dependOn } from '../../base/dependencies.js';
import { displayPath, isInside, toPosix } from '../../base/paths.js';
import type { Search, Wanted } from '../../base/source/search.js';
import { findReference, isMiss, isRemote, percentDecode } from '../../base/source/source.js';
import { installHint } from './install-hint.js';

const REFERENCE = /(?:PUBLIC\s+["']([^"']+)["']\s|SYSTEM\s|\shref\s*=)\s*["']([^"']+)["']/g;

function toPath(url: string): string {
  return url.startsWith('file:') ? fileURLToPath(url.replace(/%(?![\da-f]{2})/gi, '%25')) : percentDecode(url);
}

/** Gives libxml2 the files that it asks for: grammars through the catalogs, the document's own from where it may read. */
export class FileResolver {
  /** Why a URL was not served. */
  readonly refusals = new Map<string, string>();
  /** libxml2 asks by URL alone, so how each was written, and where, is remembered. */
  readonly #written = new Map<string, Wanted>();
  /** For each grammar, the folder of its URL and the folder that it is really in. */
  readonly #grammars = new Map<string, string>();
  readonly #substitutes = new Map<string, Buffer>();
  readonly #served = new Map<string, { file: string; bytes: Buffer } | undefined>();

  constructor(readonly search: Search) {}

  /** Lets a grammar that the user names be read, with its modules. Gives its URL. */
  trust(name: string): string {
    const file = this.search.catalogs.resolve(name, name) ?? this.#namedFile(name);
    if (!file) return name;
    const url = pathToFileURL(file).href;
    this.#grammars.set(new URL('.', url).href, path.dirname(file));
    return url;
  }

  /** Notes the references in a text that libxml2 is about to read. `from` is the file that it really is. */
  scan(url: string, bytes: Buffer, from: string): void {
    for (const [, publicId, reference = ''] of bytes.toString().matchAll(REFERENCE)) {
      const href = URL.canParse(reference, url) ? new URL(reference, url).href : undefined;
      if (href && (publicId || !this.#written.has(href))) this.#written.set(href, { reference, from, publicId });
    }
  }

  /** How messages name what was served for a URL. */
  label(url: string): string {
    return isRemote(url) && !this.#served.get(url) ? url : displayPath(this.#served.get(url)?.file ?? toPath(url));
  }

  /** The files that were read, in their order. */
  get loaded(): string[] {
    return [...new Set([...this.#served.values()].flatMap((served) => served?.file ?? []))];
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
      if (file && bytes) this.scan(url, bytes, file);
      this.#served.set(asked, file && bytes ? { file, bytes } : undefined);
    }
    return this.#served.get(asked)?.bytes;
  }

  #namedFile(name: string): string | undefined {
    const own = isRemote(name) ? undefined : path.resolve(name);
    return own && existsSync(own) ? own : (this.search.find({ reference: name, isXml: true })?.absolute ?? own);
  }

  /** A file that was found elsewhere has its neighbours there, and not beside its URL. */
  #searchFor(written: Wanted): string | undefined {
    const near = written.from && findReference(this.search.disk, written.reference, toPosix(written.from));
    return (near && !isMiss(near) ? near : this.search.find({ ...written, isXml: true }))?.absolute;
  }

  #locate(url: string, asked: string): string | undefined {
    const local = isRemote(url) ? undefined : toPath(url);
    const own = local === undefined ? undefined : this.search.disk.find(local);
    if (own && !isMiss(own)) return own.absolute;
    const isFile = (file: string): boolean => Boolean(statSync(file, { throwIfNoEntry: false })?.isFile());
    const beside = [...this.#grammars].flatMap(([from, folder]) => {
      const file = url.startsWith(from) ? path.join(folder, percentDecode(url.slice(from.length))) : local;
      return file && isInside(folder, file) && /\.(dtd|mod|ent|rng|xsd)$/i.test(file) && isFile(file) ? [file] : [];
    });
    const written = this.#written.get(url) ?? { reference: url };
    const file =
      this.search.mapped(written)?.absolute ??
      this.search.catalogs.resolve(url) ??
      beside[0] ??
      this.#searchFor(written);
    if (file) {
      this.#grammars.set(new URL('.', url).href, path.dirname(file));
      dependOn(file);
    } else {
      const hint = installHint(url, written.publicId);
      this.refusals.set(asked, own?.reason ?? `is in no XML catalog, and the network is never used; ${hint}`);
    }
    return file;
  }
}
