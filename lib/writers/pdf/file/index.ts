// What is done to the files that Typst writes. It is loaded only when there is one.
import { bind, type Piece } from './bind.js';
import { openPdf } from './objects.js';
import { pack } from './pack.js';

export const packed = (pdf: Buffer): Promise<Buffer> => pack(openPdf(pdf));

export const bound = (pieces: Piece[], model: Piece): Promise<Buffer> => pack(bind(pieces, model));
