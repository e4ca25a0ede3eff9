import { button, label, make } from './dom.js';

/** A modal dialog, which its button, Escape and a click beside it all close. */
export function makeDialog(name: string, className: string, ...content: Node[]): HTMLDialogElement {
  const close = button('', () => dialog.close(), { class: 'close', 'aria-label': label('ui-close') });
  const dialog = make('dialog', { class: className, 'aria-label': name }, ...content, close);
  // A drag that selects text may end beside it.
  let pressed: EventTarget | null = null;
  dialog.addEventListener('pointerdown', ({ target }) => {
    pressed = target;
  });
  dialog.addEventListener('click', ({ target }) => target === dialog && pressed === dialog && dialog.close());
  document.body.append(dialog);
  return dialog;
}
