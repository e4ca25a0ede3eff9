import { checkpoint, tick } from '../../base/progress.js';
import { type Outside, replay, type Transcript, transcribing } from '../../base/transcript.js';
import { likeness, MOVED, relined, SAME } from '../../base/xml/likeness.js';
import { cloneTree, type Element } from '../../base/xml/tree.js';
import type { Kept } from './kept.js';

/** What the passes made of one tree, and what each asked. */
interface Done {
  input: Element;
  output: Element;
  transcripts: Transcript[];
}

export type StageWork = Kept<Map<string, Done>>;

/** A pass changes a tree. It may know of nothing else but what it asks, and the settings that its stage is kept under. */
export type Pass<Own extends Outside> = (tree: Element, ask: Own) => unknown;

interface Part {
  key: string;
  input: Element;
  /** The last build's work on the same input, for as long as it has had the same answers. */
  earlier: Done | undefined;
  tree: Element | undefined;
  transcripts: Transcript[];
}

/** Most passes do less for a part than a promise costs. */
const BETWEEN_CHECKPOINTS = 16;

const namesAPlace = (transcript: Transcript): boolean =>
  transcript.some(([, given]) => given.some((one) => typeof one === 'object' && 'line' in Object(one)));

function usable(done: Done | undefined, input: Element): Done | undefined {
  const verdict = done && likeness(done.input, input);
  if (!done || verdict === SAME) return done;
  const canMove = verdict === MOVED && !done.transcripts.some(namesAPlace);
  const [output] = (canMove && relined([done.output], done.input, input)) || [];
  return output ? { ...done, output: output as Element } : undefined;
}

/**
 * Takes the parts of a book through some passes, each of which sees to all of them before the next starts. A part that
 * is as it was in the last build is only asked about again, and is worked on from the first answer that differs.
 */
export class Stage {
  /** The index of the part that is asking. */
  at = 0;
  readonly #parts: Part[];
  readonly #passes: ((tree: Element, transcript: Transcript) => unknown)[] = [];

  /** A part is compared with the one that had its key. Inputs are changed only if they `areOwn`, and nothing is kept. */
  constructor(
    inputs: [key: string, tree: Element][],
    readonly noun: string,
    readonly kept: StageWork | undefined,
    areOwn: boolean,
  ) {
    const seen = new Map<string, number>();
    this.#parts = inputs.map(([wanted, input]) => {
      const count = seen.get(wanted) ?? 0;
      seen.set(wanted, count + 1);
      const key = `${count} ${wanted}`;
      const tree = areOwn && !kept ? input : undefined;
      return { key, input, earlier: usable(kept?.value?.get(key), input), tree, transcripts: [] };
    });
  }

  async run<Own extends Outside>(outside: Own, pass: Pass<Own>): Promise<void> {
    const turn = this.#passes.length;
    const noted = (tree: Element, transcript: Transcript): unknown => pass(tree, transcribing(outside, transcript));
    for (const [index, part] of this.#parts.entries()) {
      this.at = index;
      const transcript = part.earlier ? replay(part.earlier.transcripts[turn] as Transcript, outside) : [];
      part.transcripts[turn] = transcript ?? (part.earlier?.transcripts[turn] as Transcript);
      if (!transcript) continue;
      const tree = part.tree ?? (await this.#catchUp(part));
      const work = this.kept ? noted(tree, transcript) : pass(tree, outside);
      if (work instanceof Promise) await work;
      if (turn === 0) tick(index + 1, this.#parts.length, this.noun);
      if (index % BETWEEN_CHECKPOINTS === 0) await checkpoint();
    }
    this.#passes.push(noted);
  }

  /** Runs the passes so far on a copy of the input, with the answers that they have had. */
  async #catchUp(part: Part): Promise<Element> {
    const tree = cloneTree(part.input);
    Object.assign(part, { tree, earlier: undefined });
    for (const [turn, pass] of this.#passes.entries()) await pass(tree, part.transcripts[turn] as Transcript);
    return tree;
  }

  /** What the parts have become. Where the work is kept, they must not be changed. */
  finish(): Element[] {
    const done = this.#parts.map(({ key, input, earlier, tree, transcripts }): [string, Done] => [
      key,
      { input, output: (earlier?.output ?? tree) as Element, transcripts },
    ]);
    if (this.kept) this.kept.value = new Map(done);
    return done.map(([, { output }]) => output);
  }
}
