import fc from 'fast-check';

const oneOf = (list) => fc.constantFrom(...list.split(' '));
const AXES = `child descendant descendant-or-self parent ancestor ancestor-or-self self following-sibling preceding-sibling following preceding`;
const TEXTS = ['', ' ', 'a', 'b', '2', '10', 'x y', ' a  b ', 'Two', '𝄞 é', '～', '-1.5'];
/** JSON whose keys repeat, or differ only in how they are written. */
const JSONS = fc
  .array(fc.tuple(oneOf(String.raw`a b \u0061 1`), oneOf(String.raw`1 2 "x" "\":" "\b" null true`)), { maxLength: 4 })
  .map((pairs) => `'{${pairs.map(([key, member]) => `"${key}": ${member}`)}}'`);
const REGEXES = [
  String.raw`\s+`,
  String.raw`\w`,
  '^.',
  '[a-e]|o',
  String.raw`(\d)(.?)`,
  String.raw`[^\s\d]$`,
  String.raw`\p{Lu}`,
];

/** Expressions by what they give. In a form, a capital stands for one of that kind. */
export function expressions(isOld) {
  const forms = {
    N: [
      ...['T/T', 'T//T', '//T', '(N | N)', '(N)[P]', 'N/..', 'N/@*', 'N/@n', 'N/@id', "key('k', S)"],
      ...(isOld ? [] : ['(N except N)', '(N intersect N)', 'reverse(N)', 'subsequence(N, I, I)', '(N, N)', 'tail(N)']),
    ],
    T: ['A::K', 'A::K[P]', 'A::K[P][P]', 'K[P]'],
    P: ['I', 'B', 'N', 'last()', 'position() C I', 'position() = last()'],
    B: [
      ...[
        '(B and B)',
        '(B or B)',
        'not(N)',
        'boolean(S)',
        '(I C I)',
        '(N C N)',
        '(N C S)',
        'contains(S, S)',
        'starts-with(S, S)',
      ],
      ...(isOld
        ? [
            '(N C I)',
            '(S C I)',
            '(S C S)',
            '(N = B)',
            '(B != S)',
            '(N != S)',
            '(B C I)',
            '(N C B)',
            '(I C I C I)',
            "lang('fr')",
          ]
        : [
            'matches(S, R)',
            '(S eq S)',
            '(S C S)',
            '(U C U)',
            '(U V U)',
            '((N)[1] is (N)[1])',
            '((N)[1] << (N)[1])',
            '(some $v in N satisfies $v = S)',
            'empty(N)',
          ]),
    ],
    S: [
      ...[
        'concat(S, I, B)',
        'substring(S, I)',
        'substring(S, I, I)',
        'substring-before(S, S)',
        'substring-after(S, S)',
      ],
      ...['normalize-space(S)', 'translate(S, S, S)', 'string((N)[1])', 'name((N)[1])', 'local-name((N)[last()])'],
      ...(isOld
        ? ['string(N)', 'concat(N, N)', 'normalize-space(N)', 'name(N)', 'substring-after(I, S)']
        : [
            "replace(S, R, '[$1$0]')",
            "string-join(tokenize(S, R), '|')",
            "string-join(distinct-values(N), '|')",
            'upper-case(S)',
            'min((U, U, S))',
            'max((U, U))',
            "string-join(parse-json(J) ! (?a, ?b), '|')",
            '(if (B) then S else S)',
            "string-join(N ! position(), '')",
            '(S || I)',
            "string-join(for $v in tokenize(S) return $v, '+')",
          ]),
    ],
    I: [
      ...['count(N)', 'string-length(S)', '(I + I)', '(I - I)', '(I * I)', '(I mod 3)'],
      ...(isOld
        ? [
            'number(N)',
            '(N + 1)',
            '(I div I)',
            'round(I div 4)',
            'floor(S)',
            'ceiling(N)',
            'sum(N)',
            '(I * 1024 * 1024)',
            '(I div 7000)',
            '(- I)',
          ]
        : ['(I idiv 2)', 'max((I, I))', 'abs(I)', '(- I)']),
    ],
  };
  const leaves = {
    N: oneOf('* . //b //@n //text() /r/a //*'),
    T: oneOf('* b node()'),
    P: oneOf('1 2 @n'),
    B: oneOf('true() false()'),
    S: fc.constantFrom(...TEXTS.map((text) => `'${text}'`)),
    I: oneOf('0 1 2 3'),
    A: oneOf(AXES),
    K: oneOf('* * a b c z:* z:d node() text() processing-instruction()'),
    C: oneOf('= != < <= > >='),
    V: oneOf('lt le gt ge'),
    // UTF-16 and code points put these in different orders.
    U: oneOf("'𝄞' '～' 'a𝄞' 'a～' 'a'"),
    J: JSONS,
    R: fc.constantFrom(...REGEXES.map((text) => `'${text}'`)),
  };
  const filled = (form, depth) =>
    fc
      .tuple(
        ...form
          .split(/\b([NTPBSIAKCVUJR])\b/)
          .map((part, index) => (index % 2 ? of(part, depth - 1) : fc.constant(part))),
      )
      .map((parts) => parts.join(''));
  const of = (kind, depth) =>
    depth === 0 || !forms[kind]
      ? leaves[kind]
      : fc.oneof(leaves[kind], {
          weight: 4,
          arbitrary: fc.constantFrom(...forms[kind]).chain((form) => filled(form, depth)),
        });
  return fc.oneof(
    of('S', 4),
    of('B', 4),
    of('I', 4),
    of('N', 4).map((nodes) =>
      isOld
        ? `concat(count(${nodes}), name((${nodes})[last()]), (${nodes})[2]/@id)`
        : `(${nodes}) ! concat(name(), (@id, ../@id)[1])`,
    ),
  );
}

export const KEY = '<xsl:key name="k" match="a | b" use="@n"/>';
