/** How far a box must scroll to show something in it, a third of the way down. Nothing if that is in sight. */
export function distanceTo(node: Element | null | undefined, scroller: Element): number {
  if (!node) return 0;
  const [{ top, bottom }, box] = [node.getBoundingClientRect(), scroller.getBoundingClientRect()];
  return top < box.top - 1 || bottom > box.bottom + 1 ? top - box.top - box.height / 3 : 0;
}

/** Scrolls a box as little as shows something in it. `scrollIntoView` would move the page as well. */
export function bringNear(node: Element, scroller: Element): void {
  const [{ top, bottom }, box] = [node.getBoundingClientRect(), scroller.getBoundingClientRect()];
  const { scrollPaddingTop, scrollPaddingBottom } = getComputedStyle(scroller);
  const above = top - box.top - (Number.parseFloat(scrollPaddingTop) || 0);
  const below = bottom - box.bottom + (Number.parseFloat(scrollPaddingBottom) || 0);
  scroller.scrollBy(0, Math.min(above, Math.max(0, below)));
}
