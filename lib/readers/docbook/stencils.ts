import { bareElement, type Element, isBlank, isElement, type Node } from '../../base/xml/tree.js';
import { words } from '../../book/xhtml/vocabulary.js';

/** No document can contain this character. */
const HOLE = '\uFFFF';

/** Elements whose template only wraps their content, wherever they stand, and looks at no more than their name, role and class. */
const PLAIN =
  words(`abbrev acronym anchor application citetitle classname code command computeroutput constant emphasis envar filename
  firstterm foreignphrase function glossterm guibutton guilabel guimenu guimenuitem indexentry indexterm keycap link literal option
  package para parameter phrase primaryie prompt quote replaceable returnvalue secondaryie simpara symbol systemitem tertiaryie
  token type userinput varname wordasword xref`);
/** Attributes that those templates only copy. */
const COPIED = words('id lang linkend url data-index');
/** Elements whose template passes all such children on, in their order. */
const HOLDERS = words(`para simpara programlisting screen term entry listitem glossdef footnote note indexdiv lotentry
  chapter appendix section sect1 sect2 sect3 sect4 sect5`);

/** Elements whose template looks at the text inside them, as those of a bibliography do. */
const READERS = words('quote cmdsynopsis arg group funcdef macrodef paramdef');

function kindOf({ name, attrs, children }: Element): string {
  let kind = children.length > 0 ? `${name}+` : name;
  for (const key in attrs) kind += COPIED.has(key) ? ` ${key}` : ` ${key}=${attrs[key]}`;
  return kind;
}

function isPlain(node: Node, inQuote: boolean): boolean {
  if (!isElement(node)) return true;
  if (node.ns !== '' || !PLAIN.has(node.name) || (inQuote && node.name === 'quote')) return false;
  for (const name in node.attrs) if (name !== 'role' && name !== 'class' && !COPIED.has(name)) return false;
  return node.children.every((item) => isPlain(item, inQuote || node.name === 'quote'));
}

class Stencils {
  readonly #runs: Node[][] = [];
  /** One element of each kind, with holes for its content and its copied attributes; and later, what that renders as. */
  readonly kinds = new Map<string, Element>();

  /** A copy in which each run of plain content is one short text. */
  shrink(node: Element): Element {
    if (READERS.has(node.name) || node.name.startsWith('biblio')) return node;
    const children: Node[] = [];
    let run: Node[] | undefined;
    for (const item of node.children) {
      if (!HOLDERS.has(node.name) || !isPlain(item, false) || (!run && isBlank(item))) {
        children.push(isElement(item) ? this.shrink(item) : item);
        run = undefined;
        continue;
      }
      if (!run) {
        run = [];
        children.push(`${HOLE}${this.#runs.push(run) - 1}${HOLE}`);
      }
      run.push(item);
      this.#note(item);
    }
    return { ...node, children };
  }

  #note(node: Node): void {
    if (!isElement(node)) return;
    const kind = kindOf(node);
    if (!this.kinds.has(kind)) {
      const attrs = Object.entries(node.attrs).map(([name, value]) => [name, COPIED.has(name) ? HOLE + name : value]);
      this.kinds.set(
        kind,
        bareElement('para', {}, [
          bareElement(node.name, Object.fromEntries(attrs), node.children.length ? [HOLE] : []),
        ]),
      );
    }
    for (const item of node.children) this.#note(item);
  }

  /** Puts the runs back in a rendered tree. */
  expand(node: Element): void {
    for (const item of node.children) if (isElement(item)) this.expand(item);
    if (!node.children.some((item) => !isElement(item) && item.includes(HOLE))) return;
    const children: Node[] = [];
    for (const item of node.children) {
      for (const [index, part] of (isElement(item) ? [item] : item.split(HOLE)).entries()) {
        if (index % 2) this.#render(this.#runs[Number(part)] as Node[], children);
        else if (part) children.push(part);
      }
    }
    node.children = children;
  }

  #render(nodes: Node[], into: Node[]): void {
    for (const node of nodes) {
      if (isElement(node)) this.#stamp((this.kinds.get(kindOf(node)) as Element).children, node, into);
      else into.push(node);
    }
  }

  #stamp(stencil: Node[], source: Element, into: Node[]): Node[] {
    for (const part of stencil) {
      if (isElement(part)) {
        const attrs = { ...part.attrs };
        for (const name in attrs) {
          const value = attrs[name] as string;
          const at = value.indexOf(HOLE);
          if (at >= 0) attrs[name] = value.slice(0, at) + source.attrs[value.slice(at + 1)];
        }
        const children = this.#stamp(part.children, source, []).slice();
        into.push({ name: part.name, ns: part.ns, attrs, children, file: source.file, line: source.line });
        continue;
      }
      const at = part.indexOf(HOLE);
      if (at !== 0) into.push(at < 0 ? part : part.slice(0, at));
      if (at >= 0) this.#render(source.children, into);
      if (at >= 0 && at < part.length - 1) into.push(part.slice(at + 1));
    }
    return into;
  }
}

/**
 * Most of a book is paragraphs, links and marked words, and SaxonJS takes as long over each of those as over a table.
 * This has the stylesheet render one of each kind, and stamps out the others from the result.
 */
export async function renderWithStencils(
  root: Element,
  render: (source: Element) => Promise<Element>,
): Promise<Element> {
  const stencils = new Stencils();
  const { kinds } = stencils;
  const body = await render(bareElement('stencils', {}, [stencils.shrink(root), ...kinds.values()]));
  const rendered = body.children.splice(body.children.length - kinds.size);
  for (const [index, kind] of [...kinds.keys()].entries()) kinds.set(kind, rendered[index] as Element);
  stencils.expand(body);
  return body;
}
