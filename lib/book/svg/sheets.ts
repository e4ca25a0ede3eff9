import { SVG } from '../../base/xml/namespaces.js';
import { type Element, element, findAll, textOf } from '../../base/xml/tree.js';

/** The text before each opening brace: a list of selectors, or an at-rule. */
const PRELUDE = /(?<=^|[{};])[^{};]*(?=\{)/g;
const COMMENT = /("(?:\\.|[^"\\\n])*"?|'(?:\\.|[^'\\\n])*'?)|\/\*.*?(?:\*\/|$)/gs;

export const withoutComments = (css: string): string => css.replace(COMMENT, (_, string = ' ') => string);

/** The style sheets of one drawing, which have to follow when its markup changes. */
export class Sheets {
  readonly #styles: Element[];
  readonly #weak = new Map<string, string>();
  #own: Element | undefined;
  #words: Set<string> | undefined;

  constructor(readonly root: Element) {
    this.#styles = findAll(root, ({ name }) => name === 'style');
  }

  get css(): string {
    return this.#styles.map((style) => withoutComments(textOf(style))).join('\n');
  }

  /** Whether a word, such as the name of an element or a property, stands in them. */
  mention(word: string): boolean {
    this.#words ??= new Set(this.css.toLowerCase().match(/(?<![\w.#-])[\w-]+/g));
    return this.#words.has(word);
  }

  edit(change: (css: string) => string): void {
    for (const style of this.#styles) {
      const css = change(textOf(style));
      if (css !== textOf(style)) style.children = [css];
    }
  }

  /** Puts what `change` gives in the place of each selector. */
  editSelectors(change: (selector: string) => string[]): void {
    const editList = (prelude: string): string =>
      /^\s*@/.test(prelude) ? prelude : (prelude.match(/(\([^()]*\)|\[[^[\]]*\]|[^,])+/g) ?? []).flatMap(change).join();
    this.edit((css) => withoutComments(css).replace(PRELUDE, editList));
  }

  /** Gives an element a value that every rule of the author's outranks, as it does an attribute. */
  suggest(node: Element, property: string, value: string): void {
    const declaration = `${property}:${value}`;
    if (!this.mention(property)) {
      node.attrs.style = node.attrs.style ? `${declaration};${node.attrs.style}` : declaration;
      return;
    }
    let name = this.#weak.get(declaration);
    if (!name) {
      name = `hdoc-${this.#weak.size + 1}`;
      this.#weak.set(declaration, name);
      this.#own ??= element('style', {}, [], SVG);
      this.#own.children.push(`:where(.${name}){${declaration}}`);
    }
    node.attrs.class = `${node.attrs.class ?? ''} ${name}`.trim();
  }

  /** Writes the rules that `suggest` has made. */
  finish(): void {
    if (this.#own) this.root.children.unshift(this.#own);
  }
}
