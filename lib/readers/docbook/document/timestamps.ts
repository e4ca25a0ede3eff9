import { displayDate, sourceDateEpoch } from '../../../base/dates.js';
import { type Element, isElement } from '../../../base/xml/tree.js';
import type { Labels } from '../../../book/labels.js';
import type { Publication } from '../../../book/publication/publication.js';
import type { Document } from './document.js';

const DAY = 86_400_000;

/** The time of the build. Its UTC fields are those of the clock on the wall; `offset` is that clock's, in minutes. */
function buildTime(): { time: Date; offset: number } {
  const fixed = sourceDateEpoch();
  if (fixed) return { time: fixed, offset: 0 };
  const now = new Date();
  return { time: new Date(now.getTime() - now.getTimezoneOffset() * 60_000), offset: -now.getTimezoneOffset() };
}

/** The week of ISO 8601, which belongs to the year of its Thursday. */
function weekOf(time: Date): number {
  const thursday = new Date(time.getTime() + (3 - ((time.getUTCDay() + 6) % 7)) * DAY);
  return Math.ceil(dayOfYear(thursday) / 7);
}

function dayOfYear(time: Date): number {
  return Math.floor((time.getTime() - Date.UTC(time.getUTCFullYear(), 0, 1)) / DAY) + 1;
}

/** What each letter of a `format` stands for. Any other character stands for itself. */
function fieldsOf(
  { time, offset }: ReturnType<typeof buildTime>,
  lang: string,
  pads: boolean,
  labels: Labels,
): Record<string, () => string | number> {
  const named = (options: Intl.DateTimeFormatOptions) => (): string => {
    const [own, english] = [lang, 'en'].map((tag) =>
      new Intl.DateTimeFormat(tag, { ...options, calendar: 'gregory', timeZone: 'UTC' }).format(time),
    );
    return (
      labels[`datetime-${(options.weekday ?? options.month) === 'long' ? 'full' : 'abbrev'} ${english}`] ??
      (own as string)
    );
  };
  const padded = (value: number) => (): string => String(value).padStart(pads ? 2 : 1, '0');
  const iso = time.toISOString();
  const zone =
    offset === 0 ? 'Z' : (offset < 0 ? '-' : '+') + new Date(Math.abs(offset) * 60_000).toISOString().slice(11, 16);
  return {
    a: named({ weekday: 'short' }),
    A: named({ weekday: 'long' }),
    b: named({ month: 'short' }),
    B: named({ month: 'long' }),
    c: () => iso.slice(0, 19) + zone,
    d: padded(time.getUTCDate()),
    H: padded(time.getUTCHours()),
    j: () => dayOfYear(time),
    m: padded(time.getUTCMonth() + 1),
    M: padded(time.getUTCMinutes()),
    S: padded(time.getUTCSeconds()),
    U: () => weekOf(time),
    w: () => time.getUTCDay() + 1,
    x: () => iso.slice(0, 10) + zone,
    X: () => iso.slice(11, 19) + zone,
    Y: () => time.getUTCFullYear(),
  };
}

/** A time in a format of DocBook XSL's. The default is that of the build. */
export function formatTime(
  format: string,
  { facts, labels }: Publication,
  pads: boolean,
  written: string = '',
): string {
  const time = new Date(`${written.slice(0, 19)}${written.includes('T') ? 'Z' : ''}`);
  const fields = fieldsOf(Number.isNaN(time.getTime()) ? buildTime() : { time, offset: 0 }, facts.lang, pads, labels);
  return format.replace(/[a-z]/gi, (letter) => String(fields[letter]?.() ?? letter));
}

/** Puts the time of the build in the place of each `<?dbtimestamp?>`. */
export function writeTimestamps(doc: Document): void {
  const stamps = doc.all('dbtimestamp');
  if (stamps.length === 0) return;
  const moment = buildTime();
  const texts = new Map<string, string>();
  const remembered = (key: string, write: () => string): string => {
    if (!texts.has(key)) texts.set(key, write());
    return texts.get(key) as string;
  };
  const textFor = ({ attrs }: Element, lang: string, labels: Labels): string => {
    const { format = labels['datetime format'], padding } = attrs;
    if (!format) return remembered(lang, () => displayDate(moment.time.toISOString().slice(0, 10), lang));
    const pads = padding !== '0';
    return format.replace(/[a-z]/gi, (letter) =>
      remembered(`${lang} ${pads} ${letter}`, () => String(fieldsOf(moment, lang, pads, labels)[letter]?.() ?? letter)),
    );
  };
  for (const parent of new Set(stamps.map((stamp) => doc.parent(stamp) as Element))) {
    const lang = doc.languageAt(parent);
    parent.children = parent.children.map((node) =>
      isElement(node) && node.name === 'dbtimestamp' ? textFor(node, lang, doc.labelsAt(parent)) : node,
    );
  }
}
