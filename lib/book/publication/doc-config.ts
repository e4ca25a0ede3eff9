import path from 'node:path';
import { readStart } from './input.js';

const PREFIX = 'DC-';
const ENOUGH = 50_000;

/** Whether a file is one of DAPS's, which names a DocBook document and says how to build it. */
export function isDocConfig(file: string): boolean {
  const name = path.basename(file);
  if (!name.startsWith(PREFIX) || name === PREFIX) return false;
  try {
    const text = readStart(file, ENOUGH)
      .toString()
      .replace(/[\0\ufeff\ufffd]/g, '');
    if (/^(\s*<|PK\W)/.test(text)) return false;
    return !/\.[a-z]+$/i.test(name) || /^[ \t]*((export[ \t]+)?MAIN[ \t]*=|(source|\.)[ \t]+\S*DC-)/m.test(text);
  } catch {
    return false;
  }
}

/** What its outputs are called. A dot in that is no extension. */
export const docConfigName = (file: string): string => path.basename(file).replace(PREFIX, '');
