import { bareElement, type Element, isBlank } from '../../../base/xml/tree.js';
import type { Document } from '../document/document.js';

const CALLOUT_MARKS = ['co', 'area', 'areaset'];

/** For each kind of link, the attribute that names its targets, and what those must be. */
const KINDS: [link: string, attribute: string, targets: string[]][] = [
  ['biblioref', 'linkend', ['biblioentry', 'bibliomixed']],
  ['callout', 'arearefs', [...CALLOUT_MARKS, 'coref']],
  ['constraint', 'linkend', ['constraintdef']],
  ['coref', 'linkend', CALLOUT_MARKS],
  ['firstterm', 'linkend', ['glossentry', 'glossterm']],
  ['footnoteref', 'linkend', ['footnote']],
  ['glosssee', 'otherterm', ['glossentry', 'glossterm']],
  ['glossseealso', 'otherterm', ['glossentry', 'glossterm']],
  ['glossterm', 'linkend', ['glossentry', 'glossterm']],
  ['indexterm', 'startref', ['indexterm']],
  ['productionrecap', 'linkend', ['production']],
  ['synopfragmentref', 'linkend', ['synopfragment']],
];

/** A mark has no number to show for such a target, so it becomes a cross-reference in brackets. */
function asCrossReference(mark: Element): void {
  const { linkend, label, ...attrs } = mark.attrs;
  if (label || !mark.children.every(isBlank)) return;
  const xref = { ...bareElement('xref', { linkend }), file: mark.file, line: mark.line };
  Object.assign(mark, { name: 'phrase', attrs, children: [' (', xref, ')'] });
}

/** Warns of each link whose target is not of the kind that it needs. No grammar can say that. */
export function checkLinkKinds(doc: Document): void {
  for (const [name, attribute, targets] of KINDS) {
    for (const link of doc.all(name)) {
      for (const id of link.attrs[attribute]?.match(/\S+/g) ?? []) {
        const target = doc.target(id);
        if (!target || targets.includes(target.name)) continue;
        const fault = `this <${name}> leads to the <${target.name}> "${id}", where it needs <${targets[0]}>`;
        doc.book.warn(link, `${fault}; correct its ${attribute}, or use an <xref> or a <link>`);
        if (name === 'footnoteref' || name === 'coref') asCrossReference(link);
      }
    }
  }
}
