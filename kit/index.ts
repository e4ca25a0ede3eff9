export { type Place, UserError } from '../lib/base/diagnostics.js';
export { type Element, findAll, type Node, textOf } from '../lib/base/xml/tree.js';
export type { Build } from './definition.js';
export { defineFormat, type Format } from './format.js';
export type { Publication, PublicationFile } from './publication.js';
export { defineReader, type Reader } from './reader.js';
export type { FoundFile, SourceFile } from './source-file.js';
export { element } from './tree.js';
