import path from 'node:path';
import { notice } from '../../../base/diagnostics.js';
import {
  bareElement,
  type Element,
  element,
  findAll,
  isElement,
  lineOf,
  withReplacements,
} from '../../../base/xml/tree.js';
import { DATA } from '../../../book/data-attributes.js';
import { isFinePoint } from '../../../book/print-look.js';
import type { PageHooks } from '../../../book/publication/publication.js';
import { describe } from '../../../book/xslt/customisation.js';
import type { XsltOptions } from '../../../book/xslt/options.js';
import type { Transformation } from '../../../book/xslt/transform.js';
import type { Document } from '../document/document.js';
import { numberDocument } from '../document/numbering.js';
import type { Layer } from '../layer/layer.js';
import { contentValue } from '../layer/settings.js';
import { WORDING } from '../layer/stock.js';
import { forTemplates, type Parameters, setFromLayer, unseenParameters } from '../parameters/parameters.js';
import { Tidier } from '../source/tidy.js';
import type { Wording } from '../words/wording.js';
import { Host, type Surroundings } from './host.js';
import { idSpeller, type Speller, spellIds } from './ids.js';
import { mergeDressings, nameAnchorsById, readRawMarkup, unwrapCaptions } from './markup.js';
import { readPrint } from './print.js';
import { markedIn } from './questions.js';
import { restoreSections } from './sections.js';

/** Works out the parameters that a layer gives as an expression or as instructions. They may look at the document. */
export async function computeParameters(
  layer: Layer,
  around: Surroundings,
  root: Element,
  params: Parameters,
  given: XsltOptions['params'] = {},
): Promise<void> {
  const wanted = layer.computed.filter((name) => !(name in given));
  if (wanted.length === 0) return;
  const seen = layer.computesFromDocument ? root : bareElement(root.name);
  const source = new Tidier(params, undefined, layer).run(seen, { isShared: true });
  const known = Object.entries(forTemplates(params)).filter(([name]) => !wanted.includes(name));
  const values = await new Host(layer, around).run(source, {
    mode: 'settings',
    params: { ...given, ...Object.fromEntries(known) },
  });
  for (const [name, setting] of layer.settings) {
    const holder = values[layer.computed.indexOf(name)];
    if (!wanted.includes(name) || !isElement(holder)) continue;
    if (name === WORDING) around.wording.read(holder);
    else setFromLayer(params, name, { ...setting, value: contentValue(holder) }, around.book.warn);
  }
}

/** Numbers again where a layer's `label.markup` gives another number, so that references and lists agree with headings. */
export async function numberAsLayer(doc: Document): Promise<void> {
  if (!doc.layer?.gives.has('mode label.markup')) return;
  const numbered = findAll(doc.root, ({ attrs }) => DATA.number in attrs);
  const marked = markedIn(doc, DATA.number, numbered);
  const labels = await new Host(doc.layer, doc).run(doc.root, { ...doc.run, mode: 'numbers', marked });
  if (numbered.every(({ attrs }, index) => lineOf(labels[index]) === attrs[DATA.number])) return;
  numbered.forEach(({ attrs }, index) => {
    if (lineOf(labels[index]) !== attrs[DATA.number]) attrs.label = lineOf(labels[index]);
    delete attrs[DATA.number];
    delete attrs[DATA.prefix];
  });
  numberDocument(doc);
}

/** The document with each part, which may be a copy of an element, in the place of that element. */
function withParts({ root }: Document, parts: ReadonlyMap<Element, Element>): Element {
  const marked = [...parts].map(([place, part], index): [Element, Element] => [
    place,
    { ...part, attrs: { ...part.attrs, [DATA.part]: String(index) } },
  ]);
  return withReplacements(root, new Map(marked), () => parts.size === 1 && parts.has(root));
}

/** The `body` that a layer makes of each part. */
export async function renderWithLayer(
  doc: Document,
  layer: Layer,
  parts: ReadonlyMap<Element, Element>,
  run: Transformation,
): Promise<Element[]> {
  const host = new Host(layer, doc);
  const together = layer.seesWhole ? await host.run(withParts(doc, parts), { ...run, mode: 'parts' }) : [];
  const made = new Map(together.filter(isElement).map((body) => [body.attrs[DATA.part], { ...body, attrs: {} }]));
  const bodies: Element[] = [];
  for (const [index, part] of [...parts.values()].entries())
    bodies.push(made.get(String(index)) ?? (await host.renderAlone(part, run)));
  for (const [index, name] of host.matches) {
    const rule = layer.rules[index] as Element;
    if (!host.runs.has(index))
      doc.book.warn(
        rule,
        `${describe(rule)} never runs, since <${name}> is written by its parent's template here; match the parent instead`,
      );
  }
  return bodies;
}

/** Whether a layer may have made of the sections and the title page something else than hdoc needs. */
export const mayReshape = (layer: Layer): boolean =>
  layer.isStock || [...layer.gives].some((key) => key.includes('titlepage'));

/** Gives the form of hdoc to what a layer has made of a piece. */
export async function mendPiece(
  doc: Document,
  layer: Layer,
  piece: Element,
  spell: Speller | undefined,
): Promise<void> {
  await readRawMarkup(piece);
  if (layer.isPrint) readPrint(doc, piece);
  if (spell) spellIds(piece, spell);
  if (!mayReshape(layer)) return;
  mergeDressings(piece);
  unwrapCaptions(piece);
  restoreSections(piece);
  nameAnchorsById(piece);
}

/** A layer's hooks, for the writer to run once it knows the pages. */
export function pageHooks(doc: Document, layer: Layer, root: Element): PageHooks {
  const folders = [...layer.custom.modules.map((module) => module.path), doc.book.facts.input].map((file) =>
    path.dirname(file),
  );
  return {
    places: layer.hooks,
    folders: [...new Set([...folders, process.cwd()])],
    async run(book, pages) {
      const source = layer.seesWhole ? withParts(doc, new Map([[root, root]])) : root;
      const params = { ...doc.run.params, 'hdoc.pages': JSON.stringify(pages) };
      const host = new Host(layer, { book, reading: doc.reading, wording: doc.wording });
      const made = element('pages', {}, await host.run(source, { ...doc.run, params, mode: 'hooks' }));
      await readRawMarkup(made);
      if (layer.isPrint) readPrint(doc, made);
      spellIds(made, idSpeller(doc));
      return made.children.filter(isElement);
    },
  };
}

/** One notice for all that a layer has which has nothing left to do. */
export function noticeIdleParts(layer: Layer, wording: Wording): void {
  const kinds = {
    overrides: layer.idle,
    parameters: unseenParameters(layer),
    texts: [...wording.idle],
    properties: [...new Set(layer.properties.map(({ name }) => name))].filter(isFinePoint),
  };
  const lists = Object.entries(kinds).flatMap(([kind, names]) =>
    names.length > 0 ? `the ${kind} ${names.join(', ')}` : [],
  );
  if (lists.length > 0) notice({ file: layer.program.file }, `these have nothing left to do here: ${lists.join('; ')}`);
}
