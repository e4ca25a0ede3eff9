import { messageOf, type Warn } from '../../base/diagnostics.js';
import { shorten } from '../../base/text.js';
import { TimeBudget } from '../../base/time-budget.js';
import { parseXml } from '../../base/xml/parse.js';
import { addClass, type Element, findAll, textOf } from '../../base/xml/tree.js';

const DELIMITED = /^(?:\$\$([\s\S]*)\$\$|\\\[([\s\S]*)\\\]|\$([\s\S]*)\$|\\\(([\s\S]*)\\\))$/;
/** The count is the length of an array, however few cells there are. */
const MANY_COLUMNS = /\\begin\s*\{(?:alignat\*?|alignedat)\}\s*\{\s*\d{3}/;
const DEFINES_MACRO = /\\([egx]?def|let|futurelet|(re|provide)?(new)?command)(?![a-z])/i;
/** Characters of MathML for each of TeX. */
const MOST_GROWTH = 200;

/** Puts MathML in the place of the TeX in each element that `isFormula` picks. One that does not parse stays as text. */
export async function typesetFormulas(
  root: Element,
  isFormula: (node: Element) => boolean,
  warn: Warn,
  budget: TimeBudget = new TimeBudget(),
): Promise<void> {
  const formulas = findAll(root, (node) => isFormula(node) && node.children.every((item) => typeof item === 'string'));
  if (formulas.length === 0) return;
  const { default: temml } = await import('temml');
  for (const node of formulas) {
    const written = textOf(node).trim();
    const [, ...forms] = DELIMITED.exec(written) ?? [];
    const tex = forms.find((form) => form !== undefined) ?? written;
    const displayMode = (forms[0] ?? forms[1]) !== undefined || /\\begin\{(align|equation|gather|multline)/.test(tex);
    try {
      if (MANY_COLUMNS.test(tex)) throw new Error('it has over 99 columns');
      const maxExpand = DEFINES_MACRO.test(tex) ? 250 : 1000;
      const settings = { displayMode, xml: true, annotate: true, throwOnError: true, maxExpand };
      const markup = budget.run(tex.length, () => temml.renderToString(tex, settings));
      if (markup.length > MOST_GROWTH * (tex.length + 100)) throw new Error('it expands too far');
      const math = parseXml(markup, '');
      math.attrs.alttext = tex.trim();
      node.children = [math];
    } catch (error) {
      const fault = messageOf(error)
        .trim()
        .replace(/ at (position|end of input)[\s\S]*/, '')
        .replace(/\s+/g, ' ');
      warn(node, `the formula "${shorten(written.replace(/\s+/g, ' '), 200)}" is shown as TeX (${fault}); correct it`);
      addClass(node, 'tex');
    }
  }
}
