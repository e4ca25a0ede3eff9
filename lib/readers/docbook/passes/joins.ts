import { childElements, type Element, isBlank, type Node } from '../../../base/xml/tree.js';
import { DATA } from '../../../book/data-attributes.js';
import { type Document, plainText } from '../document/document.js';

const TYPE_SIGNS = new Map<string | undefined, string>([
  ['union', '|'],
  ['intersection', '&'],
]);
const LIST_TYPES = new Map<string | undefined, Intl.ListFormatType>([
  ['and', 'conjunction'],
  ['or', 'disjunction'],
]);

const formats = new Map<string, Intl.ListFormat>();

/** What stands before each item of a list, in the language's way. `word` is "and", "or", or the author's own. */
function separators(items: string[], word: string, lang: string, isOwn: boolean): string[] {
  const type = isOwn ? undefined : LIST_TYPES.get(word);
  if (!type) {
    const last = items.length > 2 ? `, ${word} ` : ` ${word} `;
    return items.map((_, index) => (index === 0 ? '' : index === items.length - 1 ? last : ', '));
  }
  const format = formats.get(`${lang} ${type}`) ?? new Intl.ListFormat([lang, 'en'], { type });
  formats.set(`${lang} ${type}`, format);
  const before = [''];
  for (const part of format.formatToParts(items.map((text) => text || '?'))) {
    if (part.type === 'element') before.push('');
    else before[before.length - 1] += part.value;
  }
  return before;
}

function join(doc: Document, list: Element, word: string, isOwn: boolean): void {
  const items = childElements(list).filter(({ name }) => !name.startsWith('?'));
  const before = separators(items.map(plainText), word, doc.languageAt(list), isOwn);
  const labels = list.name === 'authorgroup' ? doc.labelsAt(list) : {};
  for (const [index, item] of items.entries()) {
    const key = index < items.length - 1 ? 'sep' : index === 1 ? 'sep2' : 'seplast';
    item.attrs[DATA.before] = (index > 0 ? labels[`authorgroup ${key}`] : undefined) ?? before[index] ?? '';
  }
  list.attrs[DATA.joined] = '';
}

function joinTypes(doc: Document, type: Element): void {
  const sign = TYPE_SIGNS.get(type.attrs.class);
  if (!sign) return;
  const parts = type.children.filter((node) => !isBlank(node));
  if (parts.length < 2 || parts.some((node) => typeof node === 'string')) return;
  const isPython = doc.above(type, ({ attrs }) => attrs[DATA.language])?.attrs[DATA.language] === 'python';
  const joined = parts.flatMap((node, index): Node[] => (index > 0 ? [isPython ? ` ${sign} ` : sign, node] : [node]));
  const outer = doc.parent(type);
  type.children = outer?.name === 'type' && TYPE_SIGNS.has(outer.attrs.class) ? ['(', ...joined, ')'] : joined;
}

/** White space at the end of an item would stand before the comma that follows it. AsciiDoc ends every term so. */
function trimItems(list: Element, name: string): void {
  for (const { children } of childElements(list, name).slice(0, -1)) {
    const last = children.at(-1);
    if (typeof last === 'string') children.splice(-1, 1, ...[last.trimEnd()].filter(Boolean));
  }
}

/** Says what stands between the names of a group of authors, the members of a choice, and the parts of a type. */
export function joinLists(doc: Document): void {
  const { and } = doc.book.facts.labelOverrides;
  for (const group of doc.all('authorgroup')) join(doc, group, and ?? 'and', and !== undefined);
  for (const entry of doc.all('varlistentry')) trimItems(entry, 'term');
  for (const list of doc.all('simplelist').filter(({ attrs }) => attrs.type === 'inline')) {
    trimItems(list, 'member');
    const word = list.attrs['dbchoice-choice']?.trim();
    const own = word && doc.wording.text(word, doc.languageAt(list));
    if (word) join(doc, list, own || word, Boolean(own));
  }
  for (const type of doc.all('type')) joinTypes(doc, type);
}
