import type { Warn } from '../../../base/diagnostics.js';
import { type Properties, readLook } from '../../../book/print-look.js';
import type { Document } from '../document/document.js';
import { BREAKS, type PrintInstruction } from '../vocabulary/instructions.js';
import { placeBreak } from './breaks.js';
import { followSetting } from './settings.js';

const SETTING = /([\w.-]+)\s*=\s*(["'])(.*?)\2/gs;
/** What layers call a page break of their own. */
const OWN_BREAK = /page[-_]?break|new-?page/i;

function settingsIn({ node }: PrintInstruction): [name: string, value: string][] {
  return [...(node.attrs.data ?? '').matchAll(SETTING)].map(([, name = '', , value = '']) => [name, value.trim()]);
}

function readBreak(doc: Document, instruction: PrintInstruction, tell: Warn): void {
  const { node, parent } = instruction;
  const height = new Map(settingsIn(instruction)).get('height') ?? '';
  const isNeed = node.name === '?dbfo-need';
  const look: Properties = isNeed ? { 'room-needed': height } : { 'break-before': 'page' };
  let fault: string | undefined;
  if (isNeed && !(/\d/.test(height) && readLook(look).faults.length === 0))
    fault = 'has no height that can be read, and is left out; write it like height="2in"';
  else if (parent.name === 'footnote' || doc.above(parent, ({ name }) => name === 'footnote'))
    fault = 'is left out, since a footnote cannot turn the page; move it out';
  if (fault) {
    tell(node, `<${node.name}?> ${fault}`);
    parent.children = parent.children.filter((item) => item !== node);
  } else placeBreak(doc, instruction, look, tell);
}

function readSettings(doc: Document, instruction: PrintInstruction, tell: Warn): void {
  const { node, parent } = instruction;
  for (const [name, value] of settingsIn(instruction)) {
    const fault = followSetting(doc, parent, name, value);
    if (fault) tell(node, `<${node.name} ${name}="${value}"?> ${fault}`);
  }
  if (node.attrs.data?.replace(SETTING, '').trim())
    tell(node, `<${node.name}?> has words that cannot be read, and are left out; write each setting like name="value"`);
}

/** Turns the instructions for paper into looks, and keeps for the PDF what is to be said of the others. */
export function readPrintInstructions(doc: Document): void {
  const { layer } = doc;
  const faults: Parameters<Warn>[] = [];
  const published = doc.published();
  const keep: Warn = (...fault) => void faults.push(fault);
  for (const instruction of doc.printInstructions) {
    const { node, parent } = instruction;
    if (parent !== published && published !== doc.root && !doc.above(parent, (one) => one === published)) continue;
    // One that the layer names may mean anything.
    const isLayers = layer?.instructions.has(node.name.slice(1));
    if (/^\?db(suse-)?fo$/.test(node.name)) readSettings(doc, instruction, isLayers ? () => undefined : keep);
    else if (isLayers ? layer?.isPrint && (BREAKS.has(node.name) || OWN_BREAK.test(node.name)) : BREAKS.has(node.name))
      readBreak(doc, instruction, keep);
    else if (!isLayers)
      keep(
        node,
        `<${node.name}?> is not known, and is left out; for a break write <?hard-pagebreak?> or <?linebreak?>`,
      );
  }
  doc.book.facts.printFaults = faults;
}
