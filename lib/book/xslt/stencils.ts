import { type Element, element, isBlank, isElement, type Node } from '../../base/xml/tree.js';

/** No document can contain this character. */
const HOLE = '\uFFFF';

/** What is known of a stylesheet's templates. */
export interface StencilRules {
  /** The stylesheet must copy the content of a `stencils` element in this namespace, and make one element of each `wrapper` in it. */
  ns: string;
  wrapper: string;
  /** Whether the templates of an element and all in it only wrap their content, and look at nothing but their own attributes. */
  isPlain(node: Element): boolean;
  /** Whether such a template only copies this attribute. */
  isCopied(node: Element, attribute: string): boolean;
  /** Whether its template passes all such children on, in their order. */
  isHolder(node: Element): boolean;
  /** Whether its template looks at what lies deep inside it. */
  isReader(node: Element): boolean;
}

class Stencils {
  readonly #runs: Node[][] = [];
  /** One element of each kind, with holes for its content and its copied attributes; and later, what that renders as. */
  readonly kinds = new Map<string, Element>();

  constructor(readonly rules: StencilRules) {}

  #kindOf(node: Element): string {
    const { name, attrs, children } = node;
    let kind = children.length > 0 ? `${name}+` : name;
    for (const key in attrs) kind += this.rules.isCopied(node, key) ? ` ${key}` : ` ${key}=${attrs[key]}`;
    return kind;
  }

  /** A copy in which each run of plain content is one short text. */
  shrink(node: Element): Element {
    const { rules } = this;
    if (rules.isReader(node)) return node;
    const isHolder = rules.isHolder(node);
    const children: Node[] = [];
    let run: Node[] | undefined;
    for (const item of node.children) {
      if (!isHolder || (isElement(item) ? !rules.isPlain(item) : !run && isBlank(item))) {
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
    const kind = this.#kindOf(node);
    if (!this.kinds.has(kind)) {
      const { ns, wrapper, isCopied } = this.rules;
      const attrs = Object.entries(node.attrs).map(([name, value]) => [
        name,
        isCopied(node, name) ? HOLE + name : value,
      ]);
      const sample = element(node.name, Object.fromEntries(attrs), node.children.length ? [HOLE] : [], node.ns);
      this.kinds.set(kind, element(wrapper, {}, [sample], ns));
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
      if (isElement(node)) this.#stamp((this.kinds.get(this.#kindOf(node)) as Element).children, node, into);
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
  rules: StencilRules,
  render: (source: Element) => Promise<Element>,
): Promise<Element> {
  const stencils = new Stencils(rules);
  const { kinds } = stencils;
  const body = await render(element('stencils', {}, [stencils.shrink(root), ...kinds.values()], rules.ns));
  const rendered = body.children.splice(body.children.length - kinds.size);
  for (const [index, kind] of [...kinds.keys()].entries()) kinds.set(kind, rendered[index] as Element);
  stencils.expand(body);
  return body;
}
