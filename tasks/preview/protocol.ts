export const PREVIEW_EVENTS = '/.hdoc/events';
export const PREVIEW_SCRIPT = '/.hdoc/preview.js';
/** The query parameter that names the page that the reader was on, when that is no longer built. */
export const GONE = 'hdoc-gone';

/** What the preview server sends to a page when it connects, and after each build. */
export interface PreviewState {
  /** Changes whenever there is new output. */
  build: string;
  errors: string[];
  warnings: string[];
}
