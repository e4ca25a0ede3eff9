/** The parameters of DocBook XSL that shape printed pages. Each is empty until it is set. */
export const PRINT_DEFAULTS = {
  alignment: '',
  'body.font.family': '',
  'body.font.master': '',
  'body.font.size': '',
  'column.count.back': '',
  'column.count.body': '',
  'column.count.front': '',
  'column.count.index': '',
  'column.count.lot': '',
  'column.count.titlepage': '',
  'column.gap.back': '',
  'column.gap.body': '',
  'column.gap.front': '',
  'column.gap.index': '',
  'column.gap.lot': '',
  'column.gap.titlepage': '',
  'double.sided': '',
  hyphenate: '',
  'insert.xref.page.number': '',
  'line-height': '',
  'monospace.font.family': '',
  'page.height': '',
  'page.margin.bottom': '',
  'page.margin.inner': '',
  'page.margin.outer': '',
  'page.margin.top': '',
  'page.orientation': '',
  'page.width': '',
  'paper.type': '',
  'shade.verbatim': '',
  'title.font.family': '',
  'ulink.footnotes': '',
  'ulink.show': '',
  'variablelist.as.blocks': '',
};

export type PrintParameter = keyof typeof PRINT_DEFAULTS;

export const PRINT_PARAMETERS = Object.keys(PRINT_DEFAULTS) as PrintParameter[];

/** The name of the `meta` elements that carry them in hdoc, each as `name=value`. */
export const PRINT_META = 'hdoc.print';
