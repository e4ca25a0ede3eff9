import { collapsed, datatype, literal } from './datatypes.js';
import { type Name, type NameClass, type Pattern, type PatternOf, Patterns } from './patterns.js';
import { readSchemaFile, type SchemaNode, UnreadSchema } from './syntax.js';

const MOST_FILES = 1000;
export const START = '';

/** The `define` elements of a grammar, by their name. */
export type Definitions = Map<string, SchemaNode[]>;

interface Grammar {
  parent: Grammar | undefined;
  definitions: Definitions;
  /** Undefined while a definition is being compiled. */
  compiled: Map<string, Pattern | undefined>;
}

function singleName(written: string, node: SchemaNode, usual: string): NameClass {
  const [local = '', prefix] = written.trim().split(':').reverse();
  const ns = prefix ? node.prefixes[prefix] : usual;
  return { has: (name) => name.local === local && name.ns === ns, shown: [written.trim()] };
}

function nameClass(node: SchemaNode): NameClass {
  if (node.name === 'name') return singleName(node.text, node, node.ns);
  const inner = node.children.map(nameClass);
  const inInner: NameClass['has'] = (name) => inner.some(({ has }) => has(name));
  if (node.name === 'choice' || node.name === 'except')
    return { has: inInner, shown: inner.flatMap(({ shown }) => shown) };
  return { has: (name) => (node.name === 'anyName' || name.ns === node.ns) && !inInner(name), shown: [] };
}

/** A RELAX NG schema in XML syntax, as patterns. An element's content is compiled when a document first has one. */
export class Schema {
  readonly patterns = new Patterns();
  readonly start: Pattern;
  /** Whether it has let some text pass that it could not wholly judge. */
  wasRough = false;
  readonly #elements: PatternOf<'element'>[] = [];
  #files = 0;

  constructor(
    url: string,
    readonly read: (url: string) => Buffer | undefined,
    /** May change the outermost grammar before it is compiled. */
    readonly amend?: (definitions: Definitions) => void,
  ) {
    this.start = this.#compile(readSchemaFile(read(url), url, ''), undefined);
  }

  /** The definitions of an element by its own name, wherever they may stand. */
  definitionsOf(name: Name): PatternOf<'element'>[] {
    // Compiling one finds more, which this loop then meets.
    for (const definition of this.#elements) definition.content();
    return this.#elements.filter(({ names }) => names.shown.length > 0 && names.has(name));
  }

  /** Whether a text is what a pattern of data allows. */
  allows(pattern: Pattern, text: string): boolean {
    return (pattern.nullable && !collapsed(text)) || this.afterText(pattern, text).nullable;
  }

  afterText(pattern: Pattern, text: string): Pattern {
    const leaves = this.patterns.leaves(pattern, 'next');
    const matched = leaves.filter((leaf) => leaf.kind === 'text' || (leaf.kind === 'data' && leaf.allows(text)));
    this.wasRough ||= matched.some((leaf) => leaf.kind === 'data' && leaf.isRough);
    return this.patterns.after(pattern, matched, 'next');
  }

  #linked(link: SchemaNode): SchemaNode {
    const href = link.attrs.href ?? '';
    if (++this.#files > MOST_FILES || !URL.canParse(href, link.url)) throw new UnreadSchema(href);
    const url = new URL(href, link.url).href;
    return readSchemaFile(this.read(url), url, link.ns);
  }

  /** The `start` and `define` elements of a grammar. Those inside an `include` replace the included ones. */
  #components(holder: SchemaNode): SchemaNode[] {
    return holder.children.flatMap((node) => {
      if (node.name !== 'div' && node.name !== 'include') return [node];
      const own = this.#components(node);
      const replaced = new Set(own.map(({ attrs }) => attrs.name));
      const included = node.name === 'include' ? this.#components(this.#linked(node)) : [];
      return [...included.filter(({ attrs }) => !replaced.has(attrs.name)), ...own];
    });
  }

