import path from 'node:path';
import { wrapWords } from '../../base/lettering.js';
import { isCorePicture, isWebPicture, mediaType } from '../../base/media-types.js';
import { SVG } from '../../base/xml/namespaces.js';
import { serializeXml } from '../../base/xml/serialize.js';
import { element } from '../../base/xml/tree.js';
import { fill } from '../../book/labels.js';
import { type Publication, tagOf } from '../../book/publication/publication.js';
import { FileNames } from '../../book/resources/names.js';

function pictureSaying(text: string): string {
  const lines = wrapWords(text, 26).map((line, index) =>
    element('text', { x: '16', y: `${32 + index * 22}`, 'font-size': '16', 'font-family': 'sans-serif' }, [line], SVG),
  );
  const size = { width: '480', height: `${32 + lines.length * 22}` };
  return serializeXml(element('svg', size, [element('rect', { ...size, fill: '#eeeeee' }, [], SVG), ...lines], SVG));
}

/** A picture that EPUB 3.2 does not promise needs a stand-in that it does. Adds them, and gives the path of each by that of its picture. */
export function addStandIns(book: Publication): Map<string, string> {
  const paths = book.files().map((file) => tagOf(file).path);
  const names = new FileNames(paths);
  const standIns = new Map<string, string>();
  for (const file of paths) {
    if (!isWebPicture(mediaType(file)) || isCorePicture(mediaType(file))) continue;
    const text = fill(book.labels['attachment-fallback'], { name: path.posix.basename(file), path: file });
    standIns.set(file, tagOf(book.add(names.take(`${file}.svg`), pictureSaying(text), { role: 'resource' })).path);
  }
  return standIns;
}
