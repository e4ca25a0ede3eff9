// The keys of the Index tab. A line may have many links, so Left and Right go along it.
import type { LazyLists } from './parts.js';
import { sideKeys, types, Walker } from './walker.js';

export const CONTROL = '[tabindex]';
/** The first control of each line. */
const LINE = ':is(li > a:not(.again), .see > button)';

export function walkTerms(holder: HTMLElement, lists: LazyLists, filter: HTMLInputElement): Walker {
  const [onward, back] = sideKeys();
  const lineStart = (): Element | undefined =>
    walker.stop?.matches('.again') ? (walker.stop.parentElement?.querySelector(LINE) ?? undefined) : walker.stop;
  const walker: Walker = new Walker(holder, lists, (event) => {
    const { key } = event;
    if (key === onward || key === back) return () => walker.seek(CONTROL, walker.stop, key === onward ? 1 : -1);
    if (key === 'ArrowUp') return async () => (await walker.seek(LINE, lineStart(), -1)) ?? filter;
    if (types(event) && key !== ' ' && key !== '/') {
      // The character then goes to the filter, in the place of what that held.
      filter.focus();
      filter.select();
    }
    return walker.upOrDown(key, LINE);
  });
  filter.addEventListener('keydown', (event) => {
    if (event.key !== 'ArrowDown' || event.isComposing) return;
    event.preventDefault();
    walker.go(() => walker.stop);
  });
  return walker;
}
