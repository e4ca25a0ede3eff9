import { escapeRoff, quoteArgument } from './escape.js';
import type { Header } from './header.js';
import { LINE_WIDTH, type RoffLayout } from './layout.js';
import { roffWidth } from './words.js';

/** No field is shortened below these widths, at which a page's head and foot usually fit. */
const [TITLE, SIDE] = [20, 30];

const width = (text: string): number => roffWidth(escapeRoff(text));

/** Cuts a field at the user's length, or else to the room that it has, as groff before 1.23 prints one over another. */
function fitted(text: string, length: string, room: number): string {
  if (length !== 'fit')
    return [...text]
      .slice(0, length.trim() ? Number(length) : undefined)
      .join('')
      .trim();
  if (width(text) <= room) return text;
  const kept = [...text].slice(0, room);
  while (width(`${kept.join('')}…`) > room) kept.pop();
  return `${kept.join('').trim()}…`;
}

/** The `.TH` request. A page's head is title, manual and title; its foot is source, date and title. */
export function titleLine(header: Header, { params, spell }: RoffLayout): string {
  const { section } = header;
  const date = params['man.th.extra1.suppress'] ? '' : header.date;
  const wholeTitle = header.title.toUpperCase();
  const around = width(section) + '() '.length;
  const manual = fitted(
    params['man.th.extra3.suppress'] ? '' : header.manual,
    params['man.th.extra3.max.length'],
    Math.max(SIDE, LINE_WIDTH - 2 * (width(wholeTitle) + around)),
  );
  const title = fitted(
    wholeTitle,
    params['man.th.title.max.length'],
    Math.max(TITLE, Math.floor((LINE_WIDTH - Math.max(width(manual), width(date))) / 2) - around),
  );
  const source = fitted(
    params['man.th.extra2.suppress'] ? '' : header.source,
    params['man.th.extra2.max.length'],
    Math.max(SIDE, date ? Math.floor((LINE_WIDTH - width(date)) / 2) - 1 : LINE_WIDTH - width(title) - around),
  );
  // mandoc reads a date only with plain hyphens.
  const fields = [spell(title), spell(section), spell(date).replaceAll('\\-', '-'), spell(source), spell(manual)];
  return `.TH ${fields.map(quoteArgument).join(' ')}`;
}
