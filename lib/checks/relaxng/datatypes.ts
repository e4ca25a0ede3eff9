// The datatypes that DocBook uses. What is not known here is allowed, and left for libxml2 to judge.

const NAME = String.raw`[\p{L}_][\p{L}\p{N}\p{M}._·-]*`;
const ZONE = String.raw`(Z|[+-]\d\d:\d\d)?`;
const MONTH = String.raw`-?\d{4,}-(0[1-9]|1[0-2])`;
const DAY = String.raw`${MONTH}-(0[1-9]|[12]\d|3[01])`;

const FORMS = new Map(
  Object.entries({
    ID: [NAME, 'a name without spaces or colons'],
    IDREF: [NAME, 'an id'],
    IDREFS: [`${NAME}( ${NAME})*`, 'one id or more'],
    NCName: [NAME, 'a name without spaces or colons'],
    NMTOKEN: [String.raw`[\p{L}\p{N}\p{M}._:·-]+`, 'a name without spaces'],
    integer: [String.raw`[+-]?\d+`, 'a whole number'],
    nonNegativeInteger: [String.raw`\+?\d+|-0+`, 'a whole number, 0 or more'],
    positiveInteger: [String.raw`\+?0*[1-9]\d*`, 'a whole number above 0'],
    decimal: [String.raw`[+-]?(\d+(\.\d*)?|\.\d+)`, 'a number'],
    date: [DAY + ZONE, 'a date'],
    dateTime: [String.raw`${DAY}T\d\d:\d\d:\d\d(\.\d+)?${ZONE}`, 'a date and time'],
    gYearMonth: [MONTH + ZONE, 'a month'],
    gYear: [String.raw`-?\d{4,}${ZONE}`, 'a year'],
  }).map(([type, [form, shown]]) => [type, { form: new RegExp(`^(?:${form})$`, 'u'), shown }]),
);

const BOUNDS: Record<string, (value: number, bound: number) => boolean> = {
  minInclusive: (value, bound) => value < bound,
  minExclusive: (value, bound) => value <= bound,
  maxInclusive: (value, bound) => value > bound,
  maxExclusive: (value, bound) => value >= bound,
};

const ANY_TEXT = /^(string|token|anyURI|ENTITY)$/;
const IDENTITIES: Record<string, Datatype['identity']> = { ID: 'id', IDREF: 'reference', IDREFS: 'reference' };

/** Whether XML Schema and JavaScript read a regular expression alike. */
const isPlain = (pattern: string): boolean => /^(\w|%|\[[\w-]+\])([\w%]|\[[\w-]+\]|(?<![+*?])[+*?])*$/.test(pattern);

export const collapsed = (text: string): string => text.replace(/[ \t\r\n]+/g, ' ').replace(/^ | $/g, '');

export interface Datatype {
  allows(text: string): boolean;
  shown: string;
  identity?: 'id' | 'reference' | undefined;
  /** Whether it may allow what it should not. */
  isRough?: boolean;
}

/** A `data` pattern. */
export function datatype(type: string, params: [name: string, value: string][]): Datatype {
  const known = FORMS.get(type);
  const applied = params.filter(([name, value]) =>
    name === 'pattern' ? isPlain(value) : Object.hasOwn(BOUNDS, name) && /integer|decimal/i.test(type),
  );
  const breaks = (text: string, [name, value]: [string, string]): boolean =>
    BOUNDS[name]?.(Number(text), Number(value)) ?? !new RegExp(`^(?:${value})$`).test(text);
  return {
    allows(written) {
      const text = type === 'string' ? written : collapsed(written);
      return (known?.form.test(text) ?? true) && !applied.some((param) => breaks(text, param));
    },
    identity: IDENTITIES[type],
    isRough: !(known || ANY_TEXT.test(type)) || applied.length < params.length,
    shown: (known?.shown ?? 'text') + (params.length ? ` (${params.map((param) => param.join(' ')).join(', ')})` : ''),
  };
}

/** A `value` pattern. */
export function literal(type: string, value: string): Datatype {
  const isWord = /^(token|NMTOKEN|NCName|Name)$/.test(type);
  const allows = (text: string): boolean =>
    type === 'string' ? text === value : !isWord || collapsed(text) === collapsed(value);
  return { allows, shown: `"${value}"`, isRough: !isWord && type !== 'string' };
}
