// Lists of attributes in braces, such as `{#id .class width=50%}`.
import { type Element, findAll } from '../../../kit/index.js';
import { addClass, type Context, isElement, isHeading } from './nodes.js';

const ITEM = /([#.])([^\s{}]+)|([\w:-]+)=(?:["“”]([^"“”]*)["“”]|['‘’]([^'‘’]*)['‘’]|([^\s{}]+))|(\S+)/g;
/** Such a list styles a picture of the theme's, and an emoji is a character here. */
const AFTER_EMOJI = /(?<=\p{Extended_Pictographic}\ufe0f?)\{:? *[.#][^{}\n]+\}/gu;
const INLINE = /^(a|img|code|em|strong|mark|ins|s|su[bp]|kbd|md-reference)$/;

/** The attributes in a text, and its other words. */
export function attributesIn(text: string): { attrs: Record<string, string>; words: string[] } {
  const [attrs, words] = [new Map<string, string>(), [] as string[]];
  for (const [, sign, name = '', key, double, single, bare, word] of text.matchAll(ITEM)) {
    if (sign === '#') attrs.set('id', name);
    else if (sign) attrs.set('class', `${attrs.get('class') ?? ''} ${name}`.trim());
    else if (key) attrs.set(key, double ?? single ?? bare ?? '');
    else words.push(word as string);
  }
  return { attrs: Object.fromEntries(attrs), words };
}

/** Takes the list that a pattern finds in one of an element's texts, and gives it to `owner`. */
function take(holder: Element, index: number, pattern: RegExp, owner: Element): void {
  const text = holder.children[index];
  const [whole, list = ''] = (typeof text === 'string' && pattern.exec(text)) || [];
  if (!whole) return;
  const { attrs, words } = attributesIn(list.replace(/^:/, ''));
  const isList = Object.keys(attrs).length > 0 ? words.length <= 1 : words.join() === 'download';
  if (!isList) return;
  if (words[0] === 'download') attrs.download = '';
  const { class: classes, ...others } = attrs;
  holder.children[index] = (text as string).replace(pattern, '');
  Object.assign(owner.attrs, others);
  if (classes) addClass(owner, classes);
}

/** Any heading may have a list. So may blocks and inline markup with Python-Markdown's `attr_list`, and otherwise pictures. */
export function readAttributes(body: Element, { dialect }: Context): void {
  const isEverywhere = dialect.python?.has('attr_list');
  for (const node of findAll(body, ({ children }) => children.length > 0)) {
    const { name, children } = node;
    for (const [index, inner] of children.entries())
      if (isElement(inner) && (isEverywhere ? INLINE.test(inner.name) : inner.name === 'img'))
        take(node, index + 1, /^\{([^{}\n]+)\}/, inner);
    if (dialect.python?.has('emoji') && isEverywhere && !/^(pre|code)$/.test(name))
      node.children = children.map((inner) => (isElement(inner) ? inner : inner.replace(AFTER_EMOJI, '')));
    if (isHeading(node) || (isEverywhere && /^(dt|t[dh])$/.test(name)))
      take(node, children.length - 1, /(?<!\s)\s*\{([^{}\n]+)\}\s*$/, node);
    else if (isEverywhere && /^(p|li|dd)$/.test(name)) take(node, children.length - 1, /\n *\{([^{}\n]+)\}\s*$/, node);
  }
}
