import type { ExternalId } from './stock-dtds.js';

export interface Entity extends ExternalId {
  /** The replacement text of an internal entity. */
  text?: string;
  /** Set on an unparsed entity, such as a picture. */
  notation?: string | undefined;
  /** The file that declares it, against which its system id resolves. */
  file: string;
  /** The line there on which its text starts. */
  line?: number | undefined;
}
