import {
  childElements,
  type Element,
  element,
  find,
  findAll,
  hasToken,
  isBlank,
  isElement,
  type Node,
  rewrite,
} from '../../../base/xml/tree.js';
import { DATA } from '../../../book/data-attributes.js';
import { addLook, type Properties, propertiesOf, readLook, SIDES } from '../../../book/print-look.js';
import { isBlock } from '../../../book/xhtml/normalise.js';
import type { Document } from '../document/document.js';
import { FO } from '../layer/formats.js';
import { OURS } from '../layer/uses.js';
import { isCut } from '../print/marks.js';
import { propertyReader } from './properties.js';
import { askEach, overrides } from './questions.js';

/** The parameter that each property of `root.properties` stands for. */
const OF_ROOT = new Map(
  Object.entries({
    'font-family': 'body.font.family',
    'font-size': 'body.font.size',
    hyphenate: 'hyphenate',
    'line-height': 'line-height',
    'text-align': 'alignment',
  }),
);
const TABLE_PARTS = new Map(
  Object.entries({
    'table-header': 'thead',
    'table-body': 'tbody',
    'table-footer': 'tfoot',
    'table-row': 'tr',
  }),
);
/** What an element cannot hand on to the one block in it. */
const ADDS_UP = /^(margin|padding|border|background|(start|end)-indent)/;

const urlOf = (written: string = ''): string => written.trim().replace(/^url\(\s*(["']?)(.*)\1\s*\)$/s, '$2');
const shareOf = (width: string = ''): string | undefined => (width.endsWith('%') ? `width: ${width}` : undefined);
const holdsBlock = (node: Node): boolean => isElement(node) && find(node, isBlock) !== undefined;

function block({ attrs, children }: Element, properties: Properties): Element {
  if (attrs['linefeed-treatment'] === 'preserve')
    return element(
      'pre',
      { class: /mono|courier/i.test(attrs['font-family'] ?? '') ? 'programlisting' : 'literallayout' },
      children,
    );
  const [only, ...others] = children.filter((node) => !isBlank(node));
  const isShell =
    isElement(only) &&
    others.length === 0 &&
    /^(p|pre)$/.test(only.name) &&
    DATA.hdocLook in only.attrs &&
    !isCut(only) &&
    !(attrs.id && only.attrs.id);
  const addsUp = (some: Properties): boolean => Object.keys(some).some((name) => ADDS_UP.test(name));
  if (isShell && !(addsUp(properties) && addsUp(propertiesOf(only.attrs)))) return only;
  return element(children.some(holdsBlock) ? 'div' : 'p', {}, children);
}

function cell({ attrs, children }: Element): Element {
  const isRuled = Object.entries(attrs).some(([name, value]) => name.startsWith('border') && !/none/.test(value));
  const style = isRuled ? undefined : SIDES.map((side) => `border-${side}-style: none`).join(';');
  for (const name in attrs) if (name.startsWith('border')) delete attrs[name];
  return element(
    'td',
    { colspan: attrs['number-columns-spanned'], rowspan: attrs['number-rows-spanned'], style },
    children,
  );
}

/** What stands for an element of XSL-FO. lib/readers/docbook/layer/formats.ts lets no other kind through. */
function asHtml(node: Element, properties: Properties): Element | Node[] {
  const { name, attrs, children } = node;
  switch (name) {
    case 'block':
    case 'block-container':
    case 'list-block':
      return block(node, properties);
    case 'basic-link':
      return element(
        'a',
        {
          href: attrs['internal-destination']
            ? `#${attrs['internal-destination']}`
            : urlOf(attrs['external-destination']),
        },
        children,
      );
    case 'page-number-citation':
      return element('a', { href: `#${attrs['ref-id']}`, [DATA.hdocPage]: '{page}' }, ['¶']);
    case 'external-graphic': {
      const width = [attrs['content-width'], attrs.width].find((one) => /^\d/.test(one ?? ''));
      return element('img', {
        src: urlOf(attrs.src),
        alt: attrs['fox:alt-text'],
        style: width && `width: ${width}`,
      });
    }
    case 'leader':
      return attrs['leader-pattern'] === 'rule' ? [element('hr')] : ['\u2003'];
    case 'character':
      return element('span', {}, [attrs.character]);
    case 'marker':
      return [];
    case 'list-item':
      return element('div', { class: 'qanda-item' }, children);
    case 'list-item-label':
      return [
        element(
          'b',
          { class: 'qanda-label' },
          childElements(node).flatMap((line) => line.children),
        ),
      ];
    case 'list-item-body':
      return children;
    case 'table':
      return element('table', { style: shareOf(attrs.width ?? '100%') }, children);
    case 'table-column':
      return [element('col', { style: shareOf(attrs['column-width']) })];
    case 'table-cell':
      return cell(node);
    default:
      return element(TABLE_PARTS.get(name) ?? (children.some(holdsBlock) ? 'div' : 'span'), {}, children);
  }
}

/** The look of a paragraph that will be cut goes around it, so that the blocks in it have it too. Mere spaces stay with each piece. */
function liftLooks(body: Element): void {
  for (const node of findAll(body, (one) => one.name === 'p' && DATA.hdocLook in one.attrs && isCut(one))) {
    if (Object.keys(readLook(propertiesOf(node.attrs)).look).every((key) => /^(above|below)$/.test(key))) continue;
    const { [DATA.hdocLook]: look, ...attrs } = node.attrs;
    Object.assign(node, { name: 'div', attrs: { [DATA.hdocLook]: look }, children: [{ ...node, attrs }] });
  }
}

const isTitle = (node: Element): boolean => node.name === 'figcaption' || hasToken(node, 'class', 'block-title');

/** Turns XSL-FO into HTML, and gives its properties, and those of the attribute sets around our own elements, as their looks. */
export function readPrint(doc: Document, body: Element): void {
  const known = propertyReader(doc);
  rewrite(body, (node) => {
    if (node.ns === OURS && /^(title-)?look$/.test(node.name)) {
      const shown = childElements(node).filter((item) => item.children.length > 0);
      const wearers = node.name === 'look' ? shown : shown.flatMap((item) => childElements(item).find(isTitle) ?? []);
      for (const { attrs } of wearers) addLook(attrs, known(node));
      return node.children;
    }
    if (node.ns !== FO) return undefined;
    // The parts of a list's item have indents that only set them side by side.
    const made = asHtml(node, node.name.startsWith('list-item-') ? {} : known(node));
    if (Array.isArray(made)) return made;
    const { id, language = node.attrs['xml:lang'] } = node.attrs;
    Object.assign(made.attrs, id && { id }, language && { lang: language });
    made.attrs[DATA.hdocLook] ??= '{}';
    addLook(made.attrs, known(node));
    return [made];
  });
  liftLooks(body);
}

/** Takes what a layer's `root.properties` say of the text as the parameters that say the same. */
export async function takeRootProperties(doc: Document): Promise<void> {
  if (!doc.layer?.isPrint || !overrides(doc, /^set root\.properties$/)) return;
  const [answer] = (await askEach(doc, 'root', [doc.root])).values();
  for (const [name, value] of Object.entries(childElements(answer)[0]?.attrs ?? {})) {
    const parameter = OF_ROOT.get(name);
    if (parameter && !(parameter in (doc.given ?? {}))) Object.assign(doc.params, { [parameter]: value });
    else if (!parameter && Object.keys(readLook({ [name]: value }).look).length > 0)
      doc.book.warn(
        { file: doc.layer.program.file },
        `${name} is left out of root.properties; set it for the whole book in a Typst template`,
      );
  }
}
