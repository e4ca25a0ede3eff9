// What the extensions and plugins of an MkDocs project make of its Markdown.
import { stringOf, type Table } from '../page/settings.js';
import type { Dialect } from '../syntax/dialect.js';

/** The extensions whose syntax is read, or that only change how MkDocs' own pages look. */
const KNOWN =
  /^(abbr|admonition|arithmatex|attr_list|betterem|blocks\..*|callouts|caret|codehilite|def_list|details|emoji|extra|fenced_code|footnotes|highlight|inlinehilite|keys|magiclink|mark|markdown_include\.include|md_in_html|mdx_include|mdx_math|mdx_truly_sane_lists|meta|nl2br|sane_lists|smarty|snippets|striphtml|superfences|tabbed|tables|tasklist|tilde|toc)$/;

const TEMPLATES = /\{\{[^{}]+\}\}|\{%[^{}]+%\}|\{#[^{}]+#\}/g;

/** The syntax of an extension or a plugin that is not run, by its name. */
const FOREIGN: Record<string, RegExp> = {
  macros: TEMPLATES,
  markdownextradata: TEMPLATES,
  'include-markdown': /\{%[^{}]+%\}/g,
  'markdown_include.include': /\{![^{}]+!\}/g,
  mdx_include: /\{![^{}]+!\}/g,
  markdown_include_variants: /\{\* [^{}]+ \*\}/g,
  critic: /\{(?:\+\+|--|==|~~)|(?:\+\+|--|==|~~)\}|\{>>[^{}]*<<\}/g,
  emoji: /:(?:material|fontawesome|octicons|simple)-[\w-]+:(?:\{[^{}]*\})?/g,
};

export const isKnownExtension = (name: string): boolean => KNOWN.test(name);

/** `text` is that of the settings, where a tag of Python's may name another way to make ids. */
function slugOf(toc: Table, text: string): Dialect['slug'] {
  const separator = stringOf(toc.separator) ?? '-';
  const [, maker = '', rest = ''] = ('slugify' in toc && /slugify: *!!python\S*:(\S+)(.{0,80})/s.exec(text)) || [];
  const bare = (title: string): string => title.replace(/[^\p{L}\p{N}_\s-]/gu, '');
  if (maker.startsWith('pymdownx')) {
    const isCased = /_cased/.test(maker) || (maker.endsWith('.slugify') && !/case: *["']?(lower|fold)/.test(rest));
    return (title) => bare((isCased ? title : title.toLowerCase()).normalize('NFC').trim()).replace(/ /g, separator);
  }
  const spelt = (title: string): string =>
    maker.endsWith('unicode') ? title : title.normalize('NFKD').replace(/\P{ASCII}/gu, '');
  return (title) =>
    bare(spelt(title))
      .trim()
      .toLowerCase()
      .replace(separator === '-' ? /[-\s]+/g : /[_\s]+/g, separator);
}

export function mkDocsDialect(extensions: Map<string, Table>, plugins: Map<string, Table>, text: string): Dialect {
  const python = new Set([...extensions.keys(), ...(extensions.has('extra') ? ['abbr', 'attr_list'] : [])]);
  const hasMath = python.has('arithmatex') || python.has('mdx_math');
  if (plugins.has('callouts')) python.add('callouts');
  return {
    slug: slugOf(extensions.get('toc') ?? {}, text),
    repeatMark: '_',
    notePrefix: 'fn:',
    callId: (label, count) => `fnref${count > 1 ? count : ''}:${label}`,
    dollars: hasMath,
    brackets: hasMath ? 'typed' : undefined,
    smart: python.has('smarty'),
    containers: true,
    python,
    autorefs: plugins.has('autorefs') || plugins.has('mkdocstrings'),
    foreign: Object.entries(FOREIGN).flatMap(([name, pattern]) => {
      const owner =
        name === 'emoji' ? "the theme's set of icons" : `the ${plugins.has(name) ? 'plugin' : 'extension'} ${name}`;
      return plugins.has(name) || python.has(name)
        ? { pattern, owner, isInListings: !/^(emoji|critic)$/.test(name) }
        : [];
    }),
  };
}
