import { label, make } from '../dom.js';
import { copyOf } from './question.js';

/** On paper an answer cannot be shut away, so each is listed at the end, under a number that stands in its place. */
export function listAnswersApart(content: Element): void {
  const answers = [...content.querySelectorAll('details.answer:not(details.answer *)')];
  if (answers.length === 0) return;
  const items = answers.map((answer, index) => {
    const copy = copyOf(answer);
    for (const inner of copy.querySelectorAll('details')) inner.open = true;
    const summary = copy.querySelector('summary');
    summary?.remove();
    const name = `${summary?.textContent ?? label('answer')} ${index + 1}`;
    const title = answer.closest('section')?.querySelector('h1, h2, h3, h4, h5, h6')?.textContent;
    answer.after(make('p', { class: 'on-paper answer-number' }, `→ ${name}`));
    answer.classList.add('listed-apart');
    return make('div', {}, make('h3', {}, title ? `${name}: ${title}` : name), ...copy.childNodes);
  });
  content.append(make('div', { class: 'on-paper printed-answers' }, make('h2', {}, label('ui-answers')), ...items));
}
