// A passthrough is written for the backend that its author uses, which as a rule is HTML.
import { type Element, element, type Node, type SourceFile } from '../../kit/index.js';
import { PASSTHROUGH } from './mends.js';

/** The element of DocBook for each of HTML, and its role. Those that mean the same in both are not here. */
const EQUALS = new Map(
  Object.entries({
    b: 'emphasis strong',
    strong: 'emphasis strong',
    i: 'emphasis',
    em: 'emphasis',
    u: 'emphasis underline',
    ins: 'emphasis underline',
    s: 'emphasis strikethrough',
    del: 'emphasis strikethrough',
    mark: 'emphasis marked',
    q: 'quote',
    cite: 'citetitle',
    tt: 'literal',
    samp: 'computeroutput',
    var: 'replaceable',
    kbd: 'keycap',
    sub: 'subscript',
    sup: 'superscript',
    abbr: 'abbrev',
    span: 'phrase',
    small: 'phrase',
    font: 'phrase',
    p: 'para',
    div: 'para',
    center: 'para',
    details: 'para',
    summary: 'para',
    dl: 'para',
    dt: 'para',
    dd: 'blockquote',
    figcaption: 'para',
    pre: 'screen',
    ul: 'itemizedlist',
    ol: 'orderedlist',
    li: 'listitem',
    ...Object.fromEntries([1, 2, 3, 4, 5, 6].map((level) => [`h${level}`, 'bridgehead'])),
  }),
);

/** What stands for an element, if that is HTML. One such as `<br>` has taken what follows it for its content. */
export function fromHtml(node: Element, source: SourceFile): Node[] | undefined {
  const { name, attrs, children } = node;
  const make = (own: string, given: Record<string, string | undefined>, content: Node[] = []): Element =>
    element(own, given, content, node);
  if (name === PASSTHROUGH) return children;
  const [equal, role] = EQUALS.get(name)?.split(' ') ?? [];
  if (equal) return [make(equal, { 'xml:id': attrs.id, role }, children)];
  if (name === 'br' || name === 'hr') return [make(`?asciidoc-${name}`, { data: '' }), ...children];
  if (name === 'a')
    return [
      make(attrs.href ? 'link' : 'phrase', { 'xml:id': attrs.id ?? attrs.name, 'xlink:href': attrs.href }, children),
    ];
  if (name === 'img') {
    const picture = make('imageobject', {}, [make('imagedata', { fileref: attrs.src, contentwidth: attrs.width })]);
    return [
      make('inlinemediaobject', {}, [picture, ...(attrs.alt ? [make('alt', {}, [attrs.alt])] : [])]),
      ...children,
    ];
  }
  if ((name === 'video' || name === 'audio') && attrs.src)
    return [make('mediaobject', {}, [make(`${name}object`, {}, [make(`${name}data`, { fileref: attrs.src })])])];
  if (!/^(script|style|iframe)$/.test(name)) return undefined;
  source.warn(node, `<${name}> is left out of the output; remove it`);
  return [];
}
