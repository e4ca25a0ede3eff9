import path from 'node:path';
import { UserError } from '../../../base/diagnostics.js';
import { isMiss } from '../../../base/source/source.js';
import { expandIncludes } from '../../../base/xinclude/xinclude.js';
import { parseXml } from '../../../base/xml/parse.js';
import { Reading } from '../../../base/xml/reading.js';
import type { Element } from '../../../base/xml/tree.js';
import type { Publication } from '../../../book/publication/publication.js';
import type { Parameters } from './parameters.js';

type FileParameter = 'glossary.collection' | 'bibliography.collection' | 'target.database.document';

/** Reads the XML files that parameters name. They are the user's own, and so may be anywhere. */
export class ParameterFiles {
  constructor(
    readonly book: Publication,
    readonly params: Parameters,
    readonly reading: Reading,
    readonly stylesheet: string | undefined,
  ) {}

  /** The file is looked for beside the document, as its includes are, in the working directory, and beside the stylesheet. */
  read(parameter: FileParameter): Element | undefined {
    const name = this.params[parameter];
    if (!name) return undefined;
    const { input, search } = this.book.facts;
    const located = this.reading.locate({ reference: name, from: input });
    const folders = [path.dirname(input), '.', ...(this.stylesheet ? [path.dirname(this.stylesheet)] : [])];
    const files = isMiss(located) ? folders.map((folder) => path.resolve(folder, name)) : [located.absolute];
    const entry = files.map((file) => search.admit(file)).find(Boolean);
    if (!entry)
      throw new UserError(this.book.place, `the file "${name}" was not found; correct the parameter ${parameter}`);
    const reading = new Reading(this.reading.options);
    return expandIncludes(parseXml(entry.readSync(), entry.label, reading), reading);
  }
}
