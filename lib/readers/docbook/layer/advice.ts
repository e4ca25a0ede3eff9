const LOOK = 'set the look in CSS, where each element has its DocBook name and role as classes';

/** What to use in place of a template, a mode or an attribute set of DocBook XSL. The first that fits counts. */
const CURES: [RegExp, string][] = [
  [/^(?!(head|foot)er\.).*\.(properties|spacing|style|padding)$/, LOOK],
  [
    /^(header|footer)\.navigation$/,
    'add to ours with user.header.navigation or user.footer.navigation, or set suppress.navigation',
  ],
  [
    /^(html\.head|head\.|system\.head|user\.(preroot|head\.title)|output\.html|webhelp)/,
    'add to the head with user.head.content, or change the frame with a stylesheet that imports gulp-hdoc:webhelp',
  ],
  [
    /^(TH\.|top\.comment|(get|set)\.refentry|mark\.subheading|define\.)/,
    'set the header of a man page with the refentry.* and man.th.* parameters',
  ],
  [/endnotes|links\.list|notesource/, 'set the man.endnotes.* parameters'],
  [/man\.file|stubs/, 'set the man.output.* parameters'],
  [
    /^(opf|ncx|package|container|metadata|epub)\b/,
    'use the epub options, or a stylesheet that imports gulp-hdoc:package or gulp-hdoc:toc',
  ],
  [
    /chunk|filename|manifest|^write|^process\.root|^href\.|relative/,
    'shape the pages with chunk.section.depth, use.id.as.filename and <?dbhtml?>',
  ],
  [
    /\b(toc|lots?|subtoc)\b|^list\.of|table\.of\.contents/,
    'shape the contents with toc.section.depth, toc.max.depth and generate.toc',
  ],
  [/\bindex|^reference$/, 'the index is made for you, so match indexentry to change its look'],
  [/gentext|l10n|dingbat/, 'change generated text with local.l10n.xml or the labels option'],
  [/xref|olink|^insert\./, 'word cross-references with local.l10n.xml, or with templates in the xref-to mode'],
  [/titlepage|title|heading/, 'use templates in titlepage.mode or title.markup'],
  [
    /^(page|running|region|header|footer)\b|pagemaster|watermark/,
    'use user.header.content and user.footer.content, or for a PDF a Typst template',
  ],
  [/attribute|propert|class|style|width|graphic|separator/, LOOK],
];

export function cureFor(name: string): string {
  const usual = 'match the element in a template of your own, and call xsl:apply-imports in it for ours';
  return CURES.find(([pattern]) => pattern.test(name))?.[1] ?? usual;
}

/** What to say in place of advice that holds only on a screen. */
const ON_PAPER: [RegExp, string][] = [
  [/(the|its) look is set in CSS/, 'a Typst template sets the look'],
  [/write HTML in it, and set the look in CSS/, 'import DocBook XSL’s fo folder, for a layer that is for print'],
  [/set the look in CSS.*/, 'use an attribute set that carries over, or a Typst template'],
  [/use user\.header\.content and .*/, 'set the pages and their heads in a Typst template'],
  [/, so match indexentry to change its look/, ', and a Typst template sets its look'],
];

export const forPrint = (message: string): string =>
  ON_PAPER.reduce((text, [screen, paper]) => text.replace(screen, paper), message);
