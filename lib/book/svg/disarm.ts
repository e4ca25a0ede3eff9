import { cssReferences } from '../../base/css/references.js';
import { withoutLoads } from '../../base/css/rewrite.js';
import type { Warn } from '../../base/diagnostics.js';
import { shorten } from '../../base/text.js';
import { SVG } from '../../base/xml/namespaces.js';
import { type Element, element, rewrite, walk } from '../../base/xml/tree.js';

const ACTIVE = /^(script|handler|listener|i?frame|fencedframe|portal|embed|object|applet|form|meta|base|link)$/;
export const LINKS = ['href', 'xlink:href', 'src'];
/** The other attributes that make HTML, in a `foreignObject`, load or send something. */
const HTML_LOADS = /^((image)?srcset|poster|background|(low|dyn|attribution)src|ping|formaction|manifest)$/;
const MOST_NAMED = 6;
/** What stands in for a picture that is left out. */
export const NO_PICTURE = 'data:image/png;base64,';

/** These show a picture as `img` does, where nothing in it runs or loads. */
export const showsPicture = ({ name }: Element): boolean => /^(image|feImage|img)$/.test(name);

const quoted = (url: string | undefined): string => (url === undefined ? 'an address in CSS' : `"${shorten(url, 80)}"`);
const loadsIn = (css: string): string[] => cssReferences(css).map(({ url }) => quoted(url));

/** What is wrong with an attribute. Its name is in lower case, as an HTML parser would read it. */
function faultsOf(node: Element, name: string, value: string, inline: boolean): string[] {
  if (/^on[a-z]+$/.test(name) || name === 'xml:base' || HTML_LOADS.test(name)) return [`the attribute ${name}`];
  // An animation's values are cut at each semicolon before they are read as CSS.
  if (!LINKS.includes(name)) return (name === 'values' ? value.split(';') : [value]).flatMap(loadsIn);
  const isHarmless =
    value.startsWith('#') ||
    (node.name === 'a' && /^(https?|mailto):/i.test(value)) ||
    (showsPicture(node) && (/^data:image\//i.test(value) || (inline && value.startsWith('oebs/'))));
  return isHarmless ? [] : [quoted(value)];
}

/** Takes out of a drawing all that could run or fetch something, and says what that was. */
export function disarmSvg(root: Element, warn: Warn, inline: boolean = false): void {
  const removed = new Map<string, Element>();
  const note = (node: Element, faults: string[]): boolean => {
    for (const fault of faults) if (!removed.has(fault)) removed.set(fault, node);
    return faults.length > 0;
  };
  rewrite(element('', {}, [root]), (node) => {
    const target = node.attrs.attributeName ?? '';
    if (ACTIVE.test(node.name)) note(node, [`<${node.name}>`]);
    else if (/href|^on/i.test(target)) note(node, [`the animation of ${shorten(target, 40)}`]);
    else return undefined;
    if (node === root) Object.assign(root, { name: 'svg', ns: SVG, attrs: {}, children: [] });
    return [];
  });
  walk(root, (node) => {
    if (node.name === 'style') {
      // A browser reads only the text that stands directly in it.
      const css = node.children.filter((item) => typeof item === 'string').join('');
      if (note(node, loadsIn(css)) || node.children.length > 1) node.children = [withoutLoads(css)];
    }
    for (const [name, value] of Object.entries(node.attrs)) {
      // draw.io keeps the source of the whole drawing in `content`, and editors their own notes under a prefix.
      const isInert = /^xmlns|^(inkscape|sodipodi):/.test(name) || (name === 'content' && node.name === 'svg');
      if (isInert || !note(node, faultsOf(node, name.toLowerCase(), value.trim(), inline))) continue;
      if (LINKS.includes(name) && showsPicture(node)) node.attrs[name] = NO_PICTURE;
      else if (name === 'style') node.attrs.style = withoutLoads(value);
      else delete node.attrs[name];
    }
  });
  const [first] = removed.values();
  const more = removed.size > MOST_NAMED ? ` and ${removed.size - MOST_NAMED} more` : '';
  const what = [...removed.keys()].slice(0, MOST_NAMED).join(', ') + more;
  if (first) warn(first, `what would run or load is left out of this SVG: ${what}; remove it, or embed the file`);
}
