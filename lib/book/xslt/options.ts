import { type OptionsOf, type OptionTable, shaped } from '../publication/options.js';

export const XSLT_OPTIONS = {
  /** Your own stylesheet, which imports ours and overrides some of its templates. */
  stylesheet: { type: 'file' },
  /** Values for the stylesheet's parameters. */
  params: shaped<Record<string, string | number | boolean>>({ type: 'pairs' }),
} as const satisfies OptionTable;

/** The options of every plugin that runs XSLT. */
export interface XsltOptions extends OptionsOf<typeof XSLT_OPTIONS> {}
