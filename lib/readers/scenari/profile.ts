import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import type { UserError } from '../../base/diagnostics.js';
import { FolderSource } from '../../base/source/folder.js';
import { isMiss, type Source } from '../../base/source/source.js';
import type { Publication } from '../../book/publication/publication.js';

const MARKER = '.wspmeta';

/** Which of our readers a workspace is for. `foreign` names its model when that is neither of the two. */
export interface Model {
  reader: 'dokiel' | 'opale';
  foreign?: string;
}

/** What is known of a workspace besides its items. */
export interface Profile {
  /** The `key` and the `lang` of its `.wspmeta`. */
  key?: string | undefined;
  lang?: string | undefined;
  model: Model;
  /** The folders in it that are workspaces too. */
  nested: string[];
  /** The items that are not well-formed, by their paths. One is a fault only if it is used. */
  broken: Map<string, UserError>;
}

const profiles = new WeakMap<Source, Profile>();

export const profileOf = ({ facts }: Publication): Profile => profiles.get(facts.source) as Profile;

/** A folder's own source refuses dot-files. */
async function markerText(source: Source, folder: string): Promise<string | undefined> {
  if (source instanceof FolderSource) {
    const file = path.join(source.root, folder, MARKER);
    return existsSync(file) ? readFileSync(file, 'latin1') : undefined;
  }
  const entry = source.find(path.posix.join(folder, MARKER));
  return isMiss(entry) ? undefined : (await entry.read()).toString('latin1');
}

/** `paths` are those of all the workspace's files. */
export async function readProfile({ facts: { source } }: Publication, paths: string[]): Promise<Profile> {
  const type = /<wspType\b[^>]*>/.exec((await markerText(source, ''))?.replaceAll('\0', '') ?? '')?.[0] ?? '';
  const attribute = (name: string): string | undefined =>
    new RegExp(`\\s${name}\\s*=\\s*["']([\\w .-]{1,40})["']`).exec(type)?.[1];
  const folders = new Set(paths.flatMap((name) => [...name.matchAll(/\//g)].map(({ index }) => name.slice(0, index))));
  const nested: string[] = [];
  // An archive may have lost its marker, but only a workspace has a pool.
  for (const folder of folders)
    if (folders.has(`${folder}/&`) || (await markerText(source, folder)) !== undefined) nested.push(folder);
  const profile: Profile = {
    model: { reader: 'dokiel' },
    key: attribute('key'),
    lang: attribute('lang'),
    nested: nested.reverse(),
    broken: new Map(),
  };
  profiles.set(source, profile);
  return profile;
}
