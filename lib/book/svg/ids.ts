import { percentDecode } from '../../base/source/source.js';
import { SVG } from '../../base/xml/namespaces.js';
import { type Element, findAll, walk } from '../../base/xml/tree.js';
import type { Sheets } from './sheets.js';

const URL = /url\(\s*(["']?)#([^"'()]*)\1\s*\)/g;
const ID_SELECTOR = /#((?:[\w-]|\P{ASCII}|\\[\da-f]{1,6} ?|\\.)+)/giu;
const LINKS = ['href', 'xlink:href'];
const PAINTS = /^(\w+Gradient|pattern)$/;

const unescaped = (name: string): string =>
  name.replace(
    /\\(?:([\da-f]{1,5}) ?|(.))/gi,
    (_, hex, letter) => letter ?? String.fromCodePoint(Number.parseInt(hex, 16)),
  );

/** The ids that an element's attributes point at. */
export function pointersOf({ attrs }: Element): string[] {
  return Object.entries(attrs).flatMap(([name, value]) =>
    LINKS.includes(name) && value.startsWith('#')
      ? [value.slice(1)]
      : [...value.matchAll(URL)].map(([, , id = '']) => id),
  );
}

/** Gives each id of a drawing the name that `take` has for it. What pointed at an element still does. */
export function renameIds(root: Element, sheets: Sheets, take: (id: string) => string): void {
  const names = new Map<string, string[]>();
  let changed = false;
  walk(root, ({ attrs }) => {
    const { id } = attrs;
    if (id === undefined) return;
    attrs.id = take(id);
    changed ||= attrs.id !== id;
    if (!names.get(id)?.push(attrs.id)) names.set(id, [attrs.id]);
  });
  if (!changed) return;

  const now = (id: string): string => (names.get(id) ?? names.get(percentDecode(id)))?.[0] ?? id;
  const inCss = (css: string): string =>
    css.replace(URL, (whole, _, id) => (now(id) === id ? whole : `url(#${now(id)})`));
  walk(root, ({ attrs }) => {
    for (const [name, value] of Object.entries(attrs)) {
      if (LINKS.includes(name)) attrs[name] = value.replace(/^#(.*)/, (_, id) => `#${now(id)}`);
      else if (/^aria-(labelled|described)by$/.test(name)) attrs[name] = value.replace(/\S+/g, now);
      else if (name === 'begin' || name === 'end')
        attrs[name] = value.replace(/(?<![^\s;])[^\s;.]+(?=\.[a-z])/g, (id) => now(id).replace(/[.-]/g, '\\$&'));
      else attrs[name] = inCss(value);
    }
  });
  sheets.edit(inCss);
  // A selector matched every element that had the id.
  sheets.editSelectors((selector) => {
    const choices = [...selector.matchAll(ID_SELECTOR)].map(([, id = '']) => names.get(unescaped(id)) ?? []);
    const count = Math.min(Math.max(1, ...choices.map(({ length }) => length)), 100);
    return Array.from({ length: count }, (_, index) =>
      selector.replace(ID_SELECTOR, (whole, id) => {
        const all = names.get(unescaped(id));
        return all ? `#${(all[index] ?? all[0])?.replaceAll('.', '\\.')}` : whole;
      }),
    );
  });
}

/** A browser passes over a pointer to nothing, and a validator does not. Takes those out of the validator's sight. */
export function settlePointers(root: Element, sheets: Sheets): void {
  const targets = new Map(findAll(root, ({ attrs }) => attrs.id).map(({ attrs, name }) => [attrs.id, name]));
  walk(root, (node) => {
    const { attrs } = node;
    for (const name of [...LINKS, 'fill', 'stroke', 'clip-path']) {
      const value = attrs[name];
      if (value === undefined) continue;
      if (LINKS.includes(name)) {
        if (value.startsWith('#') && !targets.has(percentDecode(value.slice(1)))) delete attrs[name];
      } else if (node.ns === SVG && value.includes('url(')) {
        const target = targets.get(/^url\(#([^()]+)\)$/.exec(value)?.[1] ?? '') ?? '';
        if (name === 'clip-path' ? target === 'clipPath' : PAINTS.test(target)) continue;
        delete attrs[name];
        sheets.suggest(node, name, value);
      }
    }
    for (const name of ['aria-labelledby', 'aria-describedby'])
      if (attrs[name]?.split(' ').some((id) => !targets.has(id))) delete attrs[name];
  });
}
