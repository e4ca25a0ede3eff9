// This folder knows nothing of ours but the kit's public index, so any package could have it.
import type { Transform } from 'node:stream';
import { defineReader } from '../../kit/index.js';

const EXTENSIONS = ['.md', '.markdown'];

const isPage = (path: string): boolean => EXTENSIONS.some((extension) => path.toLowerCase().endsWith(extension));

export const markdown = defineReader({
  name: 'markdown',
  extensions: EXTENSIONS,
  projectFiles: ['book.toml', 'mkdocs.yml', 'mkdocs.yaml', 'SUMMARY.md'],
  choose: (files) => (files.some(({ path }) => isPage(path)) ? ['.'] : []),
  options: {
    /** Where the book is published. Links that leave its folder are led from there. */
    siteUrl: { type: 'string', help: 'Where the book is published' },
  },
  read: async (source, { siteUrl }) => (await import('./book.js')).readBook(source, isPage, siteUrl),
});

export type MarkdownOptions = NonNullable<Parameters<typeof markdown.plugin>[0]>;

/** Opens a Markdown file, a folder of them, an mdBook's `book.toml` or an `mkdocs.yml` as an hdoc. */
export function markdownToHdoc(options: MarkdownOptions = {}): Transform {
  return markdown.plugin(options);
}
