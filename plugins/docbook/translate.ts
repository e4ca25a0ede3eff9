import type { AnyReader } from '../../kit/traits.js';
import { decodeXml } from '../../lib/base/xml/decode.js';
import { rootNameIn } from '../../lib/book/publication/root-name.js';
import { isAsciidoc } from '../../lib/readers/docbook/daps/project.js';
import type { Translate } from '../../lib/readers/docbook/source/translation.js';
import { asciidoc } from '../asciidoc/reader.js';

/** For the plugins that take DocBook, when the main file is AsciiDoc, as that of a DC file may be. */
export function fromAsciidoc(attributes?: object): Translate {
  const { translator } = asciidoc as unknown as AnyReader;
  return async (book, main) => {
    // An earlier plugin may have made DocBook of it already.
    if (!isAsciidoc(main.file) || rootNameIn(decodeXml(main.bytes, main.file, () => {}))) return undefined;
    return translator?.({ attributes: { ...main.attributes, ...attributes } })(book, main);
  };
}
