import { pathToFileURL } from 'node:url';
import { messageOf, UserError } from '../../base/diagnostics.js';
import type { Element, Node } from '../../base/xml/tree.js';
import type { XsltJob } from '../../base/xslt/job.js';
import { stopAt } from '../../base/xslt/recovery.js';
import { Bridge } from './dom.js';
import { loadCustomised, loadShipped, placeInProgram } from './load.js';
import { type Assignment, HERALD } from './program.js';
import { cacheSaxon, type DomDocument, type DomNode, saxon } from './saxon.js';

/** A function among the parameters may give a tree, which has to be the same document each time. */
function forSaxon(params: XsltJob['params']): XsltJob['params'] {
  const documents = new Map<Element, DomDocument>();
  const converted = (value: unknown): unknown => {
    if (typeof value === 'function') return (...given: unknown[]) => converted(value(...given));
    if (!('attrs' in Object(value))) return value;
    const root = value as Element;
    return documents.get(root) ?? documents.set(root, new Bridge({}).toDom(root)).get(root);
  };
  return Object.fromEntries(Object.entries(params).map(([name, value]) => [name, converted(value)]));
}

/** Runs a stylesheet in SaxonJS. `input` names the document in an error. `messages` is filled even when the run fails. */
export async function runSaxon(job: Assignment, input: string | undefined, messages: Node[][] = []): Promise<Node[]> {
  const { name, program, stylesheet, mode } = job;
  const compiled = program ? await loadCustomised(name, program) : loadShipped(name);
  const bridge = new Bridge(job);
  let heralded = '';
  const deliverMessage = (message: DomNode): void => {
    const content = bridge.childrenFromDom(message);
    const [first] = content;
    if (typeof first === 'string' && first.startsWith(HERALD)) heralded = first;
    else messages.push(content);
  };
  try {
    saxon().setLogLevel(0);
    const { principalResult } = saxon().transform(
      {
        stylesheetInternal: compiled,
        ...(stylesheet && { stylesheetBaseURI: pathToFileURL(stylesheet).href }),
        ...(mode && { initialMode: `Q${mode}` }),
        sourceNode: bridge.toDom(job.source),
        stylesheetParams: forSaxon(job.params),
        destination: 'document',
        deliverMessage,
      },
      'sync',
    );
    cacheSaxon();
    return principalResult ? bridge.childrenFromDom(principalResult) : [];
  } catch (error) {
    if (!program) throw error;
    if (heralded && messageOf(error).startsWith('Terminated with'))
      throw stopAt(placeInProgram(program, heralded), messages.pop() ?? []);
    const { xsltModule = '', xsltLineNr } = error as { xsltModule?: string; xsltLineNr?: string };
    const line = xsltModule.includes('module-') ? Number(xsltLineNr) : undefined;
    const fault = messageOf(error).replace(/\s+/g, ' ');
    throw new UserError(
      placeInProgram(program, xsltModule, line),
      `the stylesheet failed on ${input}: ${fault}; correct it`,
    );
  }
}
