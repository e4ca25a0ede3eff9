import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { isInside, toPosix } from '../paths.js';
import type { DiskEntry, FolderSource } from './folder.js';
import { candidatePaths, isMiss, isRemote } from './source.js';

/** Of the path of a file that is searched for. */
const MOST_PARTS = 10;

/** What an XML catalog does: it gives the local file for a system id or URI, or for a public id. */
export interface Mapping {
  resolve(systemId: string | undefined, publicId?: string): string | undefined;
}

export interface Wanted {
  /** As the author wrote it. */
  reference: string;
  /** The absolute path of the file that it is written in, when that is on disk. */
  from?: string | undefined;
  publicId?: string | undefined;
  /** An entity, a DTD or an include, as opposed to a picture. */
  isXml?: boolean;
  /** A standard DTD, which is looked for only in case the project has put its own in that one's place. */
  isStock?: boolean | undefined;
}

/** Looks for a file that is not where its reference says: in the user's catalogs, and then along the search path. */
export class Search {
  /** The files that a catalog or a parameter led to. They are the user's own, and so is what they name. */
  readonly #mapped = new Map<string, DiskEntry>();

  constructor(
    readonly disk: FolderSource,
    readonly folders: readonly string[],
    readonly catalogs: Mapping,
    /** The same without the system's. */
    readonly ownCatalogs: Mapping,
  ) {}

  find(wanted: Wanted): DiskEntry | undefined {
    return this.#namedByMapped(wanted) ?? this.mapped(wanted) ?? this.#onPath(wanted);
  }

  mapped({ reference, from, publicId, isStock }: Wanted): DiskEntry | undefined {
    const catalogs = isStock ? this.ownCatalogs : this.catalogs;
    const [beside] = from && !isRemote(reference) ? candidatePaths(reference, toPosix(from)) : [];
    const file = catalogs.resolve(reference, publicId) ?? (beside && catalogs.resolve(pathToFileURL(beside).href));
    return file ? this.admit(file) : undefined;
  }

  /** A document can slip declarations of its own into a DTD, so the name must stand in that file itself. */
  #namedByMapped({ reference, from = '' }: Wanted): DiskEntry | undefined {
    const bytes = isRemote(reference) ? undefined : this.#mapped.get(from)?.readSync();
    if (!bytes?.includes(`"${reference}"`) && !bytes?.includes(`'${reference}'`)) return undefined;
    const [file] = candidatePaths(reference, toPosix(from));
    return file ? this.admit(path.resolve(file)) : undefined;
  }

  /** Takes a file for the user's own. */
  admit(file: string): DiskEntry | undefined {
    this.disk.admit(file);
    const entry = this.disk.find(file);
    if (isMiss(entry)) return undefined;
    this.#mapped.set(entry.absolute, entry);
    return entry;
  }

  /** xsltproc looks for the last part of the name alone. Two pictures often share that part, so for them more of it comes first. */
  #onPath({ reference, isXml }: Wanted): DiskEntry | undefined {
    if (this.folders.length === 0 || (isRemote(reference) && !isXml)) return undefined;
    const spellings = candidatePaths(reference, '').map((name) => name.split('/'));
    const lengths = Array.from({ length: Math.min(spellings[0]?.length ?? 0, MOST_PARTS) }, (_, index) => index + 1);
    for (const length of isXml ? lengths : lengths.reverse()) {
      const names = spellings.map((parts) => parts.slice(-length).join('/'));
      for (const folder of this.folders) {
        const files = names.map((name) => path.resolve(folder, name)).filter((file) => isInside(folder, file));
        const entry = files.map((file) => this.disk.find(file)).find((found): found is DiskEntry => !isMiss(found));
        if (entry) return entry;
      }
    }
    return undefined;
  }
}
