import { type Element, find, findAll } from '../../base/xml/tree.js';
import { Sheets, withoutComments } from './sheets.js';

const MOVES = /(?<![\w-])(-\w+-)?animation(-name)?\s*:(?!\s*none\s*(;|$))/i;

/** Whether CSS animates something that may be there. Mermaid gives every diagram rules for classes that few use. */
export function cssMoves(css: string, hasClass: (name: string) => boolean = () => true): boolean {
  const mayMatch = (selector: string): boolean =>
    /[(\\[]/.test(selector) || (selector.match(/(?<=\.)[a-z_-][\w-]*(?![^\s.:#>+~])/gi) ?? []).every(hasClass);
  const parts = withoutComments(css).split(/(?<=[{}])/);
  return parts.some((part, index) => {
    const before = parts[index - 1] ?? '';
    const selectors = before.endsWith('{') ? (before.slice(0, -1).split(';').at(-1) ?? '') : '';
    return MOVES.test(part.replace(/\}$/, '')) && selectors.split(',').some(mayMatch);
  });
}

/** Whether anything in a drawing changes with time, apart from the pictures that it embeds. */
export function svgMoves(root: Element): boolean {
  const isTimed = ({ name, attrs }: Element): boolean =>
    /^(animate|marquee$|video$)/.test(name) ||
    (name === 'set' && Boolean(attrs.begin ?? attrs.dur ?? attrs.end)) ||
    MOVES.test(attrs.style ?? '');
  const classes = new Set(findAll(root, ({ attrs }) => attrs.class).flatMap(({ attrs }) => attrs.class?.split(/\s+/)));
  return Boolean(find(root, isTimed)) || cssMoves(new Sheets(root).css, (name) => classes.has(name));
}
