import { label, make } from '../dom.js';

/** One thing to answer in an exercise. It shows how each of its parts went, and tells whether all were right. */
export type Check = () => boolean;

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

/** An element's words, with those that stand for its pictures. */
export function wordsOf(element: Element): string {
  const copy = copyOf(element);
  for (const picture of copy.querySelectorAll('img')) picture.replaceWith(` ${picture.alt} `);
  for (const source of copy.querySelectorAll('annotation')) source.remove();
  return (copy.textContent ?? '').replace(/\s+/g, ' ').trim();
}
