import { mediaType } from '../../../base/media-types.js';
import { SVG } from '../../../base/xml/namespaces.js';
import { serializeXml } from '../../../base/xml/serialize.js';
import { type Element, element, findAll, rewrite, textOf, walk } from '../../../base/xml/tree.js';
import { DATA } from '../../../book/data-attributes.js';
import { bytesOf } from '../../../book/publication/file.js';
import { tagOf } from '../../../book/publication/publication.js';
import { FileNames } from '../../../book/resources/names.js';
import { pointersOf } from '../../../book/svg/ids.js';
import { wordsOfDrawing } from './alternatives.js';
import { type Print, placed, styleOf } from './print.js';

/** An argument of a CSS function, which may hold one more. */
const VALUE = String.raw`(?:[^(),]|\([^()]*\))*`;
const VARIABLE = new RegExp(String.raw`var\(\s*(--[\w-]+)\s*(?:,(${VALUE}))?\)`, 'g');
const LIGHT_DARK = new RegExp(String.raw`light-dark\((${VALUE}),${VALUE}\)`, 'g');

/** Typst paints in black what has `var()` or `light-dark()` for a colour, as draw.io writes them. This gives each its value on white. */
export function settleColours(root: Element): void {
  const nodes = findAll(root, () => true);
  const sheets = nodes.map((node) => (node.name === 'style' ? textOf(node) : (node.attrs.style ?? ''))).join(';');
  // A value for a dark page comes after the usual one.
  const values = new Map(
    [...sheets.matchAll(/(?<![\w-])(--[\w-]+)\s*:([^;}]{1,200})/g)].reverse().map(([, name, value]) => [name, value]),
  );
  const once = (css: string): string =>
    css
      .replace(VARIABLE, (whole, name, usual) => (values.get(name) ?? usual ?? whole).trim())
      .replace(LIGHT_DARK, (_, light) => light.trim());
  const settle = (css: string): string => (/var\(|light-dark\(/.test(css) ? once(once(css)) : css);
  for (const node of nodes) {
    if (node.name === 'style') node.children = [settle(textOf(node))];
    for (const name of ['style', 'fill', 'stroke', 'stop-color'])
      if (node.attrs[name]) node.attrs[name] = settle(node.attrs[name]);
  }
}

/** Copies into a drawing from the text what it uses of the others, since it is about to stand alone. */
function borrowShapes(root: Element, shapes: ReadonlyMap<string, Element>): void {
  const own = new Set<string | undefined>();
  const note = (part: Element): void => walk(part, ({ attrs }) => void own.add(attrs.id));
  const borrowed = element('defs', {}, [], SVG);
  const parts = [root];
  note(root);
  for (const part of parts) {
    for (const id of findAll(part, ({ name }) => name !== 'a').flatMap(pointersOf)) {
      const shape = own.has(id) ? undefined : shapes.get(id);
      if (!shape) continue;
      note(shape);
      parts.push(shape);
      borrowed.children.push(shape);
    }
  }
  if (borrowed.children.length > 0) root.children = [...root.children, borrowed];
}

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
    const { id, 'aria-hidden': hidden } = node.attrs;
    const alt = wordsOfDrawing(node);
    return [placed(element('img', { src, alt, id, [DATA.hdocAlt]: !alt && !hidden && 'none' }), node)];
  });
}
