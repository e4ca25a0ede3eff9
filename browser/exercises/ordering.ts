import { button, label, make } from '../dom.js';
import { Dragging } from './dragging.js';
import { type Label, labelsOf } from './labels.js';
import { byWords, type Exercise, type Question, shareOf, verdict } from './question.js';

/** Lets the reader move each label up and down, with its buttons or by dragging it. */
export function askOrder(exercise: Exercise): Question | undefined {
  const labels = labelsOf(exercise, 'order');
  const list = labels[0]?.item.parentElement;
  if (!list) return undefined;
  const placeOf = ({ item }: Label): number => [...list.children].indexOf(item) + 1;
  const sortedBy = (place: (one: Label) => number): Label[] => labels.toSorted((a, b) => place(a) - place(b));
  const moved = make('span', { class: 'unseen', role: 'status' });
  list.after(moved);
  const move = (one: Label, place: number): void => {
    const others = sortedBy(placeOf).filter((other) => other !== one);
    const at = Math.max(0, place - 1);
    // It is the others that move, so that its button keeps the focus.
    one.item.before(...others.slice(0, at).map(({ item }) => item));
    one.item.after(...others.slice(at).map(({ item }) => item));
    moved.textContent = `${one.words}: ${placeOf(one)} / ${labels.length}`;
  };
  const dragging = new Dragging<Label>();
  for (const one of labels) {
    for (const [way, by] of Object.entries({ up: -1, down: 1 })) {
      const name = label(`ui-move-${way}`);
      const step = (): void => {
        move(one, placeOf(one) + by);
        list.dispatchEvent(new Event('input', { bubbles: true }));
      };
      one.item.append(button('', step, { class: way, 'aria-label': `${name}: ${one.words}`, title: name }));
    }
    dragging.from(one.item, one);
    dragging.onto(one.item, (held) => move(held, placeOf(one)));
  }

  const counted = byWords(labels, ({ words, due }) => `${words} ${due}`);
  const right = sortedBy(({ due }) => due);
  // Two labels that read alike may stand in each other's places.
  const alike = new Map(labels.map((one) => [one, labels.filter(({ content }) => content.isEqualNode(one.content))]));
  return {
    read: () => counted.map(placeOf),
    write: (values) =>
      list.append(...sortedBy((one) => Number(values[counted.indexOf(one)]) || 0).map(({ item }) => item)),
    check() {
      const parts = labels.map((one) => {
        const isRight = alike.get(one)?.some(({ due }) => due === placeOf(one)) === true;
        one.content.after(verdict(isRight));
        return isRight;
      });
      const [given = [], wanted = []] = [sortedBy(placeOf), right].map((all) => all.map(({ letter }) => [letter]));
      return { mark: shareOf(parts), type: 'sequencing', given, wanted };
    },
  };
}
