import { isUtf8 } from 'node:buffer';
import { createRequire } from 'node:module';
import { UserError, type Warn } from '../diagnostics.js';
import { takeIn } from '../progress.js';
import { withoutControls } from './controls.js';

const UTF8_SEQUENCE = /([\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3})/g;
const DECLARATION = /^(\s*)<\?xml\s[^<>]*\?>/;

/** Node's own decoder reads windows-1252 as Latin-1 in some releases, which loses quotes and dashes. */
export function decodeAs(bytes: Buffer, encoding: string): string | undefined {
  const iconv: typeof import('iconv-lite') = createRequire(import.meta.url)('iconv-lite');
  const name = /^(iso[-_]?8859-1|latin-?1|(us-)?ascii)$/i.test(encoding) ? 'windows-1252' : encoding;
  if (iconv.encodingExists(name)) return iconv.decode(bytes, name);
  try {
    return new TextDecoder(name).decode(bytes);
  } catch {
    return undefined;
  }
}

function wideEncoding(bytes: Buffer): string | undefined {
  const start = bytes.toString('hex', 0, 4);
  if (/^(fffe|3c00)0000/.test(start)) return 'utf-32le';
  if (/^0000(feff|003c)/.test(start)) return 'utf-32be';
  if (/^(fffe|(3c|0a|0d|20)00)/.test(start)) return 'utf-16le';
  return /^(feff|00(3c|0a|0d|20))/.test(start) ? 'utf-16be' : undefined;
}

/** The text of a file, by its byte-order mark, its XML declaration, or else what its bytes look like. */
export function decodeText(saved: Buffer, file: string, warn: Warn): string {
  const wide = wideEncoding(saved);
  if (wide) return decodeAs(saved, wide) ?? '';
  let marks = 0;
  while (saved.toString('hex', marks, marks + 3) === 'efbbbf') marks += 3;
  const bytes = saved.subarray(marks);
  if (marks > 0 && isUtf8(bytes)) return bytes.toString();
  const declared = /^\s*<\?xml\s[^>]*encoding\s*=\s*["']([^"'?>\s]+)/.exec(bytes.toString('latin1', 0, 1024))?.[1];
  const legacy = declared && !/^utf-?(8|16|32)/i.test(declared) ? declared : undefined;
  if (isUtf8(bytes) && !/2022|utf-?7/i.test(legacy ?? '')) {
    const text = bytes.toString();
    if (legacy && text.length !== bytes.length) {
      warn({ file, line: 1 }, `the file declares ${legacy} but holds UTF-8, and was read so; declare encoding="UTF-8"`);
    }
    return text;
  }
  if (legacy) {
    const text = decodeAs(bytes, legacy);
    if (text !== undefined && marks > 0)
      warn({ file, line: 1 }, `the file is marked as UTF-8 but holds ${legacy}, and was read so; save it as UTF-8`);
    if (text !== undefined) return text;
    throw new UserError({ file, line: 1 }, `the encoding "${legacy}" is not known; save the file as UTF-8`);
  }
  const raw = bytes.toString('latin1');
  const invalid = raw.replace(UTF8_SEQUENCE, '');
  const line = invalid.slice(0, invalid.search(/[\x80-\xff]/)).split('\n').length;
  warn({ file, line }, 'the text is not UTF-8 and was read as windows-1252; save it as UTF-8, or declare its encoding');
  const isMostlyUtf8 = (raw.match(UTF8_SEQUENCE)?.length ?? 0) >= (invalid.match(/[\x80-\xff]/g)?.length ?? 0);
  if (!isMostlyUtf8) return decodeAs(bytes, 'windows-1252') as string;
  // A few pasted legacy characters do not garble the UTF-8 around them.
  const decode = (part: string, index: number): string =>
    decodeAs(Buffer.from(part, 'latin1'), index % 2 ? 'utf8' : 'windows-1252') as string;
  return raw.split(UTF8_SEQUENCE).map(decode).join('');
}

/**
 * The text of an XML file, however it was saved. Its declaration, if any, comes first and says UTF-8;
 * every line keeps its number. Control characters are mended only when there is someone to warn.
 */
export function decodeXml(bytes: Buffer, file: string, warn?: Warn): string {
  if (warn) takeIn(bytes.length);
  const text = decodeText(bytes, file, warn ?? (() => {}))
    .replace(/^\uFEFF+(?=\s*<|$)/, '')
    .replace(DECLARATION, (declaration) => {
      const breaks = '\n'.repeat(declaration.match(/\r\n?|\n/g)?.length ?? 0);
      return `<?xml version="1.0" encoding="UTF-8"${breaks}?>`;
    });
  return warn ? withoutControls(text, file, warn) : text;
}

/** The content of an external entity that `decodeXml` gave, and the line that it starts on. */
export function withoutDeclaration(text: string): { text: string; line: number } {
  const [declaration = ''] = /^<\?xml\s[^<>]*\?>/.exec(text) ?? [];
  return { text: text.slice(declaration.length), line: declaration.split('\n').length };
}
