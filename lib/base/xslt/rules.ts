import type { NodeKind, View } from '../xpath/nodes.js';
import type { Mode, TemplateRule } from './model.js';

/** The rules of a mode. A node is tried against only those for its kind and name. */
export class Rules implements Mode {
  copies = false;
  readonly #all: TemplateRule[];
  readonly #known: Record<NodeKind, Map<string, TemplateRule[]>> = {
    document: new Map(),
    element: new Map(),
    attribute: new Map(),
    text: new Map(),
    instruction: new Map(),
    comment: new Map(),
  };

  /** `written` are in the order of the stylesheet, where the later of two equals wins. */
  constructor(written: Omit<TemplateRule, 'rank'>[]) {
    this.#all = written
      .toReversed()
      .sort((a, b) => b.level.precedence - a.level.precedence || b.priority - a.priority)
      .map((rule, rank) => ({ ...rule, rank }));
  }

  rulesFor({ kind, name }: View): TemplateRule[] {
    const byName = this.#known[kind];
    let rules = byName.get(name);
    if (!rules) {
      rules = this.#all.filter((rule) => (rule.kind ?? kind) === kind && (rule.name ?? name) === name);
      byName.set(name, rules);
    }
    return rules;
  }
}
