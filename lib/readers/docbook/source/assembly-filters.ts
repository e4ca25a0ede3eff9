import type { Warn } from '../../../base/diagnostics.js';
import { childElements, type Element, isElement, walk } from '../../../base/xml/tree.js';
import type { Parameters } from '../parameters/parameters.js';
import { EFFECTIVITY } from '../vocabulary/vocabulary.js';
import { effectivityOf } from './profile.js';
import { fitRowSpans, TABLES } from './row-spans.js';

interface Rule {
  out: ReadonlySet<string>;
  /** When set, the only values that are kept. */
  only?: ReadonlySet<string> | undefined;
}

/** The `filterin` and `filterout` elements in force at one module of an assembly. */
export class Filters {
  constructor(
    readonly params: Parameters,
    readonly rules: ReadonlyMap<string, Rule> = new Map(),
  ) {}

  /** With a module's own added. A `filterin` takes back a `filterout` before it; with none, it leaves out the other values. */
  within(module: Element): Filters {
    const rules = new Map(this.rules);
    for (const filter of childElements(module).filter(({ name }) => /^filter(in|out)$/.test(name))) {
      for (const name of EFFECTIVITY) {
        const values = effectivityOf(filter, name, this.params);
        if (values.length === 0) continue;
        const { out, only }: Rule = rules.get(name) ?? { out: new Set() };
        const stillOut = new Set([...out].filter((value) => !values.includes(value)));
        const onlyTakesBack = !only && stillOut.size < out.size;
        if (filter.name === 'filterout') rules.set(name, { out: new Set([...out, ...values]), only });
        else
          rules.set(name, { out: stillOut, only: onlyTakesBack ? undefined : new Set([...(only ?? []), ...values]) });
      }
    }
    return new Filters(this.params, rules);
  }

  /** As in profiling, an element with several values stays if any of them does. */
  keeps(node: Element): boolean {
    return [...this.rules].every(([name, { out, only }]) => {
      const values = effectivityOf(node, name, this.params);
      return values.length === 0 || values.some((value) => !out.has(value) && (only?.has(value) ?? true));
    });
  }

  prune(root: Element, warn: Warn): void {
    if (this.rules.size === 0) return;
    const keeps = (node: Element): boolean => this.keeps(node);
    walk(root, (node) => {
      if (TABLES.has(node.name)) node.children = fitRowSpans(node, keeps, warn);
      node.children = node.children.filter((item) => !isElement(item) || keeps(item));
    });
  }
}
