import path from 'node:path';
import { isCorePicture, isWebPicture, mediaType } from '../../../base/media-types.js';
import { toPosix } from '../../../base/paths.js';
import type { DiskEntry } from '../../../base/source/folder.js';
import { isMiss, isRemote, percentDecode, relativeUrl } from '../../../base/source/source.js';
import { readText } from '../../../base/xml/text-files.js';
import { child, childElements, type Element, find, isElement, lineOf, type Node } from '../../../base/xml/tree.js';
import { DATA } from '../../../book/data-attributes.js';
import { picturesBeside, sourcesOf } from '../daps/pictures.js';
import { type Document, plainText } from '../document/document.js';
import { askEach } from '../layer-runs/questions.js';

const OBJECTS = /^(image|video|audio)object(co)?$/;
const FILE_HOLDERS = /^(imagedata|videodata|audiodata|graphic|inlinegraphic)$/;
const FOR_PRINT = /^(fo|fop|pdf|print|dblatex|tex|latex)\b/i;
/** How well a form of a picture can be shown. One that is only missing beats one that no reader shows. */
const QUALITY = { everywhere: 3, inBrowsers: 2, missing: 1, attached: 0.5, useless: 0 };

/** Finds a file beside the one that names it, and failing that beside the main file, in `img.src.path`, by a search, or as DAPS would. */
function locate(doc: Document, node: Element, written: string): DiskEntry | undefined {
  const folders = doc.params['img.src.path'].split(';').filter(Boolean);
  const { main } = doc;
  const bases = [doc.base(node), main, ...folders.map((folder) => path.resolve(path.dirname(main), folder, 'x'))];
  const usual = [
    node.attrs.format?.toLowerCase(),
    doc.params['graphic.default.extension'].replace(/^\./, ''),
    'png',
    'svg',
    'jpg',
    'jpeg',
    'gif',
  ];
  const withExtensions = usual
    .filter(Boolean)
    .map((extension) => `${written.replace(/\.(e?ps|pdf)$/i, '')}.${extension}`);
  const names =
    isWebPicture(mediaType(written)) || /^(video|audio)/.test(node.name) ? [written] : [...withExtensions, written];
  for (const name of names) {
    for (const base of bases) {
      const entry = doc.reading.find(name, base);
      if (!isMiss(entry)) return entry;
    }
    const elsewhere = doc.reading.locate({ reference: name, from: doc.base(node) }, false);
    if (!isMiss(elsewhere)) return elsewhere;
  }
  const pictures = doc.project?.pictures ?? picturesBeside(main);
  for (const name of pictures && !isRemote(written) ? sourcesOf(written) : []) {
    const entry = doc.reading.find(name, `${pictures}/x`);
    if (!isMiss(entry)) return entry;
  }
  return undefined;
}

function length(value: string | undefined): string | undefined {
  const [, amount, unit] = /^([\d.]+)\s*(px|pt|pc|cm|mm|in|em|%)?$/i.exec(value?.trim() ?? '') ?? [];
  return amount && amount + (unit ?? 'px');
}

function sizeStyle({ attrs }: Element): string {
  const width = length(attrs.contentwidth) ?? (attrs.scalefit === '0' ? undefined : length(attrs.width));
  const depth = length(attrs.contentdepth) ?? (attrs.scalefit === '0' ? undefined : length(attrs.depth));
  const scale = attrs.contentwidth?.endsWith('%')
    ? attrs.contentwidth
    : /^\d+$/.test(attrs.scale ?? '') && `${attrs.scale}%`;
  if (scale) return `zoom: ${scale}`;
  if (width) return `width: ${width}`;
  return depth && !depth.endsWith('%') ? `max-height: ${depth}` : '';
}

/**
 * A layer's name for a file is where the file is, or else where its project copies it to. A site has it under that name
 * either way.
 */
