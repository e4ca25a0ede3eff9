import { notice } from '../../../base/diagnostics.js';
import type { Element } from '../../../base/xml/tree.js';
import { codeLanguage } from '../../../book/code-languages.js';
import { DATA } from '../../../book/data-attributes.js';
import type { Document } from '../document/document.js';
import { SYNOPSES } from '../vocabulary/vocabulary.js';
import { languageOfListing } from './verbatim.js';

const PARAMETER = 'classsynopsis.default.language';
/** The languages that templates can lay a synopsis out in. */
const LAYOUTS = new Map(
  Object.entries({ java: 'Java', cpp: 'C++', idl: 'IDL', perl: 'Perl', php: 'PHP', python: 'Python' }),
);

function layoutOf(written: string): string | undefined {
  const language = codeLanguage(written);
  return LAYOUTS.has(language) ? language : language === 'c' ? 'cpp' : undefined;
}

/** The layout that most of the book's listings would have. */
function layoutOfListings(doc: Document, first: Element): string {
  const counts = new Map([['java', 0]]);
  for (const listing of doc.all('programlisting')) {
    const layout = layoutOf(languageOfListing(listing) ?? '');
    if (layout) counts.set(layout, (counts.get(layout) ?? 0) + 1);
  }
  const [layout] = [...counts].reduce((best, one) => (one[1] > best[1] ? one : best));
  if (layout !== 'java') {
    const taken = `a synopsis with no language is laid out as ${LAYOUTS.get(layout)}, like the listings`;
    notice(first, `${taken}; to choose, set the parameter ${PARAMETER}`);
  }
  return layout;
}

/** Marks each synopsis of a class or a member with the language that it is laid out in. */
export function chooseLayouts(doc: Document): void {
  // The second is DocBook XSL's name, which a layer may set.
  const usual = doc.params[PARAMETER] || doc.params['default-classsynopsis-language'];
  const layouts = new Map<string, string>();
  const layoutFor = (written: string, node: Element): string => {
    const layout = written ? layoutOf(written) : layoutOfListings(doc, node);
    if (layout) return layout;
    const known = [...LAYOUTS.keys()].join(', ');
    notice(node, `a synopsis in "${written}" is laid out as Java; the languages with a layout are ${known}`);
    return 'java';
  };
  for (const node of doc.inOrder(...SYNOPSES)) {
    const outer = node.attrs.language ? undefined : doc.parent(node)?.attrs[DATA.language];
    const written = outer ?? (node.attrs.language || usual);
    if (!layouts.has(written)) layouts.set(written, layoutFor(written, node));
    node.attrs[DATA.language] = layouts.get(written) as string;
  }
}
