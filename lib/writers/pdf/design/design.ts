import { UserError, type Warn } from '../../../base/diagnostics.js';
import { familiesOf, lineHeightOf } from '../../../book/print-look.js';
import type { PrintParameter } from '../../../book/print-parameters.js';
import { lengthOf } from '../../../book/print-values.js';
import { CHARACTER, type Columns, charactersIn, PAGE_KINDS, type PageKind, USUAL_GAP } from './columns.js';
import type { PdfOptions } from './options.js';
import { paperSize, pointsOf, type Size } from './paper.js';

const SIDES = ['top', 'outer', 'bottom', 'inner'] as const;
/** The fewest characters that a line of text may hold, and one of an index. */
const [NARROWEST, NARROWEST_INDEX] = [25, 15];
type Margins = Record<(typeof SIDES)[number], number>;

/** What the options and the parameters ask of the pages. Lengths are in points. */
export interface Design {
  width: number;
  height: number;
  margins: Margins;
  fontSize: number;
  fonts: Record<'text' | 'heading' | 'code', string[]>;
  twoSided: boolean;
  justify: boolean;
  hyphenate: boolean;
  pageReferences: boolean;
  /** From one baseline to the next, in em. */
  lineHeight: number | undefined;
  tintsListings: boolean;
  /** Whether short terms may stand beside their definitions. */
  hangsTerms: boolean;
  /** Where the address of a link is printed. */
  addresses: 'nowhere' | 'after' | 'footnote';
  /** About how many characters of code fill a line, and how many lines a page. */
  columns: number;
  rows: number;
  parts: Record<PageKind, Columns>;
}

/** How to read a value, and what to say of one that cannot be read. */
type Kind<Value> = [read: (text: string) => Value | undefined, wanted: string];

const within = (value: number | undefined, least: number, most: number): number | undefined =>
  value !== undefined && value >= least && value <= most ? value : undefined;
const oneOf = (...words: string[]): Kind<string> => [
  (text) => words.find((word) => word === text),
  `one of ${words.join(', ')}`,
];

function readMargins(text: string): Margins | undefined {
  const lengths = text.split(/[\s,]+/).map((length) => pointsOf(length));
  const [top = 0, outer = top, bottom = top, inner = outer] = lengths;
  return lengths.length > 4 || lengths.includes(undefined) ? undefined : { top, outer, bottom, inner };
}

const PAPER: Kind<Size> = [paperSize, 'a name such as A4, B5, letter or "A5 landscape", or a size such as "6in x 9in"'];
const LENGTH: Kind<number> = [pointsOf, 'a length such as 25mm or 1in'];
const MARGINS: Kind<Margins> = [readMargins, 'one to four lengths, such as "25mm 20mm"'];
const FONT_SIZE: Kind<number> = [(text) => within(pointsOf(text, 'pt'), 4, 72), 'a size from 4pt to 72pt'];
const SWITCH: Kind<boolean> = [
  (text) => (/^(0|no|false|off|maybe)$/i.test(text) ? false : /^(\d+|yes|true|on)$/i.test(text) || undefined),
  '1 or 0',
];
const FAMILIES: Kind<string[]> = [familiesOf, ''];

class Wishes {
  constructor(
    readonly options: PdfOptions,
    readonly own: ReadonlyMap<string, string>,
    readonly warn: Warn,
  ) {}

  option<Value>(name: keyof PdfOptions, [read, wanted]: Kind<Value>): Value | undefined {
    const text = String(this.options[name] ?? '').trim();
    const value = text ? read(text) : undefined;
    if (text && value === undefined) throw new UserError({}, `the PDF option ${name} is "${text}"; give ${wanted}`);
    return value;
  }

  /** DocBook XSL does not stop at a bad value in a layer, and nor do we. */
  parameter<Value>(name: PrintParameter, [read, wanted]: Kind<Value>): Value | undefined {
    const given = this.options.params?.[name];
    const text = String(given ?? this.own.get(name) ?? '').trim();
    const value = text ? read(text) : undefined;
    if (!text || value !== undefined) return value;
    if (given !== undefined) throw new UserError({}, `the parameter ${name} is "${text}"; set it to ${wanted}`);
    this.warn({}, `the parameter ${name} is "${text}", and is not used; set it to ${wanted}`);
    return undefined;
  }

  paper(): Size {
    const [width, height] = this.parameter('paper.type', PAPER) ?? (paperSize('A4') as Size);
    const isTurned = this.parameter('page.orientation', oneOf('portrait', 'landscape')) === 'landscape';
    const size: Size = isTurned && width < height ? [height, width] : [width, height];
    const wanted: Size = [
      this.parameter('page.width', LENGTH) ?? size[0],
      this.parameter('page.height', LENGTH) ?? size[1],
    ];
    return this.option('paper', PAPER) ?? wanted;
  }

