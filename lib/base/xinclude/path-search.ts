import { fault } from '../xpath/beyond.js';
import type { Globals, Names } from '../xpath/context.js';
import { compile } from '../xpath/expressions.js';
import { ordered, View } from '../xpath/nodes.js';
import { mayGoByPosition } from '../xpath/steps.js';
import type { AxisStep, Syntax } from '../xpath/syntax.js';
import type { Items } from '../xpath/values.js';
import { addTo, type PointedTree } from './pointed-tree.js';

type Path = Syntax & { kind: 'binary' };

/** Stands for the nodes that the part of a path before it gave. */
const FOUND: Syntax = { kind: 'variable', name: 'found' };

const lacking = (): never => fault('what only a stylesheet has');
const NAMES: Names = {
  hasVariable: () => true,
  hasFunction: () => false,
  functionNamed: () => undefined,
  signsNamed: lacking,
};

const isPath = (syntax: Syntax): syntax is Path => syntax.kind === 'binary' && syntax.operator.startsWith('/');
const isRelative = (syntax: Syntax): boolean =>
  isPath(syntax) ? isRelative(syntax.left) : syntax.kind === 'step' || syntax.kind === 'context';
const filter = (base: Syntax, predicates: Syntax[]): Syntax => ({ kind: 'filter', base, predicates });

/** The two sides of a predicate such as `@id = 'a'`, or of one that needs such a comparison to hold. */
function comparisonIn(syntax: Syntax): { key: Syntax; value: string } | undefined {
  if (syntax.kind !== 'binary') return undefined;
  const { operator, left, right } = syntax;
  if (operator === 'and') return comparisonIn(left) ?? comparisonIn(right);
  const [key, other] = left.kind === 'literal' ? [right, left] : [left, right];
  const isComparison = operator === '=' && other.kind === 'literal' && typeof other.value === 'string';
  return isComparison && isRelative(key) ? { key, value: other.value as string } : undefined;
}

function groupedByParent(nodes: View[]): View[][] {
  const groups = new Map<unknown, View[]>();
  for (const node of nodes) addTo(groups, node.parent?.element, node);
  return [...groups.values()];
}

/**
 * Evaluates XPath on one tree. The pointers of a book differ mostly in a name or a number, so a step such as
 * `//section[@id = 'a']` or `/chapter[7]` is taken once for all values, and then looked up.
 */
export class PathSearch {
  constructor(readonly tree: PointedTree) {}

  nodes(syntax: Syntax): View[] {
    if (syntax.kind === 'sequence') return this.nodes(syntax.parts[0] as Syntax);
    if (syntax.kind === 'binary' && syntax.operator === '|')
      return ordered([...this.nodes(syntax.left), ...this.nodes(syntax.right)]);
    if (syntax.kind === 'filter') {
      const { base, predicates } = syntax;
      const index = this.#index([base], () => new Map([['', this.nodes(base)]]));
      return this.#evaluate(filter(FOUND, predicates), index.get(''));
    }
    if (syntax.kind === 'step')
      return this.nodes({ kind: 'binary', operator: '/', left: { kind: 'root' }, right: syntax });
    if (!isPath(syntax)) return this.#evaluate(syntax);
    const known = syntax.right.kind === 'step' ? this.#lookUp(syntax, syntax.right) : undefined;
    return known ?? this.#evaluate({ ...syntax, left: FOUND }, this.nodes(syntax.left));
  }

  #lookUp(path: Path, step: AxisStep): View[] | undefined {
    const { axis, predicates } = step;
    const [first, ...others] = predicates;
    if (!first || (axis !== 'child' && (axis !== 'descendant' || predicates.some(mayGoByPosition)))) return undefined;
    const all = { ...path, right: { ...step, predicates: [] } };
    const narrowed = (nodes: View[] = [], tests: Syntax[]): View[] =>
      tests.some(mayGoByPosition)
        ? ordered(groupedByParent(nodes).flatMap((siblings) => this.#evaluate(filter(FOUND, tests), siblings)))
        : this.#evaluate(filter(FOUND, tests), nodes);
    if (first.kind === 'literal' && typeof first.value === 'number')
      return narrowed(this.#index([all, 0], () => this.#byPosition(all)).get(first.value), others);
    const { key, value = '' } = (!mayGoByPosition(first) && comparisonIn(first)) || {};
    return key && narrowed(this.#index([all, key], () => this.#byValue(all, key)).get(value), predicates);
  }

  #byPosition(path: Path): Map<number, View[]> {
    const index = new Map<number, View[]>();
    const counts = new Map<unknown, number>();
    for (const node of this.nodes(path)) {
      const position = (counts.get(node.parent?.element) ?? 0) + 1;
      counts.set(node.parent?.element, position);
      addTo(index, position, node);
    }
    return index;
  }

  #byValue(path: Path, key: Syntax): Map<string, View[]> {
    const index = new Map<string, View[]>();
    const keysOf = this.#compile(key);
    for (const node of this.nodes({ ...path, right: { ...(path.right as AxisStep), predicates: [key] } }))
      for (const text of new Set(keysOf(node).map((item) => (item as View).text))) addTo(index, text, node);
    return index;
  }

  #index(about: unknown[], make: () => Map<string | number, View[]>): Map<string | number, View[]> {
    const { indexes } = this.tree;
    const name = JSON.stringify(about);
    const index = indexes.get(name) ?? make();
    indexes.set(name, index);
    return index;
  }

  #compile(syntax: Syntax, found: View[] = []): (item: View) => Items {
    const naming = { scope: new Map(), defaultNs: '', isOld: true };
    const value = compile(syntax, { ...naming, locals: new Map(), slots: { count: 0 }, declared: NAMES, place: {} });
    const run: Globals = {
      variable: () => found,
      keyed: (_, id) => this.tree.ids.get(id) ?? [],
      load: lacking,
      textNode: lacking,
    };
    const frame = { run, slots: [], captured: undefined };
    return (item) => value({ item, position: 1, size: 1, current: item, frame });
  }

  #evaluate(syntax: Syntax, found?: View[]): View[] {
    const items = this.#compile(syntax, found)(this.tree.document);
    return items.every((item) => item instanceof View) ? (items as View[]) : fault('a value in the place of nodes');
  }
}
