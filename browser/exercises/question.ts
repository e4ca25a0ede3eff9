import type { Value } from '../../lib/writers/course/progress.js';
import { label, make } from '../dom.js';

export interface Outcome {
  /** From 0 to 1. */
  mark: number;
  /** What the signs beside the parts do not tell. */
  note?: string | undefined;
  /** As SCORM calls it. */
  type: 'choice' | 'fill-in' | 'numeric' | 'matching' | 'sequencing';
  /** The learner's answer and the right one. Each item is one word, or a label and its target. */
  given: string[][];
  wanted: string[][];
}

/** The fields of one kind in an exercise. */
export interface Question {
  /** Always as many values. */
  read(): Value[];
  /** A value that is missing, or makes no sense, leaves its field as it was at first. */
  write(values: Value[]): void;
  /** Shows how each of its parts went. */
  check(): Outcome;
}

/** An exercise as the page has it. */
export interface Exercise {
  /** The disclosure that holds its answer. */
  answer: HTMLElement;
  /** The elements between that and the exercise before. */
  parts: Element[];
  /** As `data-hdoc-quiz` gives it, if the source says. */
  kind: string | undefined;
  /** Unique in the page. */
  name: string;
}

/** The elements of an exercise that match a selector, and are not those of an exercise inside it. */
export function within({ parts }: Exercise, selector: string): HTMLElement[] {
  const all = parts.flatMap((part) => [...(part.matches(selector) ? [part] : []), ...part.querySelectorAll(selector)]);
  return all.filter((one) => !one.querySelector('input, select, button.up')) as HTMLElement[];
}

/** A copy to show in another place, which repeats no id. */
export function copyOf(element: Element): HTMLElement {
  const copy = element.cloneNode(true) as HTMLElement;
  for (const named of [copy, ...copy.querySelectorAll('[id]')]) named.removeAttribute('id');
  return copy;
}

/** A sign for right or wrong, which does not rest on its colour. */
export function verdict(isRight: boolean): HTMLElement {
  const name = label(isRight ? 'correct' : 'incorrect');
  const attrs = {
    class: `exercise-feedback sign ${isRight ? 'right' : 'wrong'}`,
    role: 'img',
    'aria-label': name,
    title: name,
  };
  return make('span', attrs, isRight ? '✓' : '✗');
}

/** Puts the sign after a field, and gives the same answer back. */
export function judge(field: HTMLElement, isRight: boolean): boolean {
  field.after(verdict(isRight));
  field.ariaInvalid = String(!isRight);
  return isRight;
}

/** One that is not a JSON list is taken for an empty one. */
export function listOn(element: Element, name: string): unknown[] {
  try {
    return [...JSON.parse(element.getAttribute(`data-hdoc-${name}`) ?? '[]')];
  } catch {
    return [];
  }
}

/** An order that no mixing changes, in which saved answers count what was picked. */
export function byWords<Item>(items: Item[], words: (item: Item) => string): Item[] {
  const keyed = items.map((item) => ({ item, key: words(item) }));
  return keyed.sort((a, b) => Number(a.key > b.key) - Number(a.key < b.key)).map(({ item }) => item);
}

/** What a platform is told that a choice or a label is called: its letter in the page. */
export const letterOf = (index: number): string => (index < 26 ? (index + 10).toString(36) : String(index + 1));

export const shareOf = (parts: boolean[]): number => parts.filter(Boolean).length / parts.length;
