import { NUMERATIONS, numeral } from '../../../base/numerals.js';
import { bareElement, child, childElements, type Element, find, lineOf } from '../../../base/xml/tree.js';
import { DATA } from '../../../book/data-attributes.js';
import { weigh } from '../../../book/publication/allowance.js';
import { type Document, quotable } from '../document/document.js';

const NESTED_STYLES = ['1', 'a', 'i', 'A', 'I'];

function depthOf(doc: Document, node: Element, ...names: string[]): number {
  const outer = doc.above(node, ({ name }) => names.includes(name));
  return outer ? depthOf(doc, outer, ...names) + 1 : 0;
}

function numberOrderedLists(doc: Document): void {
  const lastAtDepth: number[] = [];
  for (const list of doc.all('orderedlist')) {
    const { attrs } = list;
    const depth = depthOf(doc, list, 'orderedlist');
    const style = NUMERATIONS[attrs.numeration ?? ''] ?? (NESTED_STYLES[depth % 5] as string);
    const start = Number.parseInt(attrs.startingnumber ?? attrs['dbhtml-start'] ?? '', 10);
    const continued = attrs.continuation === 'continues' ? (lastAtDepth[depth] ?? 0) : 0;
    let number = Number.isNaN(start) ? continued : start - 1;
    Object.assign(attrs, { [DATA.type]: style }, number !== 0 && { [DATA.start]: String(number + 1) });
    const outer =
      attrs.inheritnum === 'inherit'
        ? doc.above(list, (item) => item.name === 'listitem' && DATA.number in item.attrs)
        : undefined;
    for (const item of childElements(list, 'listitem')) {
      number = /^\d+$/.test(item.attrs.override ?? '') ? Number(item.attrs.override) : number + 1;
      item.attrs[DATA.number] = (outer ? `${outer.attrs[DATA.number]}.` : '') + numeral(number, style);
    }
    lastAtDepth[depth] = number;
  }
}

function numberSteps(list: Element, outer: string, depth: number): void {
  const style = NESTED_STYLES[depth % 5] as string;
  list.attrs[DATA.type] = style;
  childElements(list, 'step').forEach((step, index) => {
    step.attrs[DATA.number] = outer + numeral(index + 1, style);
    for (const inner of childElements(step)) {
      if (inner.name === 'substeps' || inner.name === 'stepalternatives')
        numberSteps(inner, `${step.attrs[DATA.number]}.`, depth + 1);
    }
  });
}

function questionContents(doc: Document, holder: Element): Element {
  const items = childElements(holder).flatMap((node) => {
    const target = node.name === 'qandaentry' ? child(node, 'question') : node.name === 'qandadiv' ? node : undefined;
    if (!target) return [];
    const words = quotable(child(target, 'title') ?? find(target, ({ name }) => name === 'para' || name === 'simpara'));
    const link = bareElement('link', { linkend: doc.identify(target, target.name) }, [
      target.attrs[DATA.prefix],
      ...words,
    ]);
    return [bareElement('tocentry', {}, [link, target === node && questionContents(doc, node)])];
  });
  return bareElement('tocdiv', {}, items);
}

function numberQuestions(doc: Document, holder: Element, outer: string, style: string): void {
  const { params, labels } = doc;
  childElements(holder, 'qandadiv').forEach((division, index) => {
    const number = params['qandadiv.autolabel'] ? `${outer}${index + 1}` : '';
    if (number) Object.assign(division.attrs, { [DATA.number]: number, [DATA.prefix]: `${number}. ` });
    numberQuestions(doc, division, number && params['qanda.inherit.numeration'] ? `${number}.` : '', style);
  });
  childElements(holder, 'qandaentry').forEach((entry, index) => {
    const number = `${outer}${index + 1}`;
    const question =
      { number: `${number}.`, qanda: labels['question-mark'], none: '' }[style] ??
      `${labels['question-mark']}\u00a0${number}.`;
    for (const part of childElements(entry).filter(({ name }) => name === 'question' || name === 'answer')) {
      const own = lineOf(child(part, 'label'));
      const answer = /anda$/.test(style) ? labels['answer-mark'] : '';
      const label = own || (part.name === 'question' ? question : answer);
      if (label) part.attrs[DATA.prefix] = `${label} `;
      part.attrs[DATA.number] = entry.attrs[DATA.number] ??= own || (style === 'qanda' ? '' : number);
    }
  });
  const wanted = holder.attrs['dbhtml-toc'] ?? holder.attrs.toc;
  if (
    wanted ? wanted !== '0' : params[holder.name === 'qandaset' ? 'generate.qandaset.toc' : 'generate.qandadiv.toc']
  ) {
    const first = holder.children.findIndex((node) => /^qanda/.test((node as Element).name));
    const entries = childElements(holder, 'qandaentry').length + 2 * childElements(holder, 'qandadiv').length;
    if (first < 0 || !(wanted || entries > 1)) return;
    const contents = questionContents(doc, holder);
    // A list within lists says again what those said.
    if (depthOf(doc, holder, 'qandadiv') > 2) doc.book.allowance.copy([contents], holder);
    holder.children.splice(first, 0, contents);
  }
}

/** The stylesheet repeats the titles of a segmented list in each of its items. */
function countSegmentTitles(doc: Document): void {
  for (const list of doc.all('segmentedlist')) {
    // In a table they stand once. Otherwise they would double with each list that lies in a title.
    if (doc.above(list, ({ name }) => name === 'segtitle')) list.attrs['dbhtml-list-presentation'] = 'table';
    const weights = childElements(list, 'segtitle').map((title) => weigh([title]));
    for (const item of childElements(list, 'seglistitem'))
      for (const weight of weights.slice(0, item.children.length)) doc.book.allowance.repeat(weight, item);
  }
}

/** Numbers list items, steps and questions, so that cross-references can name them. */
export function numberLists(doc: Document): void {
  numberOrderedLists(doc);
  countSegmentTitles(doc);
  for (const procedure of doc.all('procedure')) numberSteps(procedure, '', 0);
  for (const set of doc.all('qandaset')) {
    const holder = doc.params['qanda.inherit.numeration'] ? doc.parent(set) : undefined;
    const outer =
      holder?.attrs[DATA.number] && (/^sect/.test(holder.name) || doc.params['section.label.includes.component.label']);
    numberQuestions(
      doc,
      set,
      outer ? `${holder.attrs[DATA.number]}.` : '',
      set.attrs.defaultlabel ?? doc.params['qanda.defaultlabel'],
    );
  }
}
