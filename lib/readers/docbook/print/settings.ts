import { closest, either } from '../../../base/text.js';
import { childElements, type Element } from '../../../base/xml/tree.js';
import { addLook, readLook } from '../../../book/print-look.js';
import { words } from '../../../book/xhtml/vocabulary.js';
import type { Document } from '../document/document.js';
import { ADMONITIONS, FORMAL, STRUCTURE, VERBATIM } from '../vocabulary/vocabulary.js';

/** A setting of `<?dbfo?>`. */
interface Setting {
  /** The elements that it may stand in, and what to call them if they are many. */
  parents: string[];
  called?: string;
  /** Gives what is wrong, if it cannot be followed. */
  follow(value: string, node: Element, doc: Document): string | undefined;
}

const unread = (wanted: string): string => `cannot be read, and is left out; give ${wanted}`;
const setting = (parents: string, follow: Setting['follow']): Setting => ({ parents: [...words(parents)], follow });

/** Makes the value a property of the element, or of those that stand for it. */
const as =
  (property: string, wanted: string, wearers = (node: Element, _: Document): Element[] => [node]): Setting['follow'] =>
  (value, node, doc) => {
    if (!value || readLook({ [property]: value }).faults.length > 0) return unread(wanted);
    for (const { attrs } of wearers(node, doc)) addLook(attrs, { [property]: value });
    return undefined;
  };

/** For what changes the words of a book. The PDF can have its own only if nothing else is made from this reading. */
const asForScreen =
  (name: string, values: RegExp, wanted: string): Setting['follow'] =>
  (value, { attrs }, { book }) => {
    if (!values.test(value)) return unread(wanted);
    if (book.facts.company.isForPrint) attrs[`dbhtml-${name}`] = value;
    return attrs[`dbhtml-${name}`] === value
      ? undefined
      : `is left out, since other formats may be made from the same text; run the pdf task alone, or add <?dbhtml ${name}="${value}"?>`;
  };

const LENGTH = 'a length such as 2in';
const WIDTH = 'a length such as 2in, or a percentage';
const COLOUR = 'a colour such as #eeeeee';
const LISTINGS = [...VERBATIM].join(' ');
const BLOCKS = [
  ...STRUCTURE,
  ...FORMAL,
  ...ADMONITIONS,
  ...VERBATIM,
  ...words(`abstract answer biblioentry bibliomixed blockquote callout calloutlist cmdsynopsis dialogue drama entry epigraph
    formalpara funcsynopsis glossentry glosslist informalequation informalexample informalfigure informaltable itemizedlist
    legalnotice line linegroup listitem mediaobject msgset orderedlist para poetry programlistingco qandadiv qandaentry
    qandaset question row screenco screenshot segmentedlist sidebar simpara simplelist step stepalternatives substeps task
    td tgroup tr variablelist varlistentry`),
];

const termsBeside = as('list-presentation', 'list or blocks');
const segments = asForScreen('list-presentation', /^(list|table)$/, 'list or table');
const spanning = as('span', '1 or 0');
const numbering = (name: string, values: RegExp, wanted: string): Setting => ({
  ...setting(LISTINGS, asForScreen(`linenumbering.${name}`, values, wanted)),
  called: 'a listing',
});

const SETTINGS = new Map<string, Setting>(
  Object.entries({
    'background-color': setting(
      'imageobject imagedata',
      as('background-color', COLOUR, (node, doc) => [doc.above(node, ({ name }) => /mediaobject/.test(name)) ?? node]),
    ),
    bgcolor: setting('row entry tr td th', as('background-color', COLOUR)),
    'float-type': setting('sidebar', (value) =>
      value === 'none' ? undefined : 'is left out, since a sidebar stays in the text; remove it',
    ),
    'font-size': {
      ...setting(
        `${LISTINGS} example informalexample figure informalfigure para listitem step entry programlistingco screenco`,
        as('font-size', 'a size such as 8pt or 80%', (node) =>
          [node, ...childElements(node)].filter(({ name }) => VERBATIM.has(name)),
        ),
      ),
      called: 'a listing, or the block around one',
    },
    'funcsynopsis-style': setting('funcsynopsis', asForScreen('funcsynopsis-style', /^(ansi|kr)$/, 'ansi or kr')),
    'glossary-presentation': setting('glossary glossdiv', termsBeside),
    'glosslist-presentation': setting('glosslist', termsBeside),
    'glossterm-width': setting('glossary glossdiv glosslist', as('term-width', WIDTH)),
    'keep-together': {
      parents: BLOCKS,
      called: 'a block, such as a para, a list, a listing or a table',
      follow: as('keep-together.within-column', 'always or auto'),
    },
    'label-width': setting('itemizedlist orderedlist calloutlist qandaset', as('label-width', WIDTH)),
    'linenumbering.everyNth': numbering('everyNth', /^[1-9]\d*$/, 'a whole number'),
    'linenumbering.separator': numbering('separator', /^.{0,20}$/, 'at most 20 characters'),
    'linenumbering.width': numbering('width', /^\d$/, 'a number from 0 to 9'),
    'list-presentation': setting('variablelist segmentedlist', (value, node, doc) =>
      (node.name === 'variablelist' ? termsBeside : segments)(value, node, doc),
    ),
    'list-width': setting('simplelist', as('block-width', WIDTH)),
    orientation: setting('row entry', as('reference-orientation', '0, 90 or -90')),
    pgwide: setting(
      'equation example figure informalequation informalexample informalfigure informaltable table',
      (value, node, doc) => spanning(['none', 'all'][Number(value || 'x')] ?? '', node, doc),
    ),
    'rotated-width': setting('row entry', as('turned-width', LENGTH)),
    'row-height': setting('row tr', as('row-height', LENGTH)),
    'sidebar-width': setting('sidebar', as('block-width', WIDTH)),
    start: setting('orderedlist', asForScreen('start', /^-?\d{1,9}$/, 'a whole number')),
    'table-width': setting('table informaltable tgroup revhistory', as('block-width', WIDTH)),
    'term-width': setting('variablelist', as('term-width', WIDTH)),
    toc: setting('qandaset qandadiv', asForScreen('toc', /^[01]$/, '1 or 0')),
  }),
);

/** Follows one setting of a `<?dbfo?>` in an element. Gives what is to be said if it cannot. */
export function followSetting(doc: Document, node: Element, name: string, value: string): string | undefined {
  const found = SETTINGS.get(name);
  if (!found) {
    const near = closest(name, [...SETTINGS.keys()]);
    return `is not known, and is left out; ${near ? `did you mean ${near}?` : 'remove it'}`;
  }
  if (found.parents.includes(node.name)) return found.follow(value, node, doc);
  return `does nothing in <${node.name}>; put it right inside ${found.called ?? either(found.parents.map((one) => `<${one}>`))}`;
}
