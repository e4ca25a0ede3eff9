// Asciidoctor's DocBook, mended where it loses what its HTML and its PDF show.
import type { AsciiNode } from './engine.js';
import type { Sources } from './sources.js';

export const PASSTHROUGH = 'passthrough';

const DIAGRAM =
  /^(plantuml|ditaa|graphviz|mermaid|(act|block|nw|packet|rack|seq)diag|a2s|svgbob|vega(lite)?|wavedrom|d2|erd|gnuplot)$/;
/** `std::vector[0]` is none. */
const BLOCK_MACRO = /^([a-z][\w-]*)::(?:(?:\S*[./]\S*)?\[.*\]|\S+\[(?:.*=.*)?\])$/;
/** As a `textobject`, it would stand in for a picture that cannot be shown, with no warning. */
const ALTERNATIVE = /<textobject><phrase>(.*?)<\/phrase><\/textobject>/gs;
const HOSTS: Record<string, string> = { youtube: 'https://www.youtube.com/watch?v=', vimeo: 'https://vimeo.com/' };

interface Surroundings {
  sources: Sources;
  /** What Asciidoctor makes of the node. */
  usual(): Promise<string>;
  warn(message: string, words?: string): void;
}

type Mend = (node: AsciiNode, surroundings: Surroundings) => Promise<string>;

const quoted = (text: string): string => text.replaceAll('"', '&quot;');
const escaped = (text: string): string => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');
export const withAttribute = (xml: string, name: string, value: string): string =>
  xml.replace(/^<[a-z]+(?=[\s/>])/, (tag) => `${tag} ${name}="${quoted(value)}"`);
const idOf = ({ id }: AsciiNode): string => (id ? ` xml:id="${id}"` : '');

/** DocBook would number all that has a title, and by chapter. A caption of the author's own goes before the title. */
const numbered: Mend = async (node, { usual }) => {
  const { title, caption, numeral } = node;
  const xml = (await usual()).replace(ALTERNATIVE, '<alt>$1</alt>');
  if (!title) return xml;
  if (/^(Figure|Table|Example) \w+\. $/.test(caption ?? '') && numeral)
    return withAttribute(xml, 'label', String(numeral));
  return withAttribute(
    xml.replace('<title>', () => `<title>${caption ?? ''}`),
    'label',
    '',
  );
};

const titled = (node: AsciiNode, content: string): string =>
  node.title
    ? `<example${idOf(node)} label=""><title>${node.title}</title>${content}</example>`
    : `<para${idOf(node)}>${content}</para>`;

const media: Mend = async (node, { usual }) => {
  const { target = '', poster = '' } = node.attributes;
  const url = Object.hasOwn(HOSTS, poster) ? HOSTS[poster] + target : node.mediaUri(target);
  if (/^https?:/.test(url)) return titled(node, `<link xl:href="${quoted(url)}">${url}</link>`);
  return node.context === 'video'
    ? usual()
    : titled(node, `<mediaobject><audioobject><audiodata fileref="${quoted(url)}"/></audioobject></mediaobject>`);
};

const verbatim: Mend = async (node, { usual, warn }) => {
  const kind = node.attributes['1'] ?? '';
  if (DIAGRAM.test(kind)) warn(`a ${kind} diagram is not drawn, so its source is shown; export it as a picture`);
  const xml = await usual();
  // A `formalpara` would make a sentence of the title.
  const [, attributes, title, listing] =
    /^<formalpara([^>]*)>\n(<title>.*?<\/title>)\n<para>(.*)<\/para>\n<\/formalpara>$/s.exec(xml) ?? [];
  return listing
    ? `<example${attributes} label="">${title?.replace('>', () => `>${node.caption ?? ''}`)}${listing}</example>`
    : xml;
};

function formula(xml: string, isTex: boolean, warn: Surroundings['warn'], words?: string): string {
  if (!isTex) warn('AsciiMath is shown as it is written; write the formula in TeX, with ":stem: latexmath"', words);
  const plain = xml.replace(/<!\[CDATA\[(.*?)\]\]>/gs, (_, text) => escaped(text));
  return isTex ? plain.replace(/<alt>.*?<\/alt>\s*<mathphrase>/s, '<mathphrase role="tex">') : plain;
}

/** The links whose words are being worked out, since a title may link to itself. */
const resolving = new WeakSet<AsciiNode>();

