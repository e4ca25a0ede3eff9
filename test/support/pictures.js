import { PNG } from './files.js';

const bytes = (...parts) =>
  Buffer.concat(parts.map((part) => (typeof part === 'string' ? Buffer.from(part, 'hex') : part)));
const FRAME = '21f904000a000000' + '2c000000000100010000' + '0202440100';
const gif = (frames) => bytes('474946383961010001008000' + '00000000ffffff', FRAME.repeat(frames), '3b');

export const GIF = gif(1);
/** It has no loop, so it plays once. */
export const MOVING_GIF = gif(2);
export const APNG = bytes(PNG.subarray(0, 33), '000000086163544c0000000200000000f38d9370', PNG.subarray(33));
export const WEBP = bytes('524946461a000000574542505650384c0d0000002f00000010071011118888fe0700');
export const MOVING_WEBP = bytes('524946461600000057454250565038580a00000002000000000000000000');

export const svg = (content, attributes = '') =>
  `<svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink" width="200" height="120" ${attributes}>${content}</svg>`;

export const dataUrl = (type, contents) => `data:image/${type};base64,${Buffer.from(contents).toString('base64')}`;
