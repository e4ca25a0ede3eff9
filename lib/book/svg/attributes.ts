import type { Warn } from '../../base/diagnostics.js';
import { languageTag } from '../../base/language.js';
import { SVG } from '../../base/xml/namespaces.js';
import { type Element, element } from '../../base/xml/tree.js';
import { PROPERTIES, REQUIRED, type Rule, VALUES } from './grammar.js';
import type { Sheets } from './sheets.js';

const ANYWHERE =
  /^(aria-(label|labelledby|describedby|roledescription|hidden)|data-[a-z\d_-]+|xml:space|(?!xlink:|xml:).+:.+)$/;
/** SVG 2 attributes that change the picture. A `set` gives an element one in a way that SVG 1.1 allows. */
const SETTABLE = /^(radialGradient fr|feGaussianBlur edgeMode|(rect|circle|ellipse|line|polyline|polygon) pathLength)$/;
const UNSAYABLE = /^(textPath (side|path)|symbol (x|y|refX|refY))$/;
/** An EPUB allows these only as attributes, and has them wherever they do something. */
const NOT_IN_CSS = /^(direction|unicode-bidi)$/;
const NEEDS_UNIT = /^(transform-origin|font-size|(letter|word)-spacing|baseline-shift)$/;
const NUMBER = /(?<![\w.#%+-])[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?(?![\w.%])/g;

/** A `transform` attribute in the syntax of CSS, which has commas, units, and no centre for a rotation. */
function cssTransform(value: string): string {
  return value.replace(/(\w+)\s*\(([^()]*)\)[\s,]*/g, (_, name: string, given: string) => {
    const numbers = given.trim().split(/[\s,]+/);
    const [angle, x = 0, y = 0] = numbers;
    if (name === 'rotate') return `translate(${x}px,${y}px) rotate(${angle}deg) translate(${-x}px,${-y}px) `;
    const unit = name === 'translate' ? 'px' : name.startsWith('skew') ? 'deg' : '';
    return `${name}(${numbers.map((number) => number + unit).join()}) `;
  });
}

/** Keeps the attributes that an element may have. What another did to the picture is done in a way that is allowed. */
export function conformAttributes(node: Element, rule: Rule, sheets: Sheets, warn: Warn): void {
  if (rule.attributes.has('*')) return;
  const { attrs } = node;
  for (const [name, value] of Object.entries(attrs)) {
    const isAllowed =
      rule.attributes.has(name) || (ANYWHERE.test(name) && !(node.name === 'style' && /^aria|space/.test(name)));
    if (isAllowed && VALUES.get(name)?.test(value) !== false) continue;
    const lang = /^(xml:)?lang$/.test(name) && languageTag(value);
    if (lang && (name === 'xml:lang' || !attrs['xml:lang'])) {
      attrs[name] = lang;
      continue;
    }
    delete attrs[name];
    const place = `${node.name} ${name}`;
    if (SETTABLE.test(place)) node.children.push(element('set', { attributeName: name, to: value }, [], SVG));
    else if (UNSAYABLE.test(place))
      warn(node, `an EPUB does not allow "${name}" on <${node.name}>, so it is left out; save the drawing as SVG 1.1`);
    else if (place === 'svg transform') sheets.suggest(node, name, cssTransform(value));
    else if (PROPERTIES.has(name) && !NOT_IN_CSS.test(name) && rule.attributes.has('style') && /^[^;{}!]+$/.test(value))
      sheets.suggest(node, name, NEEDS_UNIT.test(name) ? value.replace(NUMBER, '$&px') : value);
  }
  for (const [name, value] of Object.entries(REQUIRED[node.name] ?? {})) attrs[name] ??= value;
}
