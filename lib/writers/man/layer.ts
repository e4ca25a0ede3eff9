import path from 'node:path';
import { UserError } from '../../base/diagnostics.js';
import { childElements, type Element, lineOf, textOf } from '../../base/xml/tree.js';
import { DATA } from '../../book/data-attributes.js';
import type { Document } from '../../readers/docbook/document/document.js';
import { askEach, overrides } from '../../readers/docbook/layer-runs/questions.js';
import type { Header } from './header.js';
import { fileName, LEAVES } from './paths.js';

const FIELDS = /^(title|section|date|source|manual)$/;

/** A refentry, and what is known of its page. */
export interface Page {
  entry: Element;
  header: Header;
  lang: string;
}

export interface ManFile {
  name: string;
  entry: Element;
  roff: string;
}

/** Puts in the headers the fields that a layer's `get.refentry.…` templates give. */
export async function takeFields(doc: Document, pages: Page[]): Promise<void> {
  if (!overrides(doc, /^template get\.refentry\.(title|section|date|source(\.name)?|version|manual|metadata)$/)) return;
  const answers = await askEach(
    doc,
    'fields',
    pages.map(({ entry }) => entry),
  );
  for (const { entry, header } of pages)
    for (const field of childElements(answers.get(entry)).filter(({ name }) => FIELDS.test(name)))
      Object.assign(header, { [field.name]: lineOf(field) });
}

function pathOf(doc: Document, written: string): string {
  const name = path.posix.normalize(written.trim().replaceAll('\\', '/'));
  if (!LEAVES.test(name) && !/(^\.|\/)$/.test(name)) return name.split('/').map(fileName).join('/');
  throw new UserError(
    { file: doc.layer?.program.file },
    `it writes a man page to "${written}", which is no file in the output folder; give a path inside it, and move that with --output or dest()`,
  );
}

/** The files that a layer's `write.man.file` and `write.stubs` make of the pages, if it has a say in them. */
export async function filesOfLayer(doc: Document, pages: (Page & { roff: string })[]): Promise<ManFile[] | undefined> {
  if (!overrides(doc, /^template (write\.(man\.file|stubs)|make\.adjusted\.man\.filename)$/)) return undefined;
  for (const { entry, header, roff } of pages)
    Object.assign(entry.attrs, { [DATA.section]: header.section, [DATA.roff]: roff });
  const answers = await askEach(
    doc,
    'files',
    pages.map(({ entry }) => entry),
  );
  return pages.flatMap(({ entry }) =>
    childElements(answers.get(entry), 'file').map((file) => ({
      name: pathOf(doc, file.attrs.name ?? ''),
      entry,
      roff: textOf(file),
    })),
  );
}
