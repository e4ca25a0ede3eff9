import { fold } from '../lib/writers/search/tokens.js';
import { isPart, type Parted, type TermNode, type TermReference } from '../lib/writers/webhelp/page-data.js';
import { label, loadData, make, pause } from './dom.js';
import { LazyLists } from './parts.js';
import { session } from './storage.js';
import { CONTROL, walkTerms } from './term-keys.js';
import { ABOVE, TermList } from './term-list.js';
import type { Walker } from './walker.js';

/** The item at the top of the panel, and how far under the panel's edge it starts. */
type Place = [path: number[], offset: number];

/** The Index tab. Its filter and its place last from page to page. */
class TermsPanel {
  readonly #holder = make('div', { class: 'terms' });
  readonly #lists: LazyLists;
  readonly #walker: Walker;
  /** The filter that the list is made for. */
  #shown: string | undefined;
  /** What has been scrolled to and is to stay there, while the gaps around it are filled. */
  #held: { item: Element; offset: number } | undefined;

  constructor(
    readonly panel: HTMLElement,
    readonly input: HTMLInputElement,
    readonly terms: Parted<TermNode>,
  ) {
    this.#lists = new LazyLists(panel, (fill) => this.#change(fill));
    this.#walker = walkTerms(this.#holder, this.#lists, input);
    panel.append(this.#holder);
    input.addEventListener('input', async () => {
      const text = input.value;
      if (terms.some(isPart)) await pause();
      if (text === input.value) this.#filterBy(text);
    });
    // A link may be followed before the scroll to it has been told.
    for (const type of ['scroll', 'click']) panel.addEventListener(type, () => this.#savePlace(), { passive: true });
  }

  async restore(): Promise<void> {
    const [path, offset]: Place = JSON.parse(session.get('terms-place') ?? '[[], 0]');
    if (this.input.value !== this.#shown) this.#filterBy(this.input.value);
    if (path.length > 0) await this.#scrollTo(path, offset);
    else this.panel.scrollTop = 0;
  }

  #filterBy(text: string): void {
    if (this.input.value !== text) this.input.value = text;
    session.set('terms-filter', text);
    this.#shown = text;
    const list = new TermList(this.#lists, (reference) => this.#walker.go(() => this.#follow(reference)));
    this.#change(() => this.#holder.replaceChildren(...list.of(this.terms, fold(text.trim()))));
    this.panel.scrollTop = 0;
    this.#savePlace();
  }

  async #follow([text, path = []]: TermReference): Promise<HTMLElement | undefined> {
    this.#filterBy(path.length > 0 ? '' : text);
    if (path.length === 0) return this.input;
    (await this.#scrollTo(path, this.panel.clientHeight / 4))?.classList.add('sought');
    return this.#walker.stop;
  }

  #change(change: () => void): void {
    const holder = this.#holder;
    const held = this.#held?.item.isConnected && Math.abs(this.#drift(this.#held)) < 2 ? this.#held : undefined;
    change();
    for (const item of [...holder.querySelectorAll(`.${ABOVE}`)].reverse())
      if (!item.querySelector('li')) item.remove();
    if (!holder.querySelector('li')) holder.replaceChildren(make('p', { role: 'status' }, label('ui-no-results')));
    this.#walker.stopAt();
    if (held) this.panel.scrollBy(0, this.#drift(held));
  }

  #offsetOf(item: Element): number {
    return item.getBoundingClientRect().top - this.panel.getBoundingClientRect().top;
  }

  #drift({ item, offset }: { item: Element; offset: number }): number {
    return this.#offsetOf(item) - offset;
  }

  async #scrollTo(path: number[], offset: number): Promise<Element | undefined> {
    const item = await this.#lists.reach(this.#holder, path);
    if (!item) return undefined;
    this.panel.scrollBy(0, this.#drift({ item, offset }));
    this.#held = { item, offset: this.#offsetOf(item) };
    this.#walker.stopAt(item.querySelector<HTMLElement>(CONTROL));
    this.#savePlace();
    return item;
  }

  #savePlace(): void {
    if (this.panel.offsetHeight === 0) return;
    const items = [...this.#holder.querySelectorAll('li')];
    const top = this.input.getBoundingClientRect().bottom;
    const next = items.find((item) => item.getBoundingClientRect().top >= top);
    // A gap has only a guessed height, and a long line may fill the panel.
    const item = next && !next.matches('.gap') ? next : items.at(next ? Math.max(0, items.indexOf(next) - 1) : -1);
    const place: Place = item && this.panel.scrollTop > 0 ? [this.#lists.pathOf(item), this.#offsetOf(item)] : [[], 0];
    session.set('terms-place', JSON.stringify(place));
  }
}

/** The terms load when the tab is first shown. */
export function setUpTerms(panel: HTMLElement): void {
  const input = make('input', {
    type: 'search',
    'aria-label': label('ui-filter'),
    placeholder: label('ui-filter'),
    autocomplete: 'off',
  });
  input.addEventListener('input', () => session.set('terms-filter', input.value));
  panel.append(make('div', { class: 'filter' }, input));
  let started: Promise<TermsPanel> | undefined;
  panel.addEventListener('show', async () => {
    input.value = session.get('terms-filter') ?? '';
    started ??= loadData<Parted<TermNode>>(panel.dataset.src).then((terms) => new TermsPanel(panel, input, terms));
    await (await started).restore();
  });
}
