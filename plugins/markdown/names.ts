export const EXTENSIONS = ['.md', '.markdown'];

/** Of two in one folder, the first describes the book. */
export const PROJECT_FILES = ['book.toml', 'mkdocs.yml', 'mkdocs.yaml', 'SUMMARY.md'];

export const isPage = (path: string): boolean => EXTENSIONS.some((extension) => path.toLowerCase().endsWith(extension));
