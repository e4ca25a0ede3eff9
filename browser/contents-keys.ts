// The keys of the contents, which are those of a tree view in WAI-ARIA.
import { fold } from '../lib/writers/search/tokens.js';
import type { LazyLists } from './parts.js';
import { type Move, sideKeys, types, Walker } from './walker.js';

const ENTRY = '[role="treeitem"]';
/** In milliseconds. After a longer rest, a letter starts a new title. */
const REST = 1000;
/** What stands before a title, such as `8.5. `, `Part IV. `, `2. fejezet - ` or `第 2 章 `. */
const NUMBER = /^(\p{L}+\s?)??(\d+|[IVXLC]+|[A-Z])(\.\d+)*(\.\s(\p{L}+ - )?|\s?[:章部节節장부]\s|(?<=\d)\s)/u;

const plain = (text: string): string => fold(text).replace(/\s+/g, ' ');

/** The next entry whose title starts so, with or without its number; or else one with a word that does. */
async function findTitle(walker: Walker, typed: string): Promise<HTMLElement | undefined> {
  // The same letter again goes on to the next title with it.
  const isRepeat = /^(\D)\1+$/u.test(typed);
  const start = plain(isRepeat ? ([...typed][0] as string) : typed);
  const tests = [
    (title: string) => [title, title.replace(NUMBER, '')].some((text) => plain(text).startsWith(start)),
    (title: string) => plain(title).includes(` ${start}`),
  ];
  const from = walker.stop;
  for (const test of tests) {
    const fits = (entry: HTMLElement): boolean => test(entry.textContent ?? '');
    if (from && !isRepeat && [...typed].length > 1 && fits(from)) return from;
    const found = (await walker.seek(ENTRY, from, 1, fits)) ?? (await walker.seek(ENTRY, undefined, 1, fits));
    if (found) return found;
  }
  return undefined;
}

export function walkContents(holder: HTMLElement, lists: LazyLists): Walker {
  let [typed, time] = ['', 0];
  const [onward, back] = sideKeys();
  const flip = (): undefined => void walker.stop?.parentElement?.querySelector<HTMLElement>('.twisty')?.click();
  const goIn: Move = () => {
    const isOpen = walker.stop?.getAttribute('aria-expanded');
    return isOpen === 'true' ? walker.seek(ENTRY, walker.stop, 1) : flip();
  };
  const goOut: Move = () => {
    if (walker.stop?.getAttribute('aria-expanded') === 'true') return flip();
    return walker.stop?.closest('[role="group"]')?.parentElement?.querySelector<HTMLElement>(ENTRY) ?? undefined;
  };
  const walker: Walker = new Walker(holder, lists, (event) => {
    const { key } = event;
    if (!types(event) || Date.now() - time > REST) typed = '';
    if (!types(event)) return key === onward ? goIn : key === back ? goOut : walker.upOrDown(key, ENTRY);
    // That one opens the search.
    if (!typed && key === '/') return undefined;
    if (!typed && key === ' ') return () => void walker.stop?.click();
    [typed, time] = [typed + key, Date.now()];
    return findTitle.bind(null, walker, typed);
  });
  return walker;
}
