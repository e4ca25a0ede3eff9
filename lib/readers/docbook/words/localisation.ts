import { type Element, element } from '../../../base/xml/tree.js';
import { fill, type Labels } from '../../../book/labels.js';
import { separatorsOf } from '../../../book/pages/index-terms.js';
import { words } from '../../../book/xhtml/vocabulary.js';
import { stockKeys } from '../layer/stock.js';
import { ADMONITIONS, CALLED_SECTIONS, FORMAL, SECTIONS, STRUCTURE } from '../vocabulary/vocabulary.js';
import { gentext } from './gentext.js';
import { L10N } from './wording.js';

const TITLED = [
  ...STRUCTURE,
  ...FORMAL,
  ...ADMONITIONS,
  ...words('abstract bridgehead formalpara itemizedlist legalnotice orderedlist sidebar step variablelist'),
];
const NUMBERED = [...SECTIONS, ...FORMAL, 'part', 'chapter', 'appendix'];

const inL10n = (name: string, attrs: Record<string, string>, children: Element[] = []): Element =>
  element(name, attrs, children, L10N);

/** Our words for each of DocBook XSL's contexts, by the names in it. */
function contextsOf(labels: Labels): Record<string, Record<string, string | undefined>> {
  const each = (names: string[], text: (name: string) => string): Record<string, string> =>
    Object.fromEntries(names.map((name) => [name, text(name)]));
  const number = (name: string): string =>
    fill(labels[`numbered-${SECTIONS.has(name) ? 'section' : name}`], { n: '%n' });
  const title = (name: string): string =>
    `${fill(labels['title-prefix'], { label: SECTIONS.has(name) ? '%n' : number(name) })}%t`;
  const quoted = `${labels['quote-open']}%t${labels['quote-close']}`;
  const { term, number: next, range } = separatorsOf(labels);
  return {
    title: each(TITLED, (name) => (NUMBERED.includes(name) && !SECTIONS.has(name) ? title(name) : '%t')),
    'title-numbered': each(NUMBERED, title),
    'title-unnumbered': each(TITLED, () => '%t'),
    subtitle: each([...STRUCTURE], () => '%s'),
    xref: each(TITLED, (name) =>
      CALLED_SECTIONS.has(name) ? fill(labels['section-called'], { title: quoted }) : '%t',
    ),
    'xref-number': each(NUMBERED, number),
    'xref-number-and-title': each(NUMBERED, (name) =>
      fill(labels['label-and-title'], {
        label: number(name),
        title: /^(chapter|appendix)$/.test(name) ? '%t' : quoted,
      }),
    ),
    authorgroup: { sep: ', ', sep2: ` ${labels.and} `, seplast: `, ${labels.and} ` },
    glossary: { see: `${labels.see} %t.`, seealso: `${labels['see-also']} %t.`, 'seealso-separator': ', ' },
    termdef: { prefix: `[${labels.definition}${labels.colon}`, suffix: ']' },
    index: { 'term-separator': term, 'number-separator': next, 'range-separator': range },
    datetime: { format: 'Y-m-d' },
    styles: { 'person-name': 'first-last' },
  };
}

/** Our generated text for a language, in the form of DocBook XSL's files for languages. */
export function localisation(lang: string, labels: Labels): Element {
  const texts = [...stockKeys(), 'index symbols'].map((key) => {
    return inL10n(/quote$|^bullet$/.test(key) ? 'dingbat' : 'gentext', { key, text: gentext(key, lang, labels).text });
  });
  const contexts = Object.entries(contextsOf(labels)).map(([context, templates]) =>
    inL10n(
      'context',
      { name: context },
      Object.entries(templates).map(([name, text = '']) => inL10n('template', { name, text })),
    ),
  );
  return inL10n('l10n', { language: lang.toLowerCase().replace('-', '_') }, [...texts, ...contexts]);
}
