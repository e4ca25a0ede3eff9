import { type Place, UserError } from '../../base/diagnostics.js';
import { DEFAULT_LIMITS, type Limits } from '../../base/limits.js';
import type { Search } from '../../base/source/search.js';
import { expandIncludes } from '../../base/xinclude/xinclude.js';
import { parseXml } from '../../base/xml/parse.js';
import { Reading } from '../../base/xml/reading.js';
import { childElements, type Element, element } from '../../base/xml/tree.js';

/** Marks count as elements against the limit on expansion, and there can be three for each. */
export function ownReading(search: Search, marks: boolean, limits: Limits = DEFAULT_LIMITS): Reading {
  const entityExpansion = limits.entityExpansion * (marks ? 4 : 1);
  return new Reading({ source: search.disk, search, marks, limits: { ...limits, entityExpansion } });
}

export function unlessRefused<Result>(read: () => Result): Result | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof UserError) return undefined;
    throw error;
  }
}

/** The document as our own reader has it, or undefined when that refuses it. */
export function ownTree(bytes: Buffer, file: string, reading: Reading, xinclude: boolean): Element | undefined {
  return unlessRefused(() => {
    const root = parseXml(bytes, file, reading);
    return xinclude ? expandIncludes(root, reading) : root;
  });
}

/**
 * Finds where the author wrote the element at a libxml2 node path. libxml2 forgets which file an included node
 * came from, and counts lines only up to 65,535; our own reader does neither.
 */
export function placeFinder(root: Element | undefined): (xpath: string) => Place | undefined {
  return (xpath) => {
    let node: Element | undefined = element('', {}, [root]);
    for (const [, name = '', position = 1] of xpath
      .replace(/\/(@|\w+\(\)).*/, '')
      .matchAll(/\/(?:[^/:[]+:)?([^/[]+)(?:\[(\d+)\])?/g)) {
      node = childElements(node, name === '*' ? undefined : name)[Number(position) - 1];
    }
    return node?.file ? node : undefined;
  };
}
