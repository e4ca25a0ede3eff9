import type { Place } from '../diagnostics.js';
import { find } from '../xml/tree.js';
import { nodesOn } from './axes.js';
import type { Context } from './context.js';
import { ordered, View } from './nodes.js';
import { oldString } from './old-values.js';
import { formatNumber, type Signs } from './pictures.js';
import { expandedName } from './scanner.js';
import { type Builtin, builtin, items, node, number, type Parameter, string } from './signature.js';
import { asNode, type Items } from './values.js';

/** The name of the index that `id()` reads. No key can have it. */
export const IDS = '#id';

/** A stylesheet that asks which processor runs it gets the branch that was written for xsltproc. */
const PROPERTIES: Record<string, string> = {
  version: '1.0',
  vendor: 'libxslt',
  'vendor-url': 'http://xmlsoft.org/XSLT/',
};

const name: Parameter<string> = (given, statics) => expandedName(string(given, statics), statics.scope);
const signs: Parameter<Signs> = (given, statics) =>
  statics.declared.signsNamed(given.length > 0 ? name(given, statics) : '');
const picture: Parameter<[string, Signs]> = (given, statics) => [string(given, statics), signs([], statics)];
const addresses: Parameter<[Items, Place]> = (given, { place }) => [given, place];

function id(this: Context, values: Items): Items {
  const { root } = asNode(this.item);
  const words = values.flatMap((value) => oldString(value).match(/\S+/g) ?? []);
  return ordered(words.flatMap((word) => this.frame.run.keyed(IDS, word, root)[0] ?? []));
}

function lang(this: Context, wanted: string): boolean {
  const holder = nodesOn('ancestor-or-self', asNode(this.item)).find(({ element }) => 'xml:lang' in element.attrs);
  return `${holder?.element.attrs['xml:lang']}-`.toLowerCase().startsWith(`${wanted.toLowerCase()}-`);
}

function document(this: Context, [names, place]: [Items, Place], base?: View): Items {
  const fileOf = (at: View | undefined): string | undefined => at && (at.element.file ?? fileOf(at.parent));
  const found = names.flatMap((one) => {
    const from = fileOf(base ?? (one instanceof View ? one : undefined)) ?? place.file ?? '';
    return this.frame.run.load(oldString(one), from, place) ?? [];
  });
  return ordered(found);
}

/** The parser has put the address of the entity beside each attribute that names one. */
function entityAddress(this: Context, entity: string): string {
  const { root } = asNode(this.item);
  root.tree.watch?.(root, 'all');
  return find(root.element, ({ attrs }) => attrs.entityref === entity)?.attrs.fileref ?? '';
}

/** The functions that the interpreter has only in XSLT 1.0, since later versions give them other results. */
export const OLD_FUNCTIONS: Record<string, Builtin> = {
  id: builtin([items], id),
  lang: builtin([string], lang),
  document: builtin([addresses, node], document, 1),
  'unparsed-entity-uri': builtin([string], entityAddress),
  'system-property': builtin([name], (property) => PROPERTIES[/XSL\/Transform\}(.*)/.exec(property)?.[1] ?? ''] ?? ''),
  'format-number': builtin(
    [number, picture, signs],
    (value: number, [text, usual]: [string, Signs], own?: Signs) => formatNumber(value, text, own ?? usual),
    2,
  ),
  '{http://exslt.org/common}node-set': builtin([items], function (values) {
    return values[0] === undefined || values[0] instanceof View
      ? values
      : this.frame.run.textNode(oldString(values[0]));
  }),
};
