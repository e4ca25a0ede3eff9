export const words = (list: string): ReadonlySet<string> => new Set(list.trim().split(/\s+/));

export const HEADINGS = words('h1 h2 h3 h4 h5 h6');

export const INLINE =
  words(`a abbr audio b bdi bdo br cite code del dfn em i img ins kbd mark object q rp rt ruby s samp
  small source span strong sub sup track u var video wbr`);

export const BLOCK = words(`address article aside blockquote caption col colgroup dd details div dl dt figcaption figure
  footer h1 h2 h3 h4 h5 h6 header hr li nav ol p pre section summary table tbody td tfoot th thead tr ul`);

/** The attributes by which content names a file or a page. */
export const URL_ATTRIBUTES: readonly string[] = ['href', 'src', 'data', 'poster', 'xlink:href'];

export const EMPTY = words('br col hr img source track wbr');

/** Elements that hold no blocks and cannot be cut in two around one. */
export const TEXT_ONLY = words('h1 h2 h3 h4 h5 h6 pre summary rt rp ruby audio video object');

/** Elements that are valid only inside certain others. */
export const PARENTS: ReadonlyMap<string, ReadonlySet<string>> = new Map(
  Object.entries({
    li: 'ul ol',
    dt: 'dl',
    dd: 'dl',
    caption: 'table',
    colgroup: 'table',
    col: 'table colgroup',
    thead: 'table',
    tbody: 'table',
    tfoot: 'table',
    tr: 'table thead tbody tfoot',
    td: 'tr table thead tbody tfoot',
    th: 'tr table thead tbody tfoot',
    figcaption: 'figure',
    summary: 'details',
    rt: 'ruby',
    rp: 'ruby',
    source: 'audio video',
    track: 'audio video',
  }).map(([name, parents]) => [name, words(parents)]),
);

const OUTLINE = 'header footer section article aside nav h1 h2 h3 h4 h5 h6';

/** Elements that may not appear anywhere inside certain others. */
export const EXCLUDED: ReadonlyMap<string, ReadonlySet<string>> = new Map(
  Object.entries({
    a: 'a details',
    dfn: 'dfn',
    header: 'header footer',
    footer: 'header footer',
    address: `address ${OUTLINE}`,
    dt: OUTLINE,
    th: OUTLINE,
    caption: 'table',
    audio: 'audio video',
    video: 'audio video',
  }).map(([name, excluded]) => [name, words(excluded)]),
);

/** Old or needless HTML, and what stands for it. */
export const REPLACED: ReadonlyMap<string, string> = new Map(
  Object.entries({
    acronym: 'abbr',
    big: 'span',
    center: 'div',
    data: 'span',
    dir: 'ul',
    font: 'span',
    hgroup: 'div',
    main: 'div',
    menu: 'ul',
    nobr: 'span',
    noscript: 'div',
    picture: 'span',
    rb: 'span',
    strike: 's',
    time: 'span',
    tt: 'code',
  }),
);

export function isKnown(name: string): boolean {
  return INLINE.has(name) || BLOCK.has(name);
}
