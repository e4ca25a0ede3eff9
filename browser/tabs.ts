// Alternatives in the text, of which one shows at a time.
import { button, isFreshVisit, make, targetOfHash } from './dom.js';
import { lasting } from './storage.js';
import { addTabKeys } from './tab-keys.js';

/** How many names are remembered. A book may have one kind of choice for systems, another for languages, and so on. */
const REMEMBERED = 20;

interface Tab {
  key: string;
  control: HTMLElement;
  panel: HTMLElement;
}

/** The names that the reader has chosen, the latest first. */
const chosen = (): string[] => lasting.get('tabs')?.split('\n') ?? [];

function nameOf(panel: Element): string {
  const term = panel.querySelector('dt')?.cloneNode(true) as Element | undefined;
  for (const aside of term?.querySelectorAll('.number, [role="doc-noteref"]') ?? []) aside.remove();
  return (term?.textContent ?? '').replace(/\s+/g, ' ').trim();
}

function show(set: Tab[], shown: Tab | undefined): void {
  for (const tab of shown ? set : []) {
    const { control, panel } = tab;
    control.ariaSelected = String(tab === shown);
    control.tabIndex = tab === shown ? 0 : -1;
    // The browser's own search looks into such a panel. It keeps its box, and so could take the focus.
    panel.removeAttribute('tabindex');
    if (tab === shown) Object.assign(panel, { hidden: false, tabIndex: 0 });
    else panel.setAttribute('hidden', 'until-found');
  }
}

class Tabs {
  readonly #sets: Tab[][] = [];
  /** The choices as this page last saw them. */
  #known = '';

  add(holder: Element): void {
    const panels = [...holder.querySelectorAll<HTMLElement>(':scope > .tab-panel')];
    const set = panels.map((panel, index): Tab => {
      const name = nameOf(panel);
      const id = `hdoc-tab-${this.#sets.length}-${index}`;
      panel.id ||= `${id}-panel`;
      const control = button(name, () => this.#choose(tab), { id, role: 'tab', 'aria-controls': panel.id });
      const tab = { key: name.toLowerCase(), control, panel };
      panel.role = 'tabpanel';
      panel.setAttribute('aria-labelledby', id);
      panel.addEventListener('beforematch', () => this.reveal(panel));
      return tab;
    });
    const strip = make('div', { class: 'tab-strip', role: 'tablist' }, ...set.map(({ control }) => control));
    addTabKeys(strip);
    holder.prepend(strip);
    show(set, set[0]);
    this.#sets.push(set);
  }

  /** Follows what was chosen on other pages. One that comes back from the browser's cache has missed that. */
  catchUp(): void {
    if (this.#known !== chosen().join()) this.#follow(chosen());
    this.#known = chosen().join();
  }

  /** Shows in each set the first of these names that it has. */
  #follow(keys: string[]): void {
    for (const set of this.#sets) show(set, keys.map((key) => set.find((tab) => tab.key === key)).find(Boolean));
  }

  /** Opens each tab that an element lies in. That is no choice of the reader's, and holds nowhere else. */
  reveal(element: Element): void {
    for (const set of this.#sets)
      show(
        set,
        set.find(({ panel }) => panel.contains(element)),
      );
  }

  #choose({ key, control }: Tab): void {
    lasting.set('tabs', [key, ...chosen().filter((other) => other !== key)].slice(0, REMEMBERED).join('\n'));
    const { top } = control.getBoundingClientRect();
    this.#known = chosen().join();
    this.#follow([key]);
    this.reveal(control);
    keepAt(control, top);
  }
}

/** Scrolls an element back to where it was in the window. If the page has become too short for that, it is padded. */
function keepAt(element: Element, top: number): void {
  const { style } = document.body;
  const drift = (): number => element.getBoundingClientRect().top - top;
  style.removeProperty('min-height');
  const bottom = scrollY + drift() + innerHeight;
  if (bottom > document.documentElement.scrollHeight) style.minHeight = `${bottom}px`;
  scrollBy({ top: drift(), behavior: 'instant' });
}

export function setUpTabs(content: Element): void {
  const holders = content.querySelectorAll('.tab-set');
  if (holders.length === 0) return;
  const tabs = new Tabs();
  for (const holder of holders) tabs.add(holder);
  lasting.follow('tabs', () => tabs.catchUp());
  const arrive = (scrolls: boolean): void => {
    const target = targetOfHash();
    if (!target?.closest('[hidden="until-found"]')) return;
    tabs.reveal(target);
    if (scrolls) target.scrollIntoView();
  };
  arrive(isFreshVisit());
  addEventListener('hashchange', () => arrive(true));
  // A link to where the page already is changes no address.
  document.addEventListener('click', ({ target }) => {
    if ((target as Element).closest('a')?.href === location.href) arrive(true);
  });
}
