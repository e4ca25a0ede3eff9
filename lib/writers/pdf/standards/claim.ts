// The standard that a PDF says it conforms to. Typst's refusals have no lines, so the passes note what they know to be in the way.
import { notice, type Place } from '../../../base/diagnostics.js';
import { type Publication, tagOf } from '../../../book/publication/publication.js';
import { NO_STANDARD, OBSTACLES, type Obstacle, standardNamed, titleOfStandard, USUAL_STANDARD } from './names.js';

/** Of each kind, for a user who asked for no standard. */
const MOST_NOTICES = 20;

export function startClaim(book: Publication, asked: string | undefined): void {
  book.facts.claim = { standard: standardNamed(asked ?? USUAL_STANDARD), isAsked: asked !== undefined, obstacles: [] };
}

export function wouldRefuse({ facts: { claim } }: Publication, kind: Obstacle): boolean {
  return OBSTACLES[kind].refusedBy.has(claim?.standard ?? NO_STANDARD);
}

/** Notes something that the book's standard may refuse. It is told only if the PDF ends up without its claim. */
export function noteObstacle(
  book: Publication,
  kind: Obstacle,
  { file, line }: Place,
  fault: string,
  cure: string,
): void {
  if (wouldRefuse(book, kind))
    book.facts.claim?.obstacles.push({ kind, place: file ? { file, line } : book.place, fault, cure });
}

/** Typst is the judge of all but a text alternative, since it takes a file's name for one, and a template may hide the lack. */
export function standardToTry({ facts: { claim } }: Publication): string | undefined {
  if (!claim || claim.standard === NO_STANDARD) return undefined;
  return claim.obstacles.some(({ kind }) => kind === 'alternative') ? undefined : claim.standard;
}

/** What to say of a refusal that no pass foresaw. */
function unforeseen(book: Publication, refusal: string): { kind: string; place: Place; fault: string; cure: string } {
  const kind = 'unforeseen';
  if (/array is longer|dictionary has more/.test(refusal))
    return {
      kind,
      place: book.place,
      fault: 'the book has more parts than PDF/A-1 can list',
      cure: 'choose a-2a or a-2b',
    };
  const own = book
    .files('generated')
    .map(tagOf)
    .filter(({ path, label }) => label && path.endsWith('.typ'));
  const template = own.find(({ path }) => path.split('/').length === 2) ?? own[0];
  const fault = `Typst objects (${refusal.replace(/^PDF\S* error: /, '').replace(/\s+/g, ' ')})`;
  const where = template ? `the template ${template.label}, or else in the document` : 'the document or its stylesheet';
  return { kind, place: book.place, fault, cure: `correct that in ${where}` };
}

/** Says why a PDF is without its claim: with warnings if the user asked for the standard, or else with notices. */
export function tellObstacles(book: Publication, refusals: string[]): void {
  const { claim } = book.facts;
  if (!claim) return;
  const foreseen = [...new Set(claim.obstacles.map(({ kind }) => OBSTACLES[kind as Obstacle].refusal))];
  const others = refusals.filter((refusal) => !foreseen.some((known) => known.test(refusal)));
  const outcome = `so the file is not ${titleOfStandard(claim.standard)}`;
  const all = [...claim.obstacles, ...others.map((refusal) => unforeseen(book, refusal))];
  for (const kind of new Set(all.map((one) => one.kind))) {
    const alike = all.filter((one) => one.kind === kind);
    const rest = claim.isAsked ? [] : alike.splice(MOST_NOTICES);
    for (const { place, fault, cure } of alike)
      (claim.isAsked ? book.warn : notice)(place, `${fault}, ${outcome}; ${cure}`);
    if (rest[0])
      notice(
        rest[0].place,
        `the same holds for ${rest.length} more, from here on; --pdf-standard ${claim.standard} lists them`,
      );
  }
}
