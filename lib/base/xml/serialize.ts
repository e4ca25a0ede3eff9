import { DUBLIN_CORE, FIXED_PREFIXES, INSTRUCTION, XHTML } from './namespaces.js';
import type { Element, Node } from './tree.js';

const VOID = new Set('area base br col embed hr img input link meta param source track wbr'.split(' '));
const ESCAPES: Record<string, string> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  '\n': '&#10;',
  '\r': '&#13;',
  '\t': '&#9;',
};
const escapeOne = (character: string): string => ESCAPES[character] as string;

function escapeText(text: string): string {
  return /[&<>\r]/.test(text) ? text.replace(/[&<>\r]/g, escapeOne) : text;
}

export function escapeAttribute(text: string): string {
  return /[&<>"\n\r\t]/.test(text) ? text.replace(/[&<>"\n\r\t]/g, escapeOne) : text;
}

const keptMarkup = new WeakMap<Element, string | undefined>();

/** Has the HTML of a page's `body`, which must never change, written only once. */
export function keepMarkupOf(body: Element): void {
  if (!keptMarkup.has(body)) keptMarkup.set(body, undefined);
}

class Writer {
  readonly prefixes = new Set<string>();

  constructor(readonly html: boolean) {}

  #note(prefix: string): void {
    if (prefix !== 'xml' && FIXED_PREFIXES.has(prefix)) this.prefixes.add(prefix);
  }

  write(node: Node, outerNs: string): string {
    if (typeof node === 'string') return escapeText(node);
    if (node.ns === INSTRUCTION) return this.html ? '' : `<${node.name} ${node.attrs.data}?>`;
    if (node.name !== 'body' || !this.html || !keptMarkup.has(node)) return this.#element(node, outerNs);
    // The round trip makes one string of the thousands that it was joined from.
    const markup = keptMarkup.get(node) ?? Buffer.from(this.#element(node, outerNs)).toString();
    keptMarkup.set(node, markup);
    return markup;
  }

  #element(node: Element, outerNs: string): string {
    // Some readers look for Dublin Core by its usual prefix.
    const prefixed = node.ns === DUBLIN_CORE && !this.html;
    const tag = prefixed ? `dc:${node.name}` : node.name;
    let markup = `<${tag}`;
    if (prefixed) this.prefixes.add('dc');
    else if (node.ns !== outerNs && !this.html) markup += ` xmlns="${escapeAttribute(node.ns)}"`;
    for (const name in node.attrs) {
      if (name.includes(':')) this.#note(name.slice(0, name.indexOf(':')));
      markup += ` ${name}="${escapeAttribute(node.attrs[name] as string)}"`;
    }
    const isHtml = node.ns === XHTML;
    if (node.children.length === 0 && (!isHtml || VOID.has(node.name))) return `${markup}/>`;
    markup += '>';
    if (this.html && isHtml) {
      if (node.name === 'script' || node.name === 'style') {
        return `${markup}${node.children.join('').replace(/<(?=\/|!--)/g, '<\\')}</${node.name}>`;
      }
      // An HTML parser drops the line break that follows <pre>.
      const first = node.children[0];
      if (node.name === 'pre' && typeof first === 'string' && first.startsWith('\n')) markup += '\n';
    }
    for (const item of node.children) markup += this.write(item, prefixed ? outerNs : node.ns);
    return `${markup}</${tag}>`;
  }
}

/** A whole XML document. XHTML gets its DOCTYPE, and end tags on the elements that HTML wants them on. */
export function serializeXml(root: Element): string {
  const writer = new Writer(false);
  const markup = writer.write(root, '');
  const declarations = [...writer.prefixes].sort().map((prefix) => ` xmlns:${prefix}="${FIXED_PREFIXES.get(prefix)}"`);
  const doctype = root.name === 'html' && root.ns === XHTML ? '<!DOCTYPE html>\n' : '';
  const rest = markup.slice(root.name.length + 1);
  return `<?xml version="1.0" encoding="UTF-8"?>\n${doctype}<${root.name}${declarations.join('')}${rest}\n`;
}

/** HTML syntax, with a DOCTYPE when the node is a whole page. */
export function serializeHtml(node: Node): string {
  const markup = new Writer(true).write(node, XHTML);
  return typeof node !== 'string' && node.name === 'html' ? `<!DOCTYPE html>\n${markup}\n` : markup;
}

/** Puts each child on a line of its own, in the elements that hold no text. */
export function indent(node: Element, mayIndent: (node: Element) => boolean = () => true, depth: number = 0): Element {
  if (node.children.length === 0 || !mayIndent(node) || node.children.some((item) => typeof item === 'string'))
    return node;
  const lines = node.children.flatMap((item) => [
    `\n${'  '.repeat(depth + 1)}`,
    indent(item as Element, mayIndent, depth + 1),
  ]);
  node.children = [...lines, `\n${'  '.repeat(depth)}`];
  return node;
}
