import { ANY_NODE, AXES, nodesOn, passes } from '../xpath/axes.js';
import { beyond } from '../xpath/beyond.js';
import { formatInteger } from '../xpath/functions.js';
import type { View } from '../xpath/nodes.js';
import { asNode, exactlyOne, numberOf } from '../xpath/values.js';
import { onlyOf } from './grammar.js';
import type { Compiler, Run } from './model.js';
import { compilePattern } from './patterns.js';
import { braces, expression } from './values.js';

type Matches = (node: View) => boolean;

/** The numbers of a node's counted ancestors among their siblings, outermost first. */
function placesOf(node: View, counts: Matches, isStart: Matches): number[] {
  const places: number[] = [];
  const hasStart = AXES['ancestor-or-self'](node, ANY_NODE, (above) => {
    if (counts(above)) places.unshift(nodesOn('preceding-sibling', above).filter(counts).length + 1);
    return isStart(above);
  });
  return hasStart ? places : beyond('an xsl:number whose "from" matches nothing');
}

function formatted(numbers: number[], format: string): string {
  const [before = '', ...parts] = format.split(/([\p{L}\p{N}]+)/u);
  const after = parts.pop() ?? beyond(`the format "${format}"`);
  const written = numbers.map((number, index) => {
    const at = Math.min(index * 2, parts.length - 1);
    return (index > 0 ? (parts[at - 1] ?? '.') : '') + formatInteger(number, parts[at] as string);
  });
  return before + written.join('') + after;
}

/** `xsl:number`, without `level="any"`. */
export const number: Compiler = (node, setting) => {
  const { value, level = 'single', count, from, format = '1' } = node.attrs;
  onlyOf(node);
  if (!/^(single|multiple)$/.test(level) || `${count}${from}`.includes('$')) beyond('this xsl:number');
  const given = value === undefined ? undefined : expression(value, setting);
  const [counts, starts] = [count, from].map((text) => {
    const any = text === undefined ? undefined : compilePattern(text, setting);
    return any && ((run: Run) => (one: View) => any.some(({ matches }) => matches(one, run)));
  });
  const formatOf = braces(format, setting);
  const placesIn = (self: View, run: Run): number[] =>
    placesOf(self, counts?.(run) ?? ((other) => passes(other, self)), starts?.(run) ?? (({ parent }) => !parent));
  return (context, out) => {
    const numbers = given
      ? [Math.round(numberOf(exactlyOne(given(context))))]
      : placesIn(asNode(context.item), context.frame.run);
    out.text(formatted(level === 'single' ? numbers.slice(-1) : numbers, formatOf(context)));
  };
};
