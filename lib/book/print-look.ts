import { DATA } from './data-attributes.js';
import { colourOf, type Length, lengthOf } from './print-values.js';

export type Properties = Record<string, string>;

/** What those come to. typst/looks.typ reads it. */
export type Look = Record<string, Length | string | string[] | number | boolean>;

export const SIDES = ['top', 'right', 'bottom', 'left'];
const SIDE = '(?:-(top|right|bottom|left|before|end|after|start))?';
const SIDE_NAMES: Record<string, string> = { before: 'top', end: 'right', after: 'bottom', start: 'left' };
const SIZES = new Map(
  Object.entries({
    'xx-small': 0.58,
    'x-small': 0.69,
    small: 0.83,
    smaller: 0.83,
    medium: 1,
    large: 1.2,
    larger: 1.2,
    'x-large': 1.44,
    'xx-large': 1.73,
  }),
);
const RULES = new Map(Object.entries({ thin: '0.5pt', medium: '1pt', thick: '2pt' }));
const STROKES = /^(none|hidden|solid|dotted|dashed|double|groove|ridge|inset|outset)$/;

/** Undefined for a value that cannot be read. */
type Read = (value: string, side: string) => Look | undefined;

const as =
  (key: string, read: (value: string) => Look[string] | undefined): Read =>
  (value) => {
    const made = read(value);
    return made === undefined ? undefined : { [key]: made };
  };
const oneOf =
  (values: Look) =>
  (value: string): Look[string] | undefined =>
    Object.hasOwn(values, value) ? values[value] : undefined;
const among =
  (words: string) =>
  (value: string): string | undefined =>
    words.split(' ').find((word) => word === value);

function sizeOf(value: string): Length | undefined {
  const factor = SIZES.get(value) ?? Number(/^([\d.]+)%$/.exec(value)?.[1]) / 100;
  const size: Length | undefined = factor ? [0, factor] : lengthOf(value);
  return size?.every((part) => part >= 0) && size[0] + size[1] * 10 >= 1 && size[0] + size[1] * 10 <= 200
    ? size
    : undefined;
}

export const lineHeightOf = (value: string): Length | undefined =>
  value === 'normal' ? [0, 1.27] : sizeOf(/^[\d.]+$/.test(value) ? `${value}em` : value);

