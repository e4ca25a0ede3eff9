import type { PreviewState } from '../../tasks/preview/protocol.js';
import { button, make } from '../dom.js';

const SHUT = 'hdoc-preview:shut';
const BOX = `max-height: 40vh; margin-top: 0.5rem; padding: 0.6rem 1rem; overflow: auto; border-radius: 0.5rem;
  font: 0.9rem/1.5 monospace; white-space: pre-wrap; overflow-wrap: anywhere; pointer-events: auto;`;
const NOTE = `${BOX} width: fit-content; background: #fde68a; color: #3b2a00`;
const CLOSE = `flex: none; min-width: 1.5rem; min-height: 1.5rem; padding: 0; border: 0; background: none; color: inherit;
  font: 1.2rem/1 sans-serif; cursor: pointer`;

const [notices, faults] = [make('div'), make('div')];
const tray = make(
  'div',
  { dir: 'ltr', lang: 'en', style: 'position: fixed; z-index: 99; inset: auto 1rem 1rem; pointer-events: none' },
  notices,
  faults,
);
document.body.append(tray);

/** They stay shut once the author has shut them, until they change. */
function warningsBox(warnings: string[]): HTMLElement {
  const text = warnings.join('\n');
  const summary = make(
    'summary',
    { style: 'padding: 0.2rem 0' },
    `${warnings.length} warning${warnings.length > 1 ? 's' : ''}`,
  );
  const box = make('details', { id: 'hdoc-warnings', style: NOTE }, summary, text);
  box.open = sessionStorage.getItem(SHUT) !== text;
  box.addEventListener('toggle', () => sessionStorage.setItem(SHUT, box.open ? '' : text));
  return box;
}

export function showFaults({ errors, warnings }: PreviewState): void {
  const style = `${BOX} background: #7f1d1d; color: #fff`;
  const boxes = [
    warnings.length > 0 && warningsBox(warnings),
    errors.length > 0 && make('div', { id: 'hdoc-error', role: 'alert', style }, errors.join('\n\n')),
  ];
  faults.replaceChildren(...boxes.flatMap((box) => box || []));
}

export function showGone(text: string, onClose: () => void): void {
  const close = (): void => {
    notices.replaceChildren();
    onClose();
  };
  const style = `${NOTE}; display: flex; gap: 0.75rem; align-items: start`;
  const words = make('span', { id: 'hdoc-gone', role: 'status' }, text);
  notices.append(make('div', { style }, words, button('×', close, { 'aria-label': 'Close', style: CLOSE })));
}
