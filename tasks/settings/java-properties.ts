import path from 'node:path';
import { readOwnFile } from '../../lib/base/dependencies.js';
import { decodeText } from '../../lib/base/xml/decode.js';

const CONTROLS: Record<string, string> = { t: '\t', n: '\n', r: '\r', f: '\f' };

function unescaped(text: string): string {
  return text.replace(/\\(u[\da-f]{4}|.)/gi, (_, code: string) =>
    code.length > 1 ? String.fromCharCode(Number.parseInt(code.slice(1), 16)) : (CONTROLS[code] ?? code),
  );
}

/** Reads a Java properties file as Ant does, with its `${name}` references filled in. Each value comes with its line. */
export function readProperties(file: string): Map<string, { value: string; line: number }> {
  const lines = decodeText(readOwnFile(file, 'properties'), file, () => {}).split(/\r\n?|\n/);
  const properties = new Map<string, { value: string; line: number }>();
  for (let at = 0; at < lines.length; at++) {
    const line = at + 1;
    let text = (lines[at] as string).trimStart();
    if (/^([#!]|$)/.test(text)) continue;
    while (/(?<!\\)(\\\\)*\\$/.test(text)) text = text.slice(0, -1) + (lines[++at] ?? '').trimStart();
    const [, key = '', value = ''] = /^((?:\\.|[^\s=:\\])*)\s*(?:[=:]\s*)?(.*)/s.exec(text.trimEnd()) ?? [];
    properties.set(unescaped(key), { value: unescaped(value), line });
  }
  const folder = path.dirname(path.resolve(file));
  const builtIn = (name: string): string | undefined => {
    if (name.startsWith('env.')) return process.env[name.slice('env.'.length)];
    return /^(basedir|ant\.file\.dir)$/.test(name) ? folder : undefined;
  };
  const expand = (text: string, depth: number): string =>
    text.replace(/\$\{([^{}]+)\}/g, (whole, name: string) => {
      const known = properties.get(name)?.value ?? builtIn(name);
      return known === undefined || depth > 8 ? whole : expand(known, depth + 1);
    });
  return new Map([...properties].map(([key, { value, line }]) => [key, { value: expand(value, 0), line }]));
}
