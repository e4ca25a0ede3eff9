import type { Element } from '../../base/xml/tree.js';
import { blocks, joined } from './blocks.js';
import { escapeRoff, quoteArgument } from './escape.js';
import type { Header } from './header.js';

/** Writes the page that the man stylesheet describes. */
export function writeRoff(page: Element, { title, section, date, source, manual }: Header): string {
  const lines = joined(blocks(page.children));
  const fields = [title.toUpperCase(), section, date, source, manual].map((field, index) =>
    quoteArgument(index === 2 ? escapeRoff(field).replaceAll('\\-', '-') : escapeRoff(field)),
  );
  return `${[...(lines.includes('.TS') ? [`'\\" t`] : []), `.TH ${fields.join(' ')}`, ...lines].join('\n')}\n`;
}
