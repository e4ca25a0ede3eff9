import { messageOf, notice, UserError } from '../../base/diagnostics.js';
import { type Element, isElement, lineOf, type Node } from '../../base/xml/tree.js';
import type { Job } from '../../base/xslt/job.js';
import { interpret } from '../../base/xslt/run.js';
import type { Labels } from '../labels.js';
import type { OptionTable } from '../publication/options.js';
import type { Publication } from '../publication/publication.js';
import { readCustomisation, type StylesheetName } from './customisation.js';
import { Documents } from './documents.js';
import { type Assignment, checkImport, type Program, plainProgram, sheetOf } from './program.js';

/** The options of every plugin that runs XSLT. */
export interface XsltOptions {
  /** Your own stylesheet, which imports ours and overrides some of its templates. */
  stylesheet?: string;
  /** Values for the stylesheet's parameters. */
  params?: Record<string, string | number | boolean>;
}

export const XSLT_OPTIONS: OptionTable<XsltOptions> = { stylesheet: 'string', params: 'object' };

export interface Run extends Pick<Job, 'locate' | 'prolog'> {
  stylesheet?: string;
  /** The stylesheet as it is to be compiled, where that is not as it is written. */
  program?: Program;
  params?: Record<string, unknown>;
  labels?: Labels;
  /** The mode to start in, from our namespace. */
  mode?: string;
}

function readProgram(stylesheet: string, book: Publication): Program {
  const custom = readCustomisation(stylesheet);
  for (const fault of custom.faults) book.warn(...fault);
  return plainProgram(custom);
}

/**
 * The interpreter has the first try. What it cannot finish, SaxonJS runs from the start, and so it is SaxonJS that
 * tells of every fault.
 */
async function perform(job: Assignment, input: string | undefined, messages: Node[][]): Promise<Node[]> {
  let lacking: string | undefined;
  try {
    if (process.env.GULP_HDOC_XSLT !== 'saxon') {
      const outcome = interpret(sheetOf(job), job);
      for (const message of outcome.messages) messages.push(message);
      return outcome.nodes;
    }
  } catch (error) {
    lacking = messageOf(error);
  }
  const { runSaxon } = await import('./run-saxon.js');
  const { nodes } = await runSaxon(job, input, messages);
  if (job.program && lacking)
    notice({ file: job.program.file }, `SaxonJS runs this stylesheet, which is slower, because of ${lacking}`);
  return nodes;
}

/** Runs one of our stylesheets, or the user's in its place, and gives the nodes that it makes. */
export async function transformToNodes(
  name: StylesheetName,
  source: Element,
  book: Publication,
  { stylesheet, program: ported, params: given, labels = book.labels, ...rest }: Run,
): Promise<Node[]> {
  const program = ported ?? (stylesheet === undefined ? undefined : readProgram(stylesheet, book));
  if (program) checkImport(name, program);
  const params = { ...given, 'hdoc.lang': book.facts.lang, 'hdoc.labels': JSON.stringify(labels) };
  const messages: Node[][] = [];
  try {
    const mode = rest.mode && `{urn:gulp-hdoc}${rest.mode}`;
    const documents = new Documents(book.warn);
    const load: Job['load'] = (address, from, place) => documents.find(address, [from], place);
    return await perform({ ...rest, name, program, stylesheet, source, params, mode, load }, book.place.file, messages);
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
