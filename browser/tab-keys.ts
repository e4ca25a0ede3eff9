/** Lets the arrow keys, Home and End move among the tabs of a strip. The one that they reach is clicked. */
export function addTabKeys(strip: HTMLElement): void {
  strip.addEventListener('keydown', (event) => {
    if (event.altKey || event.ctrlKey || event.metaKey) return;
    const tabs = [...strip.querySelectorAll<HTMLElement>('[role="tab"]')];
    const at = tabs.indexOf(event.target as HTMLElement);
    const forward = getComputedStyle(strip).direction === 'rtl' ? -1 : 1;
    const next = { Home: 0, End: -1, ArrowRight: at + forward, ArrowLeft: at - forward }[event.key];
    if (next === undefined) return;
    event.preventDefault();
    const tab = tabs.at(next % tabs.length);
    tab?.focus();
    tab?.click();
  });
}
