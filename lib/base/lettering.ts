const WIDE = /[\u1100-\u115f\u2e80-\ud7af\uf900-\ufaff\uff00-\uff60\u{1f300}-\u{3ffff}]/u;
/** Where a line may end: after a space, a hyphen or a slash, and beside a wide letter unless a stop follows. */
const BREAKS = new RegExp(`(?<=[ /-])(?! )|(?<=${WIDE.source})(?![ 、。，．）」』！？：；ー])`, 'u');

function widthOfLetter(letter: string): number {
  if (WIDE.test(letter)) return 1;
  if (/[MWmw@—]/.test(letter)) return letter === letter.toLowerCase() ? 0.85 : 1;
  if (/[ fijlrtI.,:;'’!|()/-]/.test(letter)) return 0.33;
  return letter === letter.toLowerCase() ? 0.58 : 0.72;
}

const ASCII = Array.from({ length: 128 }, (_, code) => widthOfLetter(String.fromCharCode(code)));

/** About how many em a text is wide, in a font that is not known. */
export function widthOf(text: string): number {
  let width = 0;
  for (const letter of text)
    width += ASCII[letter.charCodeAt(0)] ?? (/\p{M}/u.test(letter) ? 0 : widthOfLetter(letter));
  return width;
}

/** A text in lines of at most so many em. A word that is wider has a line to itself. */
export function wrapWords(text: string, most: number): string[] {
  const lines = [''];
  let used = 0;
  for (const word of text.split(BREAKS)) {
    if (used > 0 && used + widthOf(word.trimEnd()) > most) {
      lines.push('');
      used = 0;
    }
    lines[lines.length - 1] += word;
    used += widthOf(word);
  }
  return lines.map((line) => line.trim());
}
