/**
 * On a link that leaves the book for a place that only web help can reach. It is `book:NAME#ID` for another document of
 * the run, `page:TITLE(SECTION)` for a man page that may be in one, or `url:` and an address that is kept as written.
 */
export const OUTWARD = 'data-hdoc-outward';

/** Whether an address opens a desktop's own help. */
export function isDesktopHelp(url: string): boolean {
  return /^(help|ghelp|man|info):\S/i.test(url);
}
