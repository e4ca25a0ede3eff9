const ERASE = '\r\x1b[K';

let isShown = false;

export const hasTerminal = (): boolean => Boolean(process.stderr.isTTY) && process.env.TERM !== 'dumb';

/** Shows the end of a text, if it is too wide. The cursor goes back, so that what others print covers it. */
export function showStatus(text: string): void {
  let room = (process.stderr.columns || 80) - 1;
  const letters = [...text.replace(/\p{Cc}/gu, ' ')];
  // A line that wrapped could not be erased, so any letter that may take two columns counts as two.
  const cut = letters.findLastIndex((letter) => {
    room -= letter >= '\u1100' ? 2 : 1;
    return room < 0;
  });
  process.stderr.write(`${ERASE}${letters.slice(cut + 1).join('')}\r`);
  isShown = true;
}

export function eraseStatus(): void {
  if (isShown) process.stderr.write(ERASE);
  isShown = false;
}
