import { createReadStream, readdirSync, readFileSync, realpathSync, statSync } from 'node:fs';
import path from 'node:path';
import { Readable } from 'node:stream';
import { dependOn } from '../dependencies.js';
import { displayPath, isInside, toPosix } from '../paths.js';
import { type Entry, foldName, isLitter, isMiss, type Miss, NOT_FOUND, type Source } from './source.js';

export interface DiskEntry extends Entry {
  absolute: string;
  readSync(): Buffer;
}

const OUTSIDE: Miss = { reason: 'is outside the folders that a document may read; pass --allow with its folder' };
const HIDDEN: Miss = { reason: 'is a dot-file or in a dot-folder, which a document may not read; move or rename it' };

function attempt<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}

/** The files on disk that a document may reach: those under its folder, the working directory and allowed folders. */
export class FolderSource implements Source<DiskEntry> {
  readonly root: string;
  readonly #allowed: string[];
  readonly #listings = new Map<string, Map<string, string>>();

  constructor(root: string, allow: readonly string[] = []) {
    this.root = path.resolve(root);
    const folders = [this.root, process.cwd(), ...allow].map((folder) => path.resolve(folder));
    this.#allowed = [...new Set(folders.flatMap((folder) => [folder, attempt(() => realpathSync(folder)) ?? folder]))];
  }

  /** Also takes an absolute path. */
  find(name: string): DiskEntry | Miss {
    const wanted = path.resolve(this.root, name);
    // Checked before the disk is touched, so that a document cannot learn what exists elsewhere.
    const refusal = this.#refusal(wanted);
    if (refusal) return refusal;
    dependOn(wanted);
    const absolute = this.#spelling(wanted);
    const real = absolute && attempt(() => realpathSync.native(absolute));
    const stat = real ? statSync(real) : undefined;
    if (!absolute || !real || !stat?.isFile()) return NOT_FOUND;
    const escaped = this.#refusal(real);
    if (escaped) return escaped;
    dependOn(absolute);
    dependOn(real);
    return {
      path: toPosix(path.relative(this.root, absolute)),
      label: displayPath(absolute),
      absolute,
      size: stat.size,
      readSync: () => readFileSync(real),
      read: async () => readFileSync(real),
      stream: () => lazyStream(async () => createReadStream(real)),
    };
  }

  list(folder: string = this.root): DiskEntry[] {
    dependOn(folder);
    const items = readdirSync(folder, { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1));
    return items.flatMap((item) => {
      if (item.name.startsWith('.') || item.name === 'node_modules' || isLitter(`${item.name}/`)) return [];
      if (item.isDirectory()) return this.list(path.join(folder, item.name));
      const found = this.find(path.join(folder, item.name));
      return isMiss(found) ? [] : [found];
    });
  }

  #refusal(file: string): Miss | undefined {
    const below = this.#allowed.filter((folder) => isInside(folder, file)).map((folder) => path.relative(folder, file));
    if (below.length === 0) return OUTSIDE;
    return below.some((name) => !/(^|[\\/])\./.test(name)) ? undefined : HIDDEN;
  }

  /** The path as the disk spells it. */
  #spelling(file: string): string | undefined {
    if (attempt(() => statSync(file, { throwIfNoEntry: false }))) return file;
    const folder = path.dirname(file) === file ? undefined : this.#spelling(path.dirname(file));
    if (!folder) return undefined;
    let listing = this.#listings.get(folder);
    if (!listing) {
      listing = new Map((attempt(() => readdirSync(folder)) ?? []).sort().map((name) => [foldName(name), name]));
      this.#listings.set(folder, listing);
    }
    const name = listing.get(foldName(path.basename(file)));
    return name && path.join(folder, name);
  }
}

/** A byte stream that opens its source on the first read, so that an unused one holds no file open. */
export function lazyStream(open: () => Promise<AsyncIterable<Buffer>>): Readable {
  async function* chunks(): AsyncGenerator<Buffer> {
    yield* await open();
  }
  return Readable.from(chunks(), { objectMode: false });
}
