import { makeDialog } from './dialog.js';
import { button, label, make } from './dom.js';

/** In pixels. A smaller picture is an icon or a formula. */
const SMALLEST = 120;

function show(picture: HTMLImageElement): void {
  const large = make('img', { src: picture.currentSrc, alt: picture.alt });
  // A drawing has no size of its own that matters.
  if (/\.svg$/i.test(new URL(large.src).pathname))
    large.style.width = `max(${picture.naturalWidth}px, min(90vw, ${(85 * picture.width) / picture.height}vh))`;
  const dialog = makeDialog(picture.alt || label('ui-full-size'), 'picture', make('div', { tabindex: '0' }, large));
  large.addEventListener('click', () => dialog.close());
  dialog.addEventListener('close', () => dialog.remove());
  dialog.showModal();
}

function enable(picture: HTMLImageElement): void {
  if (Math.max(picture.naturalWidth, picture.naturalHeight, picture.width) < SMALLEST) return;
  picture.classList.add('opens');
  picture.addEventListener('click', () => show(picture));
  // Links cover a picture with zones, so it needs a button apart.
  const zones = picture.closest('.zones');
  if (zones) return void zones.after(button(label('ui-full-size'), () => show(picture), { class: 'full-size' }));
  picture.tabIndex = 0;
  picture.role = 'button';
  picture.ariaLabel = [picture.alt, label('ui-full-size')].filter(Boolean).join(' – ');
  picture.addEventListener('keydown', (event) => {
    if (event.key !== 'Enter' && event.key !== ' ') return;
    event.preventDefault();
    show(picture);
  });
}

/** Lets each picture open at its full size, unless a click on it already means something. */
export function setUpPictures(content: Element): void {
  for (const type of ['popstate', 'pagehide'])
    addEventListener(type, () => document.querySelector<HTMLDialogElement>('dialog.picture')?.close());
  for (const picture of content.querySelectorAll('img')) {
    if (picture.closest('a[href], label, summary, .logo')) continue;
    if (!picture.complete) picture.addEventListener('load', () => enable(picture), { once: true });
    else if (picture.naturalWidth > 0) enable(picture);
  }
}
