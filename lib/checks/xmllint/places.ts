import { type Place, UserError } from '../../base/diagnostics.js';
import { expandIncludes } from '../../base/xinclude/xinclude.js';
import { parseXml } from '../../base/xml/parse.js';
import { Reading, type ReadingOptions } from '../../base/xml/reading.js';
import { childElements, type Element, element } from '../../base/xml/tree.js';

/** The document as our own reader has it, or undefined when that refuses it. */
export function ownTree(bytes: Buffer, file: string, options: ReadingOptions, xinclude: boolean): Element | undefined {
  try {
    const reading = new Reading(options);
    const root = parseXml(bytes, file, reading);
    return xinclude ? expandIncludes(root, reading) : root;
  } catch (error) {
    if (error instanceof UserError) return undefined;
    throw error;
  }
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