function locateRenamed(doc: Document, node: Element, name: string): DiskEntry | undefined {
  const entry = locate(doc, node, name) ?? locate(doc, node, node.attrs.fileref ?? '');
  const { facts } = doc.book;
  if (entry && isRemote(name))
    doc.book.warn(
      node,
      `the layer names this file by an address on the network, and the copy here is published; remove its template for @fileref`,
    );
  else if (entry && mediaType(name) === mediaType(entry.path) && !/^[/#]|\.\.\//.test(name))
    facts.siteNames = (facts.siteNames ?? new Map()).set(entry.path, percentDecode(name));
  return entry;
}

/** Sets `data-src` to the file's URL from the main file. Gives its `QUALITY`. */
function resolveData(doc: Document, node: Element, renamed: string | undefined): number {
  const { fileref, entityref } = node.attrs;
  if (fileref === undefined && node.children.some((item) => isElement(item) && item.ns !== ''))
    return QUALITY.everywhere;
  const written = fileref ?? entityref ?? '';
  const isEmbedded = written.startsWith('data:');
  const entry = isEmbedded ? undefined : renamed ? locateRenamed(doc, node, renamed) : locate(doc, node, fileref ?? '');
  const fromMain = toPosix(
    path.relative(path.dirname(doc.book.facts.input), path.dirname(path.resolve(doc.base(node)))),
  );
  const asWritten = isRemote(written) || path.isAbsolute(written) ? written : path.posix.join(fromMain, written);
  node.attrs[DATA.src] = entry ? relativeUrl('', entry.path) : asWritten;
  const style = sizeStyle(node);
  if (style) node.attrs[DATA.style] = style;
  const type = mediaType(entry?.path ?? written);
  const isShownEverywhere = isCorePicture(type) || /^(video|audio)/.test(node.name) || isEmbedded;
  if (!entry && !isEmbedded) return isShownEverywhere ? QUALITY.missing : QUALITY.useless;
  if (isShownEverywhere) return QUALITY.everywhere;
  return isWebPicture(type) ? QUALITY.inBrowsers : QUALITY.attached;
}

function chooseObject(doc: Document, media: Element, alts: ReadonlyMap<Element | undefined, Element>): void {
  const roles = [doc.params['preferred.mediaobject.role'], 'html', 'xhtml', 'epub', 'web'].filter(Boolean);
  const scored = childElements(media)
    .filter(({ name }) => OBJECTS.test(name))
    .map((object) => {
      const data = find(object, ({ name, ns }) => FILE_HOLDERS.test(name) || ns !== '');
      const quality = data?.ns ? QUALITY.everywhere : Number(data?.attrs[DATA.quality] ?? 0);
      const written = object.attrs.role ?? object.attrs.outputformat ?? child(object, 'imageobject')?.attrs.role;
      const role = doc.params['use.role.for.mediaobject'] ? (written ?? '') : '';
      const penalty = FOR_PRINT.test(role) ? -0.75 : 0;
      const preference = roles.includes(role) ? 10 - roles.indexOf(role) : penalty;
      return { object, quality, score: quality + (quality >= QUALITY.inBrowsers ? preference : 0) };
    });
  const [best] = scored.toSorted((a, b) => b.score - a.score);
  const texts = childElements(media, 'textobject').filter((text) => !FOR_PRINT.test(text.attrs.role ?? ''));
  const phrase = texts.find(
    (text) => childElements(text).every(({ name }) => name === 'phrase') && child(text, 'phrase'),
  );
  const chosen = best && (best.quality >= QUALITY.missing || texts.length === 0) ? best.object : undefined;
  const titled = doc.above(media, ({ name }) => /^(figure|equation|screenshot)$/.test(name));
  const alt = child(media, 'alt') ?? phrase ?? alts.get(titled) ?? alts.get(doc.parent(media));
  const data = chosen && find(chosen, ({ name }) => FILE_HOLDERS.test(name));
  const source = alt ?? child(titled, 'title') ?? child(media, 'caption');
  if (data && source && doc.parent(source) !== media) doc.book.allowance.copy([source], media);
  if (data) data.attrs[alt ? DATA.alt : DATA.title] = plainText(source);
  // The callouts of a picture that is not shown are still text.
  const others = scored.filter(({ object }) => object !== chosen).map(({ object }) => object);
  const unshown = (node: Node): Node[] =>
    doc.layer?.isStock && isElement(node) && !child(node, 'calloutlist')
      ? [{ ...node, attrs: { ...node.attrs, [DATA.unshown]: '' } }]
      : [];
  media.children = media.children.flatMap((node) => {
    if (others.includes(node as Element))
      return [
        ...unshown(node),
        ...(chosen && child(chosen, 'calloutlist') ? [] : childElements(node as Element, 'calloutlist')),
      ];
    const isPrintText =
      isElement(node) && node.name === 'textobject' && !texts.includes(node) && (chosen || texts.length > 0);
    return isPrintText || (data && node === phrase && alt === phrase) ? unshown(node) : [node];
  });
  if (chosen) for (const text of texts) text.attrs[DATA.description] = '';
}

/** Puts the text of files in listings, finds each picture, and keeps of each media object the form that a reader can show. */
export async function resolveMedia(doc: Document): Promise<void> {
  const nodes = doc.all('textdata', 'imagedata', 'videodata', 'audiodata', 'graphic', 'inlinegraphic');
  const asked = doc.layer?.gives.has('mode f:text') ? nodes.filter(({ attrs }) => attrs.fileref) : [];
  const answers = await askEach(doc, 'file', asked);
  for (const node of nodes) {
    const answer = lineOf(answers.get(node));
    const renamed = answer === lineOf(node.attrs.fileref) ? '' : answer;
    if (node.name !== 'textdata' && node.attrs.format !== 'linespecific') {
      node.attrs[DATA.quality] = String(resolveData(doc, node, renamed));
      continue;
    }
    const name = renamed || (node.attrs.fileref ?? node.attrs.entityref ?? '');
    const text = [doc.base(node), doc.main]
      .map((base) => readText(doc.reading, node, name, base))
      .find((read, index) => typeof read === 'string' || index > 0);
    if (typeof text === 'object') doc.book.warn(node, `the text file "${name}" ${text.reason}`);
    Object.assign(node, { name: 'textdata', children: [typeof text === 'string' ? text : `[${name}]`] });
  }
  // A chapter may hold thousands of pictures, and none of them should search it.
  const alts = new Map(
    doc
      .all('alt')
      .toReversed()
      .map((alt) => [doc.parent(alt), alt]),
  );
  for (const media of doc.all('mediaobject', 'inlinemediaobject', 'mediaobjectco', 'imageobjectco')) {
    if (media.name !== 'imageobjectco' || childElements(media, 'imageobject').length > 1)
      chooseObject(doc, media, alts);
  }
}
