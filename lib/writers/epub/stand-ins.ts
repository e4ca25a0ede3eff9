import path from 'node:path';
import { wrapWords } from '../../base/lettering.js';
import { isCorePicture, isWebPicture, mediaType } from '../../base/media-types.js';
import { SVG } from '../../base/xml/namespaces.js';
import { serializeXml } from '../../base/xml/serialize.js';
import { element } from '../../base/xml/tree.js';
import { fill } from '../../book/labels.js';
import { pageDocument } from '../../book/pages/document.js';
import { type Publication, tagOf } from '../../book/publication/publication.js';
import { FileNames } from '../../book/resources/names.js';

function pictureSaying(text: string): string {
  const lines = wrapWords(text, 26).map((line, index) =>
    element('text', { x: '16', y: `${32 + index * 22}`, 'font-size': '16', 'font-family': 'sans-serif' }, [line], SVG),
  );
  const size = { width: '480', height: `${32 + lines.length * 22}` };
  return serializeXml(element('svg', size, [element('rect', { ...size, fill: '#eeeeee' }, [], SVG), ...lines], SVG));
}

/**
 * Adds what a reader shows in the place of a file that it cannot, and gives the path of each by that of its file.
 * A link may only lead to an item of the spine, which needs a page; a picture that EPUB 3.2 does not promise needs one that it does.
 */
export function addStandIns(book: Publication, attachments: ReadonlySet<string>): Map<string, string> {
  const paths = book.files().map((file) => tagOf(file).path);
  const names = new FileNames(paths);
  const standIns = new Map<string, string>();
  for (const file of paths) {
    const isRare = isWebPicture(mediaType(file)) && !isCorePicture(mediaType(file));
    if (!isRare && !attachments.has(file)) continue;
    const name = path.posix.basename(file);
    const text = fill(book.labels['attachment-fallback'], { name, path: file });
    const body = element('body', {}, [element('p', {}, [text])]);
    const standIn = isRare
      ? book.add(names.take(`${file}.svg`), pictureSaying(text), { role: 'resource' })
      : book.add(`${file}.xhtml`, pageDocument(book.facts.lang, name, [], body));
    standIns.set(file, tagOf(standIn).path);
  }
  return standIns;
}
