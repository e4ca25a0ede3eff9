import type { Element } from '../xml/tree.js';
import { type Depth, inOrder, type View } from '../xpath/nodes.js';
import type { Items } from '../xpath/values.js';
import type { Question } from './model.js';

/** What the templates of one chapter have read outside it. */
export class Reads {
  readonly nodes: [View, Depth][] = [];
  readonly questions: [Question, answer: Items][] = [];
  /** Whether they did something that cannot be told from this, and so have to run each time. */
  isSpoilt = false;
  readonly #seen = new Map<Element, [View, Depth]>();
  readonly #asked = new Set<string | undefined>();

  constructor(readonly chapter: View) {}

  note(node: View, depth: Depth): void {
    const { element } = this.chapter;
    for (let above: View | undefined = node; above; above = above.parent) if (above.element === element) return;
    const known = this.#seen.get(node.element);
    if (known && inOrder(known[0], node) === 0) {
      if (depth === 'all' || known[1] === 'tag') known[1] = depth;
      return;
    }
    const read: [View, Depth] = [node, depth];
    this.#seen.set(node.element, read);
    this.nodes.push(read);
  }

  noteAnswer(question: Question, answer: Items): void {
    if (this.#asked.has(question.name)) return;
    if (question.name !== undefined) this.#asked.add(question.name);
    this.questions.push([question, answer]);
  }
}
