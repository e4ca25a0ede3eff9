import { notice, type Place, UserError } from '../diagnostics.js';
import { OutOfTime, type TimeBudget } from '../time-budget.js';
import { INSTRUCTION } from '../xml/namespaces.js';
import { serializeXml } from '../xml/serialize.js';
import { childElements, type Element, find, isElement, type Node } from '../xml/tree.js';

const INDEX = 'hdoc-index';
const XPATH = /^xp(ointer|ath1?)$/;

function byId(root: Element, id: string): Element | undefined {
  return find(root, ({ attrs }) => (attrs['xml:id'] ?? attrs.id)?.trim() === id);
}

/** The parts of a pointer such as `xmlns(d=…) xpointer(//d:para)`, as scheme and data. */
function partsOf(pointer: string, place: Place): [string, string][] {
  const parts: [string, string][] = [];
  let [scheme, data, depth] = ['', '', 0];
  for (const [token] of pointer.matchAll(/\^[()^]|[\s\S]/g)) {
    if (token === ')' && --depth === 0) {
      parts.push([scheme.trim(), data]);
      [scheme, data] = ['', ''];
    } else if (token === '(' && depth++ === 0) continue;
    else if (depth === 0) scheme += token;
    else data += token.at(-1);
  }
  const [last, rest] = [parts.at(-1), scheme.trim()];
  if (!last || !rest) return parts;
  // libxml2 ignores what follows the last part, and so includes more than the author asked for.
  const isPath = depth === 0 && rest.startsWith('/') && XPATH.test(last[0]);
  if (isPath) last[1] = `(${last[1]})${rest}`;
  const [fate, cure] = isPath
    ? ['read as the end of its path', 'move that bracket to the end']
    : ['ignored', 'remove it'];
  notice(place, `what follows the last bracket of the xpointer "${pointer}" is ${fate}; ${cure}`);
  return parts;
}

function byChildNumbers(root: Element, data: string): Node[] {
  const [id, ...steps] = data.trim().split('/');
  let node = id ? byId(root, id) : steps.shift() === '1' ? root : undefined;
  for (const step of steps) node = childElements(node).filter((item) => item.ns !== INSTRUCTION)[Number(step) - 1];
  return node ? [node] : [];
}

/** A path of plain steps such as `/sect1/sect2[1]/para[2]`, which is what most pointers are, needs no XPath engine. */
function byPlainPath(root: Element, xpath: string): Node[] | undefined {
  if (!/^(\/[\w-]+(\[\d+\])?)+$/.test(xpath)) return undefined;
  let nodes = [{ ...root, children: [root] as Node[] }];
  for (const [, name, position] of xpath.matchAll(/\/([\w-]+)(?:\[(\d+)\])?/g)) {
    nodes = nodes.flatMap((node) =>
      childElements(node, name).filter((_, index) => !position || index + 1 === Number(position)),
    );
  }
  return nodes;
}

/** XPath 1.0, as XPointer wants. Unlike later versions, it has no function that reads a file. */
async function byXPath(
  root: Element,
  xpath: string,
  namespaces: Record<string, string>,
  place: Place,
  budget: TimeBudget,
): Promise<Node[]> {
  const { XmlDocument, XmlElement, XmlError, ParseOption } = await import('libxml2-wasm');
  const originals: Element[] = [];
  const numbered = (node: Element): Element => {
    const id = node.attrs['xml:id'] ?? node.attrs.id;
    const attrs = {
      ...node.attrs,
      [INDEX]: String(originals.push(node) - 1),
      ...(id && /^[a-z_][\w.-]*$/i.test(id) && { 'xml:id': id }),
    };
    return { ...node, attrs, children: node.children.map((item) => (isElement(item) ? numbered(item) : item)) };
  };
  let document: InstanceType<typeof XmlDocument> | undefined;
  try {
    const option = ParseOption.XML_PARSE_HUGE | (/\bid\(/.test(xpath) ? 0 : ParseOption.XML_PARSE_SKIP_IDS);
    const absolute = xpath.startsWith('/') || /^\w+\(|^\(/.test(xpath) ? xpath : `/${xpath}`;
    const xml = serializeXml(numbered(root));
    const found = budget.run(xml.length / 10, () => {
      document = XmlDocument.fromString(xml, { option });
      return document.find(absolute, namespaces);
    });
    return found.flatMap((node) => {
      if (node instanceof XmlElement) return originals[Number(node.attr(INDEX)?.value)] ?? [];
      return /Text|CData|Attribute/.test(node.constructor.name) ? node.content : [];
    });
  } catch (error) {
    if (error instanceof OutOfTime)
      throw new UserError(place, `the xpointer "${xpath}" takes too long; point at an id`);
    if (!(error instanceof XmlError)) throw error;
    throw new UserError(place, `the xpointer "${xpath}" is not valid XPath 1.0; correct it`);
  } finally {
    document?.dispose();
  }
}

/** The nodes that an XPointer picks: a bare id, or the first `element()`, `xpointer()` or `xpath()` part that finds any. */
export async function selectByPointer(
  root: Element,
  pointer: string,
  place: Place,
  budget: TimeBudget,
): Promise<Node[]> {
  if (!pointer.includes('(')) return byChildNumbers(root, pointer);
  const namespaces: Record<string, string> = {};
  for (const [scheme, data] of partsOf(pointer, place)) {
    const [, prefix, ns = ''] = /^([\w.-]+)\s*=(.*)/s.exec(data.trim()) ?? [];
    let nodes: Node[] = [];
    if (scheme === 'xmlns' && prefix) namespaces[prefix] = ns.trim();
    else if (scheme === 'element') nodes = byChildNumbers(root, data);
    else if (XPATH.test(scheme))
      nodes = byPlainPath(root, data.trim()) ?? (await byXPath(root, data.trim(), namespaces, place, budget));
    if (nodes.length > 0) return nodes;
  }
  return [];
}
