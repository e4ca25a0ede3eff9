import type { Readable } from 'node:stream';
import type Vinyl from 'vinyl';
import { UserError } from '../../base/diagnostics.js';
import { candidatePaths, isRemote, relativeUrl } from '../../base/source/source.js';
import { child, childElements, element } from '../../base/xml/tree.js';
import { writeArchive } from '../../base/zip/write.js';
import { typeOf } from '../../book/publication/file-type.js';
import { type Publication, tagOf } from '../../book/publication/publication.js';
import { CONTAINER_XML, PACKAGE } from './layout.js';
import { packageDocument } from './navigation.js';

/** Lists the files that other plugins added since `generateOpf`, and refuses a book that lost one. */
function reconcileManifest(book: Publication): void {
  const urls = childElements(child(packageDocument(book), 'manifest')).map((item) => item.attrs.href ?? '');
  const listed = new Set(urls.filter((url) => !isRemote(url)).map((url) => candidatePaths(url, PACKAGE)[0] as string));
  const lost = [...listed].find((name) => !book.get(name));
  if (lost)
    throw new UserError(
      book.place,
      `${lost} is in the manifest, but not on the stream; drop files before splitSections`,
    );
  const names = book.files().map((file) => tagOf(file).path);
  const stray = names.find((name) => name.startsWith('../'));
  if (stray)
    throw new UserError(
      book.place,
      `a plugin moved a file out of the book, to ${stray}; keep it under ${book.facts.name}/`,
    );
  const extra = names.filter((name) => name !== PACKAGE && !listed.has(name) && !name.startsWith('META-INF/'));
  const file = book.get(PACKAGE);
  const manifest = extra.length && file ? child(book.edit(file), 'manifest') : undefined;
  for (const [index, name] of extra.entries()) {
    const attrs = {
      id: `added-${index + 1}`,
      href: relativeUrl(PACKAGE, name),
      'media-type': typeOf(book.get(name) as Vinyl),
    };
    manifest?.children.push(element('item', attrs, [], manifest.ns));
  }
}

export function packEpub(book: Publication): Promise<Buffer | Readable> {
  reconcileManifest(book);
  // Reading them checks the pages that another plugin has changed.
  for (const file of book.files('cover', 'title', 'chapter', 'generated')) book.tree(file);
  const files = [
    ...book.files('generated'),
    ...book.files('cover', 'title', 'chapter'),
    ...book.files('resource', 'source'),
  ];
  return writeArchive([
    { path: 'mimetype', contents: Buffer.from('application/epub+zip') },
    { path: 'META-INF/container.xml', contents: Buffer.from(CONTAINER_XML) },
    ...files.map((file) => ({
      path: tagOf(file).path,
      get contents() {
        return file.contents ?? Buffer.alloc(0);
      },
    })),
  ]);
}
