import { primaryLanguage } from '../../../base/language.js';
import { MATHML, SVG, XHTML } from '../../../base/xml/namespaces.js';
import {
  childElements,
  type Element,
  element,
  hasToken,
  idsIn,
  type Node,
  rewrite,
  walk,
} from '../../../base/xml/tree.js';
import { colourOf } from '../../../book/print-values.js';
import { words } from '../../../book/xhtml/vocabulary.js';
import { call } from '../typst/source.js';
import { type Print, standsApart, styleOf } from './print.js';

/** Their parents look for them, so their style goes inside them. */
export const ITEMS = words('li dt dd td th caption figcaption summary h1 h2 h3 h4 h5 h6');
export const ROWS = words('thead tbody tfoot tr');
const ISOLATES: Record<string, string> = { ltr: '\u2066', rtl: '\u2067', auto: '\u2068' };
const OVERRIDES: Record<string, string> = { ltr: '\u202d', rtl: '\u202e' };

/** Leaves out what the author hid. A link to it leads to where it was. */
export function dropHidden({ body }: Print): void {
  rewrite(body, (node) => {
    const isHidden = styleOf(node, 'display') === 'none' || styleOf(node, 'visibility') === 'hidden';
    if (!isHidden || node.ns === SVG) return undefined;
    if (node.ns === MATHML) return [element('mrow', {}, [], MATHML)];
    return ROWS.has(node.name) || /^(li|dt|dd|td|th)$/.test(node.name)
      ? []
      : idsIn(node).map((id) => element('span', { id }));
  });
}

/** A language as Typst names it. */
export function languageOf(tag: string): { lang: string; region: string | undefined } {
  const lang = primaryLanguage(tag);
  const region = /-([A-Z]{2})(-|$)/.exec(tag)?.[1] ?? (tag.includes('-Hant') ? 'TW' : undefined);
  return { lang: /^[a-z]{2,3}$/.test(lang) ? lang : 'und', region };
}

/** What paper can show of an element's `style`. */
function lookOf(node: Element, isBlock: boolean): Record<string, string | undefined> {
  const pick = (property: string, values: RegExp): string | undefined =>
    values.exec(styleOf(node, property) ?? '')?.[0];
  return {
    color: colourOf(styleOf(node, 'color') ?? node.attrs.mathcolor),
    background: colourOf(styleOf(node, 'background-color') ?? styleOf(node, 'background')),
    weight: pick('font-weight', /^(bold|[6-9]00)/) && 'bold',
    slant: pick('font-style', /^(italic|oblique)/) && 'italic',
    line: pick('text-decoration', /underline|line-through/),
    side: isBlock ? pick('text-align', /^(left|right|center|start|end)$/) : undefined,
  };
}

/** Turns each element's language, direction and `style` into calls around it. */
export function applyStyles({ body }: Print): void {
  walk(body, (node) => {
    // A formula gets no ground, without which its pale letters would be lost.
    if (node.ns === MATHML && hasToken(node, 'class', 'on-dark'))
      walk(node, ({ attrs }) => void Object.assign(attrs, { mathcolor: '', style: '' }));
    for (const item of ROWS.has(node.name) ? childElements(node) : []) {
      if (node.attrs.style) item.attrs.style = `${node.attrs.style};${item.attrs.style ?? ''}`;
      for (const name of ['lang', 'dir']) if (node.attrs[name]) item.attrs[name] ??= node.attrs[name];
    }
  });
  rewrite(body, (node) => {
    const { name, attrs } = node;
    if (node.ns === MATHML && (attrs.style || attrs.mathcolor))
      Object.assign(attrs, element('m', { color: lookOf(node, false).color }).attrs);
    if (node.ns !== XHTML || ROWS.has(name) || !(attrs.style || attrs.lang || attrs.dir || name === 'bdi'))
      return undefined;
    const isBlock = standsApart(node);
    const { background, ...look } = lookOf(node, isBlock);
    if (name === 'td' || name === 'th') {
      const level = /^(middle|bottom)$/.exec(styleOf(node, 'vertical-align') ?? '')?.[0];
      Object.assign(attrs, element('td', { background, level }).attrs);
    }
    // A page cannot be turned inside a tinted block, and pale letters would be lost without the tint.
    const canBeTinted = !/^(section|header|td|th)$/.test(name);
    if (background && /^(section|header)$/.test(name)) look.color = undefined;
    const styled = call('styled', { ...look, background: canBeTinted && background, apart: isBlock && 'yes' });
    const dir = attrs.dir ?? (name === 'bdi' ? 'auto' : '');
    const language = call('language', {
      ...(attrs.lang && languageOf(attrs.lang)),
      dir: isBlock && dir !== 'auto' && dir !== '' && dir,
    });
    let content: Node[] = ITEMS.has(name) ? node.children : [node];
    if (name === 'bdo') content = [OVERRIDES[dir] ?? '', ...content, '\u202c'];
    if (!isBlock && dir) content = [ISOLATES[dir] as string, ...content, '\u2069'];
    for (const wrapper of [styled, language])
      if (Object.keys(wrapper.attrs).some((key) => key !== 'apart')) content = [{ ...wrapper, children: content }];
    if (!ITEMS.has(name)) return content;
    node.children = content;
    return undefined;
  });
}
