import type { Element, Node } from '../xml/tree.js';
import type { XsltFault } from '../xpath/beyond.js';
import type { Context, Expression, Frame, Globals, Names, StaticContext } from '../xpath/context.js';
import type { NodeKind, View } from '../xpath/nodes.js';
import type { Item, Items } from '../xpath/values.js';
import type { Forest, Receiver } from './output.js';

export type ParameterValues = ReadonlyMap<string, Items>;
export const NO_PARAMETERS: ParameterValues = new Map();

/** A fault that a user's XSLT 1.0 went on after. */
export interface Excused {
  declaration: Element;
  fault: XsltFault;
}

/** One run of a stylesheet. */
export interface Execution extends Globals {
  contextAt(item: View): Context<Call>;
  forest: Forest;
  /** The content of each `xsl:message`. */
  messages: Node[][];
  excused: Map<string, Excused>;
  /** The call that a template has made of itself as its last step. It is made once that template has returned. */
  again: Context<Call> | undefined;
  /** Gives an answer that a later run can ask for again, to learn whether a chapter's templates have to run. */
  answer(question: Question): Items;
  /** Whether an item is one of the job's chapters, whose templates `inChapter` is to run. */
  isChapter(item: Item | undefined, out: Receiver): boolean;
  inChapter(chapter: View, turn: string, frame: Call, out: Receiver, apply: (frame: Call) => void): void;
}

/** Something that a template learns other than by going from node to node: a key, a number, a variable, another document. */
export interface Question {
  /** Says what is asked, so that it is noted once. */
  name?: string;
  /** A node of the source. */
  about?: View | undefined;
  ask(run: Execution, about: View): Items;
}

/** What a template is called with. */
export interface Passed {
  params: ParameterValues;
  tunnel: ParameterValues;
  mode: Mode;
  /** The rule that `xsl:next-match` goes on from. */
  rule: TemplateRule | undefined;
}

export interface Call extends Frame, Passed {
  run: Execution;
}

export type Instruction = (context: Context<Call>, out: Receiver) => void;
export type Value = (context: Context<Call>) => Items;

/** One alternative of a pattern. */
export interface MatchPattern {
  /** What a node must be to have a chance. */
  kind: NodeKind | undefined;
  name: string | undefined;
  attribute?: string | undefined;
  priority: number;
  /** `frame` has the variables that a pattern within a template may read. */
  matches(node: View, run: Globals, frame?: Frame): boolean;
}

export interface KeyDefinition {
  patterns: MatchPattern[];
  use: Expression;
  isOld: boolean;
}

/** A module with those that it includes. Those that it imports have the precedences from `lowest` up to its own. */
export interface Level {
  precedence: number;
  lowest: number;
}

export interface Template {
  /** The names of its parameters, without those that tunnel. */
  takes: ReadonlySet<string>;
  body: Instruction;
}

export interface TemplateRule extends MatchPattern {
  template: Template;
  level: Level;
  /** Whether its template gives a priority, which makes one rule of all the alternatives of its pattern. */
  isWhole: boolean;
  /** Its place among the rules of its mode, where the first that matches wins. */
  rank: number;
}

export interface Mode {
  copies: boolean;
  /** The rules that a node could match, by rank. */
  rulesFor(node: View): TemplateRule[];
}

/** The declarations of a stylesheet, by expanded name. */
export interface Declared extends Names {
  templateNamed(name: string): Template;
  modeNamed(name: string): Mode;
  attributeSet(name: string, isOld: boolean): Instruction;
  /** The namespace that a literal one stands for in the result. */
  aliasOf(ns: string): string;
}

/** Where an instruction stands. */
export interface Environment extends StaticContext {
  declared: Declared;
  expandsText: boolean;
  /** Whether the user wrote it, so that a message may name its line. */
  isUsers: boolean;
  /** In a user's XSLT 1.0: takes a fault that is found in compiling, which then goes on. */
  excuse: ((fault: XsltFault) => void) | undefined;
  /** The calls that a user's template in XSLT 1.0 makes of itself, and whether each is its last step. */
  ownCalls: ReadonlyMap<Element, 'last' | 'inner'>;
  /** The namespaces of extension elements. */
  extensions: readonly (string | undefined)[];
  /** Compiles a sequence of instructions. It is here so that each family of them need not import the others. */
  content(nodes: Node[], env: Environment): Instruction;
}

export type Compiler = (node: Element, env: Environment) => Instruction;

/** A frame with no variables yet. */
export function frameOf(run: Execution, { params, tunnel, mode, rule }: Passed, captured?: Call['captured']): Call {
  return { run, slots: [], captured, params, tunnel, mode, rule };
}
