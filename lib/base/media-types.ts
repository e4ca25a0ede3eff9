import { createRequire } from 'node:module';
import path from 'node:path';

/** The usual ones, as EPUB names them. The full table is slow to load, and most books never need it. */
const USUAL: Record<string, string> = {
  '.css': 'text/css',
  '.gif': 'image/gif',
  '.jpeg': 'image/jpeg',
  '.jpg': 'image/jpeg',
  '.m4a': 'audio/mp4',
  '.mp3': 'audio/mpeg',
  '.mp4': 'video/mp4',
  '.ncx': 'application/x-dtbncx+xml',
  '.otf': 'font/otf',
  '.png': 'image/png',
  '.svg': 'image/svg+xml',
  '.ttf': 'font/ttf',
  '.xhtml': 'application/xhtml+xml',
};

const SIGNATURES: [RegExp, string][] = [
  [/^\x89PNG/, '.png'],
  [/^\xff\xd8\xff/, '.jpg'],
  [/^GIF8[79]a/, '.gif'],
  [/^RIFF.{4}WEBP/s, '.webp'],
  [/^.{4}ftypavif/s, '.avif'],
  [/^BM.{4}\0{4}/s, '.bmp'],
  [/^(II\*\0|MM\0\*)/, '.tif'],
  [/^%PDF/, '.pdf'],
  [/^(%!PS|\xc5\xd0\xd3\xc6)/, '.eps'],
  [/^(?![\s\S]*<html)[^<]{0,8}\s*<[\s\S]*?(?<=<|:)svg[\s>]/, '.svg'],
];

export function mediaType(name: string): string {
  const extension = path.posix.extname(name).toLowerCase();
  return (
    USUAL[extension] ?? (createRequire(import.meta.url)('mime-types').lookup(extension) || 'application/octet-stream')
  );
}

/** The extension that a picture's first bytes call for. */
export function sniffPicture(bytes: Buffer): string | undefined {
  const start = bytes.toString('latin1', 0, 4096);
  return SIGNATURES.find(([signature]) => signature.test(start))?.[1];
}

/** Whether every EPUB reader shows it. */
export const isCorePicture = (type: string): boolean => /^image\/(png|jpeg|gif|svg\+xml)$/.test(type);

/** Whether browsers show it. */
export const isWebPicture = (type: string): boolean =>
  isCorePicture(type) || /^image\/(webp|avif|bmp|x-icon|vnd\.microsoft\.icon)$/.test(type);

export const OGG = 'audio/ogg';
export const OPUS = 'audio/ogg; codecs=opus';

/** An Ogg file's first page holds one packet, which names the codec. */
export const isOpus = (bytes: Buffer): boolean => /^OggS.{24}OpusHead/s.test(bytes.toString('latin1', 0, 36));

export const isCoreAudio = (type: string): boolean => ['audio/mpeg', 'audio/mp4', OPUS].includes(type);

/** What a web server may run, or take for its own settings. */
const SERVER_SIDE =
  /\.(php\d?|ph(ps|t|tml|ar)|as[ahmp]x|asp|asa|axd|(cs|vb)html|config|jspx?|cf[mc]|cfml|f?cgi|wsgi|pl|py|rb|erb|sh?tml?|hta)$/i;

/** Whether a browser or a server would run a file of this name, and not just hand it over. */
export function wouldRun(name: string): boolean {
  return SERVER_SIDE.test(name) || /html|javascript|rfc822|^(?!image).*[/+]xml$/.test(mediaType(name));
}
