import { createHash } from 'node:crypto';
import path from 'node:path';

/** A file name with a hash of the content in it, so that a cached copy is never stale. */
export function hashedName(name: string, contents: string | Buffer): string {
  const { name: stem, ext } = path.posix.parse(name);
  return `${stem.replace(/[^\w.-]/g, '_')}-${createHash('sha256').update(contents).digest('hex').slice(0, 10)}${ext}`;
}

/** JSON that is safe in a script, even one that someone pastes into a page. */
export function scriptJson(value: unknown): string {
  return JSON.stringify(value).replace(
    /[<\u2028\u2029]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}
