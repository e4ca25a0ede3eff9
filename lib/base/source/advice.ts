import { readFileSync, statSync } from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { isInside, toPosix } from '../paths.js';
import { type AllowedFolders, OUTSIDE, realPath } from './allowed.js';
import { candidatePaths, isRemote } from './source.js';

const REFERENCE =
  /(?:\s(?:href|fileref|src|xml:base)\s*=|\bSYSTEM|\bPUBLIC\s+(?:"[^"<>]{0,200}"|'[^'<>]{0,200}'))\s*(?:"([^"<>]{1,1000})"|'([^'<>]{1,1000})')/g;
const MOST_FOLDERS = 10;
const MAY_REFER = /\.(xml|dbk|docbook|ent|entities|dtd|mod|x?html)$/i;

function commonFolder(folder: string, file: string): string {
  return isInside(folder, file) || path.dirname(folder) === folder ? folder : commonFolder(path.dirname(folder), file);
}

/** The files outside the allowed folders that these documents climb to, as far as the readable ones tell. */
function refusedFiles(documents: readonly string[], allowed: AllowedFolders): string[] {
  const refused: string[] = [];
  const [given, files] = [new Set(documents), new Set(documents)];
  for (const file of files) {
    const isReadable = given.has(file) || !allowed.refusal(realPath(file) ?? '/');
    if (!isReadable || !MAY_REFER.test(file) || !realPath(file) || !statSync(file).isFile()) continue;
    for (const [, double, single] of readFileSync(file, 'utf8').matchAll(REFERENCE)) {
      const reference = (double ?? single) as string;
      const [name] = isRemote(reference) || path.isAbsolute(reference) ? [] : candidatePaths(reference, toPosix(file));
      if (!name) continue;
      if (allowed.refusal(path.resolve(name)) === OUTSIDE) refused.push(path.resolve(name));
      else files.add(path.resolve(name));
    }
  }
  return refused;
}

const asTyped = (folder: string): string => {
  const relative = path.relative(process.cwd(), folder);
  const name = /^[.\\/]+$/.test(relative) ? relative : folder;
  return /^[\p{L}\p{N}_.:\\/@+-]+$/u.test(name) ? name : `"${name}"`;
};

/** The folders for each run and root, so that a run is not scanned again for each of its documents, nor for each rebuild. */
const advised = new WeakMap<readonly string[], Map<string, string[]>>();

/**
 * Works out the one `--allow` that mends a build. A refused file is not read, so what it names in turn is not known:
 * the folder is the one that holds the document too, which is the project's, unless that is as wide as a home folder.
 */
export class AllowAdvice {
  constructor(
    readonly root: string,
    readonly documents: readonly string[],
    readonly allowed: AllowedFolders,
  ) {}

  flagsFor(file: string): string {
    const byRoot = advised.get(this.documents) ?? new Map<string, string[]>();
    const folders = byRoot.get(this.root) ?? refusedFiles(this.documents, this.allowed).reduce(this.#widened, []);
    advised.set(this.documents, byRoot.set(this.root, folders));
    return this.#widened(folders, file)
      .map((folder) => `--allow ${asTyped(folder)}`)
      .join(' ');
  }

  readonly #widened = (folders: string[], file: string): string[] => {
    if (folders.some((folder) => isInside(folder, file))) return folders;
    const project = commonFolder(this.root, file);
    const isTooWide = path.dirname(project) === project || isInside(project, os.homedir());
    const added = isTooWide ? path.dirname(file) : project;
    return [...folders.filter((folder) => !isInside(added, folder)), added].slice(-MOST_FOLDERS);
  };
}
