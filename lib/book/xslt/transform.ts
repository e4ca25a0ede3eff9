import { pathToFileURL } from 'node:url';
import { messageOf, UserError } from '../../base/diagnostics.js';
import { type Element, isElement, lineOf, type Node } from '../../base/xml/tree.js';
import type { Labels } from '../labels.js';
import type { OptionTable } from '../publication/options.js';
import type { Publication } from '../publication/publication.js';
import { readCustomisation, type StylesheetName } from './customisation.js';
import { Bridge, type Bridging } from './dom.js';
import { loadCustomised, loadShipped, placeInProgram } from './load.js';
import { type Program, plainProgram } from './program.js';
import { cacheSaxon, saxon } from './saxon.js';

/** The options of every plugin that runs XSLT. */
export interface XsltOptions {
  /** Your own stylesheet, which imports ours and overrides some of its templates. */
  stylesheet?: string;
  /** Values for the stylesheet's parameters. */
  params?: Record<string, string | number | boolean>;
}

export const XSLT_OPTIONS: OptionTable<XsltOptions> = { stylesheet: 'string', params: 'object' };

export interface Run extends Bridging {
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

/** Runs one of our stylesheets, or the user's in its place, and gives the nodes that it makes. */
export async function transformToNodes(
  name: StylesheetName,
  source: Element,
  book: Publication,
  { stylesheet, program, params, mode, labels = book.labels, ...bridging }: Run,
): Promise<Node[]> {
  const custom = program ?? (stylesheet === undefined ? undefined : readProgram(stylesheet, book));
  const compiled = custom ? await loadCustomised(name, custom) : loadShipped(name);
  const bridge = new Bridge(bridging);
  try {
    saxon().setLogLevel(0);
    const { principalResult } = saxon().transform(
      {
        stylesheetInternal: compiled,
        ...(stylesheet && { stylesheetBaseURI: pathToFileURL(stylesheet).href }),
        ...(mode && { initialMode: `Q{urn:gulp-hdoc}${mode}` }),
        sourceNode: bridge.toDom(source),
        stylesheetParams: { ...params, 'hdoc.lang': book.facts.lang, 'hdoc.labels': JSON.stringify(labels) },
        destination: 'document',
        deliverMessage(message) {
          const nodes = bridge.childrenFromDom(message);
          book.warn(nodes.find(isElement) ?? {}, nodes.map(lineOf).join(' ').trim());
        },
      },
      'sync',
    );
    cacheSaxon();
    return principalResult ? bridge.childrenFromDom(principalResult) : [];
  } catch (error) {
    if (!custom) throw error;
    const { xsltModule = '', xsltLineNr } = error as { xsltModule?: string; xsltLineNr?: string };
    const line = xsltModule.includes('module-') ? Number(xsltLineNr) : undefined;
    const fault = messageOf(error).replace(/\s+/g, ' ');
    throw new UserError(
      placeInProgram(custom, xsltModule, line),
      `the stylesheet failed on ${book.place.file}: ${fault}; correct it`,
    );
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
