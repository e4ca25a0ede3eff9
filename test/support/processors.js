import assert from 'node:assert/strict';
import path from 'node:path';
import { format } from 'node:util';
import gulplog from 'gulplog';
import { parseXml } from '../../dist/lib/base/xml/parse.js';
import { serializeXml } from '../../dist/lib/base/xml/serialize.js';
import { interpret } from '../../dist/lib/base/xslt/run.js';
import { readCustomisation } from '../../dist/lib/book/xslt/customisation.js';
import { plainProgram, sheetOf } from '../../dist/lib/book/xslt/program.js';
import { runSaxon } from '../../dist/lib/book/xslt/run-saxon.js';
import { folder } from './files.js';

export const SOURCE = `<r id="r" xmlns:z="urn:z"><a id="a1" n="2">one<b id="b1" n="10">Two <c id="c1" role="x y"/> é</b>three<?pi data?></a>
  <a id="a2" n="x" xml:lang="fr"><b id="b2" n="2">2</b><b id="b3" n=" 3 ">𝄞 clef</b><z:d id="d1" z:k="v"> </z:d></a><c id="c2" n="">-1.5</c></r>`;

export const stylesheet = (declarations, version = '3.0') =>
  `<xsl:stylesheet version="${version}" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:z="urn:z" xmlns:f="urn:f"
    xmlns:xs="http://www.w3.org/2001/XMLSchema" exclude-result-prefixes="#all">${declarations}</xsl:stylesheet>`;

/** A job for the stylesheet `main.xsl` among some files. */
export function jobOf(files, params = {}) {
  const program = plainProgram(readCustomisation(path.join(folder(files), 'main.xsl')));
  return { name: 'hdoc', program, params, source: parseXml(SOURCE, 'doc.xml', { instructions: true }) };
}

const written = (node) => (typeof node === 'string' ? node : serializeXml(node).replace(/^<\?xml.*\n|\n$/g, ''));
/** Each node that was made at the top, as XML. */
const resultOf = (nodes) => nodes.map(written);

export const interpreted = (job) => resultOf(interpret(sheetOf(job), job).nodes);
export const inSaxon = async (job) => resultOf(await runSaxon(job, 'doc.xml'));

/** The same with no file, for a stylesheet of one module. */
export function interpretedText(text, params = {}) {
  const root = parseXml(text, 'main.xsl', { declarations: true });
  const sheet = { key: text, main: 'main', modules: new Map([['main', { root, isUsers: true }]]) };
  return resultOf(interpret(sheet, { params, source: parseXml(SOURCE, 'doc.xml', { instructions: true }) }).nodes).join(
    '',
  );
}

/** What `GULP_HDOC_XSLT` is for each processor. */
export const PROCESSORS = { 'the interpreter': '', SaxonJS: 'saxon' };

/** Fails unless a log at gulp's debug level has runs of this processor, and of no other. */
export const assertRanIn = (processor, log) =>
  assert.deepEqual([...new Set(log.match(/(?<=gulp-hdoc:\w+ ran in ).*/g))], [processor]);

/** Does some work in one processor, and fails if the other has had a part in it. */
export async function inProcessor(processor, work) {
  const lines = [];
  const hear = (...parts) => lines.push(format(...parts));
  process.env.GULP_HDOC_XSLT = PROCESSORS[processor];
  gulplog.on('debug', hear);
  try {
    const result = await work();
    assertRanIn(processor, lines.join('\n'));
    return result;
  } finally {
    gulplog.off('debug', hear);
    delete process.env.GULP_HDOC_XSLT;
  }
}

/** What some work gives in the interpreter, and then in SaxonJS. */
export const inBoth = async (work) => [await inProcessor('the interpreter', work), await inProcessor('SaxonJS', work)];
