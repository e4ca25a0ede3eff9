import type { Place } from '../diagnostics.js';
import { decodeCharacters } from './characters.js';
import { Malformed, type Passage } from './slips/cursor.js';
import { checkMarkup, type Rules } from './slips/markup.js';

/** Throws what the parser has met at an offset, in an author's terms: with its cause, the line of that, and its cure. */
export function failAt(fault: string, offset: number, place: Place, passage: Passage, rules: Rules): never {
  const read = passage.text.slice(0, offset);
  if (fault === 'disallowed character' && !read.endsWith('<'))
    throw new Malformed(place, 'this line holds a character that XML does not allow; delete it');
  if (fault === 'malformed character entity') decodeCharacters(read.slice(read.lastIndexOf('&')), place);
  checkMarkup(passage, rules);
  throw new Malformed(place, `${fault}; correct the markup there`);
}