/** DocBook has its own words for a cross-reference. One to another document is an olink, which a library can follow. */
const anchor: Mend = async (node, { sources, usual }) => {
  const { path, fragment } = node.attributes;
  if (node.type === 'link') return `<link xl:href="${quoted(node.target ?? '')}">${node.text}</link>`;
  if (node.type !== 'xref') return usual();
  // Asciidoctor does not find a title that is wrapped.
  const title = node.attributes.refid?.replace(/\n */g, ' ');
  if (title && title !== node.attributes.refid) node.attributes.refid = node.document.resolveId(title) ?? title;
  const { refs } = node.document.catalog;
  const [, folder, name] = /(?:([^/]+)\/)?([^/]+)\.html$/.exec(path ?? '') ?? [];
  const isOwn = !name || (sources.includes(name) && fragment && refs[fragment]);
  // Books that have one name are known by their folders.
  const book = name === node.document.attributes.docname ? (folder ?? name) : name;
  if (!isOwn)
    return `<olink targetdoc="${quoted(book ?? '')}"${fragment ? ` targetptr="${quoted(fragment)}"` : ''}>${node.text ?? ''}</olink>`;
  const refid = (name ? fragment : node.attributes.refid) ?? '';
  if (name && node.text) return `<link linkend="${quoted(refid)}">${node.text}</link>`;
  const target = (path && !name) || node.text ? undefined : refs[refid];
  if (!target || resolving.has(target)) return usual();
  resolving.add(target);
  const text = await target.xreftext(node.getAttribute('xrefstyle', null, true));
  resolving.delete(target);
  const words = text?.replace(/<(indexterm|footnote)[ >].*?<\/\1>|<anchor [^>]*>|<\/?link\b[^>]*>/gs, '');
  return `<link linkend="${quoted(refid)}">${words ?? `[${escaped(refid)}]`}</link>`;
};

export const MENDS: Record<string, Mend> = {
  document({ attributes }, { usual }) {
    // It is plain text, and would be written as it is.
    attributes.manpurpose &&= attributes.manpurpose.replaceAll('<', '&lt;');
    return usual();
  },
  async section(node, { usual }) {
    const number =
      node.sectname === 'appendix' || node.level === 0 ? String(node.numeral ?? '') : node.sectnum().replace(/\.$/, '');
    const isCounted = node.numbered && node.level <= Number(node.document.attributes.sectnumlevels ?? 3);
    const xml = await usual();
    // Any other style would be the name of an element.
    const known =
      /^<(part|chapter|section|appendix|preface|dedication|colophon|glossary|bibliography|index|abstract|refsection|refsynopsisdiv|acknowledgements)\b/;
    const plain =
      node.sectname === 'acknowledgments'
        ? 'acknowledgements'
        : node.level === 1 && node.document.doctype === 'book'
          ? 'chapter'
          : 'section';
    const named = known.test(xml) ? xml : xml.replace(/^<[\w-]+/, `<${plain}`).replace(/<\/[\w-]+>$/, `</${plain}>`);
    return withAttribute(named, 'label', isCounted ? number : '');
  },
  preamble: (node, { usual }) => (node.title ? usual() : node.content()),
  async admonition(node, { usual }) {
    const { name = '', textlabel = '' } = node.attributes;
    const xml = await usual();
    return node.title || textlabel.toLowerCase() === name
      ? xml
      : xml.replace('>', () => `><title>${textlabel}</title>`);
  },
  dlist(node, { usual }) {
    // It would be a numbered table.
    if (node.style === 'horizontal') node.style = null;
    return usual();
  },
  olist(node, { usual, warn }) {
    if (node.hasOption('reversed') || node.style === 'lowergreek')
      warn('this list counts up in digits or Latin letters; remove "reversed" or "lowergreek"');
    return usual();
  },
  inline_callout: async (node, { usual }) => withAttribute(await usual(), 'label', node.text ?? ''),
  image: numbered,
  table: numbered,
  async example(node, surroundings) {
    const [list] = node.blocks;
    const isTabs = node.attributes['1'] === 'tabs' && list?.context === 'dlist';
    if (isTabs) return withAttribute(await node.content(), 'role', 'tabs');
    return node.hasOption('collapsible') ? titled(node, await node.content()) : numbered(node, surroundings);
  },
  async paragraph(node, { usual, warn }) {
    const [whole, macro] = (node.lines?.length === 1 && BLOCK_MACRO.exec(node.lines[0] as string)) || [];
    if (!macro || /^(include|if\w+|endif)$/.test(macro)) return usual();
    warn(`"${whole}" is left out, because no extension of Asciidoctor is run; write out what it stands for`);
    return '';
  },
  // Asciidoctor has told of those that have no mark.
  colist: async (_node, { usual }) => (await usual()).replace(/ arearefs="(null)?"/g, ''),
  // It may have several elements, which all need its place.
  pass: async (_node, { usual }) => `<${PASSTHROUGH}>${await usual()}</${PASSTHROUGH}>`,
  listing: verbatim,
  literal: verbatim,
  audio: media,
  video: media,
  stem: async (node, { usual, warn }) => formula(await usual(), node.style !== 'asciimath', warn),
  async inline_quoted(node, { usual, warn }) {
    if (node.type === 'single') return `&#8216;${node.text}&#8217;`;
    return node.type?.endsWith('math')
      ? formula(await usual(), node.type === 'latexmath', warn, node.text ?? '')
      : usual();
  },
  inline_anchor: anchor,
  async inline_image(node, { usual, warn }) {
    const { icons } = node.document.attributes;
    if (node.type !== 'icon' || (icons !== undefined && icons !== 'font'))
      return (await usual()).replace(ALTERNATIVE, '<alt>$1</alt>');
    if (icons)
      warn('an icon of a font is shown as its name; put a picture or a word in its place', `icon:${node.target}`);
    return `[${node.getAlt()}&#93;`;
  },
};
