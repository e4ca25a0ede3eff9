// Paper cannot scroll. Before a page is printed, this tells the theme how much room each table and formula needs.

/** In pixels. Letters that fit a wider table to a sheet would be too small to read, so its words are broken too. */
const WIDEST = 1500;

function measure(content: HTMLElement): void {
  const all = [...content.querySelectorAll<HTMLElement>('.scroller, math')];
  const wide = all.filter((node) => !node.parentElement?.closest('.scroller'));
  const root = document.documentElement;
  root.classList.add('measuring');
  const sizes = wide.map((node) => {
    const holder = node.parentElement as HTMLElement;
    const { width } = (node.querySelector('table') ?? node).getBoundingClientRect();
    const block = node.closest('p, div, li, dd') ?? holder;
    const indent = Math.max(0, content.clientWidth - block.clientWidth);
    return { node, width, indent, em: Number.parseFloat(getComputedStyle(holder).fontSize) };
  });
  root.classList.remove('measuring');
  for (const { node, width, indent, em } of sizes) {
    if (width === 0) continue;
    const keepsWords = width <= WIDEST || node.localName === 'math';
    node.classList.add('fitted');
    node.classList.toggle('keeps-words', keepsWords);
    node.style.setProperty('--ems', `${(keepsWords ? width : WIDEST) / em}`);
    node.style.setProperty('--indent', `${indent}px`);
  }
}

export function fitToPaper(content: HTMLElement): void {
  addEventListener('beforeprint', () => measure(content));
}
