import { PassThrough, Readable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import Vinyl from 'vinyl';
import { noteCopied } from '../../base/dependencies.js';
import { lazyStream } from '../../base/source/folder.js';
import type { Entry } from '../../base/source/source.js';
import { serializeHtml, serializeXml } from '../../base/xml/serialize.js';
import type { Element } from '../../base/xml/tree.js';

/** Larger files flow as streams, so that a long video never sits in memory. */
export const LARGEST_BUFFER = 16_000_000;

interface Cached {
  tree: Element;
  /** What the tree stands for. Absent until someone asks for the bytes. */
  bytes?: Buffer;
}

const trees = new WeakMap<Vinyl, Cached>();
const streamed = new WeakMap<object, Entry>();
const plain = Object.getOwnPropertyDescriptor(Vinyl.prototype, 'contents') as Required<PropertyDescriptor>;

/** An ordinary Vinyl file, except that a tree is serialised only when another plugin reads `contents`. */
class LazyFile extends (Vinyl as new (options: object) => Vinyl) {}

Object.defineProperty(LazyFile.prototype, 'contents', {
  get(this: Vinyl): unknown {
    const cached = trees.get(this);
    if (cached && !cached.bytes) {
      const isHtml = cached.tree.name === 'html' && !/\.(xhtml|xml)$/i.test(this.path);
      cached.bytes = Buffer.from(isHtml ? serializeHtml(cached.tree) : serializeXml(cached.tree));
      plain.set.call(this, cached.bytes);
    }
    return plain.get.call(this);
  },
  set(this: Vinyl, value: unknown): void {
    if (trees.get(this)?.bytes !== value) trees.delete(this);
    plain.set.call(this, value);
  },
});

export function createFile(cwd: string, base: string, path: string): Vinyl {
  return new LazyFile({ cwd, base, path });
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
  const file = createFile(source.cwd, source.base, source.path);
  for (const key of Object.keys(source)) if (Vinyl.isCustomProp(key)) file[key] = source[key];
  Object.assign(file, { history: [...source.history], stat: source.stat });
  const cached = trees.get(source);
  const contents = cached ? (cached.bytes ?? null) : source.contents;
  const entry = contents && streamed.get(contents);
  file.contents = entry ? streamOf(entry) : iterable(contents);
  if (cached) trees.set(file, { ...cached });
  return file;
}

/** Makes a tree the file's content. Give `bytes` when they are what it was parsed from. */
export function setTree(file: Vinyl, tree: Element, bytes?: Buffer): void {
  file.contents = bytes ?? null;
  trees.set(file, bytes ? { tree, bytes } : { tree });
}

export function cachedTree(file: Vinyl): Element | undefined {
  return trees.get(file)?.tree;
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
