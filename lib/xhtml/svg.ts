import { createRequire } from 'node:module';
import type { Warn } from '../xml/decode.js';
import { SVG } from '../xml/namespaces.js';
import { type Element, element, lineOf, rewrite, textOf, walk } from '../xml/tree.js';
import { cleanStyle } from './attributes.js';
import { words } from './vocabulary.js';

const ACTIVE = words('script handler listener iframe embed object form meta base link');
const DRAWN =
  words(`svg g defs desc title symbol use image switch path rect circle ellipse line polyline polygon text tspan
  textPath marker linearGradient radialGradient stop pattern clipPath mask a filter feBlend feColorMatrix feComposite
  feFlood feGaussianBlur feMerge feMergeNode feOffset`);
const LINKS = ['href', 'xlink:href', 'src'];
const OUTSIDE_URL = /@import|url\(\s*(?!["']?\s*(#|data:))/i;

function isActive(node: Element): boolean {
  if (ACTIVE.has(node.name)) return true;
  if (node.name === 'style') return OUTSIDE_URL.test(textOf(node));
  return /href|^on/i.test(node.attrs.attributeName ?? '');
}

function isHarmless(node: Element, name: string, value: string, inline: boolean): boolean {
  if (/^on/i.test(name) || name === 'xml:base' || OUTSIDE_URL.test(value)) return false;
  if (!LINKS.includes(name) || value.startsWith('#')) return true;
  if (node.name === 'a') return /^(https?|mailto):/i.test(value);
  return /^data:image\/(png|jpeg|gif)/i.test(value) || (inline && node.name === 'image' && value.startsWith('oebs/'));
}

/** Takes out of a drawing all that could run or fetch something. Says whether there was any. */
export function disarmSvg(root: Element, warn: Warn, inline: boolean = false): boolean {
  let found: Element | undefined;
  rewrite(root, (node) => {
    if (!isActive(node)) return undefined;
    found ??= node;
    return [];
  });
  walk(root, (node) => {
    for (const [name, value] of Object.entries(node.attrs)) {
      if (name.startsWith('xmlns') || isHarmless(node, name, value.trim(), inline)) continue;
      found ??= node;
      if (LINKS.includes(name)) node.attrs[name] = node.name === 'image' ? 'data:image/png;base64,' : '#';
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
