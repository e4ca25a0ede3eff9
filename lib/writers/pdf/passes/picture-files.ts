import type { Place } from '../../../base/diagnostics.js';
import { mediaType } from '../../../base/media-types.js';
import { serializeXml } from '../../../base/xml/serialize.js';
import { cloneTree, element, findAll, lineOf } from '../../../base/xml/tree.js';
import { bytesOf } from '../../../book/publication/file.js';
import { tagOf } from '../../../book/publication/publication.js';
import { noteCharacters } from '../design/fonts.js';
import type { Size } from '../design/paper.js';
import { runTypst } from '../typst/engine.js';
import { quote } from '../typst/source.js';
import { letterLabels } from './drawing-labels.js';
import { settleColours } from './drawings.js';
import { noteColours } from './picture-colours.js';
import type { Print } from './print.js';

/** What a browser gives a drawing that has no size, in pixels. */
const UNSIZED: Size = [300, 150];

async function sizeOf(bytes: Buffer): Promise<Size> {
  const { imageMeta } = await import('image-meta');
  try {
    const { width, height, orientation = 1 } = imageMeta(bytes);
    return !width || !height ? UNSIZED : orientation > 4 ? [height, width] : [width, height];
  } catch {
    return UNSIZED;
  }
}

/** The size of each picture in pixels, or why Typst cannot show it. `names` has the place that first uses each. */
export async function inspectPictures(
  { book, characters }: Print,
  names: ReadonlyMap<string, Place>,
): Promise<Map<string, Size | string>> {
  const files = new Map<string, Buffer>();
  const found = new Map<string, Size | string>();
  for (const [name, place] of names) {
    let file = book.get(name);
    if (file && mediaType(name) === 'image/svg+xml') {
      const root = cloneTree(book.tree(file));
      settleColours(root);
      letterLabels(root, (message) => book.warn(place, message));
      file = book.add(name, serializeXml(root), tagOf(file));
      for (const text of findAll(root, (node) => node.name === 'text'))
        noteCharacters(element('text', {}, [lineOf(text)]), characters, place);
    }
    const bytes = file && (await bytesOf(file));
    if (bytes) files.set(name, bytes);
    if (bytes) noteColours(book, name, bytes, place);
    found.set(name, bytes ? await sizeOf(bytes) : 'it is not on the stream');
  }
  const tried = [...files.keys()];
  if (tried.length === 0) return found;
  // Each is tried on a line of its own, where its fault does not hide the next one's. Typst keeps what it decodes.
  files.set(
    'pictures.typ',
    Buffer.from(tried.map((name) => `#context { let _ = measure(image(${quote(name)})) }`).join('\n')),
  );
  const job = { files, main: 'pictures.typ', wants: 'values' } as const;
  for (const { kind, file, line = 0, message } of (await runTypst(book, job)).faults)
    if (kind === 'error')
      found.set(file === job.main ? (tried[line - 1] ?? '') : file, message.replace(/, hints: .*/s, ''));
  return found;
}
