import { CHANGED, MOVED, relined, SAME } from '../xml/likeness.js';
import type { Element, Node } from '../xml/tree.js';
import type { Depth, View } from '../xpath/nodes.js';
import type { Items } from '../xpath/values.js';
import { Counterparts } from './counterparts.js';
import type { Call, Execution, Mode, ParameterValues, Question } from './model.js';
import type { Content } from './output.js';
import { Reads } from './reads.js';

/** What the templates made of a chapter, and from what. `inner` has the chapters within it, which read for themselves. */
interface Rendering extends Pick<Reads, 'chapter' | 'nodes' | 'questions' | 'isSpoilt'> {
  mode: Mode;
  key: string;
  given: Pick<Call, 'params' | 'tunnel'>;
  made: Node[];
  messages: Node[][];
  inner: Rendering[];
}

export type Renderings = Map<Mode, Map<string, Rendering>>;

type Apply = (frame: Call) => void;

const pathOf = ({ parent, index }: View): string => (parent ? `${pathOf(parent)}/${index}` : '');

/** Runs the templates of a chapter only if it, or something that they read outside it, is not as in the run before. */
export class Chapters {
  readonly #renderings: Renderings = new Map();
  #earlier: Renderings | undefined;
  readonly #counterparts: Counterparts;
  #open: { reads: Reads; inner: Rendering[] } | undefined;
  /** Whether a question is being answered. Its answer is what counts, and not how it was found. */
  #isAsking = false;
  /** The messages that came with an answer, and will again. */
  readonly #withAnswers = new Set<Node[]>();
  readonly #verdicts = new Map<string, [old: Items, now: Items | undefined]>();

