// A document is converted to DocBook, but its conditions see the backend that Asciidoctor has for the format.
import type { Document } from './engine.js';
import type { Sources } from './sources.js';

export interface Backend {
  name: string;
  base: string;
}

const BACKENDS = new Map([
  ['pdf', { name: 'pdf', base: 'html' }],
  ['epub', { name: 'epub3', base: 'html' }],
  ['man', { name: 'manpage', base: 'manpage' }],
]);

export const backendFor = (format: string): Backend => BACKENDS.get(format) ?? { name: 'html5', base: 'html' };

/** Call it before the header is read. */
export function poseAs({ name, base }: Backend, { attributes }: Document): void {
  for (const key of Object.keys(attributes)) if (/^(base)?backend-docbook/.test(key)) delete attributes[key];
  Object.assign(attributes, { backend: name, basebackend: base, [`backend-${name}`]: '', [`basebackend-${base}`]: '' });
  if (name === 'epub3') attributes['ebook-format-epub3'] = '';
}

/** Whether it keeps some text for DocBook, and none for this backend. */
export function isForDocbook(sources: Sources, { name, base }: Backend): boolean {
  const keepsFor = (names: string): boolean =>
    sources.mentions(new RegExp(`^(ifdef::\\S*backend-|ifeval::.*backend\\}\\W*==\\W*)(${names})`));
  return keepsFor('docbook') && !keepsFor(`${name}|${base}`);
}
