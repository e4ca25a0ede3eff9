import type { LazyLists } from './parts.js';
import { bringNear } from './sight.js';

/** What a key does. It gives the control to go to, if any. */
export type Move = () => Promise<HTMLElement | undefined> | HTMLElement | undefined;

/** The arrow key that goes on in the direction of the text, and the one that goes back. */
export const sideKeys = (): [onward: string, back: string] =>
  document.dir === 'rtl' ? ['ArrowLeft', 'ArrowRight'] : ['ArrowRight', 'ArrowLeft'];

/** Whether a key types a character. Some take AltGr, which Windows reports as Ctrl and Alt. */
export const types = (event: KeyboardEvent): boolean =>
  [...event.key].length === 1 &&
  (event.getModifierState('AltGraph') || !(event.ctrlKey || event.altKey || event.metaKey));

/** Makes a long list one stop of the Tab key, in which other keys move the focus. Its controls start with a `tabindex` of -1. */
export class Walker {
  #stop: HTMLElement | undefined;
  /** Keys wait for each other, since one may have to load a part. */
  #moving: Promise<unknown> = Promise.resolve();

  constructor(
    readonly holder: HTMLElement,
    readonly lists: LazyLists,
    moveFor: (event: KeyboardEvent) => Move | undefined,
  ) {
    // Firefox makes a stop of whatever scrolls.
    lists.panel.tabIndex = -1;
    holder.addEventListener('focusin', ({ target }) => this.stopAt(target as HTMLElement));
    holder.addEventListener('keydown', (event) => {
      const isChord = event.ctrlKey || event.altKey || event.metaKey || event.shiftKey;
      const move = isChord && !types(event) ? undefined : moveFor(event);
      if (!move) return;
      event.preventDefault();
      event.stopPropagation();
      this.go(move);
    });
  }

  /** The control that has the focus, or that Tab would give it to. */
  get stop(): HTMLElement | undefined {
    return this.#stop?.isConnected ? this.#stop : undefined;
  }

  /** Without a control, it only sees that there still is a stop. */
  stopAt(control?: HTMLElement | null): void {
    const stop = control ?? this.stop ?? this.holder.querySelector<HTMLElement>('[tabindex]:not([aria-hidden])');
    if (this.#stop) this.#stop.tabIndex = -1;
    this.#stop = stop ?? undefined;
    if (stop) stop.tabIndex = 0;
  }

  go(move: Move): void {
    this.#moving = this.#moving.then(async () => {
      const control = await move();
      control?.focus({ preventScroll: true });
      if (control && this.holder.contains(control)) bringNear(control, this.lists.panel);
    });
  }

  /**
   * The nearest control of a kind after another, or before it, that passes a test. From none, it starts at the list's end.
   * It loads the parts on its way, and stops at the button of one that does not load.
   */
  async seek(
    kind: string,
    from: Element | undefined,
    way: 1 | -1,
    test: (control: HTMLElement) => boolean = () => true,
  ): Promise<HTMLElement | undefined> {
    const all = [...this.holder.querySelectorAll<HTMLElement>(`${kind}, .gap > button`)];
    const side = way > 0 ? Node.DOCUMENT_POSITION_FOLLOWING : Node.DOCUMENT_POSITION_PRECEDING;
    for (const control of way > 0 ? all : all.reverse()) {
      const gap = control.closest('.gap');
      // The gap in a line is none of the lines.
      if (gap && gap.localName !== 'li' && !control.matches(kind)) continue;
      if (from && !(from.compareDocumentPosition(control) & side)) continue;
      if (gap) return (await this.lists.fill(gap)) ? this.seek(kind, from, way, test) : control;
      if (test(control)) return control;
    }
    return undefined;
  }

  /** What Up, Down, Home and End do among the controls of a kind. */
  upOrDown(key: string, kind: string): Move | undefined {
    const moves: Record<string, Move> = {
      ArrowDown: () => this.seek(kind, this.stop, 1),
      ArrowUp: () => this.seek(kind, this.stop, -1),
      Home: () => this.seek(kind, undefined, 1),
      End: () => this.seek(kind, undefined, -1),
    };
    return moves[key];
  }
}
