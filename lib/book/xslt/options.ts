import type { OptionTable } from '../publication/options.js';

/** The options of every plugin that runs XSLT. */
export interface XsltOptions {
  /** Your own stylesheet, which imports ours and overrides some of its templates. */
  stylesheet?: string;
  /** Values for the stylesheet's parameters. */
  params?: Record<string, string | number | boolean>;
}

export const XSLT_OPTIONS: OptionTable<XsltOptions> = { stylesheet: 'string', params: 'object' };
