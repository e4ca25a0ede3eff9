/** Whether an address opens a desktop's own help. */
export function isDesktopHelp(url: string): boolean {
  return /^(help|ghelp|man|info):\S/i.test(url);
}
