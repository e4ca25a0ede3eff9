// What Asciidoctor says, at the author's line and with a cure.
import type { Place } from '../../kit/index.js';
import type { Message } from './engine.js';
import type { Sources } from './sources.js';

const CURES: [RegExp, string][] = [
  [/^unterminated \w+ block/, 'close it with a line like the one that opens it'],
  [/^section title out of sequence/, 'give it one = more than the title above it'],
  [/^level 0 sections/, 'add ":doctype: book" to the header, or give this title one = more'],
  [/^id assigned to/, 'rename this one'],
  [/^no callout found/, 'mark a line of the listing with that number'],
  [/item index: expected/, 'renumber it'],
  [/^dropping cell/, 'give each row as many cells as the table has columns'],
  [/unterminated preprocessor/, 'end it with endif::[]'],
  [/^non-conforming manpage title/, 'write it as "= name(1)"'],
  [/^(non-conforming )?name section/, 'start with "== Name" and a line "name - purpose"'],
];

/** The pages tell of the first, and the second follows from an attribute that is not set. */
const TOLD_ELSEWHERE = /^(possible invalid reference|include dropped because resolved target is blank)/;

/** Braces in code, in a path or after a sign of the shell's are meant to be shown. */
function usesAttribute(line: string, name: string): boolean {
  const prose = line.replace(/`[^`]*`/g, '').toLowerCase();
  const at = prose.indexOf(`{${name}}`);
  return (
    at >= 0 &&
    (/(^\w+::|https?:|link:|image:|xref:)\S*$/.test(prose.slice(0, at)) || !/[\\$@^/#%]/.test(prose[at - 1] ?? ''))
  );
}

export function tell({ severity, text, sourceLocation }: Message, sources: Sources): void {
  const { source } = sources;
  const [, isDropped, name] =
    /^(?:(dropping line containing)|skipping) reference to missing attribute: (.*)/.exec(text) ?? [];
  if (name) {
    const place = sources.find((line) => usesAttribute(line, name));
    const fault = `the attribute {${name}} is not set; set it in the header or with --attribute ${name}=VALUE, or write \\{${name}}`;
    if (place && !isDropped) source.warn(place, fault);
    return;
  }
  if (!/^(WARN|ERROR|FATAL)/.test(severity) || TOLD_ELSEWHERE.test(text)) return;
  const [, words] = /: (\S.*?)(?:;|$)/.exec(text) ?? [];
  const place: Place =
    (!sourceLocation && words && sources.find((line) => line.includes(words))) || sources.placeOf(sourceLocation);
  const cure = CURES.find(([pattern]) => pattern.test(text))?.[1] ?? 'correct it';
  source.warn(
    place,
    text.includes('; ') && cure === 'correct it' ? `${text.replace('; ', ', ')}; ${cure}` : `${text}; ${cure}`,
  );
}
