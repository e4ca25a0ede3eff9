// This folder knows nothing of ours but the kit's public index, so any package could have it.
import type { Transform } from 'node:stream';
import { defineReader } from '../../kit/index.js';
import { EXTENSIONS, isPage, PROJECT_FILES } from './names.js';

export const markdown = defineReader({
  name: 'markdown',
  extensions: EXTENSIONS,
  projectFiles: PROJECT_FILES,
  choose: (files) => (files.some(({ path }) => isPage(path)) ? ['.'] : []),
  options: {
    /** Where the book is published. Links that leave its folder are led from there. */
    siteUrl: { type: 'string', help: 'Where the book is published' },
  },
  read: async (source, { siteUrl }) => (await import('./book.js')).readBook(source, siteUrl),
});

export type MarkdownOptions = NonNullable<Parameters<typeof markdown.plugin>[0]>;

/** Opens a Markdown file, a folder of them, an mdBook's `book.toml` or an `mkdocs.yml` as an hdoc. */
export function markdownToHdoc(options: MarkdownOptions = {}): Transform {
  return markdown.plugin(options);
}
