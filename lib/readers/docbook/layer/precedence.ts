import type { Warn } from '../../../base/diagnostics.js';
import { childElements, type Element, isElement } from '../../../base/xml/tree.js';
import { isXslt, type Module } from '../../../book/xslt/customisation.js';
import { moduleName } from '../../../book/xslt/program.js';
import { instruction } from './instructions.js';
import { placeText } from './triage.js';

const linkedBy = ({ links }: Module, kind: string): Module[] =>
  [...links].flatMap(([link, target]) => (link.name === kind && typeof target !== 'string' ? [target] : []));

/** A module, and all that it includes. */
const membersOf = (module: Module): Module[] => [module, ...linkedBy(module, 'include').flatMap(membersOf)];

/** The main module and those that are imported, in rising precedence. */
export function levelsOf(main: Module): Module[] {
  const imported = membersOf(main).flatMap((member) => linkedBy(member, 'import'));
  const levels = [...imported.flatMap(levelsOf), main];
  return levels.filter((level, index) => levels.lastIndexOf(level) === index);
}

/** The declarations of a module, with those of each included module in its place. */
function withIncluded({ root, links }: Module): Element[] {
  return childElements(root).flatMap((node) => {
    const target = links.get(node);
    if (!target) return [node];
    return node.name === 'include' && typeof target !== 'string' ? withIncluded(target) : [];
  });
}

/** All the declarations, in rising precedence. Of two parameters with one name and precedence, xsltproc takes the first. */
export function inPrecedence(main: Module, warn: Warn): Element[] {
  const ordered = levelsOf(main).flatMap((level) => {
    const firsts = new Map<string | undefined, Element>();
    return withIncluded(level).filter((node) => {
      if (!isXslt(node, 'param', 'variable')) return true;
      const { name } = node.attrs;
      const first = firsts.get(name) ?? node;
      firsts.set(name, first);
      if (first !== node)
        warn(node, `${name} is set aside here, since ${placeText(first)} declares it first; remove one of them`);
      return first === node;
    });
  });
  return [...new Set(ordered)];
}

/**
 * A module in which the one import is the level below, or `base` for the lowest. In xsltproc, `xsl:apply-imports` finds every
 * template of lower precedence, and not only those that its own module imports.
 */
export function chained(module: Module, all: Module[], levels: Module[], base: string): Element {
  const children = module.root.children.flatMap((node) => {
    const target = isElement(node) && module.links.get(node);
    if (!target) return [node];
    const isKept = node.name === 'include' && typeof target !== 'string';
    return isKept ? [{ ...node, attrs: { href: moduleName(all.indexOf(target)) } }] : [];
  });
  const level = levels.indexOf(module);
  const below = level > 0 ? moduleName(all.indexOf(levels[level - 1] as Module)) : base;
  return { ...module.root, children: level < 0 ? children : [instruction('import', { href: below }), ...children] };
}
