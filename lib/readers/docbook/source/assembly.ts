import { notice, UserError, type Warn } from '../../../base/diagnostics.js';
import { listed } from '../../../base/text.js';
import type { Includer } from '../../../base/xinclude/xinclude.js';
import { absoluteBase, baseOf } from '../../../base/xml/base-uri.js';
import { DOCBOOK } from '../../../base/xml/namespaces.js';
import { child, childElements, type Element, find, isElement, type Node } from '../../../base/xml/tree.js';
import { words } from '../../../book/xhtml/vocabulary.js';
import type { Parameters } from '../parameters/parameters.js';
import { isInfo } from '../vocabulary/vocabulary.js';
import { Filters } from './assembly-filters.js';
import { Resources } from './assembly-resources.js';
import { profileFilter } from './profile.js';

const TITLES = words('title subtitle titleabbrev');
/** What a module holds that is about the module, and no part of the document. */
const DIRECTIONS = words('output filterin filterout merge info revhistory description');
const OWN_ATTRIBUTES = ['xml:id', 'xml:lang', 'xreflabel'];

const isTitle = (node: Node): node is Element => isElement(node) && TITLES.has(node.name);
const isHead = (node: Node): boolean => isElement(node) && (TITLES.has(node.name) || isInfo(node.name));
const isYes = (value: string | undefined): boolean => /^\s*(true|yes|1)\s*$/.test(value ?? '');

function chooseStructure(assembly: Element, params: Parameters): Element {
  const structures = childElements(assembly, 'structure').filter(profileFilter(params));
  // DAPS projects name a structure with ROOTID.
  const isRoot = !params['structure.id'] && structures.some(({ attrs }) => attrs['xml:id'] === params.rootid);
  const parameter = isRoot ? 'rootid' : params['structure.id'] ? 'structure.id' : 'output.type';
  const attribute = parameter === 'output.type' ? 'type' : 'xml:id';
  const wanted = params[parameter];
  const chosen = structures.find(({ attrs }) => !wanted || attrs[attribute] === wanted);
  const named = (name: string): string => listed(structures.flatMap(({ attrs }) => attrs[name] ?? [])) || 'none';
  if (structures.length === 0) throw new UserError(assembly, 'this assembly has no <structure>; add one');
  if (!chosen)
    throw new UserError(
      assembly,
      `no <structure> has the ${attribute} "${wanted}"; set ${parameter} to one that is there: ${named(attribute)}`,
    );
  if (!wanted && structures.length > 1) {
    const cure = `to build another, set the parameter structure.id (ids: ${named('xml:id')})`;
    notice(chosen, `this is the first of ${structures.length} structures, and the one that is built; ${cure}`);
  }
  return chosen;
}

/** Lists of metadata, the strongest first. An element hides those of its name in the lists after it. */
function merged(lists: Element[][]): Element[] {
  const result: Element[] = [];
  for (const list of lists) {
    const hidden = new Set(result.map(({ name }) => name));
    for (const node of list) if (!hidden.has(node.name)) result.push(node);
  }
  return result;
}

/** Where an element has left its parent, it takes along the base that it had there. */
function rebased(nodes: Node[], parent: Element): Node[] {
  if (!('xml:base' in parent.attrs)) return nodes;
  const outer = { file: parent.file, base: baseOf(parent, { file: undefined, base: '' }) };
  for (const node of nodes.filter(isElement)) node.attrs['xml:base'] = absoluteBase(baseOf(node, outer));
  return nodes;
}

class Assembler {
  readonly #resources: Resources;
  readonly #warn: Warn;
  readonly #isWanted: (node: Element) => boolean;
  readonly #formats: (string | undefined)[];

  constructor(
    assembly: Element,
    structure: Element,
    includer: Includer,
    readonly params: Parameters,
  ) {
    this.#warn = includer.reading.warn;
    this.#isWanted = profileFilter(params);
    this.#resources = new Resources(assembly, includer, this.#isWanted);
    this.#formats = [params['output.format'], structure.attrs.defaultformat].filter(Boolean);
  }

