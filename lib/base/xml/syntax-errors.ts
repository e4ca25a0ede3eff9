import { type Place, UserError } from '../diagnostics.js';
import { withoutLiterals } from './literals.js';
import type { Element } from './tree.js';

/** How far the parser had come in a text. */
interface Progress {
  text: string;
  open: Element;
  closed: Element;
}

/** What the parser reports, in an author's terms and with its cure. */
export function syntaxError(fault: string, place: Place, { text, open, closed }: Progress): UserError {
  const say = (what: string, where: Place = place): UserError =>
    new UserError(where, `the XML is not well-formed: ${what}`);
  if (text.split('\n', place.line).at(-1)?.startsWith('<<<<<<<'))
    return say('a merge left its conflict markers here; resolve it');
  if (fault === 'unexpected close tag')
    return say(`<${closed.name}> from line ${closed.line} is still open; close it first`);
  if (fault === 'disallowed character') return say('this line holds a character that XML does not allow; delete it');
  if (!/^unclosed tag|^unexpected end|entity/.test(fault)) return say(`${fault}; correct the markup there`);
  const lone = withoutLiterals(text).split(/&(?![^\s&;<]+;)/, 2);
  if (lone.length > 1) return say('write a lone "&" as &amp;', { file: place.file, line: lone[0]?.split('\n').length });
  if (fault.includes('entity')) return say(`${fault}; correct it`);
  return say(`<${open.name}> from line ${open.line} is never closed; close it`);
}
