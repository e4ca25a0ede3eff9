import { readFileSync } from 'node:fs';
import { displayPath } from '../../base/paths.js';
import { decodeXml } from '../../base/xml/decode.js';
import { readStart } from './input.js';

const BEFORE_ROOT = /\s+|<\?[\s\S]*?\?>|<!--[\s\S]*?-->/y;
const ENOUGH = 65_536;

/** The name of a document's root element, from its DOCTYPE or its first tag. Undefined when it is not XML. */
export function rootNameIn(text: string): string | undefined {
  let start = 0;
  for (BEFORE_ROOT.lastIndex = 0; BEFORE_ROOT.test(text); ) start = BEFORE_ROOT.lastIndex;
  return /^<(?:!DOCTYPE\s+)?(?:[\w.-]+:)?([\w.-]+)/i.exec(text.slice(start))?.[1];
}

/** The same for a file, of which as a rule only the start is read. */
export function rootNameOf(file: string): string | undefined {
  const nameIn = (bytes: Buffer): string | undefined => rootNameIn(decodeXml(bytes, displayPath(file), () => {}));
  const start = readStart(file, ENOUGH);
  return nameIn(start) ?? (start.length === ENOUGH && start.includes('<!--') ? nameIn(readFileSync(file)) : undefined);
}
