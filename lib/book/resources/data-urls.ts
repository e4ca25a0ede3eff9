import { percentDecode } from '../../base/source/source.js';

/** The bytes that a `data:` URL holds. */
export function readDataUrl(url: string): Buffer | undefined {
  const [start, base64] = /^data:[^,]{0,200}?(;\s*base64)?,/i.exec(url) ?? [];
  return start === undefined
    ? undefined
    : Buffer.from(percentDecode(url.slice(start.length)), base64 ? 'base64' : 'utf8');
}
