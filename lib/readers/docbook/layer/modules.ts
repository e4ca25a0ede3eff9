import { type Element, isElement } from '../../../base/xml/tree.js';
import type { Customisation } from '../../../book/xslt/customisation.js';
import { linked, moduleName, type Program, programOf, shippedUrl } from '../../../book/xslt/program.js';
import { isDocbook } from './expressions.js';
import { chained, levelsOf } from './precedence.js';
import { F, OURS } from './uses.js';

const PREFIXES = { [`xmlns:${F}`]: OURS, [`xmlns:${F}-exsl`]: 'http://exslt.org/common' };

/** The layer's modules over `base`, with each declaration replaced by what `standIns` has for it, if anything. */
export function layerProgram(
  custom: Customisation,
  standIns: ReadonlyMap<Element, Element[]>,
  base: Element[],
): Program {
  const { modules, stock } = custom;
  const baseUrl = base.length > 0 ? moduleName(modules.length) : shippedUrl('docbook');
  const levels = levelsOf(modules[0]);
  const roots = modules.map((module) => {
    const root =
      stock.size > 0
        ? chained(module, modules, levels, baseUrl)
        : linked(module, modules, (name) => (name === 'docbook' ? baseUrl : shippedUrl(name)));
    const attrs = Object.entries(root.attrs).map(([name, value]) => [
      name,
      isDocbook(value) && !name.includes(':') ? '' : value,
    ]);
    const isDeclaration = (node: Element): boolean => module.root.children.includes(node);
    const children = root.children.flatMap((node) =>
      isElement(node) && isDeclaration(node) ? (standIns.get(node) ?? []) : [node],
    );
    return { ...root, attrs: { ...Object.fromEntries(attrs), ...PREFIXES }, children };
  });
  return programOf(custom, [...roots, ...base]);
}
