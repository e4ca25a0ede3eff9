import { createHash } from 'node:crypto';
import { Memo } from '../../base/cache.js';
import { isRecording } from '../../base/dependencies.js';
import { type Element, isElement, type Node, walk } from '../../base/xml/tree.js';
import { COMPONENTS, DIVISIONS, STRUCTURE } from './vocabulary.js';

const UNIT = 'data-unit';
/** What is kept on its own, and not as a part of the section around it. */
const SEPARATE = new Set([...DIVISIONS, ...COMPONENTS, 'sect1', 'section', 'glossdiv', 'indexdiv']);

interface Rendered {
  section: Element;
  /** Where its source began. Lines are shifted from there when it is used again. */
  line: number;
}

/** The last rendering of a few documents, by the hash of each section's source. */
const documents = new Memo<Map<string, Rendered>>(8);

function fingerprint(unit: Element, settings: string): string {
  let text = settings;
  const add = (node: Node): void => {
    if (!isElement(node)) {
      text += `\0${node}`;
      return;
    }
    text += `\x01${node.ns} ${node.name} ${node.file === unit.file ? (node.line ?? 0) - (unit.line ?? 0) : `${node.file} ${node.line}`}`;
    for (const name in node.attrs) text += `\0${name}=${node.attrs[name]}`;
    for (const item of node.children) add(item);
    text += '\x02';
  };
  add(unit);
  return createHash('sha1').update(`${unit.file}${text}`).digest('base64');
}

function shifted(node: Element, file: string | undefined, by: number): Element {
  const children = node.children.map((item) => (isElement(item) ? shifted(item, file, by) : item));
  const line = node.file === file && node.line !== undefined ? node.line + by : node.line;
  return { name: node.name, ns: node.ns, attrs: { ...node.attrs }, children, file: node.file, line };
}

/**
 * Renders a document again, sending only the sections that changed through `render`. Our templates read nothing
 * outside their section, since numbers and link texts are in the tree by now. A document that is built once
 * pays nothing for this.
 */
export async function renderReusing(
  name: string,
  root: Element,
  settings: string,
  render: (source: Element) => Promise<{ body: Element; warned: boolean }>,
): Promise<Element> {
  const earlier = documents.get(name) ?? (isRecording() ? new Map<string, Rendered>() : undefined);
  const kept = documents.set(name, new Map());
  if (!earlier) return (await render(root)).body;

  const units: { key: string; source: Element }[] = [];
  const key = createHash('sha1').update(settings).digest('base64');
  const prepare = (node: Node): Node => {
    if (!isElement(node) || !STRUCTURE.has(node.name)) return node;
    const isHolder = node === root || node.children.some((item) => isElement(item) && SEPARATE.has(item.name));
    if (isHolder) return { ...node, children: node.children.map(prepare) };
    const unit = { key: fingerprint(node, key), source: node };
    return {
      ...node,
      attrs: { ...node.attrs, [UNIT]: String(units.push(unit) - 1) },
      children: earlier.has(unit.key) ? [] : node.children,
    };
  };
  const { body, warned } = await render(prepare(root) as Element);
  walk(body, (node) => {
    const unit = units[Number(node.attrs[UNIT])];
    if (!unit) return true;
    const { file, line = 0 } = unit.source;
    const known = earlier.get(unit.key);
    delete node.attrs[UNIT];
    if (known) Object.assign(node, shifted(known.section, file, line - known.line));
    // A warning has to be given again on each build, so whatever may have caused one is not kept.
    if (known || !warned) kept.set(unit.key, known ?? { section: shifted(node, file, 0), line });
    return false;
  });
  return body;
}
