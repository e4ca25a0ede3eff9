import { messageOf, type Place, UserError, type Warn } from '../../base/diagnostics.js';
import { parseXml } from '../../base/xml/parse.js';
import { childElements, type Element, isBlank, isElement } from '../../base/xml/tree.js';
import type { Parameters } from '../../readers/docbook/parameters/parameters.js';
import { characterOf, escapeRoff, SEQUENCE } from './escape.js';

const MAPS = ['man.string.subst.map.local.pre', 'man.string.subst.map', 'man.string.subst.map.local.post'] as const;
/** With no line end and no open escape, a replacement cannot make code of the text that follows it. */
const CLOSED = new RegExp(`^(?:[^\\\\\\p{Cc}]|${SEQUENCE})*$`, 'u');

interface Substitution {
  pattern: RegExp;
  roff: string;
}

function entriesOf(name: string, xml: string, place: Place): Element[] {
  const refuse = (fault: string): never => {
    const cure = 'write it as <substitution oldstring="…" newstring="…"/> elements';
    throw new UserError(place, `the parameter ${name} is not a list of substitutions${fault}; ${cure}`);
  };
  let map: Element;
  try {
    map = parseXml(`<map>${xml}</map>`, name);
  } catch (error) {
    return refuse(` (${messageOf(error).replace(/^\S+ |;.*/gs, '')})`);
  }
  const isSound = map.children.every((node) =>
    isElement(node) ? node.name === 'substitution' && node.attrs.oldstring && 'newstring' in node.attrs : isBlank(node),
  );
  return isSound ? childElements(map) : refuse('');
}

/** DocBook XSL looks for an `oldstring` in roff, so it may spell a character as we would. Other roff matches no text. */
function textFor(oldstring: string): string | undefined {
  let isText = !oldstring.includes('\n');
  const text = oldstring.replace(new RegExp(SEQUENCE, 'g'), (sequence) => {
    const character = sequence === '\\&' ? '' : characterOf(sequence);
    isText &&= character !== undefined;
    return character ?? '';
  });
  return isText && text ? text : undefined;
}

function substitutionsOf(params: Parameters, place: Place, warn: Warn): Substitution[] {
  return MAPS.filter((name) => params[name].trim()).flatMap((name) =>
    entriesOf(name, params[name], place).flatMap(({ attrs: { oldstring = '', newstring = '' } }) => {
      const text = textFor(oldstring);
      const unused = `the substitution for "${oldstring.replaceAll('\n', '&#10;')}" in ${name} is not used`;
      if (text === undefined) warn(place, `${unused}, since only text is replaced, and not roff; remove it`);
      else if (!CLOSED.test(newstring))
        warn(place, `${unused}, since its newstring is not text and whole escapes on one line; correct it`);
      else {
        const pattern = new RegExp(text.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&').replace(/ +/g, '[ \\t\\n]+'));
        return [{ pattern, roff: newstring.replace(/[^ -~]/gu, escapeRoff) }];
      }
      return [];
    }),
  );
}

/** How a document's text becomes roff, with the user's substitutions. `place` is where those are written. */
export function speller(params: Parameters, place: Place, warn: Warn): (text: string) => string {
  return substitutionsOf(params, place, warn).reduceRight(
    (rest, { pattern, roff }) =>
      (text: string) =>
        text.split(pattern).map(rest).join(roff),
    escapeRoff,
  );
}
