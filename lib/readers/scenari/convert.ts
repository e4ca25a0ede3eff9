import { childElements, cloneTree, type Element, find, findAll, isElement, rewrite } from '../../base/xml/tree.js';
import { CONTENT, contentFile, regularise } from '../../book/hdoc/content.js';
import { settleLanguage } from '../../book/hdoc/language.js';
import type { Publication } from '../../book/publication/publication.js';
import { loadReferenced } from '../../book/resources/load.js';
import { transformToNodes, type XsltOptions } from '../../book/xslt/transform.js';

const BIBLIOGRAPHY = 'references.xml';

/** What links call an annex or a reference. */
function targetIdOf(node: Element): string | undefined {
  if (node.name === 'annex') return childElements(node)[0]?.attrs['data-id'];
  return node.name === 'reference' ? node.attrs.key : undefined;
}

/** Takes out the trainer's notes, and the annexes and references that only they lead to. */
function removeTrainerNotes(workspace: Element): void {
  const targets = (): Set<string | undefined> =>
    new Set(
      findAll(workspace, (node) => 'data-link' in node.attrs || node.name === 'citation').map(
        ({ attrs }) => attrs['data-link'] ?? attrs.key,
      ),
    );
  const before = targets();
  rewrite(workspace, ({ name }) => (name === 'trainNote' ? [] : undefined));
  const after = targets();
  rewrite(workspace, (node) => {
    const id = targetIdOf(node);
    return id !== undefined && before.has(id) && !after.has(id) ? [] : undefined;
  });
}

/** Puts an hdoc, its bibliography and its resources in the place of the assembled items. */
export async function convertDokiel(
  book: Publication,
  options: XsltOptions & { trainerNotes?: boolean },
): Promise<void> {
  const assembled = contentFile(book);
  const workspace = cloneTree(book.tree(assembled));
  if (!options.trainerNotes) removeTrainerNotes(workspace);
  await settleLanguage(book, workspace, find(workspace, ({ attrs }) => attrs['xml:lang'])?.attrs['xml:lang']);
  const documents = await transformToNodes('dokiel', workspace, book, {
    stylesheet: options.stylesheet,
    params: { ...options.params, 'hdoc.bibliography': BIBLIOGRAPHY, 'hdoc.name': book.facts.name },
    locate: ({ name }) => /^(resource|uLink|phrase)$/.test(name),
  });
  book.remove(assembled);
  for (const root of documents.filter(isElement)) {
    if (root.name === 'html') regularise(root);
    const name = root.name === 'html' ? CONTENT : BIBLIOGRAPHY;
    book.add(name, root, { role: root.name === 'html' ? 'content' : 'resource', origin: name });
  }
  await loadReferenced(book);
}
