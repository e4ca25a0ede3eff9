import { label, make } from './dom.js';
import { lasting } from './storage.js';

const [NARROWEST, WIDEST, STEP] = [200, 640, 24];

function applyWidth(width: number): void {
  document.documentElement.style.setProperty('--pane-width', `${width}px`);
}

export function restoreWidth(): void {
  lasting.follow('width', (width) => Number(width) && applyWidth(Number(width)));
}

/** A handle on the pane's edge, for the pointer and for the arrow keys. */
export function addResizer(pane: HTMLElement): void {
  const limits = {
    'aria-valuemin': `${NARROWEST}`,
    'aria-valuemax': `${WIDEST}`,
    'aria-valuenow': `${pane.offsetWidth || NARROWEST}`,
  };
  const handle = make('div', {
    class: 'resizer',
    role: 'separator',
    tabindex: '0',
    'aria-orientation': 'vertical',
    'aria-label': label('ui-resize'),
    ...limits,
  });
  const outward = document.dir === 'rtl' ? -1 : 1;
  const resize = (wanted: number): void => {
    const width = Math.round(Math.min(WIDEST, Math.max(NARROWEST, wanted)));
    applyWidth(width);
    handle.setAttribute('aria-valuenow', String(width));
    lasting.set('width', String(width));
  };
  handle.addEventListener('pointerdown', (event) => {
    event.preventDefault();
    handle.setPointerCapture(event.pointerId);
  });
  handle.addEventListener('pointermove', (event) => {
    const { left, right } = pane.getBoundingClientRect();
    if (handle.hasPointerCapture(event.pointerId)) resize(outward > 0 ? event.clientX - left : right - event.clientX);
  });
  handle.addEventListener('keydown', ({ key }) => {
    if (key === 'ArrowLeft' || key === 'ArrowRight')
      resize(pane.offsetWidth + (key === 'ArrowRight' ? STEP : -STEP) * outward);
  });
  lasting.follow('width', (width) => handle.setAttribute('aria-valuenow', width));
  pane.append(handle);
}
