import { make } from '../dom.js';
import { Dragging } from './dragging.js';
import { type Label, labelsOf } from './labels.js';
import { byWords, copyOf, type Exercise, judge, type Question, shareOf, within } from './question.js';
import { wordsOf } from './words.js';

/** What stands for a label in its target. */
function tokenOf({ content, words }: Label): HTMLElement {
  const picture = content.querySelector('img');
  return make('span', {}, picture ? Object.assign(copyOf(picture), { draggable: false }) : words);
}

/** Lets the reader give each label its target, from a list or by dragging it there. */
export function askTargets(exercise: Exercise): Question | undefined {
  const targets = within(exercise, 'ol.targets > li');
  const names = ['', ...targets.map((target, index) => `${index + 1}. ${wordsOf(target, false)}`.trim())];
  const labels = labelsOf(exercise, 'match').map((one) => {
    const field = make('select', { 'aria-label': one.words }, ...names.map((name) => make('option', {}, name)));
    // A label that belongs to no target has a number past theirs, and is rightly left alone.
    const due = one.due > targets.length ? 0 : one.due;
    return { ...one, due, field: one.item.appendChild(field), token: tokenOf(one) };
  });
  const pool = labels[0]?.item.parentElement;
  if (!pool) return undefined;

  // The lists tell a screen reader all that these show.
  const trays = targets.map((target) => target.appendChild(make('div', { class: 'tray', 'aria-hidden': 'true' })));
  const show = (): void => {
    for (const { field, token } of labels) {
      token.remove();
      trays[field.selectedIndex - 1]?.append(token);
    }
  };
  const board = make('div', { class: 'sorting' });
  pool.before(board);
  board.append(pool, targets[0]?.parentElement ?? '');
  board.addEventListener('input', show);
  const dragging = new Dragging<HTMLSelectElement>();
  for (const { item, token, field } of labels) for (const handle of [item, token]) dragging.from(handle, field);
  for (const [selectedIndex, place] of [pool, ...targets].entries())
    dragging.onto(place, (field) => Object.assign(field, { selectedIndex }));

  const fields = byWords(labels, ({ words, due }) => `${words} ${due}`).map(({ field }) => field);
  const pairs = (targetOf: (label: (typeof labels)[number]) => number): string[][] =>
    labels.filter(targetOf).map((one) => [one.letter, String(targetOf(one))]);
  return {
    read: () => fields.map((field) => field.selectedIndex),
    write(values) {
      for (const [index, field] of fields.entries())
        field.selectedIndex = names[values[index] as number] ? Number(values[index]) : 0;
      show();
    },
    check() {
      const mark = shareOf(labels.map(({ field, due }) => judge(field, field.selectedIndex === due)));
      return {
        mark,
        type: 'matching',
        given: pairs(({ field }) => field.selectedIndex),
        wanted: pairs(({ due }) => due),
      };
    },
  };
}
