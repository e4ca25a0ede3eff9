import type { Place } from '../diagnostics.js';
import type { Element, Node } from '../xml/tree.js';
import type { Marked } from '../xpath/nodes.js';
import type { Excused } from './model.js';

/** A stylesheet, as the interpreter finds its modules. */
export interface Sheet {
  /** The same for two that are the same. */
  key: string;
  main: string;
  /** By address. Any other address is the URL of a file that ships with this package. */
  modules: ReadonlyMap<string, { root: Element; isUsers: boolean }>;
}

/** What one run of a stylesheet is given, in either processor. */
export interface XsltJob {
  source: Element;
  /** Plain values, or a function that takes such and may give the root of a document. */
  params: Record<string, unknown>;
  /** The mode to start in, as `{namespace}local`. */
  mode?: string | undefined;
  /** Which elements get a `data-at` attribute. */
  locate?: (node: Element) => boolean;
  /** Processing instructions that stand before the root. */
  prolog?: Element[];
  /** Reads what `document()` names in the file `from`, or warns at the place that it cannot. */
  load?: (address: string, from: string, place: Place) => Element | undefined;
  marked?: Marked | undefined;
  chapters?: ChapterWork | undefined;
}

/** The parts of a source that are worth counting, and keeping for the next run. */
export interface ChapterWork {
  has(node: Element): boolean;
  /** Is told of each, as templates are applied to it. */
  reached?(node: Element): void;
  /** Where runs on versions of one source keep what they made. With it, neither the source nor the result may be changed afterwards. */
  kept?: { value?: unknown } | undefined;
}

export interface Outcome {
  nodes: Node[];
  excused: Excused[];
}
