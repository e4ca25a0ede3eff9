import { button, make } from './dom.js';
import { onReturn, session } from './storage.js';
import { addTabKeys } from './tab-keys.js';

/** The side pane: tabs over its panels, and on a phone a drawer. A panel gets a `show` event each time it appears. */
export class Pane {
  readonly #tabs = new Map<HTMLElement, HTMLButtonElement>();
  readonly #menu = document.getElementById('hdoc-menu');

  constructor(readonly element: HTMLElement) {
    const panels = [...element.querySelectorAll<HTMLElement>('.panel')];
    const list = make('div', { class: 'tabs', role: 'tablist' });
    for (const panel of panels) {
      const tab = button(panel.dataset.label ?? '', () => this.show(panel), {
        role: 'tab',
        id: `${panel.id}-tab`,
        'aria-controls': panel.id,
      });
      panel.setAttribute('role', 'tabpanel');
      panel.setAttribute('aria-labelledby', tab.id);
      this.#tabs.set(panel, tab);
      list.append(tab);
    }
    addTabKeys(list);
    element.prepend(list);
    // Without the script it follows the text, where a phone shows it; with it, the keyboard meets it first.
    element.parentElement?.prepend(element);
    this.#setUpDrawer();
    onReturn(() => this.restore());
  }

  /** Shows the panel that the reader last used. */
  restore(): void {
    const panels = [...this.#tabs.keys()];
    const panel = panels.find(({ id }) => id === session.get('tab')) ?? panels[0];
    if (panel) this.show(panel);
  }

  show(shown: HTMLElement): void {
    for (const [panel, tab] of this.#tabs) {
      panel.hidden = panel !== shown;
      tab.setAttribute('aria-selected', String(panel === shown));
      tab.tabIndex = panel === shown ? 0 : -1;
    }
    session.set('tab', shown.id);
    shown.dispatchEvent(new Event('show'));
  }

  /** Opens or shuts the drawer. On a wide screen the pane is always there, and this does nothing. */
  setOpen(wanted: boolean): void {
    const open = wanted && Boolean(this.#menu?.offsetWidth);
    document.documentElement.classList.toggle('pane-open', open);
    this.#menu?.setAttribute('aria-expanded', String(open));
    if (open) this.element.querySelector('.panel:not([hidden])')?.dispatchEvent(new Event('show'));
  }

  #setUpDrawer(): void {
    const isOpen = (): boolean => this.#menu?.getAttribute('aria-expanded') === 'true';
    this.#menu?.addEventListener('click', () => this.setOpen(!isOpen()));
    this.element.addEventListener('click', ({ target }) => {
      if ((target as Element).closest('a')) this.setOpen(false);
    });
    for (const type of ['popstate', 'pagehide']) addEventListener(type, () => this.setOpen(false));
    document.addEventListener('keydown', ({ key }) => {
      if (key !== 'Escape' || !isOpen()) return;
      this.setOpen(false);
      this.#menu?.focus();
    });
  }
}