  #reference(name: string, grammar: Grammar | undefined): Pattern {
    const known = grammar?.compiled.get(name);
    if (known) return known;
    const definitions = grammar?.definitions.get(name);
    if (!grammar || !definitions || grammar.compiled.has(name)) throw new UnreadSchema(name);
    grammar.compiled.set(name, undefined);
    const parts = definitions.map(({ children }) => this.#group(children, grammar));
    const interleaves = definitions.some(({ attrs }) => attrs.combine === 'interleave');
    const pattern = interleaves ? this.patterns.join('interleave', parts) : this.patterns.choice(parts);
    grammar.compiled.set(name, pattern);
    return pattern;
  }

  #group(nodes: SchemaNode[], grammar: Grammar | undefined): Pattern {
    return this.patterns.join(
      'group',
      nodes.map((node) => this.#compile(node, grammar)),
    );
  }

  #named(node: SchemaNode, grammar: Grammar | undefined): Pattern {
    const { name, ns = '' } = node.attrs;
    const content = node.children.slice(name === undefined ? 1 : 0);
    const usual = node.name === 'element' ? node.ns : ns;
    const names = name === undefined ? nameClass(node.children[0] ?? node) : singleName(name, node, usual);
    if (node.name === 'attribute') {
      const value = content.length ? this.#group(content, grammar) : this.patterns.text;
      return this.patterns.leaf({ kind: 'attribute', names, content: value });
    }
    let compiled: Pattern | undefined;
    const leaf = this.patterns.leaf({
      kind: 'element',
      names,
      content: () => (compiled ??= this.#group(content, grammar)),
    });
    this.#elements.push(leaf as PatternOf<'element'>);
    return leaf;
  }

  #data(node: SchemaNode, grammar: Grammar | undefined): Pattern {
    const { type = 'token' } = node.attrs;
    if (node.name === 'value') return this.patterns.leaf({ kind: 'data', ...literal(type, node.text) });
    if (node.name === 'list') {
      const items = this.#group(node.children, grammar);
      const allows = (text: string): boolean =>
        (text.match(/[^ \t\r\n]+/g) ?? []).reduce((rest: Pattern, item) => this.afterText(rest, item), items).nullable;
      return this.patterns.leaf({ kind: 'data', allows, shown: 'a list of the values that the grammar gives' });
    }
    const params = node.children.filter(({ name }) => name === 'param');
    const data = datatype(
      type,
      params.map(({ attrs, text }) => [attrs.name ?? '', text]),
    );
    // An `except` is left to libxml2, since it would turn what is allowed here for lack of knowledge into a fault.
    return this.patterns.leaf({ kind: 'data', ...data, isRough: data.isRough || params.length < node.children.length });
  }

  #compile(node: SchemaNode, grammar: Grammar | undefined): Pattern {
    const { patterns } = this;
    const parts = (): Pattern[] => node.children.map((inner) => this.#compile(inner, grammar));
    const all = (): Pattern => this.#group(node.children, grammar);
    switch (node.name) {
      case 'empty':
      case 'notAllowed':
      case 'text':
        return patterns[node.name];
      case 'element':
      case 'attribute':
        return this.#named(node, grammar);
      case 'data':
      case 'value':
      case 'list':
        return this.#data(node, grammar);
      case 'group':
      case 'interleave':
        return patterns.join(node.name, parts());
      case 'choice':
        return patterns.choice(parts());
      case 'optional':
        return patterns.choice([all(), patterns.empty]);
      case 'oneOrMore':
        return patterns.oneOrMore(all());
      case 'zeroOrMore':
        return patterns.choice([patterns.oneOrMore(all()), patterns.empty]);
      case 'mixed':
        return patterns.join('interleave', [all(), patterns.text]);
      case 'ref':
      case 'parentRef':
        return this.#reference(node.attrs.name ?? '', node.name === 'ref' ? grammar : grammar?.parent);
      case 'externalRef':
        return this.#compile(this.#linked(node), grammar);
      case 'grammar': {
        const definitions: Definitions = new Map();
        for (const part of this.#components(node))
          definitions.set(part.attrs.name ?? START, [...(definitions.get(part.attrs.name ?? START) ?? []), part]);
        if (!grammar) this.amend?.(definitions);
        return this.#reference(START, { parent: grammar, definitions, compiled: new Map() });
      }
      default:
        throw new UnreadSchema(node.name);
    }
  }
}