  /** What a structure or a module stands for. */
  realise(module: Element, outer: Filters, depth: number): Node[] {
    if (!this.#isWanted(module) || !outer.keeps(module) || isYes(this.#setting(module, 'suppress'))) return [];
    const filters = outer.within(module);
    const source = module.attrs.resourceref ? this.#resources.contentFor(module, depth) : undefined;
    if (source && !(filters.keeps(source) && this.#isWanted(source))) return [];
    if (source) filters.prune(source, this.#warn);
    if (source && isYes(this.#setting(module, 'omittitles'))) {
      for (const holder of [source, ...childElements(source).filter(({ name }) => isInfo(name))])
        holder.children = holder.children.filter((node) => !isTitle(node));
    }
    const inner: Node[] = [];
    for (const node of childElements(module).filter(({ name }) => !DIRECTIONS.has(name) && !TITLES.has(name))) {
      const nodes = node.name === 'module' ? this.realise(node, filters, depth + 1) : [node];
      for (const item of nodes) inner.push(item);
    }
    if (source && depth > 0 && isYes(this.#setting(module, 'contentonly')))
      return [...rebased(source.children, source), ...inner];
    const body = source?.children.filter((node) => !isHead(node)) ?? [];
    const info = this.#info(module, source, filters, depth);
    const { file, line } = source ?? module;
    const attrs = this.#attributes(module, source);
    return [{ name: this.#name(module, source), ns: DOCBOOK, attrs, children: [info, ...body, ...inner], file, line }];
  }

  /** From the `output` for the format, or else from one for any format, or else from the module itself. */
  #setting(module: Element, name: string): string | undefined {
    const outputs = childElements(module, 'output').filter(({ attrs }) => name in attrs);
    const formatsOf = ({ attrs }: Element): (string | undefined)[] =>
      (attrs.format ?? attrs.outputformat)?.split(/[\s;]+/) ?? [];
    const candidates = [
      ...this.#formats.flatMap((format) => outputs.filter((output) => formatsOf(output).includes(format))),
      ...outputs.filter((output) => formatsOf(output).length === 0),
      module,
      // With no word for this format, assemble.xsl takes any. That must not leave text out.
      ...(name === 'renderas' ? outputs : []),
    ];
    return candidates.find(({ attrs }) => name in attrs)?.attrs[name];
  }

  #name(module: Element, source: Element | undefined): string {
    const { 'root.default.renderas': forRoot, 'topic.default.renderas': forTopic } = this.params;
    const usual =
      module.name === 'structure' ? (source?.name ?? forRoot) : (source?.name === 'topic' && forTopic) || source?.name;
    const name = this.#setting(module, 'renderas')?.trim().replace(/^.*:/, '') || usual;
    if (name && /^[a-z][a-z\d]*$/i.test(name)) return name;
    throw new UserError(
      module,
      `this <${module.name}> does not say which element it is; give it a renderas, such as "section"`,
    );
  }

  #attributes(module: Element, source: Element | undefined): Element['attrs'] {
    const attrs = { ...source?.attrs };
    for (const name of OWN_ATTRIBUTES) {
      const value = module.attrs[name] ?? (name === 'xml:id' ? undefined : child(module, 'merge')?.attrs[name]);
      if (value) attrs[name] = value;
    }
    const file = this.#setting(module, 'file');
    if (file) attrs['dbhtml-filename'] = file;
    return attrs;
  }

  #info(module: Element, source: Element | undefined, filters: Filters, depth: number): Element {
    const merge = child(module, 'merge');
    const shared = merge?.attrs.resourceref ? this.#resources.contentFor(merge, depth) : undefined;
    const sharedInfo = shared && find(shared, ({ name }) => name === 'info');
    if (merge && shared && !sharedInfo)
      throw new UserError(merge, 'the resource of this <merge> has no <info>; add one, or name another resource');
    const own = childElements(source).find(({ name }) => isInfo(name));
    const lists = [
      childElements(merge),
      module.children.filter(isTitle),
      childElements(sharedInfo),
      source?.children.filter(isTitle) ?? [],
      childElements(own),
    ];
    const children = merged(lists.map((list) => list.filter((node) => this.#isWanted(node) && filters.keeps(node))));
    const id = merge?.attrs['xml:id'];
    const { file, line } = source ?? module;
    const info = {
      name: 'info',
      ns: DOCBOOK,
      attrs: { ...own?.attrs, ...(id && { 'xml:id': id }) },
      children,
      file,
      line,
    };
    filters.prune(info, this.#warn);
    return info;
  }
}

/** The document that a DocBook 5 assembly describes. */
export function realiseAssembly(assembly: Element, includer: Includer, params: Parameters): Element {
  const structure = chooseStructure(assembly, params);
  for (const unread of childElements(assembly, 'relationships'))
    includer.reading.warn(unread, '<relationships> make no links here; write them as xref or link in the topics');
  const assembler = new Assembler(assembly, structure, includer, params);
  const root = assembler.realise(structure, new Filters(params), 0).find(isElement);
  if (!root) throw new UserError(structure, 'all of this structure is left out by its filters; correct them');
  const lang = structure.attrs['xml:lang'] ?? assembly.attrs['xml:lang'];
  if (lang) root.attrs['xml:lang'] ??= lang;
  return root;
}
