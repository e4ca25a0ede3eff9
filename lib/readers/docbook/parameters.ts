import { UserError, type Warn } from '../../base/diagnostics.js';
import { closest } from '../../base/text.js';
import { words } from '../../book/xhtml/vocabulary.js';
import { readCustomisation } from '../../book/xslt/customisation.js';
import type { XsltOptions } from '../../book/xslt/transform.js';
import { MAN_CHOICES, MAN_DEFAULTS, MAN_OBSOLETE } from './man-parameters.js';
import { EFFECTIVITY } from './vocabulary.js';

/** The file that DocBook XSL makes its own style sheet from. Here it stands for the theme. */
export const STOCK_CSS = 'docbook.css.xml';

/** The DocBook XSL parameters that work here. A default's type is the parameter's. */
export const DEFAULTS = {
  'abstract.notitle.enabled': false,
  'admon.graphics': false,
  'admon.graphics.extension': '.png',
  'admon.graphics.path': '',
  'admon.style': '',
  'admon.textlabel': true,
  'appendix.autolabel': 'A',
  'author.othername.in.middle': true,
  'biblioentry.item.separator': '. ',
  'bibliography.collection': '',
  'bibliography.numbered': false,
  'callout.defaultcolumn': 60,
  'callout.graphics': true,
  'callout.graphics.extension': '.png',
  'callout.graphics.number.limit': 10,
  'callout.graphics.path': '',
  'callout.unicode': false,
  'callout.unicode.number.limit': 10,
  'callout.unicode.start.character': 10102,
  'chapter.autolabel': '1',
  'chunk.first.sections': true,
  'chunk.section.depth': -1,
  'citerefentry.url': '',
  'component.label.includes.part.label': false,
  'current.docid': '',
  'custom.css.source': '',
  'default.table.width': '',
  'docbook.css.link': true,
  'docbook.css.source': STOCK_CSS,
  'draft.mode': 'no',
  'formal.procedures': true,
  'formal.title.placement': '',
  'funcsynopsis.decoration': true,
  'funcsynopsis.style': 'kr',
  'function.parens': false,
  'generate.css.header': false,
  'generate.index': true,
  'generate.qandadiv.toc': false,
  'generate.qandaset.toc': true,
  'generate.toc': 'book figure,table,example,equation',
  'glossary.collection': '',
  'glossary.sort': false,
  'glossterm.auto.link': false,
  'graphic.default.extension': '',
  'highlight.source': true,
  'html.stylesheet': '',
  'img.src.path': '',
  'inherit.keywords': true,
  'l10n.gentext.default.language': '',
  'l10n.gentext.language': '',
  'label.from.part': false,
  'linenumbering.everyNth': 5,
  'linenumbering.extension': true,
  'linenumbering.separator': ' ',
  'linenumbering.width': 3,
  'make.single.year.ranges': false,
  'make.year.ranges': true,
  'menuchoice.menu.separator': ' → ',
  'menuchoice.separator': ' → ',
  'olink.base.uri': '',
  'olink.doctitle': 'no',
  'olink.lang.fallback.sequence': '',
  'output.format': '',
  'output.type': '',
  'part.autolabel': 'I',
  'preface.autolabel': '0',
  'prefer.internal.olink': false,
  'preferred.mediaobject.role': '',
  'process.source.toc': false,
  'profile.attribute': '',
  'profile.separator': ';',
  'profile.value': '',
  'punct.honorific': '.',
  'qanda.defaultlabel': 'number',
  'qanda.inherit.numeration': true,
  'qandadiv.autolabel': true,
  'refentry.generate.name': true,
  'refentry.xref.manvolnum': true,
  'reference.autolabel': 'I',
  'root.default.renderas': 'book',
  rootid: '',
  'section.autolabel': false,
  'section.autolabel.max.depth': 8,
  'section.label.includes.component.label': false,
  'show.comments': true,
  'show.revisionflag': false,
  'structure.id': '',
  'suppress.footer.navigation': false,
  'suppress.navigation': false,
  'target.database.document': '',
  'toc.max.depth': 8,
  'toc.section.depth': 2,
  'topic.default.renderas': 'section',
  'ulink.target': '',
  'use.id.as.filename': true,
  'use.role.for.mediaobject': true,
  'variablelist.term.break.after': false,
  'variablelist.term.separator': ', ',
  'xref.with.number.and.title': true,
};

