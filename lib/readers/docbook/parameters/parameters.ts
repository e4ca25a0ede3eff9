import { messageOf, notice, type Place, UserError, type Warn } from '../../../base/diagnostics.js';
import { closest } from '../../../base/text.js';
import { PRINT_DEFAULTS } from '../../../book/print-parameters.js';
import type { XsltOptions } from '../../../book/xslt/options.js';
import type { Layer } from '../layer/layer.js';
import type { Setting } from '../layer/settings.js';
import { WORDING } from '../layer/stock.js';
import { EFFECTIVITY } from '../vocabulary/vocabulary.js';
import { idleReason, isAlwaysDone, isUnseen, obsoleteReason } from './idle.js';
import { MAN_CHOICES, MAN_DEFAULTS } from './man.js';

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
  'classsynopsis.default.language': '',
  'component.label.includes.part.label': false,
  'current.docid': '',
  'custom.css.source': '',
  'default-classsynopsis-language': '',
  'default.table.frame': 'all',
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
  'generate.legalnotice.link': false,
  'generate.qandadiv.toc': false,
  'generate.qandaset.toc': true,
  'generate.revhistory.link': false,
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
  'link.api': false,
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

const ALL = { ...DEFAULTS, ...MAN_DEFAULTS, ...PRINT_DEFAULTS };

export type Parameters = typeof ALL & { [profile: `profile.${string}`]: string | undefined };

const CHOICES: Record<string, string[]> = {
  ...MAN_CHOICES,
  'default.table.frame': ['all', 'none', 'top', 'bottom', 'topbot', 'sides'],
  'draft.mode': ['yes', 'no', 'maybe', '1', '0', ''],
  'funcsynopsis.style': ['ansi', 'kr'],
  'qanda.defaultlabel': ['number', 'qanda', 'qnumber', 'qnumberanda', 'none'],
};

export function isParameter(name: string): boolean {
  return Object.hasOwn(ALL, name) || (name.startsWith('profile.') && EFFECTIVITY.has(name.slice('profile.'.length)));
}

/** A value as its parameter has it. It fails for one that the parameter cannot have. */
export function typed(name: string, given: string | number | boolean, place: Place = {}): string | number | boolean {
  const text = typeof given === 'boolean' ? String(Number(given)) : String(given);
  const kind = typeof ALL[name as keyof typeof ALL];
  const refuse = (wanted: string): never => {
    throw new UserError(place, `the parameter ${name} is "${text}"; set it to ${wanted}`);
  };
  if (kind === 'boolean')
    return /^(0|no|false|off|)$/i.test(text.trim())
      ? false
      : /^(\d+|yes|true|on)$/i.test(text.trim()) || refuse('1 or 0');
  if (kind === 'number') return /^\s*\d+\s*$/.test(text) ? Number(text) : refuse('a whole number');
  return CHOICES[name]?.includes(text) === false ? refuse(`one of ${CHOICES[name].join(', ')}`) : text;
}

export function isLayerParameter(name: string, layer: Layer | undefined): boolean {
  return !obsoleteReason(name) && Boolean(layer?.settings.has(name) || layer?.uses.has(`variable ${name}`));
}

function warnOfIdle(name: string, value: Setting['value'] | number | boolean, place: Place, warn: Warn): void {
  const reason = idleReason(name);
  const near = reason ? undefined : closest(name, Object.keys(ALL));
  const unknown = `is not known, and does nothing; ${near ? `did you mean ${near}?` : 'remove it'}`;
  if (isAlwaysDone(name, value))
    notice(place, `the parameter ${name} is not needed, since what it asks is always done`);
  else warn(place, `the parameter ${name} ${reason ? `does nothing: ${reason}; remove it` : unknown}`);
}

/** Takes the value that a stylesheet gives one of our parameters. DocBook XSL does not stop at a bad one, and nor do we. */
export function setFromLayer(params: Parameters, name: string, { written, value }: Setting, warn: Warn): void {
  try {
    if (value === undefined)
      warn(written, `the parameter ${name} is not a plain value, and is not used; write it as one`);
    else Object.assign(params, { [name]: typed(name, value) });
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    warn(written, messageOf(error).replace(';', ', and is not used;'));
  }
}

function isIdle(name: string, { isRead, isOwn }: Setting, { isStock }: Layer): boolean {
  if (name === WORDING) return false;
  if (obsoleteReason(name)) return true;
  return idleReason(name) ? isStock || !isRead : !isOwn;
}

/** The defaults, then the plain values of the user's stylesheet, then the `params` option. Warns of any that does nothing. */
export function resolveParameters(given: XsltOptions['params'] = {}, layer: Layer | undefined, warn: Warn): Parameters {
  const resolved: Parameters = { ...ALL };
  const unseen = layer ? unseenParameters(layer) : [];
  for (const [name, setting] of layer?.settings ?? []) {
    if (!layer || name in given || layer.computed.includes(name)) continue;
    if (isParameter(name)) setFromLayer(resolved, name, setting, warn);
    else if (isIdle(name, setting, layer) && !unseen.includes(name))
      warnOfIdle(name, setting.value, setting.written, warn);
  }
  for (const [name, value] of Object.entries(given)) {
    if (isParameter(name)) Object.assign(resolved, { [name]: typed(name, value) });
    else if (!isLayerParameter(name, layer)) warnOfIdle(name, value, {}, warn);
  }
  for (const [name, place] of layer?.undeclared ?? [])
    if (!(name in given))
      warn(place, `nothing sets the parameter ${name}, so it is empty; give it with --param ${name}=VALUE`);
  return resolved;
}

/** The parameters of a layer for DocBook XSL that do nothing, and that no reader misses. */
export function unseenParameters(layer: Layer): string[] {
  const idle = [...layer.settings].filter(([name, setting]) => !isParameter(name) && isIdle(name, setting, layer));
  return layer.isStock ? idle.flatMap(([name, { value }]) => (isUnseen(name, value) ? name : [])) : [];
}

/** The values as templates get them: a switch is 1 or 0, and one that is unset keeps DocBook XSL's default. */
export function forTemplates(params: Parameters, others: XsltOptions['params'] = {}): Record<string, unknown> {
  const isUnset = (name: string, value: unknown): boolean =>
    value === -1 || (value === '' && (name in PRINT_DEFAULTS || name === 'l10n.gentext.default.language'));
  const entries = Object.entries(params).filter((entry) => !isUnset(...entry));
  return Object.fromEntries([
    ...Object.entries(others),
    ...entries.map(([name, value]) => [name, typeof value === 'boolean' ? Number(value) : value]),
  ]);
}
