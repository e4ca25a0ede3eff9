import { BLOCK } from '../../lib/book/xhtml/vocabulary.js';
import { make } from '../dom.js';

/** What the index skips within a sentence or a listing, what cannot hold a mark, and the answers to exercises. */
const SKIPPED = `svg, math, select, textarea, button, script, style, rp, .line-number, .co, .anchor, [role="doc-noteref"],
  [aria-hidden="true"], details.answer, .on-paper, [hidden]:not([hidden="until-found"])`;

/** The text of a page as the index has it: one string, with a space around each block. */
export class PageText {
  text = '';
  /** Where each element starts in it, and where it ends. */
  readonly spans = new Map<Element, [start: number, end: number]>();
  readonly #nodes: { node: Text; start: number; end: number }[] = [];

  constructor(content: Element) {
    this.#read(content);
  }

  #read(element: Element): void {
    const start = this.text.length;
    const gap = BLOCK.has(element.localName) || element.matches('br, img') ? ' ' : '';
    this.text += gap;
    for (const node of element.childNodes) {
      if (node instanceof Element && !node.matches(SKIPPED)) this.#read(node);
      if (!(node instanceof Text)) continue;
      this.#nodes.push({ node, start: this.text.length, end: this.text.length + node.length });
      this.text += node.data;
    }
    this.text += gap;
    this.spans.set(element, [start, this.text.length]);
  }

  /** Puts a `mark` in each text node of a stretch, but for the spaces between blocks. Later stretches must come first. */
  mark(from: number, to: number): HTMLElement[] {
    const nodes = this.#nodes;
    let [low, high] = [0, nodes.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((nodes[middle]?.end as number) > from) high = middle;
      else low = middle + 1;
    }
    const marks: HTMLElement[] = [];
    for (let one = nodes[low]; one && one.start < to; one = nodes[++low]) {
      const { node, start, end } = one;
      if (!node.data.trim() && !node.parentElement?.closest('p, pre, dt, code')) continue;
      if (to < end) node.splitText(to - start);
      const [inside, mark] = [node.splitText(Math.max(from - start, 0)), make('mark')];
      inside.replaceWith(mark);
      mark.append(inside);
      marks.push(mark);
    }
    return marks;
  }
}