/** The fonts that FOP needs for symbols are left out, since any font that has a character is used for it. */
export const familiesOf = (value: string): string[] =>
  value.split(',').flatMap(
    (name) =>
      name
        .replace(/["']/g, '')
        .replace(/^\s*(Symbol|ZapfDingbats)\s*$/, '')
        .trim() || [],
  );

/** The values in a shorthand. One such as `rgb(0, 0, 0)` has spaces of its own. */
const partsOf = (value: string): string[] => value.split(/\s+(?![^(]*\))/);

/** One value for a side, or one to four for them all. */
const bySide =
  (read: (value: string, side: string) => Look | undefined): Read =>
  (value, side) => {
    const [top = '', right = top, bottom = top, left = right] = side ? [value] : partsOf(value);
    const looks = side
      ? [read(top, side)]
      : [top, right, bottom, left].map((one, index) => read(one, SIDES[index] as string));
    return looks.every(Boolean) ? Object.assign({}, ...looks) : undefined;
  };

const margin: Read = (value, side) => as({ top: 'above', bottom: 'below' }[side] ?? side, lengthOf)(value, side);
const ruleWidth: Read = (value, side) => as(`rule-${side}`, lengthOf)(RULES.get(value) ?? value, side);
const ruleStyle: Read = (value, side) =>
  STROKES.test(value) ? { [`stroke-${side}`]: value.replace('hidden', 'none') } : undefined;
const ruleColour: Read = (value, side) => as(`paint-${side}`, colourOf)(value, side);

function border(value: string, side: string): Look | undefined {
  const parts = (side ? [side] : SIDES).flatMap((one) =>
    partsOf(value).map((part) => ruleWidth(part, one) ?? ruleStyle(part, one) ?? ruleColour(part, one)),
  );
  return parts.every(Boolean) ? Object.assign({}, ...parts) : undefined;
}

const keep = (key: string): Read =>
  as(key, (value) => (/^(always|auto|\d+)$/.test(value) ? value !== 'auto' : undefined));

/** A property that the PDF's passes follow themselves, and that is no part of a look. */
const checked =
  (isRight: (value: string) => unknown): Read =>
  (value) =>
    isRight(value) ? {} : undefined;
const isExtent = (value: string): unknown => lengthOf(value)?.every((part) => part >= 0);

/** Typst has no stretch in its spaces, and has its own rules for the rest. */
const FINE_POINTS = [
  '.*\\.(?:minimum|maximum|precedence|conditionality|within-line)|widows|orphans|hyphenation-.*',
  'line-(?:stacking-strategy|height-shift-adjustment)|relative-align|table-layout|border-collapse',
  'provisional-.*|role|axf:outline-.*|marker-class-name',
].join('|');

const READERS = Object.entries<Read>({
  'font-family': (value) => (familiesOf(value).length > 0 ? { font: familiesOf(value) } : ({} as Look)),
  'font-size': as('size', sizeOf),
  'font-weight': as(
    'weight',
    (value) =>
      oneOf({ normal: 400, lighter: 300, bold: 700, bolder: 700 })(value) ??
      (/^[1-9]00$/.test(value) ? Number(value) : undefined),
  ),
  'font-style': as('slant', among('normal italic oblique')),
  'font-variant': as('caps', oneOf({ normal: false, 'small-caps': true })),
  'text-transform': as('case', among('none uppercase lowercase')),
  'text-decoration': as('line', among('none underline overline line-through')),
  'baseline-shift|vertical-align': as('shift', among('baseline sub super')),
  'letter-spacing': as('tracking', (value) => lengthOf(value.replace('normal', '0'))),
  hyphenate: as('hyphenate', oneOf({ true: true, false: false })),
  color: as('colour', colourOf),
  'background(?:-color)?': as('fill', (value) => (/^(transparent|none)$/.test(value) ? 'none' : colourOf(value))),
  'text-align': as('align', among('left right center start end justify')),
  'line-height': as('height', lineHeightOf),
  'text-indent': as('first', lengthOf),
  'start-indent': as('left', lengthOf),
  'end-indent': as('right', lengthOf),
  'space-before(?:\\.optimum)?': as('above', lengthOf),
  'space-after(?:\\.optimum)?': as('below', lengthOf),
  [`margin${SIDE}`]: bySide(margin),
  [`padding${SIDE}`]: bySide((value, side) => as(`inset-${side}`, lengthOf)(value, side)),
  [`border${SIDE}`]: border,
  [`border${SIDE}-width`]: bySide(ruleWidth),
  [`border${SIDE}-style`]: bySide(ruleStyle),
  [`border${SIDE}-color`]: bySide(ruleColour),
  'keep-together(?:\\.within-(?:page|column))?': keep('whole'),
  'keep-with-next(?:\\.within-(?:page|column))?': keep('sticky'),
  'keep-with-previous(?:\\.within-(?:page|column))?': keep('follows'),
  '(?:page-)?break-(?:before|after)': checked(among('auto column page odd-page even-page always')),
  'reference-orientation': checked(among('0 90 -90 270 -270')),
  span: checked(among('all none')),
  'room-needed|row-height|turned-width': checked(isExtent),
  '(?:block|label|term)-width': checked((value) => isExtent(value) || /^(100|[1-9]\d?(\.\d+)?)%$/.test(value)),
  'list-presentation': checked(among('list blocks')),
  'wrap-option|text-align-last': () => ({}),
  [FINE_POINTS]: () => ({}),
}).map(([names, read]) => [new RegExp(`^(?:${names})$`), read] as const);

export const isProperty = (name: string): boolean => READERS.some(([names]) => names.test(name));

export const isFinePoint = (name: string): boolean => new RegExp(`^(?:${FINE_POINTS})$`).test(name);

/** What some properties ask for, and those of them whose values cannot be read. A shorthand gives way to its parts. */
export function readLook(properties: Properties): { look: Look; faults: string[] } {
  const look: Look = {};
  const faults: string[] = [];
  for (const name of Object.keys(properties).sort((a, b) => a.length - b.length)) {
    const value = String(properties[name]).trim();
    const [names, read] = READERS.find(([pattern]) => pattern.test(name)) ?? [];
    const side = names?.exec(name)?.[1] ?? '';
    const made = read && value !== 'inherit' && value !== '' ? read(value, SIDE_NAMES[side] ?? side) : {};
    if (made) Object.assign(look, made);
    else faults.push(name);
  }
  return { look, faults };
}

/** Undefined for what is no JSON object. */
export function parseLook(written: string = '{}'): Properties | undefined {
  try {
    return /^\s*\{/.test(written) ? JSON.parse(written) : undefined;
  } catch {
    return undefined;
  }
}

export const propertiesOf = (attrs: Record<string, string>): Properties => parseLook(attrs[DATA.hdocLook]) ?? {};

/** Adds properties to an element. Those that it has go before them. */
export function addLook(attrs: Record<string, string>, properties: Properties): void {
  if (Object.keys(properties).length > 0)
    attrs[DATA.hdocLook] = JSON.stringify({ ...properties, ...propertiesOf(attrs) });
}

/** Takes a property from an element, if it has it with a value that can be read. */
export function takeProperty(attrs: Record<string, string>, name: string): string | undefined {
  if (!attrs[DATA.hdocLook]?.includes(name)) return undefined;
  const { [name]: value, ...others } = propertiesOf(attrs);
  if (value === undefined || readLook({ [name]: value }).faults.length > 0) return undefined;
  delete attrs[DATA.hdocLook];
  addLook(attrs, others);
  return String(value).trim().replace('inherit', '');
}