  margins([width, height]: Size, twoSided: boolean): Margins {
    const short = Math.min(width, height);
    const side = Math.max(short * 0.125 - (short < 520 ? 8 : 0), (width - 620) / 2);
    const gutter = twoSided ? short * 0.015 : 0;
    const usual = { top: short * 0.135, outer: side - gutter, bottom: short * 0.135, inner: side + gutter };
    for (const name of SIDES) usual[name] = this.parameter(`page.margin.${name}`, LENGTH) ?? usual[name];
    return this.option('margins', MARGINS) ?? usual;
  }

  /** `line` is the characters that fill the page's. */
  columns(kind: PageKind, line: number, fontSize: number): Columns {
    const least = kind === 'index' ? NARROWEST_INDEX : NARROWEST;
    const most = Math.max(
      kind === 'index' ? 2 : 1,
      Math.floor((line + USUAL_GAP / CHARACTER) / (least + USUAL_GAP / CHARACTER)),
    );
    const asked = this.parameter(`column.count.${kind}`, [
      (text) => (/^\d+$/.test(text) ? within(Number(text), 1, most) : undefined),
      `${most > 1 ? `a whole number from 1 to ${most}` : '1'}, since no more columns fit this paper and this size of text`,
    ]);
    const count = asked ?? (kind === 'index' ? 2 : 1);
    const readGap = (text: string): number | undefined => {
      const [points = -1, ems = 0] = lengthOf(text) ?? [];
      const gap = points / fontSize + ems;
      return gap >= 0 && (gap <= USUAL_GAP || charactersIn(line, { count, gap }) >= least * 0.8) ? gap : undefined;
    };
    const gap = this.parameter(`column.gap.${kind}`, [
      readGap,
      'a length such as 12pt, which leaves room for the columns',
    ]);
    return { count, gap: gap ?? USUAL_GAP, isAsked: asked !== undefined };
  }

  font(option: keyof PdfOptions, parameter: PrintParameter): string[] {
    return (this.option(option, FAMILIES) ?? this.parameter(parameter, FAMILIES) ?? []).filter(Boolean);
  }
}

/** The options, then the `params` option, then the parameters that the document brings. */
export function designOf(options: PdfOptions, own: ReadonlyMap<string, string>, warn: Warn): Design {
  const wishes = new Wishes(options, own, warn);
  wishes.option('layout', oneOf('book', 'article'));
  const [width, height] = wishes.paper();
  const twoSided = options.twoSided ?? wishes.parameter('double.sided', SWITCH) ?? false;
  const margins = wishes.margins([width, height], twoSided);
  const fontSize =
    wishes.option('fontSize', FONT_SIZE) ??
    wishes.parameter('body.font.size', FONT_SIZE) ??
    wishes.parameter('body.font.master', FONT_SIZE) ??
    (width < 350 ? 8 : width < 520 ? 10 : 11);
  const columns = Math.floor((width - margins.inner - margins.outer) / (fontSize * CHARACTER));
  const rows = Math.floor((height - margins.top - margins.bottom) / (fontSize * 1.3));
  if (columns < NARROWEST || rows < 10)
    throw new UserError(
      {},
      'the margins leave too little room for text of this size; give smaller ones, or larger paper',
    );
  const alignment = wishes.parameter('alignment', oneOf('justify', 'left', 'start'));
  const [points, ems = 0] = wishes.parameter('line-height', [lineHeightOf, 'a number such as 1.3, or a length']) ?? [];
  const inNotes = wishes.parameter('ulink.footnotes', SWITCH);
  const isShown = wishes.parameter('ulink.show', SWITCH) ?? inNotes;
  return {
    width,
    height,
    margins,
    fontSize,
    fonts: {
      text: wishes.font('font', 'body.font.family'),
      heading: wishes.font('headingFont', 'title.font.family'),
      code: wishes.font('codeFont', 'monospace.font.family'),
    },
    twoSided,
    justify: (alignment ?? 'justify') === 'justify',
    hyphenate: wishes.parameter('hyphenate', SWITCH) ?? true,
    pageReferences: options.pageReferences ?? wishes.parameter('insert.xref.page.number', SWITCH) ?? false,
    lineHeight: points === undefined ? undefined : points / fontSize + ems,
    tintsListings: wishes.parameter('shade.verbatim', SWITCH) ?? true,
    hangsTerms: !wishes.parameter('variablelist.as.blocks', SWITCH),
    addresses: isShown ? (inNotes ? 'footnote' : 'after') : 'nowhere',
    columns,
    rows,
    parts: Object.fromEntries(
      PAGE_KINDS.map((kind) => [kind, wishes.columns(kind, columns, fontSize)]),
    ) as Design['parts'],
  };
}
