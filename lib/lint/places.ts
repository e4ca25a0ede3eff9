import { type Place, UserError } from '../diagnostics.js';
import type { FolderSource } from '../source/folder.js';
import { parseXml } from '../xml/parse.js';
import { Reading } from '../xml/reading.js';
import { childElements, type Element, element } from '../xml/tree.js';
import { expandIncludes } from '../xml/xinclude.js';

/**
 * Finds where the author wrote the element at a libxml2 node path. libxml2 forgets which file an included node
 * came from, and counts lines only up to 65,535; our own reader does neither.
 */
export async function placeFinder(
  bytes: Buffer,
  file: string,
  source: FolderSource,
  xinclude: boolean,
): Promise<(xpath: string) => Place | undefined> {
  let root: Element;
  try {
    const reading = new Reading({ source });
    root = parseXml(bytes, file, reading);
    if (xinclude) root = await expandIncludes(root, reading);
  } catch (error) {
    if (error instanceof UserError) return () => undefined;
    throw error;
  }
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
