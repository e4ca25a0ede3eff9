import { beyond, orBeyond } from './beyond.js';
import { View } from './nodes.js';
import { type Dictionary, exactlyOne, type Item, type Items, List, NONE, primitiveOf, stringOf } from './values.js';

const STRING = /"([^"\\]*(?:\\.[^"\\]*)*)"(\s*:)?/g;
const NOT_XML = /[^\t\n\r -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;

const asXml = (text: string): string => text.replace(NOT_XML, '\ufffd');

/** JavaScript keeps the last of two equal keys and XPath the first, so each key gets a number to tell it apart. */
const withNumberedKeys = (json: string): string =>
  json.replace(STRING, (whole, text: string, colon: string | undefined, at: number) =>
    colon ? `"${at} ${text}"${colon}` : whole,
  );

function itemsOf(value: unknown): Items {
  if (value === null) return NONE;
  if (Array.isArray(value)) return [new List(value.map(itemsOf))];
  if (typeof value !== 'object') return [typeof value === 'string' ? asXml(value) : (value as Item)];
  const map: Dictionary = new Map();
  for (const [numbered, member] of Object.entries(value)) {
    const key = asXml(numbered.slice(numbered.indexOf(' ') + 1));
    if (!map.has(key)) map.set(key, itemsOf(member));
  }
  return [map];
}

export const parseJson = (json: string): Items =>
  itemsOf(orBeyond('text that is not JSON', () => JSON.parse(withNumberedKeys(json))));

function plainOf(value: Item): unknown {
  if (value instanceof List) return value.members.map(exactlyOne).map(plainOf);
  if (value instanceof Map) {
    const plain = Object.fromEntries([...value].map(([key, member]) => [stringOf(key), plainOf(exactlyOne(member))]));
    return Object.keys(plain).length === value.size ? plain : beyond('JSON with a key twice');
  }
  if (typeof value === 'number' && stringOf(value) !== JSON.stringify(value)) beyond(`the number ${value} as JSON`);
  return value instanceof View ? beyond('a node as JSON') : primitiveOf(value);
}

const escaped = (sign: string): string =>
  sign === '/' ? '\\/' : `\\u00${sign.charCodeAt(0).toString(16).toUpperCase()}`;

export function serialize(values: Items, options: Item | undefined): string {
  const isJson = options instanceof Map && options.size === 1 && options.get('method')?.[0] === 'json';
  if (!isJson) beyond('serialize() as XML');
  return JSON.stringify(plainOf(exactlyOne(values))).replace(/[/\x7f-\x9f]/g, escaped);
}
