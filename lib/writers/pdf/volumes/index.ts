import { notice } from '../../../base/diagnostics.js';
import type { Publication } from '../../../book/publication/publication.js';
import type { Piece } from '../file/bind.js';
import { type Answer, type Job, runTypst } from '../typst/engine.js';
import { findInOwnCode } from '../typst/own-code.js';
import { planVolumes, type Volume } from './plan.js';
import { mostPagesIn, scan } from './scan.js';
import { piecesOf, setVolumes } from './set.js';

/** Typst keeps about a megabyte for each. */
const PAGES_AT_ONCE = 800;
/** What lets Typst code count or look across chapters. */
const FAR_SIGHTED =
  /(?<![\w-])(counter|state|query|locate|here|outline|numbering|heading|figure|footnote|ref|cite|label|set-mark|running-heads|page-of|page-ranges|index-pages|contents-entry|title-entry|leader-line)(?=\(|\[|\.|:)/;
/** PDF 1.4 has no object streams, and bounds the lists that binding would join. */
const OLD = /^(1\.4|a-1)/;

/** The first thing in the user's template, or called by their stylesheet, that a volume could get wrong. */
function farSightOf(book: Publication, functions: Set<string>): { file?: string; code: string } | undefined {
  const code = ['outline', 'figure', 'footnote', 'heading'].find((name) => functions.has(name));
  return findInOwnCode(book, FAR_SIGHTED) ?? (code ? { code } : undefined);
}

function volumesOf(book: Publication, { files, main, standard = '' }: Job): Volume[] {
  const { pagesAtOnce: wish } = book.facts;
  const most = wish ?? PAGES_AT_ONCE;
  const bytes = files.get(main) as Buffer;
  if (most === 0 || mostPagesIn(bytes) <= most) return [];
  const source = String(bytes);
  const scanned = scan(source);
  if (scanned && scanned.pages <= most) return [];
  const whole = (why: string, file = book.place.file): [] => {
    notice({ file }, `the book is typeset all at once, which takes more memory, since ${why}`);
    return [];
  };
  if (!scanned) return whole(`a plugin has added code to ${main}`);
  if (OLD.test(standard)) return whole(`${standard} is a kind of PDF 1.4; ask for a later one`);
  const far = farSightOf(book, scanned.functions);
  if (far && wish === undefined)
    return whole(`"${far.code}" may look across chapters; if it does not, give --pages-at-once ${most}`, far.file);
  return planVolumes(source, scanned, most, far !== undefined);
}

/** Has Typst make a book's PDF, a volume at a time if it is large, and packs it. */
export async function printBook(book: Publication, job: Job): Promise<Answer> {
  const volumes = volumesOf(book, job);
  const setting = volumes.length > 1 ? setVolumes(book, job, volumes) : runTypst(book, job);
  // The library loads while Typst works.
  const [set, { bound, packed }] = await Promise.all([setting, import('../file/index.js')]);
  if (!Array.isArray(set))
    return set.pdf && !OLD.test(set.standard ?? '') ? { ...set, pdf: await packed(set.pdf) } : set;
  const answers = set.map(({ answer }) => answer);
  const pieces = piecesOf(set);
  // The file claims a standard only if every volume meets it.
  const weakest = Math.max(
    answers.findIndex(({ standard }) => !standard),
    0,
  );
  return {
    pdf: await bound(pieces, pieces[weakest] as Piece),
    pages: pieces.reduce((sum, { first, end }) => sum + end - first, 0),
    standard: answers[weakest]?.standard,
    faults: answers.flatMap(({ faults }) => faults),
    refusals: [...new Set(answers.flatMap(({ refusals = [] }) => refusals))],
  };
}
