import { displayDate, parseDate } from '../../../base/dates.js';
import { child, type Element, isElement, lineOf } from '../../../base/xml/tree.js';
import { DATA } from '../../../book/data-attributes.js';
import { fill } from '../../../book/labels.js';
import type { Document } from '../document/document.js';

/** The label that a bare number needs, by its element. */
const NUMBERED = new Map(
  Object.entries({
    edition: 'numbered-edition',
    issuenum: 'numbered-issue',
    productnumber: 'numbered-version',
    releaseinfo: 'numbered-version',
    volumenum: 'numbered-volume',
  }),
);
const BARE_NUMBER = /^\d+([.+~_-]\w+)*$/;
/** The year comes first, so the order of day and month is certain. Any other spelling is the author's. */
const MACHINE_DATE = /^(\d{8}|\d{4}([-/.])\d\d?\2\d\d?([T ]\d\d:.*)?|\d{4}-\d\d)$/;
/** What CVS and Subversion write into a file. */
const KEYWORD = /^\$(Id|Header|Source|RCSfile|Author|Date|Rev|Revision|LastChanged\w+|HeadURL|URL)(?::\s*(.*?)\s*)?\$$/;

function dateText(written: string, lang: string): string {
  const date = MACHINE_DATE.test(written) ? parseDate(written) : undefined;
  return date ? displayDate(date, lang) : written;
}

function wording(doc: Document, node: Element, written: string): string {
  const [keyword, kind = '', value = ''] = KEYWORD.exec(written) ?? [];
  if (keyword && !/Date|Rev/.test(kind)) return '';
  const text = keyword ? value : written;
  const label = NUMBERED.get(node.name);
  const followsName = node.name === 'productnumber' && child(doc.parent(node), 'productname');
  if (label && BARE_NUMBER.test(text) && !followsName) return fill(doc.labelsAt(node)[label], { n: text });
  return label && !keyword ? text : dateText(text, doc.languageAt(node));
}

/** Says in `data-wording` how a title page or a history puts a date or a bare number, where that is not as written. */
export function wordFacts(doc: Document): void {
  for (const node of doc.all('date', 'pubdate', ...NUMBERED.keys())) {
    const written = lineOf(node);
    const isFact = /^(info|revision)$/.test(doc.parent(node)?.name ?? '');
    if (!isFact || written.length > 200 || node.children.some(isElement)) continue;
    const text = wording(doc, node, written);
    if (text !== written) node.attrs[DATA.wording] = text;
  }
}
