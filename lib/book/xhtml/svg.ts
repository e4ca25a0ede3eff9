import { createRequire } from 'node:module';
import { withoutLoads } from '../../base/css/rewrite.js';
import type { Warn } from '../../base/diagnostics.js';
import { SVG } from '../../base/xml/namespaces.js';
import { type Element, element, lineOf, rewrite, textOf, walk } from '../../base/xml/tree.js';
import { cleanStyle } from './attributes.js';
import { words } from './vocabulary.js';

const ACTIVE = words('script handler listener iframe frame fencedframe portal embed object applet form meta base link');
const DRAWN =
  words(`svg g defs desc title symbol use image switch path rect circle ellipse line polyline polygon text tspan
  textPath marker linearGradient radialGradient stop pattern clipPath mask a filter feBlend feColorMatrix feComposite
  feFlood feGaussianBlur feMerge feMergeNode feOffset`);
const LINKS = ['href', 'xlink:href', 'src'];
/** The other attributes that make HTML, in a `foreignObject`, load or send something. */
const HTML_LOADS = words('srcset imagesrcset poster background lowsrc dynsrc ping formaction attributionsrc manifest');

function isActive({ name, attrs }: Element): boolean {
  return ACTIVE.has(name) || /href|^on/i.test(attrs.attributeName ?? '');
}

/** The name is in lower case, as an HTML parser would read it. */
function isHarmless(node: Element, name: string, value: string, inline: boolean): boolean {
  if (name.startsWith('on') || name === 'xml:base' || HTML_LOADS.has(name)) return false;
  // An animation's values are cut at each semicolon before they are read as CSS.
  if (!LINKS.includes(name))
    return (name === 'values' ? value.split(';') : [value]).every((css) => withoutLoads(css) === css);
  if (value.startsWith('#')) return true;
  if (node.name === 'a') return /^(https?|mailto):/i.test(value);
  return /^data:image\/(png|jpeg|gif)/i.test(value) || (inline && node.name === 'image' && value.startsWith('oebs/'));
}

/** A browser reads only the text that stands directly in a `style`. Says whether that had to change. */
function disarmStyle(node: Element): boolean {
  const css = node.children.filter((item) => typeof item === 'string').join('');
  const safe = withoutLoads(css);
  if (safe !== css) node.children = [safe];
  return safe !== css;
}

/** Takes out of a drawing all that could run or fetch something. Says whether there was any. */
export function disarmSvg(root: Element, warn: Warn, inline: boolean = false): boolean {
  let found: Element | undefined;
  const holder = element('', {}, [root]);
  rewrite(holder, (node) => {
    if (!isActive(node)) return undefined;
    found ??= node;
    if (node === root) Object.assign(root, { name: 'svg', ns: SVG, attrs: {}, children: [] });
    return [];
  });
  walk(root, (node) => {
    if (node.name === 'style' && disarmStyle(node)) found ??= node;
    for (const [name, value] of Object.entries(node.attrs)) {
      if (name.startsWith('xmlns') || isHarmless(node, name.toLowerCase(), value.trim(), inline)) continue;
      found ??= node;
      if (LINKS.includes(name)) node.attrs[name] = node.name === 'image' ? 'data:image/png;base64,' : '#';
      else if (name === 'style') node.attrs.style = withoutLoads(value);
      else delete node.attrs[name];
    }
  });
  if (found) warn(found, 'scripts and outside files are left out of this SVG; embed what it needs');
  return found !== undefined;
}

/** Takes out the attributes that SVG does not have, which drawing programs leave and validators refuse. Says whether there were any. */
export function dropUnknownAttributes(root: Element): boolean {
  const table: Record<string, string[]> = createRequire(import.meta.url)('svg-element-attributes').svgElementAttributes;
  let dropped = false;
  walk(root, ({ name, ns, attrs }) => {
    const known =
      ns === SVG && Object.hasOwn(table, name) ? [...(table[name] ?? []), ...(table['*'] ?? [])] : undefined;
    for (const attribute of known ? Object.keys(attrs) : []) {
      if (
        /:|^(aria|data)-|^(role|vector-effect)$/.test(attribute) ||
        (attribute !== 'content' && known?.includes(attribute))
      )
        continue;
      dropped = delete attrs[attribute];
    }
  });
  return dropped;
}

/** A drawing that is safe inside a page, where an HTML parser reads it and its styles would reach the text. */
export function cleanInlineSvg(given: Element, warn: Warn): Element {
  const root = given.name === 'svg' ? given : element('svg', {}, [given], SVG);
  disarmSvg(root, warn, true);
  rewrite(root, (node, parent) => {
    if (node.ns === SVG && DRAWN.has(node.name)) return undefined;
    if (node.name === 'style')
      warn(node, 'the <style> of an inline SVG is left out; keep the drawing in a file of its own');
    if (node.name === 'style' || node.name === 'metadata' || !lineOf(node)) return [];
    const holdsText = !DRAWN.has(parent.name) || /^(text|tspan|textPath|title|desc)$/.test(parent.name);
    return holdsText ? [textOf(node)] : [element('text', { x: node.attrs.x, y: node.attrs.y }, [lineOf(node)], SVG)];
  });
  dropUnknownAttributes(root);
  walk(root, ({ attrs }) => {
    if (attrs.href !== undefined) attrs['xlink:href'] = attrs.href;
    if (attrs.style && !attrs.style.includes('url(#')) attrs.style = cleanStyle(attrs.style);
    if (attrs.version) attrs.version = '1.1';
    for (const name in attrs) if (/^(href$|data-|(?!xlink:|xml:(lang|space)).*:)/.test(name)) delete attrs[name];
  });
  return root;
}
