// Makes the usual slips of typing in a sound XML text.

const TOKEN =
  /(?<comment><!--[\s\S]*?-->)|(?<cdata><!\[CDATA\[[\s\S]*?\]\]>)|(?<declaration><\?xml\s[^>]*>)|(?<instruction><\?[\s\S]*?\?>)|(?<doctype><!DOCTYPE(?:"[^"]*"|'[^']*'|[^[>])*[[>])|(?<entity><!ENTITY(?:"[^"]*"|'[^']*'|[^>])*>)|<![A-Z](?:"[^"]*"|'[^']*'|[^>])*>|%[\w.-]+;|(?<subsetEnd>\]\s*>)|(?<end><\/[^>]*>)|(?<start><(?:"[^"]*"|'[^']*'|[^>])*>)|(?<reference>&[^;]*;)|(?<word>(?<= )[a-z]{3,}(?= ))/g;

/** Each kind of token, and of quoted text in them, with its start and its end. */
function spotsIn(text) {
  const tokens = [...text.matchAll(TOKEN)];
  const spans = (kind) =>
    tokens.flatMap(({ groups, index }) => (groups[kind] ? [[index, index + groups[kind].length]] : []));
  const quoted = (kind) =>
    spans(kind).flatMap(([start, end]) =>
      [...text.slice(start, end).matchAll(/"[^"]*"|'[^']*'/g)].map(({ 0: { length }, index }) => [
        start + index,
        start + index + length,
      ]),
    );
  return (kind) => (kind.endsWith(' quotes') ? quoted(kind.split(' ')[0]) : spans(kind));
}

const dropLast = (count) => (token) => token.slice(0, -count);
const inside = (token) => token.replace(/["']/g, '');

/** Where a slip is made, what it does there, and what the message must say. It is at the token's start, unless `atEnd`. */
export const SLIPS = {
  'no closing quote': ['start quotes', dropLast(1), /value of \S+ has no closing quote/],
  'no closing single quote': ['start quotes', (token) => `'${inside(token)}`, /no closing quote/],
  'no opening quote': ['start quotes', (token) => `x${token.slice(1)}`, /no opening quote/],
  'no quotes': ['start quotes', (token) => `x${inside(token)}`, /no opening quote/],
  'two kinds of quote': ['start quotes', (token) => `"${inside(token)}'`, /opens with " but ends with '/],
  'curly quotes': ['start quotes', (token) => `“${inside(token)}”`, /curly quote “/],
  'a curly closing quote': ['start quotes', (token) => `"${inside(token)}”`, /ends with ”/],
  'a quote in a value': ['start quotes', () => '"a "b" c"', /holds its own quote/],
  'a "<" in a value': ['start quotes', () => '"a < b"', /holds a "<"/],
  'an "&" in a value': ['start quotes', () => '"a?b=1&c=2"', /lone "&"/],
  'no "="': ['start', (token) => token.replace(/^(<\S+) ([\w:]+)=/, '$1 $2'), /has no "="/],
  'no value': ['start', (token) => token.replace(/^<[\w:.-]+/, '$& checked'), /checked has no value/],
  'no space': ['start', (token) => token.replace(/^(<[\w:.-]+) (?=\w)/, '$1 a="b"'), /no space stands before/],
  'an attribute twice': ['start', (token) => token.replace(/^<[\w:.-]+/, '$& a="b" a="c"'), /attribute a twice/],
  'an open start tag': ['start', (token) => `${token.replace(/\s*\/?>$/, '')} `, /has no ">"/, 'atEnd'],
  'an open end tag': ['end', (token) => `${token.slice(0, -1).trim()} `, /has no ">"/],
  'an open comment': ['comment', dropLast(3), /the comment that starts here/],
  'a comment that ends in "->"': ['comment', (token) => `${token.slice(0, -3)} ->`, /the comment that starts here/],
  'a comment that starts with "<!-"': ['comment', (token) => `<!- ${token.slice(4)}`, /write <!--|not a declaration/],
  '"--" in a comment': ['comment', (token) => `${token.slice(0, -3)} --all -->`, /holds "--"/, 'atEnd'],
  'an open CDATA section': ['cdata', (token) => `${token.slice(0, -3)} `, /the CDATA section that starts here/],
  'an open instruction': ['instruction', (token) => `${token.slice(0, -2)}>`, /instruction that starts here/],
  'an open XML declaration': ['declaration', dropLast(2), /the XML declaration is not closed/],
  'a reference with no ";"': ['reference', (token) => `${token.slice(0, -1)} `, /has no ";"/],
  'a lone "&"': ['word', () => '&', /lone "&"/],
  'an "&" in a word': ['word', () => 'R&D', /lone "&"/],
  'a lone "<"': ['word', () => '<', /lone "<"/],
  'a "<" before a word': ['word', () => '<n and so', /lone "<"/],
  'an open quote in the DOCTYPE': ['doctype quotes', dropLast(1), /of the DOCTYPE has no closing quote/],
  'curly quotes in the DOCTYPE': ['doctype quotes', (token) => `“${inside(token)}”`, /curly quote/],
  'an open DOCTYPE': ['doctype', (token) => token.slice(0, -1).trim(), /DOCTYPE.* has no "[>[]"/, 'atEnd'],
  'a DOCTYPE that ends in "]"': ['subsetEnd', () => ']', /DOCTYPE from line \d+ has no ">"/],
  'an open quote in a declaration': ['entity quotes', dropLast(1), /of the entity \S+ (has no closing quote|opens)/],
  'curly quotes in a declaration': ['entity quotes', (token) => `“${inside(token)}”`, /curly quote/],
  'an open declaration': ['entity', (token) => token.slice(0, -1).trim(), /entity \S+ has no ">"/, 'atEnd'],
};

export const lineAt = (text, offset) => text.slice(0, offset).split('\n').length;

/** Gives, for the name of a slip, a function for each place that it can be made at. That makes it, and gives its line. */
export function slipsIn(text) {
  const spots = spotsIn(text);
  return (name) => {
    const [kind, change, , atEnd] = SLIPS[name];
    return spots(kind).flatMap(([start, end]) => {
      const token = change(text.slice(start, end));
      if (token === text.slice(start, end)) return [];
      return () => {
        const slipped = text.slice(0, start) + token + text.slice(end);
        return { text: slipped, line: lineAt(slipped, atEnd ? start + token.length : start) };
      };
    });
  };
}
