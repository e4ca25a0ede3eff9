import { INSTRUCTION } from '../../../base/xml/namespaces.js';
import { type Element, isBlank, isElement, type Node } from '../../../base/xml/tree.js';
import { words } from '../../../book/xhtml/vocabulary.js';

/** What a break becomes for the templates. Its data is the look that it asks for. */
export const MARK = '?hdoc-look';

/** The instructions whose place in the text counts. */
export const BREAKS = words(`?hard-pagebreak ?asciidoc-pagebreak ?dbfo-need ${MARK}`);

/** The instructions that are meant for paper, known or not. */
export const FOR_PRINT = /^\?(db(suse-)?fo|.*((page|line|column)[-_]?break|new-?page))/i;

export interface PrintInstruction {
  node: Element;
  parent: Element;
  /** Whether nothing was written before it in its parent. */
  isFirst: boolean;
}

export const isContent = (node: Node): boolean => (isElement(node) ? node.ns !== INSTRUCTION : !isBlank(node));
