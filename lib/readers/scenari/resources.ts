import path from 'node:path';
import { UserError } from '../../base/diagnostics.js';
import { type Entry, isMiss } from '../../base/source/source.js';
import { decodeText } from '../../base/xml/decode.js';
import { MATHML } from '../../base/xml/namespaces.js';
import { parseXml } from '../../base/xml/parse.js';
import type { Element } from '../../base/xml/tree.js';
import { readArchive } from '../../base/zip/read.js';
import type { Publication } from '../../book/publication/publication.js';

const ITEM_EXTENSIONS = /^\.(xml|publi?|quiz|ref|unit|scen|section|proc|concept|screen|def|mweb|net)$/;
/** The slots that offer any file for download. */
const DOWNLOADS = /^(int|uLink|phrase|file|doc\w*|attach\w*)$/;

async function measure(picture: Element, file: Entry): Promise<void> {
  const { imageMeta } = await import('image-meta');
  const bytes = await file.read();
  try {
    const { width, height } = imageMeta(bytes);
    if (width && height) Object.assign(picture.attrs, { width: String(width), height: String(height) });
  } catch {
    // With no size the zones are listed but not drawn. A damaged picture is reported later.
  }
}

/** An OpenDocument formula is MathML in a ZIP. */
async function mathIn(book: Publication, file: Entry): Promise<Element | undefined> {
  const { limits } = book.facts;
  try {
    const content = (await readArchive(await file.read(), file.label, limits)).find('content.xml');
    const root = isMiss(content) ? undefined : parseXml(await content.read(), content.label, { limits });
    return root?.ns === MATHML ? root : undefined;
  } catch (error) {
    if (error instanceof UserError) return undefined;
    throw error;
  }
}

/** Gives a `resource` what its templates need from inside its file: a formula, or the size of a picture that has zones. */
export async function inspect(book: Publication, resource: Element, file: Entry, slot: string): Promise<void> {
  const extension = path.posix.extname(file.path).toLowerCase();
  const math = extension === '.odf' ? await mathIn(book, file) : undefined;
  if (math) resource.children.push(math);
  else if (extension === '.mtex') resource.attrs.tex = decodeText(await file.read(), file.label, book.warn).trim();
  else if (resource.attrs.type?.startsWith('image/') && /^(img|backgroundImage)$/.test(slot))
    await measure(resource, file);
  else if (/^\.od[fgs]$/.test(extension) && /^(res|img|inlineImg|extBlock)$/.test(slot))
    book.warn(resource, `"${file.path}" needs an office suite to be drawn, so it is attached; export it as a picture`);
  else if (ITEM_EXTENSIONS.test(extension) && (file.size === 0 || !DOWNLOADS.test(slot)))
    book.warn(
      resource,
      `"${file.path}" is ${file.size === 0 ? 'empty' : 'not a Scenari item'}, so nothing is read from it; restore it, or export it again`,
    );
}
