import { notice } from '../../../base/diagnostics.js';
import type { Element } from '../../../base/xml/tree.js';
import { EFFECTIVITY } from '../vocabulary/vocabulary.js';

/** The parameters that say what is kept. */
export type Profile = { [name: `profile.${string}`]: string | undefined };

function split(list: string, params: Profile): string[] {
  return list.split(params['profile.separator'] || ';').map((value) => value.trim());
}

/** For whom an element says that it is meant, by one effectivity attribute. Empty when it does not say. */
export function effectivityOf({ attrs }: Element, name: string, params: Profile): string[] {
  const own = name === 'lang' ? (attrs.lang ?? attrs['xml:lang']) : attrs[name];
  return own ? split(own, params) : [];
}

function testsOf(params: Profile): { name: string; wanted: string[] }[] {
  const lists = [...EFFECTIVITY].map((name) => [name, params[`profile.${name}`]]);
  lists.push([params['profile.attribute'], params['profile.value']]);
  return lists.flatMap(([name, list]) => (name && list ? { name, wanted: split(list, params) } : []));
}

export const isProfiled = (params: Profile): boolean => testsOf(params).length > 0;

/** The test of whether the `profile.*` parameters keep an element. */
export function profileFilter(params: Profile): (node: Element) => boolean {
  const tests = testsOf(params);
  if (tests.length === 0) return () => true;
  return (node) =>
    tests.every(({ name, wanted }) => {
      const own = effectivityOf(node, name, params);
      return own.length === 0 || own.some((value) => wanted.includes(value));
    });
}

/** A role, a language or a change is no choice between readers. */
const CHOICES = [...EFFECTIVITY].filter((name) => !/^(role|lang|revisionflag|status)$/.test(name));

/** Tells of an element that stands next to its like for other readers, when no profile chooses between them. */
export function noticeAlternatives(previous: Element, node: Element, params: Profile, told: Set<string>): void {
  if (previous.name !== node.name) return;
  for (const name in node.attrs) {
    const [one, other] = [previous.attrs[name], node.attrs[name]];
    if (!one || !other || one === other || !CHOICES.includes(name) || told.has(name)) continue;
    if (params[`profile.${name}`] || params['profile.attribute'] === name) continue;
    told.add(name);
    notice(
      node,
      `the text for every ${name}, such as "${one}" and "${other}", is shown; to choose, set the parameter profile.${name}`,
    );
  }
}
