import { button, label, make } from '../dom.js';
import { type Check, type Exercise, judge, verdict, within, wordsOf } from './question.js';

const placeOf = (item: HTMLElement): number => Number(item.dataset.hdocAnswer);

/** Lets the reader give each label its target. */
export function askMatches(exercise: Exercise): Check[] {
  const targets = within(exercise, 'ol.targets > li').map((target, index) => `${index + 1}. ${wordsOf(target)}`);
  const items = exercise.kind === 'match' ? within(exercise, 'ul.labels > li') : [];
  // A label that belongs to no target has a number past theirs, and is rightly left alone.
  return items.map((item) => {
    const options = ['', ...targets].map((text) => make('option', {}, text));
    const field = make('select', { 'aria-label': wordsOf(item) }, ...options);
    item.replaceChildren(make('div', {}, ...item.childNodes), field);
    return () => judge(field, field.selectedIndex === (placeOf(item) > targets.length ? 0 : placeOf(item)));
  });
}

/** Lets the reader move each label up and down. */
export function askOrder(exercise: Exercise): Check[] {
  const items = exercise.kind === 'order' ? within(exercise, 'ul.labels > li') : [];
  const contents = new Map(items.map((item) => [item, make('div', {}, ...item.childNodes)]));
  const indexOf = (item: HTMLElement): number => [...(item.parentElement?.children ?? [])].indexOf(item);
  const moved = make('span', { class: 'unseen', role: 'status' });
  items[0]?.parentElement?.after(moved);
  return [...contents].map(([item, content]) => {
    const control = (way: 'up' | 'down'): HTMLElement => {
      const name = label(`ui-move-${way}`);
      // It is the neighbour that moves, so that the button keeps the focus.
      const move = (): void => {
        const neighbour = way === 'up' ? item.previousElementSibling : item.nextElementSibling;
        if (neighbour) item[way === 'up' ? 'after' : 'before'](neighbour);
        moved.textContent = `${wordsOf(content)}: ${indexOf(item) + 1} / ${items.length}`;
        item.dispatchEvent(new Event('input', { bubbles: true }));
      };
      return button('', move, { class: way, 'aria-label': `${name}: ${wordsOf(content)}`, title: name });
    };
    item.append(content, control('up'), control('down'));
    return () => {
      // Two labels that read alike may stand in each other's places.
      const due = items.find((other) => placeOf(other) === indexOf(item) + 1);
      const isRight = due !== undefined && contents.get(due)?.isEqualNode(content) === true;
      content.after(verdict(isRight));
      return isRight;
    };
  });
}
