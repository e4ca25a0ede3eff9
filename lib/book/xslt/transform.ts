import { diagnostic, log, notice, UserError, type Warnings } from '../../base/diagnostics.js';
import { type Element, isElement, lineOf, type Node } from '../../base/xml/tree.js';
import { Beyond } from '../../base/xpath/beyond.js';
import type { XsltJob } from '../../base/xslt/job.js';
import type { Excused } from '../../base/xslt/model.js';
import { Refusal } from '../../base/xslt/recovery.js';
import { interpret } from '../../base/xslt/run.js';
import type { Labels } from '../labels.js';
import type { Publication } from '../publication/publication.js';
import { describe, readCustomisation, type StylesheetName } from './customisation.js';
import { Documents } from './documents.js';
import { type Assignment, checkImport, type Program, plainProgram, sheetOf } from './program.js';

export interface Transformation extends Pick<XsltJob, 'locate' | 'prolog' | 'chapters' | 'marked'> {
  stylesheet?: string;
  /** The stylesheet as it is to be compiled, where that is not as it is written. */
  program?: Program;
  params?: Record<string, unknown>;
  labels?: Labels;
  /** The mode to start in, from our namespace. */
  mode?: string;
}

function readProgram(stylesheet: string, book: Publication): Program {
  const custom = readCustomisation(stylesheet, book.facts.search);
  for (const fault of custom.faults) book.warn(...fault);
  return plainProgram(custom);
}

/** The faults that each document has been told of. A layer runs several times on one. */
const told = new WeakMap<Warnings, Set<string>>();

function warnOf({ declaration, fault }: Excused, book: Publication): void {
  const where = fault.message.startsWith('it ') ? fault.message : `it meets ${fault.message}`;
  const message = `${describe(declaration)} is set aside where ${where}; ${fault.cure}`;
  const [place, lines] = [fault.place ?? declaration, told.get(book.facts.warnings) ?? new Set<string>()];
  if (!lines.has(diagnostic(place, message))) book.warn(place, message);
  told.set(book.facts.warnings, lines.add(diagnostic(place, message)));
}

function refusalOf({ place, message }: Refusal, input: string | undefined): UserError {
  if (message) return new UserError(place, `the stylesheet stops at ${input}: ${message}; correct what it names`);
  const cure = 'add a test that ends it, or use xsl:apply-imports where it applies templates to its own element';
  return new UserError(place, `${describe(place as Element)} calls itself without end in ${input}; ${cure}`);
}

/** It comes before SaxonJS is loaded, since compiling a user's stylesheet is a long wait. */
function tellOfHandOver({ message, place }: Beyond, { name, program }: Assignment, input: string | undefined): void {
  const [file, what] = program ? [program.file, 'this stylesheet'] : [input, `gulp-hdoc:${name} on this document`];
  notice(place?.file ? place : { file }, `SaxonJS runs ${what}, which is slower, because of ${message}`);
}

/** Undefined where the stylesheet is beyond the interpreter. Any other error is the stylesheet's refusal, or a bug. */
function interpreted(job: Assignment, book: Publication, messages: Node[][]): Node[] | undefined {
  try {
    const { nodes, excused } = interpret(sheetOf(job), job, messages);
    for (const one of excused) warnOf(one, book);
    return nodes;
  } catch (error) {
    if (!(error instanceof Beyond)) throw error;
    messages.length = 0;
    tellOfHandOver(error, job, book.place.file);
    return undefined;
  }
}

/**
 * The interpreter has the first try. What is beyond it, SaxonJS runs from the start, and so it is SaxonJS that tells of
 * every fault outside a user's XSLT 1.0.
 */
async function perform(job: Assignment, book: Publication, messages: Node[][]): Promise<Node[]> {
  const input = book.place.file;
  try {
    const ours = process.env.GULP_HDOC_XSLT === 'saxon' ? undefined : interpreted(job, book, messages);
    const nodes = ours ?? (await (await import('./run-saxon.js')).runSaxon(job, input, messages));
    log('debug', diagnostic({ file: input }, `gulp-hdoc:${job.name} ran in ${ours ? 'the interpreter' : 'SaxonJS'}`));
    return nodes;
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    // Each turn of an endless recursion may have left a message.
    if (!error.message) messages.length = 0;
    throw refusalOf(error, input);
  }
}

/** Runs one of our stylesheets, or the user's in its place, and gives the nodes that it makes. */
export async function transformToNodes(
  name: StylesheetName,
  source: Element,
  book: Publication,
  { stylesheet, program: ported, params: given, labels = book.labels, ...rest }: Transformation,
): Promise<Node[]> {
  const program = ported ?? (stylesheet === undefined ? undefined : readProgram(stylesheet, book));
  if (program) checkImport(name, program);
  const params = { ...given, 'hdoc.lang': book.facts.lang, 'hdoc.labels': JSON.stringify(labels) };
  const messages: Node[][] = [];
  try {
    const mode = rest.mode && `{urn:gulp-hdoc}${rest.mode}`;
    const documents = new Documents(book.facts.search, book.warn);
    const load: XsltJob['load'] = (address, from, place) => documents.find(address, [from], place);
    return await perform({ ...rest, name, program, stylesheet, source, params, mode, load }, book, messages);
  } finally {
    for (const nodes of messages) book.warn(nodes.find(isElement) ?? {}, nodes.map(lineOf).join(' ').trim());
  }
}

/** The one document that a stylesheet is to make. */
export function rootOf(nodes: Node[], file: string | undefined): Element {
  const root = nodes.find(isElement);
  if (root) return root;
  throw new UserError({ file }, 'the stylesheet made no document; call xsl:next-match from your template');
}

/** As `transformToNodes`, for a stylesheet that makes one document. */
export async function transform(...args: Parameters<typeof transformToNodes>): Promise<Element> {
  return rootOf(await transformToNodes(...args), args[3].stylesheet);
}