const ALL = { ...DEFAULTS, ...MAN_DEFAULTS };

export type Parameters = typeof ALL & { [profile: `profile.${string}`]: string | undefined };

/** The parameters that have no meaning here, by the reason. */
export const OBSOLETE: Record<string, ReadonlySet<string>> = {
  'the navigation is made from the sections':
    words(`bridgehead.in.toc generate.appendix.toc generate.article.toc generate.book.toc
    generate.chapter.toc generate.component.toc generate.division.toc generate.part.toc generate.preface.toc generate.reference.toc
    generate.section.toc generate.set.toc process.empty.source.toc toc.list.type`),
  'the look is set in CSS': words(
    'body.attrs callout.list.table css.decoration html.stylesheet.type nominal.table.width spacing.paras',
  ),
  'this needs no extension, and is always on': words(`callouts.extension check.idref saxon.callouts saxon.linenumbering
    saxon.tablecolumns tablecolumns.extension textinsert.extension use.extensions use.id.function`),
  'the output is always HTML5 in UTF-8, in pages with relative links': words(`default.encoding html.base link.mailto.url
    saxon.character.representation stylesheet.result.type using.chunker`),
  'a citerefentry links to its page in the run, or else to the pattern in citerefentry.url': words('citerefentry.link'),
  'the books of one run find one another, and no list of targets is written': words(
    'collect.xref.targets targets.filename olink.debug',
  ),
};

const CHOICES: Record<string, string[]> = {
  ...MAN_CHOICES,
  'draft.mode': ['yes', 'no', 'maybe', '1', '0', ''],
  'funcsynopsis.style': ['ansi', 'kr'],
  'qanda.defaultlabel': ['number', 'qanda', 'qnumber', 'qnumberanda', 'none'],
};

export function isParameter(name: string): boolean {
  return Object.hasOwn(ALL, name) || (name.startsWith('profile.') && EFFECTIVITY.has(name.slice('profile.'.length)));
}

function typed(name: string, given: string | number | boolean): string | number | boolean {
  const text = typeof given === 'boolean' ? String(Number(given)) : String(given);
  const kind = typeof ALL[name as keyof typeof ALL];
  const refuse = (wanted: string): never => {
    throw new UserError({}, `the parameter ${name} is "${text}"; set it to ${wanted}`);
  };
  if (kind === 'boolean')
    return /^(0|no|false|off|)$/i.test(text.trim())
      ? false
      : /^(\d+|yes|true|on)$/i.test(text.trim()) || refuse('1 or 0');
  if (kind === 'number') return /^\s*\d+\s*$/.test(text) ? Number(text) : refuse('a whole number');
  return CHOICES[name]?.includes(text) === false ? refuse(`one of ${CHOICES[name].join(', ')}`) : text;
}

/** The defaults, then what the user's stylesheet sets, then the `params` option. Warns of any that does nothing. */
export function resolveParameters({ params = {}, stylesheet }: XsltOptions, warn: Warn): Parameters {
  const declared =
    stylesheet === undefined ? new Map<string, string | undefined>() : readCustomisation(stylesheet).params;
  const resolved: Record<string, unknown> = { ...ALL };
  for (const [name, value] of [...declared, ...Object.entries(params)]) {
    const [reason] =
      [...Object.entries(OBSOLETE), ...Object.entries(MAN_OBSOLETE)].find(([, names]) => names.has(name)) ?? [];
    if (isParameter(name) && value !== undefined) resolved[name] = typed(name, value);
    else if (isParameter(name))
      warn({ file: stylesheet }, `the parameter ${name} is not a plain value, and is not used; write it as one`);
    else if (reason) warn({}, `the parameter ${name} does nothing: ${reason}; remove it`);
    else if (!declared.has(name)) {
      const near = closest(name, Object.keys(ALL));
      warn({}, `the parameter ${name} is not known, and does nothing; ${near ? `did you mean ${near}?` : 'remove it'}`);
    }
  }
  return resolved as Parameters;
}
