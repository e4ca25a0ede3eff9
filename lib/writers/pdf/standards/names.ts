import { UserError } from '../../../base/diagnostics.js';
import { either } from '../../../base/text.js';
import { words } from '../../../book/xhtml/vocabulary.js';

export const USUAL_STANDARD = 'ua-1';
export const NO_STANDARD = 'none';

const ARCHIVAL = 'a-1a a-1b a-2a a-2b a-2u a-3a a-3b a-3u a-4 a-4e a-4f';
/** By Typst's names for them. A plain version of PDF claims nothing. */
const NAMES = [...words(`${USUAL_STANDARD} ${ARCHIVAL} 1.4 1.5 1.6 1.7 2.0 ${NO_STANDARD}`)];

/** What a document may have or lack: the standards that then refuse it, and how Typst's refusal reads. */
export const OBSTACLES = {
  alternative: { refusedBy: words('ua-1 a-1a a-2a a-3a'), refusal: /missing alt text/ },
  glyph: { refusedBy: words(`ua-1 ${ARCHIVAL.replace(' a-1b', '')}`), refusal: /could not be displayed/ },
  privateUse: { refusedBy: words('a-2a a-3a a-4 a-4e a-4f'), refusal: /contains the codepoint/ },
  attachment: { refusedBy: words('a-1a a-1b a-2a a-2b a-2u a-4'), refusal: /attached file/ },
  date: { refusedBy: words(ARCHIVAL), refusal: /document date/ },
  transparency: { refusedBy: words('a-1a a-1b'), refusal: /image contains transparency/ },
  cmyk: { refusedBy: words(ARCHIVAL), refusal: /CMYK/ },
};

export type Obstacle = keyof typeof OBSTACLES;

/** The kinds of PDF/A that have nothing against it, as "a, b or c". */
export function standardsTaking(obstacle: Obstacle): string {
  return either([...words(ARCHIVAL)].filter((name) => !OBSTACLES[obstacle].refusedBy.has(name)));
}

/** Such as `PDF/A-2b` for `a-2b`. */
export function titleOfStandard(name: string): string {
  return /^\d/.test(name) ? `PDF ${name}` : `PDF/${name.replace(/^\w+/, (family) => family.toUpperCase())}`;
}

/** Our name for what the user asks for, which may be spelled as its title is. */
export function standardNamed(written: string): string {
  const name = written.toLowerCase().replace(/^\s*pdf[\s/-]*|\s+$/g, '');
  if (NAMES.includes(name)) return name;
  const parts = name.split(/\s*[,+\s]\s*/);
  if (parts.length > 1 && parts.every((part) => NAMES.includes(part)))
    throw new UserError({}, `a PDF can claim only one standard, and "${written}" is ${parts.length}; choose one`);
  const near = NAMES.find((one) => one.replace('-', '') === name);
  throw new UserError(
    {},
    `"${written}" is not a PDF standard; ${near ? `did you mean "${near}"?` : `choose ${either(NAMES)}`}`,
  );
}
