/** How far a box must scroll to show something in it, a third of the way down. Nothing if that is in sight. */
export function distanceTo(node: Element | null | undefined, scroller: Element): number {
  if (!node) return 0;
  const [{ top, bottom }, box] = [node.getBoundingClientRect(), scroller.getBoundingClientRect()];
  return top < box.top - 1 || bottom > box.bottom + 1 ? top - box.top - box.height / 3 : 0;
}
