import { type Place, UserError } from '../../base/diagnostics.js';
import { bytesOf } from '../../book/publication/file.js';
import { type Publication, tagOf } from '../../book/publication/publication.js';
import { standardToTry, tellObstacles } from './standards/claim.js';
import type { Fault } from './typst/engine.js';
import { authorsPlace } from './typst/source.js';
import { OUR_FOLDER } from './typst/template.js';
import { printBook } from './volumes/index.js';

export const MAIN = 'main.typ';

/** Each fault with the calls that led to it. */
function withTraces(faults: Fault[]): [Fault, ...Fault[]][] {
  const groups: [Fault, ...Fault[]][] = [];
  for (const fault of faults) {
    if (fault.kind === 'trace') groups.at(-1)?.push(fault);
    else groups.push([fault]);
  }
  return groups;
}

/** Where to look, and what to say: the user's template if it had a part in the fault, or else the document. */
function describe(book: Publication, lines: string[], trace: [Fault, ...Fault[]]): [Place, string] {
  const [{ message: said, file: source, line: at }] = trace;
  const message = `Typst: ${said.replace(/\s+/g, ' ').replace(/, hints: (.*)/, ' ($1)')}`;
  const inMain = trace.find(({ file, line }) => file === MAIN && line);
  const place = (inMain && authorsPlace(lines, inMain.line as number)) ?? book.place;
  const labelOf = ({ file }: Fault): string | undefined => {
    const found = file.endsWith('.typ') && book.get(file);
    return found ? tagOf(found).label : undefined;
  };
  const inTemplate = trace.find(labelOf);
  if (!inTemplate) {
    const where = source.startsWith(`${OUR_FOLDER}/`) ? `, in ${source}:${at}` : '';
    return [place, `${message}${where}; simplify what stands here, or correct the stylesheet that made it`];
  }
  const during = place.line ? `, while setting ${place.file}:${place.line}` : '';
  return [{ file: labelOf(inTemplate), line: inTemplate.line }, `${message}${during}; correct the template`];
}

/** Compiles the book's Typst files. */
export async function typeset(book: Publication): Promise<{ pdf: Buffer; pages: number }> {
  const files = new Map<string, Buffer>();
  for (const file of book.files()) files.set(tagOf(file).path, await bytesOf(file));
  if (!files.has(MAIN)) throw new UserError(book.place, `${MAIN} is not on the stream; keep it for typstPdf`);
  const job = { files, main: MAIN, wants: 'pdf', standard: standardToTry(book) } as const;
  const { faults, pdf, pages = 0, standard, refusals = [] } = await printBook(book, job);
  const lines = faults.length > 0 ? String(files.get(MAIN)).split('\n') : [];
  const traces = withTraces(faults);
  for (const trace of traces) if (trace[0].kind === 'warning') book.warn(...describe(book, lines, trace));
  if (pdf && !standard) tellObstacles(book, refusals);
  if (pdf) return { pdf, pages };
  throw new UserError(...describe(book, lines, traces.find(([{ kind }]) => kind === 'error') as [Fault]));
}
