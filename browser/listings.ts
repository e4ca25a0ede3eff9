import { codeOf } from './copy/commands.js';
import { button, label, make } from './dom.js';

async function copy(text: string): Promise<void> {
  try {
    await navigator.clipboard.writeText(text);
  } catch {
    // The clipboard API is refused to a page served over plain HTTP.
    const field = make('textarea', { style: 'position: fixed; opacity: 0' }, text);
    document.body.append(field);
    field.select();
    document.execCommand('copy');
    field.remove();
  }
}

/** Gives each listing a button that copies its code. The button has a column of its own, so it covers none. */
export function addCopyButtons(content: Element): void {
  for (const listing of content.querySelectorAll<HTMLElement>('pre:not(.literallayout)')) {
    const onClick = async (): Promise<void> => {
      await copy(codeOf(listing));
      done.textContent = label('ui-copied');
      setTimeout(() => done.replaceChildren(), 1500);
    };
    const done = make('span', { class: 'copied', role: 'status' });
    const control = button('', onClick, { class: 'copy', 'aria-label': label('ui-copy'), title: label('ui-copy') });
    const frame = make('div', { class: 'listing' });
    listing.replaceWith(frame);
    frame.append(listing, control, done);
  }
}
