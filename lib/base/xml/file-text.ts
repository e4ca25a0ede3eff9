import type { Warn } from '../diagnostics.js';
import type { DiskEntry } from '../source/folder.js';
import { decodeXml } from './decode.js';
import type { Shelf } from './kept.js';

/** In milliseconds. The coarsest file systems count time in steps of two seconds. */
const SETTLING = 2100;

export interface FileText {
  text: string;
  warnings: Parameters<Warn>[];
  /** Undefined for a file that is so fresh that another change might leave it the same stamp. */
  stamp: string | undefined;
}

/** An XML file, decoded. One that the disk says is unchanged is not read again. */
export function fileText(entry: DiskEntry, shelf: Shelf<FileText> | undefined): FileText {
  const known = shelf?.get(entry.label);
  const { dev, ino, size, mtimeMs, ctimeMs } = entry.stat;
  const stamp = shelf && [dev, ino, size, mtimeMs, ctimeMs].join();
  if (known && known.stamp === stamp) return known;
  const isSettled = Date.now() - Math.max(mtimeMs, ctimeMs) > SETTLING;
  const warnings: FileText['warnings'] = [];
  const decoded = decodeXml(entry.readSync(), entry.label, (...warning) => void warnings.push(warning));
  const text = decoded.includes('\r') ? decoded.replace(/\r\n?/g, '\n') : decoded;
  // A kept tree holds on to the text that it was made of, so an equal one would be a second copy.
  const read = { text: known?.text === text ? known.text : text, warnings, stamp: isSettled ? stamp : undefined };
  shelf?.set(entry.label, read, text.length);
  return read;
}
