import { button, label, labelWith, make } from '../dom.js';
import type { Notice } from './keeper.js';

/** Shows a notice in the place of any earlier one. It stays in sight until the learner shuts it. */
export function tell({ key, reason = '' }: Notice): void {
  const text = labelWith(key, { reason });
  const old = document.querySelector('.hdoc-notice');
  if (old?.firstChild?.textContent === text) return;
  old?.remove();
  const shut = button('', () => box.remove(), { class: 'close', 'aria-label': label('ui-close') });
  const box = make('div', { class: 'hdoc-notice' }, make('p', { role: 'alert' }, text), shut);
  (document.querySelector('main') ?? document.body).prepend(box);
}
