import { messageOf } from '../diagnostics.js';
import type { Warn } from '../xml/decode.js';
import { parseXml } from '../xml/parse.js';
import { addClass, type Element, findAll, textOf } from '../xml/tree.js';

const DELIMITED = /^(?:\$\$([\s\S]*)\$\$|\\\[([\s\S]*)\\\]|\$([\s\S]*)\$|\\\(([\s\S]*)\\\))$/;

/** Puts MathML in the place of the TeX in each element that `isFormula` picks. One that does not parse stays as text. */
export async function typesetFormulas(root: Element, isFormula: (node: Element) => boolean, warn: Warn): Promise<void> {
  const formulas = findAll(root, (node) => isFormula(node) && node.children.every((item) => typeof item === 'string'));
  if (formulas.length === 0) return;
  const { default: temml } = await import('temml');
  for (const node of formulas) {
    const written = textOf(node).trim();
    const [, ...forms] = DELIMITED.exec(written) ?? [];
    const tex = forms.find((form) => form !== undefined) ?? written;
    const displayMode = (forms[0] ?? forms[1]) !== undefined || /\\begin\{(align|equation|gather|multline)/.test(tex);
    try {
      const math = parseXml(
        temml.renderToString(tex, { displayMode, xml: true, annotate: true, throwOnError: true }),
        '',
      );
      math.attrs.alttext = tex.trim();
      node.children = [math];
    } catch (error) {
      const fault = messageOf(error)
        .trim()
        .replace(/ at (position|end of input)[\s\S]*/, '')
        .replace(/\s+/g, ' ');
      warn(node, `the formula "${written.replace(/\s+/g, ' ')}" is shown as TeX (${fault}); correct it`);
      addClass(node, 'tex');
    }
  }
}
