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

/** Gives each listing a button that copies its code, without line numbers or callouts. */
export function addCopyButtons(content: Element): void {
  for (const listing of content.querySelectorAll('pre:not(.literallayout)')) {
    const onClick = async (): Promise<void> => {
      const code = listing.cloneNode(true) as Element;
      for (const mark of code.querySelectorAll('.line-number, .co')) mark.remove();
      await copy(code.textContent ?? '');
      control.textContent = label('ui-copied');
      setTimeout(() => control.replaceChildren(label('ui-copy')), 1500);
    };
    const control = button(label('ui-copy'), onClick, { class: 'copy', 'aria-live': 'polite' });
    const frame = make('div', { class: 'listing' });
    listing.replaceWith(frame);
    frame.append(listing, control);
  }
}
