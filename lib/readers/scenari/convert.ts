import { parseDate } from '../../base/dates.js';
import { childElements, cloneTree, type Element, find, findAll, isElement, rewrite } from '../../base/xml/tree.js';
import { DATA } from '../../book/data-attributes.js';
import { markIds } from '../../book/hdoc/anchors.js';
import { CONTENT, contentFile, regularise } from '../../book/hdoc/content.js';
import { settleLanguage } from '../../book/hdoc/language.js';
import type { Publication } from '../../book/publication/publication.js';
import { loadReferenced } from '../../book/resources/load.js';
import type { XsltOptions } from '../../book/xslt/options.js';
import { transformToNodes } from '../../book/xslt/transform.js';
import { CORE } from './items.js';
import { mixChoices } from './mixing.js';
import { profileOf } from './profile.js';
import { checkQuestions } from './questions.js';
import { numberSteps } from './steps.js';

const BIBLIOGRAPHY = 'references.xml';

/** What links call an annex or a reference. */
function targetIdOf(node: Element): string | undefined {
  if (node.name === 'annex') return childElements(node)[0]?.attrs[DATA.id];
  return node.name === 'reference' ? node.attrs.key : undefined;
}

/** Takes out the trainer's notes, and the annexes and references that only they lead to. */
function removeTrainerNotes(workspace: Element): void {
  const targets = (): Set<string | undefined> =>
    new Set(
      findAll(workspace, (node) => DATA.link in node.attrs || node.name === 'citation').map(
        ({ attrs }) => attrs[DATA.link] ?? attrs.key,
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

/** A publication's date is free text. One that is no date for a catalogue is still shown, after the version. */
function settleDate(head: Element, lang: string): void {
  const named = (name: string): Element | undefined =>
    childElements(head, 'meta').find(({ attrs }) => attrs.name === name);
  const [date, version] = [named('date'), named('version')];
  if (!date || parseDate(date.attrs.content ?? '', lang)) return;
  if (version) version.attrs.content += `, ${date.attrs.content}`;
  head.children = head.children.filter((node) => node !== date);
  if (!version) head.children.push({ ...date, attrs: { ...date.attrs, name: 'description' } });
}

/** An item's id is its file's name. That of a zone, and of an item whose name was taken, comes from a count. */
function stemsIn(workspace: Element): Map<string, string> {
  const counted = findAll(workspace, ({ attrs }) => attrs[DATA.stem] ?? attrs[DATA.zone]);
  return new Map(counted.map(({ attrs }) => [attrs[DATA.zone] ?? attrs[DATA.id] ?? '', attrs[DATA.stem] ?? '']));
}

/** Puts an hdoc, its bibliography and its resources in the place of the assembled items. `asked` is the reader that the user chose. */
export async function convertScenari(
  book: Publication,
  asked: 'dokiel' | 'opale',
  options: XsltOptions & { trainerNotes?: boolean },
): Promise<void> {
  const { reader, foreign } = profileOf(book).model;
  if (foreign)
    book.warn(
      {},
      `its model is ${foreign}, which is neither Dokiel nor Opale, so it is read by its structure alone; check the result`,
    );
  else if (reader !== asked)
    book.warn(
      {},
      `it is read as ${reader === 'opale' ? 'Opale' : 'Dokiel'}, which its items are; use ${reader}ToHdoc for it`,
    );
  const assembled = contentFile(book);
  const workspace = cloneTree(book.tree(assembled));
  if (!options.trainerNotes) removeTrainerNotes(workspace);
  numberSteps(workspace);
  checkQuestions(workspace, book.warn);
  mixChoices(workspace);
  // References are in any language.
  const text = { ...workspace, children: childElements(workspace).filter(({ name }) => name !== 'references') };
  const { lang } = profileOf(book);
  // That of a paragraph or a phrase is its own.
  const declared = find(text, ({ ns, attrs }) => ns !== CORE && attrs['xml:lang']);
  await settleLanguage(book, lang ? text : workspace, declared?.attrs['xml:lang'], lang);
  const documents = await transformToNodes(reader, workspace, book, {
    stylesheet: reader === asked ? options.stylesheet : undefined,
    params: {
      ...options.params,
      'hdoc.bibliography': BIBLIOGRAPHY,
      'hdoc.name': book.facts.name,
      'hdoc.foreign': Boolean(foreign),
    },
    locate: ({ name, ns }) => /^(resource|uLink|phrase|textLeaf)$/.test(name) || !ns.includes('scenari/v3/'),
  });
  book.remove(assembled);
  const stems = stemsIn(workspace);
  book.facts.contestedIds = [...stems.values()];
  for (const root of documents.filter(isElement)) {
    markIds(root, DATA.hdocStem, (id) => stems.get(id));
    if (root.name === 'html') settleDate(regularise(root).head, book.facts.lang);
    const name = root.name === 'html' ? CONTENT : BIBLIOGRAPHY;
    book.add(name, root, { role: root.name === 'html' ? 'content' : 'resource', origin: name });
  }
  await loadReferenced(book);
}
