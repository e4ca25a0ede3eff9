import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { toPosix } from '../paths.js';
import { candidatePaths, isRemote } from '../source/source.js';
import type { Element } from './tree.js';

/** What an `xml:base` makes of a base: a file, which need not exist, or a URL. */
export function movedBase(base: string, moved: string | undefined): string {
  if (!moved?.trim()) return base;
  if (isRemote(moved)) return moved;
  if (isRemote(base)) return URL.canParse(moved, base) ? new URL(moved, base).href : base;
  const isFolder = /(^|[\\/])\.{0,2}$/.test(moved);
  return candidatePaths(isFolder ? `${moved}/x` : moved, toPosix(base))[0] ?? base;
}

/** What references in an element resolve against: the file that it is written in, unless `xml:base` moves it. */
export function baseOf(node: Element, outer: { file: string | undefined; base: string }): string {
  return movedBase(node.file && node.file !== outer.file ? node.file : outer.base, node.attrs['xml:base']);
}

/** The `xml:base` that gives this base wherever its element is put. */
export function absoluteBase(base: string): string {
  return isRemote(base) ? base : pathToFileURL(path.resolve(base)).href;
}
