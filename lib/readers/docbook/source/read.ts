import { UserError } from '../../../base/diagnostics.js';
import type { FolderSource } from '../../../base/source/folder.js';
import { expandIncludes, Includer } from '../../../base/xinclude/xinclude.js';
import { decodeXml } from '../../../base/xml/decode.js';
import { keptFor } from '../../../base/xml/kept.js';
import { DOCBOOK } from '../../../base/xml/namespaces.js';
import { parseXml } from '../../../base/xml/parse.js';
import { Reading } from '../../../base/xml/reading.js';
import { cloneTree, type Element } from '../../../base/xml/tree.js';
import { isZip } from '../../../base/zip/read.js';
import type { Publication } from '../../../book/publication/publication.js';
import type { Parameters } from '../parameters/parameters.js';
import { DOCBOOK_CHARACTERS } from '../vocabulary/characters.js';
import { DOCBOOK_NAMES } from '../vocabulary/names.js';
import { realiseAssembly } from './assembly.js';

const SGML = /<!DOCTYPE\s+\w+\s+PUBLIC\s+["']-\/\/[^/]+\/\/DTD DocBook(?! XML)[^"']*["']/i;

export function readingOf(book: Publication): Reading {
  const { limits, source, search } = book.facts;
  return new Reading(
    {
      limits,
      source: source as FolderSource,
      search,
      warn: book.warn,
      instructions: true,
      names: DOCBOOK_NAMES,
      characters: DOCBOOK_CHARACTERS,
    },
    keptFor(book.facts.input),
  );
}

/** A DocBook document as one tree, with its entities and includes in place, or the one that an assembly describes. */
export async function readDocbook(
  file: string,
  bytes: Buffer,
  reading: Reading,
  /** Gives the parameters, once it has seen what was read. */
  settle: (root: Element) => Promise<Parameters>,
): Promise<Element> {
  if (isZip(bytes))
    throw new UserError({ file }, 'this is an archive, not DocBook; read it with unzipHdoc or unzipScar');
  const text = decodeXml(bytes, file, reading.warn);
  let root: Element;
  try {
    root = parseXml(text, file, reading);
  } catch (error) {
    const sgml = error instanceof UserError && !text.startsWith('<?xml') ? SGML.exec(text) : null;
    if (!sgml) throw error;
    const line = text.slice(0, sgml.index).split('\n').length;
    throw new UserError({ file, line }, 'this is SGML DocBook, and only XML is read; convert it with osx, from OpenSP');
  }
  const includer = new Includer(reading);
  root = expandIncludes(root, reading, includer);
  if (root.name.toLowerCase() === 'html' || (root.ns !== '' && root.ns !== DOCBOOK)) {
    throw new UserError(
      root,
      `the root element <${root.name}> is not DocBook; give a DocBook, hdoc or Dokiel document`,
    );
  }
  const params = await settle(root);
  if (root.name === 'assembly') root = realiseAssembly(reading.kept ? cloneTree(root) : root, includer, params);
  reading.kept?.prune();
  return root;
}
