import type { AnyReader } from '../../kit/traits.js';
import { isAsciidoc } from '../../lib/readers/docbook/daps/project.js';
import type { Translate } from '../../lib/readers/docbook/source/translation.js';
import { asciidoc } from '../asciidoc/reader.js';

/** For the plugins that take DocBook, when the main file is AsciiDoc, as that of a DC file may be. */
export function fromAsciidoc(attributes?: object): Translate {
  const { translator } = asciidoc as unknown as AnyReader;
  return async (book, main) =>
    isAsciidoc(main.file) ? translator?.({ attributes: { ...main.attributes, ...attributes } })(book, main) : undefined;
}
