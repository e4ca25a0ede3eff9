// Runs in the browser too, where an application asks for help by the id that the author wrote.

/** The id that stands for what an author wrote. It is safe as it is in a URL's fragment, and in XML. */
export function safeId(written: string): string {
  if (/^[a-zA-Z_][\w.-]*$/.test(written)) return written;
  const id = written.trim().replace(/[^\p{L}\p{M}\p{N}_.-]/gu, '-');
  return /^[\p{L}_]/u.test(id) ? id : `id-${id}`;
}
