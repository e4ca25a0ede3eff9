import { createReadStream, readdirSync, readFileSync, type Stats, statSync } from 'node:fs';
import path from 'node:path';
import { Readable } from 'node:stream';
import { dependOn } from '../dependencies.js';
import { displayPath, pathWithin, toPosix } from '../paths.js';
import { AllowAdvice } from './advice.js';
import { AllowedFolders, OUTSIDE, outside, realPath } from './allowed.js';
import { type Entry, foldName, isMiss, type Miss, NOT_FOUND, type Source } from './source.js';
import { filesUnder, type Walk } from './walk.js';

export interface DiskEntry extends Entry {
  absolute: string;
  stat: Stats;
  readSync(): Buffer;
}

/** Linux's limit. Nothing real is near it. */
const LONGEST_PATH = 4096;

function attempt<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}

const statOf = (file: string): Stats | undefined => attempt(() => statSync(file, { throwIfNoEntry: false }));

/** The files on disk that a document may reach: those under its folder, the working directory and allowed folders. */
export class FolderSource implements Source<DiskEntry> {
  readonly root: string;
  readonly #allowed: AllowedFolders;
  readonly #listings = new Map<string, Map<string, string>>();
  readonly #admitted = new Set<string | undefined>();
  readonly #advice: AllowAdvice;

  /** `documents` are those of the build, which a message about a refused file has to serve. */
  constructor(root: string, allow: readonly string[] = [], documents: readonly string[] = []) {
    this.root = path.resolve(root);
    this.#allowed = new AllowedFolders([this.root, process.cwd(), ...allow]);
    this.#advice = new AllowAdvice(this.root, documents, this.#allowed);
  }

  /** Lets one more file be read, wherever it is. */
  admit(file: string): void {
    this.#admitted.add(file).add(realPath(file));
  }

  /** Also takes an absolute path. */
  find(name: string): DiskEntry | Miss {
    const wanted = path.resolve(this.root, name);
    // Checked before the disk is touched, so that a document cannot learn what exists elsewhere.
    const refusal = this.#refusal(wanted);
    if (refusal) return refusal;
    if (wanted.length > LONGEST_PATH) return NOT_FOUND;
    dependOn(wanted);
    const { file: absolute, stat } = this.#spelling(wanted) ?? {};
    const real = absolute && realPath(absolute);
    if (!absolute || !real || !stat?.isFile()) return NOT_FOUND;
    const escaped = real === wanted ? undefined : this.#refusal(real);
    if (escaped) return escaped;
    for (const file of [absolute, real]) if (file !== wanted) dependOn(file);
    return {
      path: toPosix(pathWithin(this.root, absolute) ?? path.relative(this.root, absolute)),
      label: displayPath(absolute),
      absolute,
      stat,
      size: stat.size,
      readSync: () => readFileSync(real),
      read: async () => readFileSync(real),
      stream: () => lazyStream(async () => createReadStream(real)),
    };
  }

  list(): DiskEntry[] {
    const found = filesUnder(this.root, { allowed: this.#allowed }).map((file) => this.find(file));
    return found.filter((entry): entry is DiskEntry => !isMiss(entry));
  }

  /** The absolute paths of the files under a folder, if that is there and may be read. */
  under(folder: string, walk: Omit<Walk, 'allowed'>): string[] {
    const refusal = this.#refusal(folder) ?? this.#refusal(realPath(folder) ?? folder);
    if (refusal) walk.refused?.(folder, refusal);
    else dependOn(folder);
    return refusal || !statOf(folder)?.isDirectory() ? [] : filesUnder(folder, { ...walk, allowed: this.#allowed });
  }

  #refusal(file: string): Miss | undefined {
    const refusal = this.#admitted.has(file) ? undefined : this.#allowed.refusal(file);
    if (refusal !== OUTSIDE) return refusal;
    const advice = this.#advice;
    // Many refusals are never told, such as that of a picture which is found elsewhere.
    return {
      isRefusal: true,
      get reason(): string {
        return outside(advice.flagsFor(file)).reason;
      },
    };
  }

  /** The path as the disk spells it, and what is there. */
  #spelling(file: string): { file: string; stat: Stats } | undefined {
    const exact = statOf(file);
    if (exact) return { file, stat: exact };
    const folder = path.dirname(file) === file ? undefined : this.#spelling(path.dirname(file))?.file;
    if (!folder) return undefined;
    let listing = this.#listings.get(folder);
    if (!listing) {
      listing = new Map((attempt(() => readdirSync(folder)) ?? []).sort().map((name) => [foldName(name), name]));
      this.#listings.set(folder, listing);
    }
    const name = listing.get(foldName(path.basename(file)));
    const stat = name && statOf(path.join(folder, name));
    return stat ? { file: path.join(folder, name), stat } : undefined;
  }
}

/** A byte stream that opens its source on the first read, so that an unused one holds no file open. */
export function lazyStream(open: () => Promise<AsyncIterable<Buffer>>): Readable {
  async function* chunks(): AsyncGenerator<Buffer> {
    yield* await open();
  }
  return Readable.from(chunks(), { objectMode: false });
}
