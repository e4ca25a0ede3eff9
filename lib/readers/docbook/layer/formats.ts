import { childElements, type Element, isElement, textOf } from '../../../base/xml/tree.js';
import { isProperty } from '../../../book/print-look.js';
import { isXslt } from '../../../book/xslt/customisation.js';
import type { Obstacle } from './uses.js';
import { parseXpath } from './xpath.js';

export const FO = 'http://www.w3.org/1999/XSL/Format';
const FOR_PRINT = /^http:\/\/(www\.renderx\.com|www\.antennahouse\.com|xmlgraphics\.apache\.org|xml\.apache\.org\/fop)/;
/** Those that lib/readers/docbook/layer-runs/print.ts turns into HTML, and the attributes that it reads besides their properties. */
const CARRIED =
  /^(block(-container)?|inline|wrapper|basic-link|page-number-citation|external-graphic|leader|character|marker|list-(block|item(-label|-body)?)|table(-(column|header|body|footer|row|cell))?)$/;
const READ =
  /^(id|language|country|xml:lang|xmlns.*|xsl:.*|linefeed-treatment|white-space-.*|(in|ex)ternal-destination|ref-id|src|fox:alt-text|(leader|rule)-.*|show-destination|character|column-(width|number)|number-\w+-spanned)$/;
const SIZES = /^((content-)?(width|height)|scaling)$/;
const WRITES_FILES = /^(document|output|write|result-document)$/;
const REQUESTS = `sp|br|bp|nf|fi|ft|ps|ti|in|ad|na|nh|hy|ne|it|if|ie|el|de|ds|nr|so|PP|LP|RS|RE|SH|SS|TP|IP|HP|TH|TS|TE|EX|EE|UR|UE|[BI][BIR]?|R[BI]`;
const ESCAPE = /\\(f[BIRP(]|\([a-z]{2}(?![a-z])|\*\()/;
/** Older releases of DocBook XSL wrote ▓ for a backslash and ⌂ for a dot, so some layers take both from a variable. */
const ANY_ROFF = new RegExp(
  String.raw`[▓⌂]|\\[-&%e~:"[\s]|^\\$|^f[BIRP]$|(^|\n)[.'](${REQUESTS})(?![\w-]|\s*[{,.:])|^(${REQUESTS})( \S+)?\n`,
);

const FAULTS = {
  fo: { reason: 'it writes XSL-FO', cure: 'write HTML in it, and set the look in CSS' },
  file: { reason: 'it writes a file of its own', cure: 'add that file with a gulp plugin' },
  roff: {
    reason: 'it writes raw roff',
    cure: 'call inline.boldseq or inline.italicseq, write HTML, or use a stylesheet that imports gulp-hdoc:man',
  },
};

/** The literal text that an instruction puts out. */
export function literalTexts(node: Element): string[] {
  const literals = parseXpath(isXslt(node) ? (node.attrs.select ?? '') : '').flatMap((piece) =>
    piece.kind === 'group' && piece.text.startsWith('concat') ? piece.inner : piece,
  );
  return [
    ...literals.filter(({ kind }) => kind === 'string').map(({ text }) => text.slice(1, -1)),
    ...node.children.filter((item): item is string => !isElement(item)),
  ];
}

function printName(node: Element): string | undefined {
  if (node.ns === FO || FOR_PRINT.test(node.ns)) return node.name;
  return isXslt(node, 'element') ? /^fo:(.*)/.exec(node.attrs.name ?? '')?.[1] : undefined;
}

/** A property as a print layer writes it. */
export interface WrittenProperty {
  place: Element;
  name: string;
  value: string;
  carriesOver: boolean;
}

export function propertiesIn(node: Element, outer?: string): WrittenProperty[] {
  const isInstruction = isXslt(node) && !isXslt(node, 'element');
  const holder = isXslt(node, 'attribute-set') ? 'set' : isInstruction ? outer : printName(node);
  const isRead = (name: string): boolean =>
    name.includes('{') ||
    READ.test(name) ||
    isProperty(name) ||
    (SIZES.test(name) && /^(external-graphic|table)$/.test(holder ?? ''));
  const own = isXslt(node, 'attribute') ? { [node.attrs.name ?? '']: textOf(node) } : isXslt(node) ? {} : node.attrs;
  const pairs = holder === undefined ? [] : Object.entries(own);
  return [
    ...pairs.map(([name, value]) => ({ place: node, name, value, carriesOver: isRead(name) })),
    ...childElements(node).flatMap((item) => propertiesIn(item, holder)),
  ];
}

/** Why an element of a layer makes something other than HTML, if it does. */
export function foreignElement(node: Element, isExtension: boolean, isPrint: boolean): Obstacle | undefined {
  const name = printName(node);
  if (name !== undefined && !isPrint) return FAULTS.fo;
  if (name !== undefined && !CARRIED.test(name))
    return {
      reason: `it writes ${node.ns === FO || isXslt(node) ? 'fo:' : ''}${name}, which does not carry over`,
      cure: 'use fo:block and fo:inline, or a Typst template',
    };
  if (
    (isExtension || isXslt(node, 'document') || node.ns === 'http://exslt.org/common') &&
    WRITES_FILES.test(node.name)
  )
    return FAULTS.file;
  return isExtension
    ? { reason: `it uses the extension element ${node.name}`, cure: 'write that in XSLT 3.0' }
    : undefined;
}

export function rawRoff(node: Element, mayBeForMan: boolean): Obstacle | undefined {
  if (mayBeForMan && isXslt(node, 'text') && /\n[ \t]*\n/.test(textOf(node))) return FAULTS.roff;
  return literalTexts(node).some((text) => ESCAPE.test(text) || (mayBeForMan && ANY_ROFF.test(text)))
    ? FAULTS.roff
    : undefined;
}
