import { label } from './dom.js';

/** With more than this, the links to a page's blocks would stand between the keyboard and the other links. */
const MOST_STOPS = 12;

/** The up and down arrows lead from one block's link to the next. Where there are many, Tab stops only at the first under each heading. */
export function setUpPermalinks(content: Element): void {
  const links = [...content.querySelectorAll<HTMLElement>('a.anchor:is(.after, .beside)')];
  // A page with very many leaves these out.
  for (const link of links.filter((one) => !one.hasAttribute('href'))) {
    link.setAttribute('href', `#${link.closest('[id]')?.id}`);
    link.ariaLabel = label('ui-link-place');
  }
  let isFirst = true;
  for (const link of links.length > MOST_STOPS ? content.querySelectorAll<HTMLElement>('a.anchor') : []) {
    const isHeading = !link.matches('.after, .beside');
    if (!isHeading && isFirst) link.ariaKeyShortcuts = 'ArrowUp ArrowDown';
    else if (!isHeading) link.tabIndex = -1;
    isFirst = isHeading || (isFirst && link.closest('.tab-panel') !== null);
  }
  content.addEventListener('keydown', (event) => {
    const { key, target } = event as KeyboardEvent;
    if (!/^Arrow(Up|Down)$/.test(key) || !links.includes(target as HTMLElement)) return;
    const shown = links.filter((link) => !link.closest('[hidden], details:not([open])'));
    const next = shown[shown.indexOf(target as HTMLElement) + (key === 'ArrowDown' ? 1 : -1)];
    if (!next) return;
    event.preventDefault();
    next.focus();
  });
}
