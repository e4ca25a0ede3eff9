import { UserError } from '../../../base/diagnostics.js';
import type { Includer } from '../../../base/xinclude/xinclude.js';
import { absoluteBase, baseOf, movedBase } from '../../../base/xml/base-uri.js';
import { childElements, cloneTree, type Element, isElement, walk } from '../../../base/xml/tree.js';

/** The resources that an assembly declares. Only those that are used are read. */
export class Resources {
  readonly #byId = new Map<string | undefined, { resource: Element; base: string }>();

  constructor(
    readonly assembly: Element,
    readonly includer: Includer,
    isWanted: (node: Element) => boolean,
  ) {
    const top = { file: assembly.file, base: baseOf(assembly, { file: undefined, base: '' }) };
    for (const group of childElements(assembly, 'resources').filter(isWanted)) {
      // assemble.xsl takes this base for a folder, with or without its last slash.
      const folder = group.attrs['xml:base']?.replace(/[^/]$/, '$&/');
      const outer = { file: group.file, base: movedBase(baseOf({ ...group, attrs: {} }, top), folder) };
      for (const resource of childElements(group, 'resource').filter(isWanted)) {
        const id = resource.attrs['xml:id'];
        if (!this.#byId.has(id)) this.#byId.set(id, { resource, base: baseOf(resource, outer) });
      }
    }
  }

  /** A copy of the element that the `resourceref` of `user` leads to. */
  contentFor(user: Element, depth: number): Element {
    const id = user.attrs.resourceref?.trim();
    const { resource, base = '' } = this.#byId.get(id) ?? {};
    if (!resource) throw new UserError(user, `no <resource> has the id "${id}"; correct the resourceref, or add one`);
    const { href = resource.attrs.fileref, grammar = 'docbook' } = resource.attrs;
    if (!/^docbook/i.test(grammar))
      throw new UserError(
        resource,
        `this resource is in "${grammar}", and transforms are not run; convert it to DocBook`,
      );
    const include = { ...resource, attrs: { href: href ?? '' }, children: [] };
    const content = href
      ? this.includer.include(include, this.assembly, base, depth).find(isElement)
      : this.#inline(resource, base);
    if (!content) throw new UserError(resource, 'this resource has no content; give it an href');
    return this.includer.reading.kept ? cloneTree(content) : content;
  }

  #inline(resource: Element, base: string): Element | undefined {
    const content = childElements(resource).find(({ name }) => name !== 'description' && !name.startsWith('?'));
    if (!content) return undefined;
    walk(content, (node) => this.includer.reading.spendElement(node, resource));
    const own = absoluteBase(baseOf(content, { file: resource.file, base }));
    return { ...cloneTree(content), attrs: { ...content.attrs, 'xml:base': own } };
  }
}
