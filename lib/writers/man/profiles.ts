import { UserError } from '../../base/diagnostics.js';
import { serializeXml } from '../../base/xml/serialize.js';
import { bareElement, child, cloneTree, type Element, isElement, rewrite } from '../../base/xml/tree.js';
import type { Document } from '../../readers/docbook/document/document.js';
import { forTidiedTree } from '../../readers/docbook/vocabulary/profile-expressions.js';

export type ProfileName =
  `refentry.${'date' | 'manual' | 'source.name' | 'version' | `${'manual' | 'source'}.fallback`}.profile`;

/** Marks the refentry and its ancestors, in the tree that an expression is given. */
const DEPTH = 'hdoc-depth';
const UNREAD = /^(footnote|indexterm|remark)$/;

/** The refentry inside its ancestors, of which only titles and info are kept. A title is in both its places in DocBook. */
function surroundings(holders: Element[]): Element {
  const tree = holders.reduce<Element | undefined>((inner, holder, depth) => {
    const title = child(holder, inner ? 'title' : 'subtitle');
    const titles = title ? [{ ...title, name: 'title' }] : [];
    const info = child(holder, 'info');
    const content = inner
      ? [...titles, inner]
      : holder.children.filter((node) => !isElement(node) || !/^(info|title|subtitle)$/.test(node.name));
    const whole = (info || title) && bareElement('info', info?.attrs, [...titles, ...(info?.children ?? [])]);
    return bareElement(holder.name, { ...holder.attrs, [DEPTH]: String(depth) }, [whole, ...content]);
  }, undefined);
  const copy = cloneTree(tree as Element);
  rewrite(copy, ({ name }) => (UNREAD.test(name) ? [] : undefined));
  return copy;
}

/** The text that one of the user's XPath 1.0 expressions finds, for a refentry and the elements above it. */
export async function evaluateProfile(doc: Document, holders: Element[], name: ProfileName): Promise<string> {
  const { XmlDocument, XmlError, ParseOption } = await import('libxml2-wasm');
  const expression = doc.params[name].trim();
  const option = ParseOption.XML_PARSE_HUGE | ParseOption.XML_PARSE_SKIP_IDS;
  const document = XmlDocument.fromString(serializeXml(surroundings(holders)), { option });
  try {
    const found = document.get(`//*[@${DEPTH} = 0]`)?.eval(forTidiedTree(expression, `(//*[@${DEPTH}]/info)`)) ?? '';
    const text = Array.isArray(found) ? found.map(({ content }) => content).join('') : String(found);
    return text.replace(/[ \t\r\n]+/g, ' ').trim();
  } catch (error) {
    if (!(error instanceof XmlError)) throw error;
    throw new UserError({}, `the parameter ${name} is "${expression}", which is not valid XPath 1.0; correct it`);
  } finally {
    document.dispose();
  }
}
