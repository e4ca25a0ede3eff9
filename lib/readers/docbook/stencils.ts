import { isElement, type Node } from '../../base/xml/tree.js';
import { words } from '../../book/xhtml/vocabulary.js';
import type { StencilRules } from '../../book/xslt/stencils.js';

/** Elements whose template only wraps their content, wherever they stand, and looks at no more than their name, role and class. */
const PLAIN =
  words(`abbrev acronym anchor application citetitle classname code command computeroutput constant emphasis envar filename
  firstterm foreignphrase function glossterm guibutton guilabel guimenu guimenuitem indexentry indexterm keycap link literal option
  package para parameter phrase primaryie prompt quote replaceable returnvalue secondaryie simpara symbol systemitem tertiaryie
  token type userinput varname wordasword xref`);
/** Attributes that those templates only copy. */
const COPIED = words('id lang linkend url data-index');
/** Elements whose template passes all such children on, in their order. */
const HOLDERS = words(`para simpara programlisting screen term entry listitem glossdef footnote note indexdiv lotentry
  chapter appendix section sect1 sect2 sect3 sect4 sect5`);

/** Elements whose template looks at the text inside them, as those of a bibliography do. */
const READERS = words('quote cmdsynopsis arg group funcdef macrodef paramdef');

function isPlain(node: Node, inQuote: boolean): boolean {
  if (!isElement(node)) return true;
  if (node.ns !== '' || !PLAIN.has(node.name) || (inQuote && node.name === 'quote')) return false;
  for (const name in node.attrs) if (name !== 'role' && name !== 'class' && !COPIED.has(name)) return false;
  return node.children.every((item) => isPlain(item, inQuote || node.name === 'quote'));
}

export const STENCILS: StencilRules = {
  ns: '',
  wrapper: 'para',
  isCopied: (_, attribute) => COPIED.has(attribute),
  isPlain: (node) => isPlain(node, false),
  isHolder: ({ name }) => HOLDERS.has(name),
  isReader: ({ name }) => READERS.has(name) || name.startsWith('biblio'),
};
