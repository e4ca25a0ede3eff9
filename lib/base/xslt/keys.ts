import { ANY_NODE, AXES, nodesOn } from '../xpath/axes.js';
import { beyond } from '../xpath/beyond.js';
import type { Tree, View } from '../xpath/nodes.js';
import { oldString } from '../xpath/old-values.js';
import { strictString } from '../xpath/signature.js';
import type { Execution, KeyDefinition } from './model.js';

type Index = Map<string, View[]>;

const NO_NODES: View[] = [];

/** The indexes behind `key()`, each made when it is first read. */
export class Keys {
  readonly #indexes = new WeakMap<Tree, Map<string, Index>>();

  constructor(
    readonly definitions: ReadonlyMap<string, KeyDefinition[]>,
    readonly run: Execution,
  ) {}

  /** In XSLT 1.0, a key that nothing declares finds nothing. */
  find(name: string, value: string, root: View, isOld: boolean): View[] {
    const indexes = this.#indexes.get(root.tree) ?? new Map<string, Index>();
    if (!indexes.has(name)) {
      const keys = this.definitions.get(name) ?? (isOld ? [] : beyond(`the key ${name}`));
      this.#indexes.set(root.tree, indexes.set(name, this.#index(keys, root)));
    }
    return indexes.get(name)?.get(value) ?? NO_NODES;
  }

  #index(keys: KeyDefinition[], root: View): Index {
    const index: Index = new Map();
    const file = (node: View): void => {
      for (const { patterns, use, isOld } of keys) {
        if (!patterns.some(({ matches }) => matches(node, this.run))) continue;
        for (const value of use(this.run.contextAt(node)).map(isOld ? oldString : strictString)) {
          if (index.get(value)?.at(-1) !== node) index.get(value)?.push(node) ?? index.set(value, [node]);
        }
      }
    };
    const patterns = keys.flatMap((key) => key.patterns);
    const isForElements = patterns.every(({ kind }) => kind === 'element');
    const [only] = patterns.length === 1 ? patterns : [];
    const test = isForElements
      ? { ...ANY_NODE, kind: 'element' as const, name: only?.name, attribute: only?.attribute }
      : ANY_NODE;
    AXES['descendant-or-self'](root, test, (node) => {
      for (const one of isForElements ? [node] : [node, ...nodesOn('attribute', node)]) file(one);
      return false;
    });
    return index;
  }
}
