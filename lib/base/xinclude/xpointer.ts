import { notice, type Place, UserError } from '../diagnostics.js';
import { OutOfTime, type TimeBudget } from '../time-budget.js';
import { XML } from '../xml/namespaces.js';
import type { Scope } from '../xml/scope.js';
import { Beyond, isOutOfRoom } from '../xpath/beyond.js';
import type { View } from '../xpath/nodes.js';
import { PathSearch } from './path-search.js';
import type { PointedTree } from './pointed-tree.js';
import { parseXPathOne } from './xpath-one.js';

const XPATH = /^xp(ointer|ath1?)$/;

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

function byChildNumbers(tree: PointedTree, data: string): View[] {
  const [id, ...steps] = data.trim().split('/');
  let node = id ? tree.ids.get(id)?.[0] : steps[0] === '1' ? tree.document : undefined;
  for (const step of steps) node &&= tree.childrenOf(node)[Number(step) - 1];
  return node ? [node] : [];
}

/** A path of plain steps such as `/sect1/sect2[1]/para[2]` finds those names in any namespace. */
function byPlainPath(tree: PointedTree, xpath: string): View[] | undefined {
  if (!/^(\/[\w-]+(\[\d+\])?)+$/.test(xpath)) return undefined;
  let nodes = [tree.document];
  for (const [, name, position] of xpath.matchAll(/\/([\w-]+)(?:\[(\d+)\])?/g)) {
    nodes = nodes.flatMap((node) => {
      const named = tree.childrenOf(node, name);
      return position ? (named[Number(position) - 1] ?? []) : named;
    });
  }
  return nodes;
}

function byXPath(tree: PointedTree, xpath: string, scope: Scope, place: Place, budget: TimeBudget): View[] {
  const key = JSON.stringify([xpath, ...scope]);
  try {
    const found =
      tree.answers.get(key) ?? budget.run(tree.size, () => new PathSearch(tree).nodes(parseXPathOne(xpath, scope)));
    tree.answers.set(key, found);
    return found.filter(({ kind }) => kind === 'element' || kind === 'text' || kind === 'attribute');
  } catch (error) {
    if (error instanceof OutOfTime)
      throw new UserError(place, `the xpointer "${xpath}" takes too long; point at an id`);
    if (!(error instanceof Beyond) && !isOutOfRoom(error)) throw error;
    throw new UserError(place, `the xpointer "${xpath}" is not valid XPath 1.0; correct it`);
  }
}

/** The nodes that an XPointer picks: a bare id, or the first `element()`, `xpointer()` or `xpath()` part that finds any. */
export function selectByPointer(tree: PointedTree, pointer: string, place: Place, budget: TimeBudget): View[] {
  if (!pointer.includes('(')) return byChildNumbers(tree, pointer);
  const scope = new Map([['xml', XML]]);
  for (const [scheme, data] of partsOf(pointer, place)) {
    const [, prefix, ns = ''] = /^([\w.-]+)\s*=(.*)/s.exec(data.trim()) ?? [];
    let nodes: View[] = [];
    if (scheme === 'xmlns' && prefix) scope.set(prefix, ns.trim());
    else if (scheme === 'element') nodes = byChildNumbers(tree, data);
    else if (XPATH.test(scheme))
      nodes = byPlainPath(tree, data.trim()) ?? byXPath(tree, data.trim(), scope, place, budget);
    if (nodes.length > 0) return nodes;
  }
  return [];
}
