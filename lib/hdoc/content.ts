import type Vinyl from 'vinyl';
import { UserError } from '../diagnostics.js';
import { detectLanguage, languageTag } from '../language.js';
import type { Publication } from '../publication/publication.js';
import { HDOC, MATHML, SVG, XHTML } from '../xml/namespaces.js';
import { child, childElements, type Element, element, isElement, walk } from '../xml/tree.js';

export const CONTENT = 'content.xml';
const NOT_PROSE = new Set(['pre', 'code', 'script', 'style', 'programlisting', 'screen', 'synopsis', 'math', 'svg']);
const PROSE_SAMPLE = 2000;

export function contentFile(book: Publication): Vinyl {
  const [file] = book.files('content');
  if (file) return file;
  throw new UserError(book.place, 'a plugin in the chain dropped the content file; let it through');
}

/**
 * Puts a content tree in the one shape that the plugins work on, whatever its author or reader did:
 * `html` with a `head` and a `body`, in the given namespace, with types free of stray spaces.
 */
export function regularise(root: Element, ns: string = HDOC): { head: Element; body: Element } {
  walk(root, (node, parent) => {
    if (node.ns === '' || node.ns === HDOC || node.ns === XHTML) {
      const foreign = parent && parent.name !== 'foreignObject' && (parent.ns === SVG || parent.ns === MATHML);
      node.ns = node.name === 'svg' ? SVG : node.name === 'math' ? MATHML : foreign ? parent.ns : ns;
    }
    const type = node.attrs['data-hdoc-type'];
    if (type !== undefined) node.attrs['data-hdoc-type'] = type.trim().toLowerCase();
  });
  const head = child(root, 'head') ?? element('head', {}, [], ns);
  const body = child(root, 'body') ?? element('body', {}, [], ns);
  body.children = root.children.flatMap((node) => {
    if (node === head || (!isElement(node) && !node.trim())) return [];
    return isElement(node) && node.name === 'body' ? node.children : [node];
  });
  root.children = [head, body];
  return { head, body };
}

export function declaredLanguage(root: Element): string | undefined {
  const meta = childElements(child(root, 'head'), 'meta').find((node) =>
    /^(dc\.)?lang(uage)?$/i.test(node.attrs.name ?? ''),
  );
  const body = child(root, 'body');
  return (
    root.attrs['xml:lang'] || root.attrs.lang || body?.attrs['xml:lang'] || body?.attrs.lang || meta?.attrs.content
  );
}

function proseOf(root: Element): string {
  let prose = '';
  walk(root, (node) => {
    if (prose.length > PROSE_SAMPLE || NOT_PROSE.has(node.name)) return false;
    for (const item of node.children) if (typeof item === 'string' && item.trim()) prose += `${item.trim()} `;
    return true;
  });
  return prose;
}

/** Settles the book's language: the option, else the document's word, else what its text reads like. */
export async function settleLanguage(book: Publication, root: Element, declared: string | undefined): Promise<void> {
  if (book.facts.langIsForced) return;
  const tag = languageTag(declared);
  if (declared && !tag) book.warn(root, `"${declared}" is not a language; write a tag such as fr or pt-BR`);
  book.facts.lang = tag ?? (await detectLanguage(proseOf(root)));
}
