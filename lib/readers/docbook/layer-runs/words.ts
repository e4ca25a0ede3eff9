import { languageTag } from '../../../base/language.js';
import { childElements, type Element, findAll, lineOf, textOf } from '../../../base/xml/tree.js';
import type { Document } from '../document/document.js';
import { askEach, overrides } from './questions.js';

const languageHolders = ({ root, languages }: Document): Element[] =>
  languages.size === 0 ? [root] : findAll(root, (node) => node === root || node.attrs.lang);

/** The language that a layer's `l10n.language` gives the document. One that it gives every part is that of all generated text. */
export async function languageOfLayer(doc: Document): Promise<string | undefined> {
  if (!overrides(doc, /^template l10n\.language$/)) return undefined;
  const answers = [...(await askEach(doc, 'language', languageHolders(doc))).values()].map((answer) =>
    languageTag(lineOf(answer)),
  );
  const [lang] = answers;
  if (lang && answers.every((other) => other === lang)) doc.params['l10n.gentext.language'] = lang;
  return lang;
}

/** Takes as the layer's wording each text that its `gentext` templates give otherwise than ours. */
export async function wordAsLayer(doc: Document): Promise<void> {
  if (!overrides(doc, /^template gentext(\.(template|dingbat|edited\.by|nav\.(prev|next|up)|\w+quote))?$/)) return;
  const samples = new Map(
    languageHolders(doc)
      .toReversed()
      .map((node) => [doc.languageAt(node), node]),
  );
  for (const [node, answer] of await askEach(doc, 'words', [...samples.values()])) {
    for (const entry of childElements(answer)) {
      const { key = '', usual } = entry.attrs;
      if (textOf(entry) && textOf(entry) !== usual) doc.wording.set(doc.languageAt(node), key, textOf(entry));
    }
  }
}
