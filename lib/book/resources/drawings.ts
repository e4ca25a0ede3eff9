import type Vinyl from 'vinyl';
import { UserError, type Warn } from '../../base/diagnostics.js';
import { isWebPicture, mediaType, sniffPicture } from '../../base/media-types.js';
import { isRemote } from '../../base/source/source.js';
import { shorten, UniqueNames } from '../../base/text.js';
import { withoutControls } from '../../base/xml/controls.js';
import { decodeXml } from '../../base/xml/decode.js';
import { SVG } from '../../base/xml/namespaces.js';
import { parseXml } from '../../base/xml/parse.js';
import { serializeXml } from '../../base/xml/serialize.js';
import { type Element, findAll, walk } from '../../base/xml/tree.js';
import { bytesOf } from '../publication/file.js';
import { type Publication, tagOf } from '../publication/publication.js';
import { conformSvg } from '../svg/conform.js';
import { disarmSvg, LINKS, NO_PICTURE, showsPicture } from '../svg/disarm.js';
import { renameIds, settlePointers } from '../svg/ids.js';
import { Sheets } from '../svg/sheets.js';
import { safeId } from '../xhtml/ids.js';
import { mendLabels } from '../xhtml/svg-labels.js';
import { readDataUrl } from './data-urls.js';
import type { Resolver } from './load.js';

/** How many drawings may be embedded one inside another. */
const DEEPEST = 4;

/** Mermaid gives a diagram its width in CSS, which says nothing to the page that shows the file. */
function giveSize({ attrs }: Element): void {
  const most = Number(/max-width:\s*([\d.]+)px/.exec(attrs.style ?? '')?.[1]);
  const [, , width = 0, height = 0] = (attrs.viewBox ?? '')
    .trim()
    .split(/[\s,]+/)
    .map(Number);
  if (attrs.width !== '100%' || attrs.height || !(most * width * height > 0)) return;
  Object.assign(attrs, { width: String(most), height: ((most * height) / width).toFixed(2) });
}

/** Makes the drawings of a book safe, valid and whole in themselves. */
export class DrawingMender {
  readonly #embedded = new Set<Vinyl>();

  /** `inline` has the files that were made from a drawing in the text, whose faults are told at its lines there. */
  constructor(
    readonly book: Publication,
    readonly resolver?: Resolver,
    readonly inline?: ReadonlyMap<Vinyl, Element>,
  ) {}

  /** Gives the reason if the file is of no use. */
  async mendFile(file: Vinyl): Promise<string | undefined> {
    const { path, label = path, origin = path } = tagOf(file);
    const tree = this.inline?.get(file);
    try {
      if (tree) await this.#mend(tree, origin, this.book.warn, 0);
      file.contents = tree ? Buffer.from(serializeXml(tree)) : await this.mendBytes(await bytesOf(file), label, origin);
      return undefined;
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      return `cannot be read (${error.message})`;
    }
  }

  /** A drawing that needs nothing keeps its bytes. Only one with an `origin` may name other files. */
  async mendBytes(
    bytes: Buffer,
    label: string,
    origin?: string,
    warn: Warn = this.book.warn,
    depth: number = 0,
  ): Promise<Buffer> {
    const text = withoutControls(decodeXml(bytes, label), label, warn);
    const root = parseXml(text, label, { limits: this.book.facts.limits });
    if (root.name !== 'svg') throw new UserError(root, `its root is <${root.name}>; save the drawing as SVG`);
    const before = serializeXml(root);
    await this.#mend(root, origin, warn, depth);
    const after = serializeXml(root);
    // An EPUB may not hold a DOCTYPE that points elsewhere, nor a rare encoding; and a style sheet may be XSLT, which runs.
    const isPlain =
      text === bytes.toString().replace(/^\uFEFF/, '') &&
      !/^\s+<\?xml|encoding=["'](?!utf-8)/i.test(text.slice(0, 200)) &&
      !/<!DOCTYPE|<\?xml-stylesheet/.test(text);
    if (text.includes('<?xml-stylesheet'))
      warn(root, 'the style sheet that <?xml-stylesheet?> names is left out of this SVG; put its rules in a <style>');
    return isPlain && after === before ? bytes : Buffer.from(after);
  }

  async #mend(root: Element, origin: string | undefined, warn: Warn, depth: number): Promise<void> {
    if (root.ns !== SVG) {
      const { ns } = root;
      walk(root, (node) => void (node.ns === ns && Object.assign(node, { ns: SVG })));
    }
    for (const node of findAll(root, showsPicture)) {
      for (const name of LINKS) {
        const url = node.attrs[name]?.trim();
        if (!url || url.startsWith('#') || (isRemote(url) && !/^(data|file):/i.test(url))) continue;
        const here: Warn = (_, message) => warn(node, message);
        node.attrs[name] = await this.#embed(url, origin, here, depth);
      }
    }
    disarmSvg(root, warn);
    const sheets = new Sheets(root);
    conformSvg(root, sheets, warn);
    mendLabels(root, sheets, warn);
    const ids = new UniqueNames();
    renameIds(root, sheets, (id) => ids.take(safeId(id)));
    settlePointers(root, sheets);
    sheets.finish();
    // Pieces that were harmless apart have been joined.
    disarmSvg(root, warn);
    if (depth === 0) giveSize(root);
  }

  /** A picture in a drawing, as a data URL: a drawing that a page shows cannot load a file. */
  async #embed(url: string, origin: string | undefined, warn: Warn, depth: number): Promise<string> {
    const own = readDataUrl(url);
    const leaveOut = (reason: string): string => {
      warn({}, `the picture ${own ? 'embedded' : `"${shorten(url, 200)}"`} in this SVG ${reason}`);
      return NO_PICTURE;
    };
    let bytes = own;
    if (!bytes) {
      const found = origin === undefined ? undefined : await this.resolver?.resolve(url, origin, 'picture');
      if (!found || 'reason' in found) return leaveOut(found?.reason ?? 'is left out; embed it');
      bytes = await bytesOf(found.file);
      this.#count(found.file, bytes.length);
    }
    const type = mediaType(`x${sniffPicture(bytes) ?? ''}`);
    if (!isWebPicture(type)) return leaveOut('is not one that readers show; use PNG, JPEG or SVG');
    const isDrawing = type === 'image/svg+xml';
    if (isDrawing && depth >= DEEPEST) return leaveOut('is nested too deeply, and is left out; flatten the drawing');
    try {
      const mended = isDrawing ? await this.mendBytes(bytes, 'embedded', undefined, warn, depth + 1) : bytes;
      return mended === own && url.startsWith(`data:${type}`)
        ? url
        : `data:${type};base64,${mended.toString('base64')}`;
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      return leaveOut(`cannot be read (${error.message})`);
    }
  }

  /** The limit on repeats is made for text, of which a book has far less than of pictures. */
  #count(file: Vinyl, size: number): void {
    if (this.#embedded.has(file)) this.book.allowance.repeat(size / 100, this.book.place);
    this.#embedded.add(file);
  }
}
