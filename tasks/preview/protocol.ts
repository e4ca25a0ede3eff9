export const PREVIEW_EVENTS = '/.hdoc/events';
export const PREVIEW_SCRIPT = '/.hdoc/preview.js';

/** What the preview server sends to a page when it connects, and after each build. */
export interface PreviewState {
  /** Changes whenever there is new output. */
  build: string;
  errors: string[];
}
