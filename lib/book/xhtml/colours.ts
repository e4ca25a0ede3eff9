// An author's colours are chosen for a white page. This marks them, so that the theme can keep them readable on a dark one.
import { BLACK, type Colour, contrastOf, hexOf, luminanceOf, over, parseColour, WHITE } from '../../base/css/colour.js';
import { MATHML, SVG } from '../../base/xml/namespaces.js';
import { addClass, childElements, type Element } from '../../base/xml/tree.js';
import { words } from './vocabulary.js';

/** The author's colours of the text and of what is behind it, where there are any. */
interface Setting {
  ink?: Colour | undefined;
  ground?: Colour | undefined;
}

const READABLE = 4.5;
/** A ground that is less opaque is a tint, which suits any page. */
const TINT = 0.25;
/** The least luminance of text that is readable on the dark grey of a block or a heading cell. */
const ON_DARK = 0.38;
/** Between these luminances, a ground is too strong for the theme's links and highlighting. */
const VIVID = { from: 0.045, to: 0.72 };
const SHAPES = words('circle ellipse image path polygon polyline rect text use');

/** The last value that a `style` gives to one of some properties. */
function declared({ attrs: { style } }: Element, properties: RegExp): string | undefined {
  const declarations = style?.split(';').map((declaration) => declaration.split(':').map((part) => part.trim()));
  return declarations?.findLast(([name = '']) => properties.test(name))?.[1]?.replace(/\s*!important$/i, '');
}

function colourIn(value: string | undefined): Colour | undefined {
  const colours = value?.match(/#?\w+(\([^)]*\))?/g)?.map(parseColour);
  return colours?.find((colour) => colour !== undefined && colour[3] > 0);
}

const groundOf = (node: Element): Colour | undefined =>
  colourIn(declared(node, /^background(-color)?$/i) ?? node.attrs.mathbackground);

/** What is added holds even where the author's own was important. */
function addStyle({ attrs }: Element, declarations: string): void {
  const own = attrs.style?.replace(/(?<=(^|;)\s*(background-color|background|color)\s*:[^;!]*)\s*!important/gi, '');
  attrs.style = own ? `${own}; ${declarations}` : declarations;
}

/** A cell does not inherit from its column, nor does a caption stand on its table's ground. Each gets that as its own. */
function spreadGrounds(table: Element): void {
  const paint = (node: Element, ground: Colour | undefined): void => {
    if (ground && ground[3] > TINT && !groundOf(node))
      addStyle(node, `background-color: ${hexOf(over(ground, WHITE))}`);
  };
  for (const caption of childElements(table, 'caption')) paint(caption, groundOf(table));
  const columns = childElements(table, 'colgroup').flatMap((group) =>
    childElements(group).flatMap((column) =>
      Array<Colour | undefined>(Number(column.attrs.span ?? 1)).fill(groundOf(column) ?? groundOf(group)),
    ),
  );
  if (!columns.some(Boolean)) return;
  for (const section of childElements(table).filter(({ name }) => /^t(head|body|foot)$/.test(name))) {
    const freeFrom: number[] = [];
    for (const [top, row] of childElements(section).entries()) {
      let at = 0;
      for (const cell of childElements(row)) {
        while ((freeFrom[at] ?? 0) > top) at++;
        if (!groundOf(row) && !groundOf(section)) paint(cell, columns[at]);
        const end = Math.min(columns.length, at + Number(cell.attrs.colspan ?? 1));
        while (at < end) freeFrom[at++] = top + Number(cell.attrs.rowspan ?? 1);
      }
    }
  }
}

/** Whether all of a drawing is in the colour of the text around it. A shape that is given no fill is black. */
function followsText(node: Element, outerFill: string = 'black'): boolean {
  const paintOf = (name: string): string | undefined => declared(node, new RegExp(`^${name}$`)) ?? node.attrs[name];
  const fill = paintOf('fill') ?? outerFill;
  const paints = [SHAPES.has(node.name) ? fill : undefined, paintOf('stroke'), paintOf('color')];
  return (
    paints.every((paint = 'none') => /^(none|currentcolor)$/i.test(paint)) &&
    childElements(node).every((inner) => followsText(inner, fill))
  );
}

/** A ground stays as it is on any page, and so must all that stands on it. */
function settleGround(node: Element, given: Colour, own: Colour | undefined, outer: Setting): Setting {
  const ground = over(given, outer.ground ?? WHITE);
  const plain = contrastOf(BLACK, ground) >= contrastOf(WHITE, ground) ? BLACK : WHITE;
  const ink = own ?? (outer.ink && contrastOf(outer.ink, ground) >= READABLE ? outer.ink : plain);
  const luminance = luminanceOf(ground);
  addClass(node, plain === BLACK ? 'on-light' : 'on-dark');
  if (luminance > VIVID.from && luminance < VIVID.to) addClass(node, 'on-vivid');
  if (given[3] < 1) addStyle(node, `background-color: ${hexOf(ground)}`);
  // A formula in a PDF has no ground, so there it is left to the class.
  if (!own && node.ns !== MATHML) addStyle(node, `color: ${hexOf(ink)}`);
  return { ink, ground };
}

/** Says how much white a colour of text needs on a dark page. What is near black goes near white. */
function settleInk(node: Element, ink: Colour): void {
  const seen = over(ink, WHITE);
  const wanted = ON_DARK + 0.4 * Math.max(0, 1 - Math.max(seen[0], seen[1], seen[2]) / 128);
  let lift = 0;
  while (luminanceOf(over([255, 255, 255, lift / 100], seen)) < wanted) lift += 2;
  if (lift === 0 && ink[3] === 1) return;
  addClass(node, 'own-ink');
  addStyle(node, `--ink: ${hexOf(seen)}; --lift: ${lift}%`);
}

export function markColours(node: Element, outer: Setting = {}): void {
  let inner = outer;
  if (node.name === 'table') spreadGrounds(node);
  const { style, mathcolor, mathbackground } = node.attrs;
  if ((style || mathcolor || mathbackground) && node.children.length > 0 && node.name !== 'colgroup') {
    const [ink, ground] = [colourIn(declared(node, /^color$/i) ?? mathcolor), groundOf(node)];
    if (ground && ground[3] > TINT) inner = settleGround(node, ground, ink, outer);
    else if (ink) {
      if (!outer.ground && node.ns !== SVG) settleInk(node, ink);
      inner = { ...outer, ink };
    }
  }
  if (node.ns !== SVG) for (const item of node.children) typeof item === 'string' || markColours(item, inner);
  else if (!inner.ground && !followsText(node)) addClass(node, 'on-white');
}
