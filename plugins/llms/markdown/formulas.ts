import { type Element, type Node, textOf } from '../../../kit/index.js';
import { type Block, collapsed, first, html, type Inline, isElement, paragraph, startTag, text } from './tree.js';

/** What a parser that knows no formulas would take for Markdown. */
const MARKUP = /[*`~$\n]|\\[^a-z ]|\\$|(?<![\p{L}\p{N}])_|<\S|\]\(|\[\^|&#?\w+;/iu;

function texOf(math: Element): string | undefined {
  const annotation = first(math, ({ attrs }) => /^(application\/x-)?(la)?tex$/i.test(attrs.encoding ?? ''));
  return (annotation && textOf(annotation).trim()) || undefined;
}

/** Its tags as they are, and its text as Markdown's. */
function mathml(node: Node): Inline[] {
  if (!isElement(node)) return node.trim() ? [text(node)] : [];
  const kept = Object.keys(node.attrs).filter((name) => !/^(id|class|style|tabindex|xmlns)\b/.test(name));
  return [html(startTag(node, ...kept)), ...node.children.flatMap(mathml), html(`</${node.name}>`)];
}

export function inlineFormula(math: Element): Inline[] {
  const source = texOf(math);
  if (source === undefined) return mathml(math);
  // On one line, a comment would take all that follows it.
  const tex = collapsed(source.replace(/(\\.)|%.*/g, '$1')).trim();
  if (MARKUP.test(tex) || tex.includes('|')) return [html('$'), { type: 'inlineCode', value: tex }, html('$')];
  return [html(`$${tex}$`)];
}

export function displayedFormula(math: Element): Block {
  const tex = texOf(math);
  if (tex === undefined) return paragraph(mathml(math));
  return MARKUP.test(tex) ? { type: 'code', lang: 'math', value: tex } : paragraph([html(`$$${tex}$$`)]);
}
