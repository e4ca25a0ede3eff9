import { PassThrough, Readable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import Vinyl from 'vinyl';
import { noteCopied } from '../../base/dependencies.js';
import { lazyStream } from '../../base/source/folder.js';
import type { Entry } from '../../base/source/source.js';
import { htmlBytes, xmlBytes } from '../../base/xml/serialize.js';
import type { Element } from '../../base/xml/tree.js';
import { isLasting } from './lasting.js';

/** Larger files flow as streams, so that a long video never sits in memory. */
export const LARGEST_BUFFER = 16_000_000;

/** Makes some bytes, the same each time and in a buffer of their own. What is known of them can be kept with it. */
export type Recipe = () => Buffer;

/** What a file's bytes come from. They are absent until someone asks for them. */
type Deferred = { bytes?: Buffer } & ({ tree: Element; recipe?: undefined } | { tree?: undefined; recipe: Recipe });

const deferred = new WeakMap<Vinyl, Deferred>();
const streamed = new WeakMap<object, Entry>();
const pageRecipes = new WeakMap<Element, Recipe>();
const pageBytes = new WeakMap<Recipe, Buffer>();
const plain = Object.getOwnPropertyDescriptor(Vinyl.prototype, 'contents') as Required<PropertyDescriptor>;

/** How to make the bytes of a file, if nobody has had them yet. A page that lasts has one recipe in every build. */
export function recipeOf(file: Vinyl): Recipe | undefined {
  const { tree, recipe, bytes } = deferred.get(file) ?? {};
  if (bytes) return undefined;
  if (!tree) return recipe;
  if (tree.name !== 'html' || /\.(xhtml|xml)$/i.test(file.path)) return () => xmlBytes(tree);
  const page = pageRecipes.get(tree) ?? ((): Buffer => htmlBytes(tree));
  if (isLasting(tree)) pageRecipes.set(tree, page);
  return page;
}

/** Other plugins get a copy of the bytes that are kept, since they may change a buffer in place. */
function handOut(recipe: Recipe, { tree }: Deferred): Buffer {
  if (!tree || !isLasting(tree)) return recipe();
  const kept = pageBytes.get(recipe) ?? recipe();
  pageBytes.set(recipe, kept);
  return Buffer.from(kept);
}

/** An ordinary Vinyl file, except that its bytes are made only when another plugin reads `contents`. */
class LazyFile extends (Vinyl as new (options: object) => Vinyl) {}

Object.defineProperty(LazyFile.prototype, 'contents', {
  get(this: Vinyl): unknown {
    const recipe = recipeOf(this);
    if (recipe) {
      const source = deferred.get(this) as Deferred;
      source.bytes = handOut(recipe, source);
      plain.set.call(this, source.bytes);
    }
    return plain.get.call(this);
  },
  set(this: Vinyl, value: unknown): void {
    if (deferred.get(this)?.bytes !== value) deferred.delete(this);
    plain.set.call(this, value);
  },
});

// Vinyl's own would read `contents` to answer.
for (const [question, answer] of Object.entries({ isBuffer: true, isNull: false, isStream: false })) {
  LazyFile.prototype[question] = function (this: Vinyl): boolean {
    return deferred.has(this) ? answer : Vinyl.prototype[question].call(this);
  };
}

export function createFile(cwd: string, base: string, path: string): Vinyl {
  return new LazyFile({ cwd, base, path });
}

/** One of our files again, without its content. Vinyl's constructor would normalise each of its paths once more. */
export function twinOf(file: Vinyl, history: readonly string[] = file.history): Vinyl {
  const twin: Vinyl = Object.assign(Object.create(LazyFile.prototype), file, { history: [...history] });
  plain.set.call(twin, null);
  return twin;
}

function ownFileLike(source: Vinyl): Vinyl {
  const file = createFile(source.cwd, source.base, source.path);
  for (const key of Object.keys(source)) if (Vinyl.isCustomProp(key)) file[key] = source[key];
  return Object.assign(file, { history: [...source.history], stat: source.stat });
}

/** `for await` never ends on the streams that gulp's `src()` and `dest()` make, so those are read through another. */
function iterable(contents: Vinyl['contents']): Vinyl['contents'] {
  if (!contents || Buffer.isBuffer(contents) || contents instanceof Readable) return contents;
  return lazyStream(async () => {
    const relay = new PassThrough();
    contents.on('error', (error) => relay.destroy(error)).pipe(relay);
    return relay;
  });
}

/** A file of our own with the same content, so that a stream that was forked never sees our changes. */
export function copyFile(source: Vinyl): Vinyl {
  const file = Object.getPrototypeOf(source) === LazyFile.prototype ? twinOf(source) : ownFileLike(source);
  const known = deferred.get(source);
  const contents = known ? (known.bytes ?? null) : source.contents;
  const entry = contents && streamed.get(contents);
  if (contents) file.contents = entry ? streamOf(entry) : iterable(contents);
  if (known) deferred.set(file, { ...known });
  return file;
}

/** Makes a tree the file's content. Give `bytes` when they are what it was parsed from. */
export function setTree(file: Vinyl, tree: Element, bytes?: Buffer): void {
  file.contents = bytes ?? null;
  deferred.set(file, bytes ? { tree, bytes } : { tree });
}

export function setRecipe(file: Vinyl, recipe: Recipe): void {
  file.contents = null;
  deferred.set(file, { recipe });
}

export function cachedTree(file: Vinyl): Element | undefined {
  return deferred.get(file)?.tree;
}

function streamOf(entry: Entry): Readable {
  const stream = entry.stream();
  streamed.set(stream, entry);
  return stream;
}

export async function contentsOf(entry: Entry): Promise<Buffer | Readable> {
  if ('absolute' in entry) noteCopied(entry.absolute as string);
  return entry.size > LARGEST_BUFFER ? streamOf(entry) : entry.read();
}

/** The file's bytes. A stream is read whole, and stays a buffer from then on. */
export async function bytesOf(file: Vinyl): Promise<Buffer> {
  const contents = file.contents;
  if (!contents || Buffer.isBuffer(contents)) return contents ?? Buffer.alloc(0);
  const bytes = await buffer(iterable(contents) as Readable);
  file.contents = bytes;
  return bytes;
}

/** The file's first bytes. A stream of our own is opened a second time for them, and so stays a stream. */
export async function startOf(file: Vinyl): Promise<Buffer> {
  const entry = file.contents && streamed.get(file.contents);
  if (!entry) return bytesOf(file);
  for await (const chunk of entry.stream()) return chunk;
  return Buffer.alloc(0);
}
