import { words } from '../../../book/xhtml/vocabulary.js';

const UNCLASSED = 'refmeta/refmiscinfo[not(@class)][1]';

/** DocBook XSL's parameters for man pages. A default's type is the parameter's. */
export const MAN_DEFAULTS = {
  'man.authors.section.enabled': true,
  'man.base.url.for.relative.links': '',
  'man.break.after.slash': false,
  'man.copyright.section.enabled': true,
  'man.endnotes.are.numbered': true,
  'man.endnotes.list.enabled': true,
  'man.endnotes.list.heading': '',
  'man.font.funcprototype': 'BI',
  'man.font.funcsynopsisinfo': 'B',
  'man.font.links': 'B',
  'man.font.table.headings': 'B',
  'man.font.table.title': 'B',
  'man.funcsynopsis.style': 'ansi',
  'man.hyphenate': false,
  'man.hyphenate.computer.inlines': false,
  'man.hyphenate.filenames': false,
  'man.hyphenate.urls': false,
  'man.indent.blurbs': true,
  'man.indent.lists': true,
  'man.indent.refsect': false,
  'man.indent.verbatims': true,
  'man.indent.width': 4,
  'man.justify': false,
  'man.output.base.dir': 'man/',
  'man.output.in.separate.dir': false,
  'man.output.lang.in.name.enabled': false,
  'man.output.subdirs.enabled': true,
  'man.segtitle.suppress': false,
  'man.string.subst.map': '',
  'man.string.subst.map.local.post': '',
  'man.string.subst.map.local.pre': '',
  'man.subheading.divider': '='.repeat(72),
  'man.subheading.divider.enabled': false,
  'man.th.extra1.suppress': false,
  'man.th.extra2.max.length': 'fit',
  'man.th.extra2.suppress': false,
  'man.th.extra3.max.length': 'fit',
  'man.th.extra3.suppress': false,
  'man.th.title.max.length': 'fit',
  'refentry.date.profile': '',
  'refentry.date.profile.enabled': false,
  'refentry.manual.fallback.profile': UNCLASSED,
  'refentry.manual.profile': '',
  'refentry.manual.profile.enabled': false,
  'refentry.source.fallback.profile': UNCLASSED,
  'refentry.source.name.profile': '',
  'refentry.source.name.profile.enabled': false,
  'refentry.source.name.suppress': false,
  'refentry.version.profile': '',
  'refentry.version.profile.enabled': false,
  'refentry.version.suppress': false,
};

const FONTS = ['R', 'B', 'I', 'BI'];

export const MAN_CHOICES: Record<string, string[]> = {
  'man.font.funcprototype': [...FONTS, 'BR', 'IB', 'IR', 'RB', 'RI'],
  'man.font.funcsynopsisinfo': FONTS,
  'man.font.links': [...FONTS, ''],
  'man.font.table.headings': FONTS,
  'man.font.table.title': FONTS,
  'man.funcsynopsis.style': ['ansi', 'kr'],
};

/** Those that have no meaning here, by the reason. */
export const MAN_OBSOLETE: Record<string, ReadonlySet<string>> = {
  'every character is written so that it shows in any locale': words(`man.charmap.enabled man.charmap.subset.profile
    man.charmap.subset.profile.english man.charmap.uri man.charmap.use.subset man.output.encoding`),
  'only faults are reported, and gulp --silent hides the rest': words('man.output.quietly refentry.meta.get.quietly'),
  'the stream, and the record that gulp clean reads, list the files': words(
    'man.output.manifest.enabled man.output.manifest.filename',
  ),
  'a page uses only the standard man macros': words('man.output.better.ps.enabled'),
  'the footnotes of a table are endnotes like the others': words('man.table.footnotes.divider'),
  'a refentry is a section under its own title, and its look is set in CSS': words(
    'refentry.generate.title refentry.pagebreak refentry.separator',
  ),
};
