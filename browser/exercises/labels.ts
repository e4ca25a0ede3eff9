import { label, make } from '../dom.js';
import { type Exercise, letterOf, within } from './question.js';
import { wordsOf } from './words.js';

/** What is sorted or put in order. */
export interface Label {
  item: HTMLElement;
  content: HTMLElement;
  words: string;
  letter: string;
  /** The number of its target or of its place, from 1. */
  due: number;
}

/** Those of an exercise of this kind, each with its content set apart from the controls that it will get. */
export function labelsOf(exercise: Exercise, kind: string): Label[] {
  return (exercise.kind === kind ? within(exercise, 'ul.labels > li') : []).map((item, index) => {
    const [content, letter] = [item.appendChild(make('div', {}, ...item.childNodes)), letterOf(index)];
    const words = wordsOf(content) || `${label('answer')} ${letter.toUpperCase()}`;
    return { item, content, words, letter, due: Number(item.dataset.hdocAnswer) };
  });
}