  constructor(
    readonly run: Execution,
    document: View,
    isChapter: (node: Element) => boolean,
    earlier: Renderings | undefined,
  ) {
    this.#earlier = earlier;
    this.#counterparts = new Counterparts(document, isChapter);
    document.tree.watch = (node, depth) => void (this.#isAsking || this.#open?.reads.note(node, depth));
  }

  /** What this run made. It lets go of the run before, or each would hold on to all before it. */
  finish(): Renderings {
    this.#earlier = undefined;
    this.#verdicts.clear();
    this.#counterparts.clear();
    return this.#renderings;
  }

  spoil(): void {
    if (this.#open) this.#open.reads.isSpoilt = true;
  }

  answer(question: Question): Items {
    const reads = this.#isAsking ? undefined : this.#open?.reads;
    const answer = this.#ask(question);
    reads?.noteAnswer(question, answer);
    return answer;
  }

  #ask(question: Question): Items {
    const [{ messages }, wasAsking] = [this.run, this.#isAsking];
    const { length } = messages;
    this.#isAsking = true;
    try {
      return question.ask(this.run, question.about as View);
    } finally {
      this.#isAsking = wasAsking;
      for (let index = length; index < messages.length; index++) this.#withAnswers.add(messages[index] as Node[]);
    }
  }

  /** `turn` is its position among the nodes that templates are applied to, and their number. */
  render(chapter: View, turn: string, frame: Call, out: Content, apply: Apply): void {
    // A template within may go on from a match of its caller's, which is noted nowhere.
    if (this.#isAsking || frame.captured?.substrings) return void apply(frame);
    const key = `${pathOf(chapter)} ${turn}`;
    const earlier = this.#earlier?.get(frame.mode)?.get(key);
    const reused =
      earlier && !out.followsAtom && this.#isGivenAlike(earlier, frame) ? this.#revived(earlier) : undefined;
    if (reused) {
      reused.given = { params: frame.params, tunnel: frame.tunnel };
      out.repeat(reused.made);
      this.run.messages.push(...reused.messages);
    }
    const rendering = reused ?? this.#renderAnew(chapter, key, frame, out, apply);
    this.#open?.inner.push(rendering);
    this.#keep(rendering);
  }

  #keep(rendering: Rendering): void {
    const { mode, key } = rendering;
    this.#renderings.set(mode, (this.#renderings.get(mode) ?? new Map()).set(key, rendering));
    for (const inner of rendering.inner)
      if (this.#renderings.get(inner.mode)?.get(inner.key) !== inner) this.#keep(inner);
  }

  #renderAnew(chapter: View, key: string, frame: Call, out: Content, apply: Apply): Rendering {
    const [outer, reads, inner] = [this.#open, new Reads(chapter), [] as Rendering[]];
    const told = this.run.messages.length;
    this.#open = { reads, inner };
    try {
      // With no group, a template that reads its caller's is beyond the interpreter.
      const made = out.noting(() => apply({ ...frame, captured: undefined }));
      const { nodes, questions } = reads;
      return {
        ...{ chapter, nodes, questions, key, mode: frame.mode, inner, made: made ?? [] },
        given: { params: frame.params, tunnel: frame.tunnel },
        messages: this.run.messages.slice(told).filter((message) => !this.#withAnswers.has(message)),
        isSpoilt: reads.isSpoilt || !made || inner.some(({ isSpoilt }) => isSpoilt),
      };
    } catch (error) {
      if (outer) outer.reads.isSpoilt = true;
      throw error;
    } finally {
      this.#open = outer;
    }
  }

  #isGivenAlike({ given }: Rendering, frame: Call): boolean {
    const areAlike = (old: ParameterValues, now: ParameterValues): boolean =>
      old.size === now.size && [...old].every(([name, items]) => this.#counterparts.areAlike(items, now.get(name)));
    return areAlike(given.params, frame.params) && areAlike(given.tunnel, frame.tunnel);
  }

  /** An earlier rendering as this run would make it, if it would. One that has moved gives way to the chapters within it. */
  #revived(earlier: Rendering): Rendering | undefined {
    const isPlain = earlier.inner.length === 0 && earlier.messages.length === 0;
    const rendering = this.#inThisSource(earlier, isPlain ? MOVED : SAME);
    return rendering && this.#isAnsweredAlike(rendering) ? rendering : undefined;
  }

  /** It holds nothing of the earlier source, which can then be freed. */
  #inThisSource(earlier: Rendering, most: number): Rendering | undefined {
    if (earlier.isSpoilt) return undefined;
    let verdict = SAME;
    const nodes: [View, Depth][] = [];
    for (const [old, depth] of [[earlier.chapter, 'all'] as const, ...earlier.nodes]) {
      const now = this.#counterparts.of(old);
      verdict = Math.max(verdict, now ? this.#counterparts.likeness(old, now, depth) : CHANGED);
      if (verdict > most) return undefined;
      nodes.push([now as View, depth]);
    }
    const [chapter] = nodes.shift() as [View, Depth];
    const made = verdict === SAME ? earlier.made : relined(earlier.made, earlier.chapter.element, chapter.element);
    const inner = earlier.inner.map((one) => this.#inThisSource(one, SAME));
    if (!made || inner.includes(undefined)) return undefined;
    return { ...earlier, chapter, nodes, made, inner: inner as Rendering[], questions: [...earlier.questions] };
  }

  /** Asking may leave a trace, such as a warning. In this order nothing is asked that the templates would not ask. */
  #isAnsweredAlike({ questions, inner }: Rendering): boolean {
    for (const [index, [old, answer]] of questions.entries()) {
      const question = old.about ? { ...old, about: this.#counterparts.of(old.about) } : old;
      const now = old.about && !question.about ? undefined : this.#answerIfAlike(question, answer);
      if (!now) return false;
      questions[index] = [question, now];
    }
    return inner.every((one) => this.#isAnsweredAlike(one));
  }

  /** Every chapter may read one large variable, which is compared once. */
  #answerIfAlike(question: Question, old: Items): Items | undefined {
    const known = this.#verdicts.get(question.name ?? '');
    if (known?.[0] === old) return known[1];
    const now = this.#ask(question);
    const answer = this.#counterparts.areAlike(old, now) ? now : undefined;
    if (question.name !== undefined) this.#verdicts.set(question.name, [old, answer]);
    return answer;
  }
}
