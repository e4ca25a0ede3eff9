import type { Place } from '../../../base/diagnostics.js';
import { mediaType } from '../../../base/media-types.js';
import { SVG } from '../../../base/xml/namespaces.js';
import { serializeXml } from '../../../base/xml/serialize.js';
import { child, cloneTree, type Element, element, findAll, lineOf, rewrite } from '../../../base/xml/tree.js';
import { bytesOf } from '../../../book/publication/file.js';
import { tagOf } from '../../../book/publication/publication.js';
import { FileNames } from '../../../book/resources/names.js';
import { noteCharacters } from '../fonts.js';
import type { Size } from '../paper.js';
import { type Print, placed, styleOf } from '../print.js';
import { runTypst } from '../typst/engine.js';
import { quote } from '../typst/source.js';
import { borrowShapes, letterLabels } from './drawings.js';

/** What a browser gives a drawing that has no size, in pixels. */
const UNSIZED: Size = [300, 150];

/** Puts a file of its own in the place of each drawing in the text. */
export async function fileDrawings({ body, book }: Print): Promise<void> {
  const parts = findAll(body, ({ ns }) => ns === SVG);
  if (parts.length === 0) return;
  const shapes = new Map(parts.flatMap((part) => (part.attrs.id ? [[part.attrs.id, part] as const] : [])));
  for (const { attrs } of parts.filter(({ name }) => name === 'image')) {
    const name = attrs['xlink:href'] ?? '';
    const file = book.get(name);
    if (file) attrs['xlink:href'] = `data:${mediaType(name)};base64,${(await bytesOf(file)).toString('base64')}`;
  }
  const names = new FileNames(book.files().map((file) => tagOf(file).path));
  rewrite(body, (node, parent) => {
    if (node.ns !== SVG || parent.ns === SVG) return undefined;
    const isUnseen = [node.attrs.width, node.attrs.height, styleOf(node, 'width')].some((side) =>
      /^0(px)?$/.test(side ?? ''),
    );
    if (isUnseen || styleOf(node, 'display') === 'none') return [];
    borrowShapes(node, shapes);
    const src = names.take('oebs/images/drawing.svg');
    const text = serializeXml(node);
    book.allowance.repeat(text.length / 100, node);
    book.add(src, text, { role: 'resource' });
    const alt =
      node.attrs['aria-label'] ?? [lineOf(child(node, 'title')), lineOf(child(node, 'desc'))].join(' ').trim();
    return [placed(element('img', { src, alt, id: node.attrs.id }), node)];
  });
}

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
      if (letterLabels(root)) file = book.add(name, serializeXml(root), tagOf(file));
      for (const text of findAll(root, (node: Element) => node.name === 'text'))
        noteCharacters(element('text', {}, [lineOf(text)]), characters, place);
    }
    if (file) files.set(name, await bytesOf(file));
    found.set(name, file ? await sizeOf(await bytesOf(file)) : 'it is not on the stream');
  }
  const tried = [...files.keys()];
  if (tried.length === 0) return found;
  // Each is tried on a line of its own, where its fault does not hide the next one's. Typst keeps what it decodes.
  files.set(
    'pictures.typ',
    Buffer.from(tried.map((name) => `#context { let _ = measure(image(${quote(name)})) }`).join('\n')),
  );
  const job = { files, main: 'pictures.typ', fontFolders: book.facts.fontFolders ?? [], wants: 'values' } as const;
  for (const { kind, file, line = 0, message } of (await runTypst(job, book.place)).faults)
    if (kind === 'error')
      found.set(file === job.main ? (tried[line - 1] ?? '') : file, message.replace(/, hints: .*/s, ''));
  return found;
}
