import type { Element } from '../../../base/xml/tree.js';
import { isProperty, type Properties, readLook } from '../../../book/print-look.js';
import type { Document } from '../document/document.js';

/** What happens to the values that a reader would see us depart from, by `name=value`. */
const DEPARTURES: [RegExp, string][] = [
  [/^(page-)?break-\w+=(odd|even)-page$/, 'goes to the next page, odd or even; write "page"'],
  [/^border[\w-]*=.*\b(double|groove|ridge|inset|outset)\b/, 'is drawn solid; use solid, dotted or dashed'],
  [/^wrap-option=no-wrap$/, 'is left out, since a long line always wraps; write "wrap"'],
  [/^text-align-last=(justify|center|right|end)$/, 'is left out; use text-align, or a table'],
  [
    /^leader-(pattern=(dots|use-content)$|length=(?!100%))/,
    'is left out, since a leader is a whole rule or one space; use a table',
  ],
];

function faultOf(name: string, value: string): { words?: string; isRead: boolean } {
  if (readLook({ [name]: value }).faults.length > 0)
    return { words: 'cannot be read, and is left out; give it a plain value', isRead: false };
  return {
    words: DEPARTURES.find(([pattern]) => pattern.test(`${name}=${value.trim()}`))?.[1],
    isRead: isProperty(name),
  };
}

/** Makes a function that gives the properties which a layer put on an element. It warns once of each value that is not followed. */
export function propertyReader({ book, layer }: Document): (node: Element) => Properties {
  const checked = new Map<string, boolean>();
  const check = (name: string, value: string): boolean => {
    const { words, isRead } = faultOf(name, value);
    if (words) {
      const named = layer?.properties.filter((one) => one.name === name) ?? [];
      const written =
        named.find((one) => one.value === value) ?? named.find((one) => /^\s*$|\{/.test(one.value)) ?? named[0];
      book.warn(written?.place ?? { file: layer?.program.file }, `${name}="${value}" ${words}`);
    }
    return isRead;
  };
  const isKept = ([name, value]: [string, string]): boolean | undefined => {
    const key = `${name}=${value}`;
    if (!checked.has(key)) checked.set(key, check(name, value));
    return checked.get(key);
  };
  return ({ attrs }) => Object.fromEntries(Object.entries(attrs).filter(isKept));
}
