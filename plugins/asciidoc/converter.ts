// Asciidoctor's DocBook, mended where it loses what its HTML and its PDF show, and with the place of each block.
import type { AsciiNode, Converter, Cursor } from './engine.js';
import type { Sources } from './sources.js';

/** The attribute that holds the index of an element's place. */
export const AT = 'hdoc-at';

const DIAGRAM =
  /^(plantuml|ditaa|graphviz|mermaid|(act|block|nw|packet|rack|seq)diag|a2s|svgbob|vega(lite)?|wavedrom|d2|erd|gnuplot)$/;
const BLOCK_MACRO = /^([a-z][\w-]*)::\S*\[.*\]$/;
const HOSTS: Record<string, string> = { youtube: 'https://www.youtube.com/watch?v=', vimeo: 'https://vimeo.com/' };

interface Surroundings {
  /** What Asciidoctor makes of the node. */
  usual(): Promise<string>;
  warn(message: string, words?: string): void;
}

type Mend = (node: AsciiNode, surroundings: Surroundings) => Promise<string>;

const quoted = (text: string): string => text.replaceAll('"', '&quot;');
const escaped = (text: string): string => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');
const withAttribute = (xml: string, name: string, value: string): string =>
  xml.replace(/^<[a-z]+(?=[\s/>])/, (tag) => `${tag} ${name}="${quoted(value)}"`);
const idOf = ({ id }: AsciiNode): string => (id ? ` xml:id="${id}"` : '');

/** DocBook would number all that has a title, and by chapter. */
const numbered: Mend = async (node, { usual }) =>
  node.title ? withAttribute(await usual(), 'label', node.caption ? String(node.numeral ?? '') : '') : usual();

const titled = (node: AsciiNode, content: string): string =>
  node.title
    ? `<figure${idOf(node)} label=""><title>${node.title}</title>${content}</figure>`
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
  return listing ? `<figure${attributes} label="">${title}${listing}</figure>` : xml;
};

function formula(xml: string, isTex: boolean, warn: Surroundings['warn'], words?: string): string {
  if (!isTex) warn('AsciiMath is shown as it is written; write the formula in TeX, with ":stem: latexmath"', words);
  return isTex ? xml.replace(/<alt>.*?<\/alt>\s*<mathphrase>/s, '<mathphrase role="tex">') : xml;
}

/** The links whose words are being worked out, since a title may link to itself. */
const resolving = new WeakSet<AsciiNode>();

/** DocBook has its own words for a cross-reference. One to another document is an olink, which a library can follow. */
const anchor: Mend = async (node, { usual }) => {
  const { path, fragment, refid = '' } = node.attributes;
  if (node.type !== 'xref') return usual();
  const [, book] = /([^/]+)\.xml$/.exec(path ?? '') ?? [];
  if (book)
    return `<olink targetdoc="${quoted(book)}"${fragment ? ` targetptr="${quoted(fragment)}"` : ''}>${node.text ?? ''}</olink>`;
  const target = path || node.text ? undefined : node.document.catalog.refs[refid];
  if (!target || resolving.has(target)) return usual();
  resolving.add(target);
  const text = await target.xreftext(node.getAttribute('xrefstyle', null, true));
  resolving.delete(target);
  const words = text?.replace(/<(indexterm|footnote)[ >].*?<\/\1>|<anchor [^>]*>|<\/?link\b[^>]*>/gs, '');
  return `<link linkend="${quoted(refid)}">${words ?? `[${escaped(refid)}]`}</link>`;
};

const MENDS: Record<string, Mend> = {
  async section(node, { usual }) {
    const number =
      node.sectname === 'appendix' || node.level === 0 ? String(node.numeral ?? '') : node.sectnum().replace(/\.$/, '');
    const isCounted = node.numbered && node.level <= Number(node.document.attributes.sectnumlevels ?? 3);
    const xml = await usual();
    // Any other style would be the name of an element.
    const known =
      /^<(part|chapter|section|appendix|preface|dedication|colophon|glossary|bibliography|index|abstract|ref\w+|acknowledgements)\b/;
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
  listing: verbatim,
  literal: verbatim,
  audio: media,
  video: media,
  stem: async (node, { usual, warn }) => formula(await usual(), node.style !== 'asciimath', warn),
  inline_quoted: async (node, { usual, warn }) =>
    node.type?.endsWith('math') ? formula(await usual(), node.type === 'latexmath', warn, node.text ?? '') : usual(),
  inline_anchor: anchor,
  async inline_image(node, { usual, warn }) {
    const { icons } = node.document.attributes;
    if (node.type !== 'icon' || (icons !== undefined && icons !== 'font')) return usual();
    if (icons)
      warn('an icon of a font is shown as its name; put a picture or a word in its place', `icon:${node.target}`);
    return `[${node.getAlt()}&#93;`;
  },
};

/** Changes a converter that no other document has. It adds the place of each block to `cursors`. */
export function mendConverter(converter: Converter, sources: Sources, cursors: Cursor[]): void {
  const convert = converter.convert.bind(converter);
  let current: Cursor | undefined;
  converter.convert = async (node, transform) => {
    const cursor = node.context === 'document' ? undefined : node.sourceLocation;
    current = cursor ?? current;
    const at = current;
    const usual = async (): Promise<string> => (await convert(node, transform)) ?? '';
    const warn = (message: string, words?: string): void =>
      sources.source.warn(
        (!at && words && sources.find((line) => line.includes(words))) || sources.placeOf(at, words),
        message,
      );
    const xml = await (MENDS[node.nodeName]?.(node, { usual, warn }) ?? usual());
    return cursor && !/^<[^<>]* hdoc-at=/.test(xml) ? withAttribute(xml, AT, String(cursors.push(cursor) - 1)) : xml;
  };
}
