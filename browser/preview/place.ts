/** A block of text, by how it starts and how many before it start so, with its distance from the top of the window. */
interface Landmark {
  text: string;
  nth: number;
  top: number;
}

/** Where the reader is in a section, in terms that outlast a change to the text above. */
export interface Place {
  /** The best comes first. */
  landmarks: Landmark[];
  /** That of the section itself, for when none of them is left. */
  top: number;
}

const KINDS = 'h1, h2, h3, h4, h5, h6, p, pre, li, dt, dd, td, th, caption, figcaption, summary, img';
const BLOCKS = `:is(${KINDS}):not(:has(${KINDS}))`;
/** How many landmarks are taken from the top of the window on, and how many above it. */
const [IN_SIGHT, ABOVE] = [12, 4];
const INPUTS = ['wheel', 'touchmove', 'keydown', 'pointerdown', 'hashchange'];

export const topOf = (node: Element): number => node.getBoundingClientRect().top;
export const isShown = (node: Element): boolean => node.getClientRects().length > 0;

function blocksIn(section: Element): { blocks: Element[]; texts: string[] } {
  const blocks = [...section.querySelectorAll(BLOCKS)];
  const textOf = (block: Element): string => block.getAttribute('src') ?? (block.textContent ?? '').trim().slice(0, 80);
  return { blocks, texts: blocks.map(textOf) };
}

export function placeIn(section: Element): Place {
  const { blocks, texts } = blocksIn(section);
  const covered = Number.parseFloat(getComputedStyle(document.documentElement).scrollPaddingTop) || 0;
  const shown = [...blocks.entries()].filter(([, block]) => isShown(block));
  const first = shown.findLastIndex(([, block]) => block.getBoundingClientRect().bottom <= covered) + 1;
  const inSight = shown.slice(first, first + IN_SIGHT).filter(([, block]) => topOf(block) < innerHeight);
  const near = [...inSight, ...shown.slice(Math.max(0, first - ABOVE), first).reverse()];
  const landmarks = near.map(([index, block]) => {
    const text = texts[index] as string;
    return { text, nth: texts.slice(0, index).filter((other) => other === text).length, top: topOf(block) };
  });
  const isRepeated = ({ text }: Landmark): number => Number(texts.indexOf(text) !== texts.lastIndexOf(text));
  return { landmarks: landmarks.sort((a, b) => isRepeated(a) - isRepeated(b)), top: topOf(section) };
}

export function goTo({ landmarks, top }: Place, section: Element): void {
  const { blocks, texts } = blocksIn(section);
  const found = landmarks.map(({ text, nth, top }) => ({
    top,
    block: blocks.filter((_, at) => texts[at] === text)[nth],
  }));
  const mark = found.find(({ block }) => block);
  const block = mark?.block;
  if (!block?.closest('summary')) block?.closest('details')?.setAttribute('open', '');
  const distance = mark && block && isShown(block) ? topOf(block) - mark.top : topOf(section) - top;
  scrollBy({ top: distance, behavior: 'instant' });
}

/**
 * Scrolls now, and again whenever the page changes size, as when a picture arrives, until the reader takes over.
 * With `isContested`, the browser or the search will scroll to what the address names while the page loads.
 */
export function hold(scroll: () => void, isContested: boolean, onRelease: () => void): void {
  const { documentElement: root } = document;
  const holding = new AbortController();
  const { signal } = holding;
  let [held, isLoading] = [scrollY, true];
  const release = (): void => {
    holding.abort();
    sizes.disconnect();
    root.style.overflowAnchor = '';
    onRelease();
  };
  const again = (): void => {
    if (signal.aborted) return;
    // A page that shrinks takes the window up with it.
    const hasMoved = Math.abs(scrollY - Math.min(held, root.scrollHeight - root.clientHeight)) > 1;
    if (hasMoved && !(isContested && isLoading)) release();
    else scroll();
    held = scrollY;
  };
  const loaded = (): void => {
    again();
    isLoading = false;
  };
  const sizes = new ResizeObserver(again);
  // The browser's own anchoring would look like the reader's scrolling.
  root.style.overflowAnchor = 'none';
  scroll();
  held = scrollY;
  sizes.observe(document.body);
  addEventListener('scroll', () => scrollY === held || again(), { signal });
  addEventListener('pageshow', loaded, { signal });
  for (const type of INPUTS) addEventListener(type, release, { signal, capture: true, passive: true });
}
