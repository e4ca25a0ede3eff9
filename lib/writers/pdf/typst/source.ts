import { type Place, UserError } from '../../../base/diagnostics.js';
import { type Element, element, isElement, type Node } from '../../../base/xml/tree.js';

/** The namespace of calls: an element names a function of the template, and its attributes and content are the arguments. */
export const TYPST = 'urn:gulp-hdoc:typst';

const NAME = /^[a-z][a-z\d_-]*$/i;
/** What ends a string or a line in Typst, and what an editor would not show. */
const SPECIAL = /["\\\p{Cc}\p{Cs}\u2028\u2029\ufeff]/gu;
/** The standards forbid U+FEFF, and a word joiner does the same. */
const ESCAPES: Record<string, string> = { '"': '\\"', '\\': '\\\\', '\n': '\\n', '\ufeff': '\\u{2060}' };
const PLACE = /^\/\/ (\d*) (".*")$/;

export function call(
  name: string,
  attrs: Parameters<typeof element>[1] = {},
  children: (Node | false | undefined)[] = [],
): Element {
  return element(name, attrs, children, TYPST);
}

/** Text as a Typst string. This is the only form in which a document's text reaches Typst. */
export function quote(text: string): string {
  const escaped = (letter: string): string =>
    ESCAPES[letter] ?? (/\p{Cs}/u.test(letter) ? '\uFFFD' : `\\u{${letter.charCodeAt(0).toString(16)}}`);
  return `"${text.replace(SPECIAL, escaped)}"`;
}

function checked(name: string, place: Place): string {
  if (NAME.test(name)) return name;
  throw new UserError(place, `"${name}" cannot be the name of a Typst function or argument; correct the stylesheet`);
}

class Writer {
  readonly pieces: string[] = [];
  #place: Place = {};

  content(nodes: Node[]): void {
    const [open, close] = ['[]', ''][nodes.length] ?? '{}';
    this.pieces.push(open ?? '');
    for (const [index, node] of nodes.entries()) {
      if (index > 0) this.pieces.push('; ');
      if (isElement(node)) this.#call(node);
      else this.pieces.push(quote(node));
    }
    this.pieces.push(close ?? '');
  }

  #call(node: Element): void {
    const { pieces } = this;
    const { file, line } = node;
    if (file && (file !== this.#place.file || line !== this.#place.line)) {
      pieces.push(`\n// ${line ?? ''} ${JSON.stringify(file).replace(/[\x85\u2028\u2029]/g, ' ')}\n`);
      this.#place = node;
    }
    pieces.push(checked(node.name, node), '(');
    for (const name in node.attrs) pieces.push(checked(name, node), ': ', quote(node.attrs[name] as string), ', ');
    const isArgument = (item: Node): item is Element => isElement(item) && item.name === 'with';
    for (const argument of node.children.filter(isArgument)) {
      pieces.push(checked(argument.attrs.name ?? '', node), ': ');
      this.content(argument.children);
      pieces.push(', ');
    }
    this.content(node.children.filter((item) => !isArgument(item)));
    pieces.push(')');
  }
}

/** A tree of calls as Typst code. A comment gives the author's line and file for what follows it. */
export function writeSource(root: Element, imports: string[]): string {
  const writer = new Writer();
  writer.content([root]);
  return `${imports.map((file) => `#import ${quote(`/${file}`)}: *\n`).join('')}#{${writer.pieces.join('')}}\n`;
}

/** Where the author wrote what a line of that code sets. */
export function authorsPlace(lines: string[], line: number): Place | undefined {
  for (let at = line - 1; at >= 0; at--) {
    const [, number, file] = PLACE.exec(lines[at] ?? '') ?? [];
    if (file) return { file: JSON.parse(file), line: Number(number) || undefined };
  }
  return undefined;
}
