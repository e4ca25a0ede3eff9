export const PREVIEW_EVENTS = '/.hdoc/events';
export const PREVIEW_SCRIPT = '/.hdoc/preview.js';
/** Takes a `Trail`, and gives its `Whereabouts`, or null while its book has not been built. */
export const PREVIEW_WHERE = '/.hdoc/where';
/** The id of the element in which a served page has its `Trail`, with all of its sections. */
export const PAGE_TRAIL = 'hdoc-preview-trail';

/** What the preview server sends to a page when it connects, and after each build. */
export interface PreviewState {
  /** Changes whenever there is new output. */
  build: string;
  errors: string[];
  warnings: string[];
}

/** A section, or a page that does not start with one. */
export interface Section {
  /** It stays the same from build to build, whatever else changes. Later sections have higher ones. */
  key: number;
  /** The key of the section that holds it. A home page has none. */
  parent?: number | undefined;
  /** From the output folder. */
  page: string;
  id?: string | undefined;
  /** Without its number. */
  title: string;
  /** How its own text starts. */
  text: string;
}

/** The way down from a home page to a section, as it once was. */
export interface Trail {
  /** Tells the starts of the preview apart, since each has keys of its own. */
  run: string;
  /** The lowest key that had not been given then. */
  since: number;
  sections: Section[];
}

export interface Whereabouts {
  /** Where the end of the trail is now, or else the nearest section above it. None if its whole book is gone. */
  section?: Section | undefined;
  isGone: boolean;
}
