import { type Element, isElement } from '../../base/xml/tree.js';
import { blockLines, divider } from './blocks.js';
import type { Header } from './header.js';
import { LINE_WIDTH, type RoffLayout, STANDARD_INDENT } from './layout.js';
import { titleLine } from './title-line.js';
import { copyForWhatis } from './whatis.js';

/** groff's macros go back to the register HY and the string AD after some requests, so those are set too. */
function settings({ params }: RoffLayout): string[] {
  return [
    ...(params['man.hyphenate'] ? [] : ['.nr HY 0', '.nh']),
    ...(params['man.justify'] ? [] : ['.ds AD l', '.ad l']),
    ...(params['man.indent.refsect'] ? ['IN', 'BP'].map((name) => `.nr ${name} ${params['man.indent.width']}n`) : []),
  ];
}

/** Writes the page that the man stylesheet describes. */
export function writeRoff(page: Element, header: Header, given: Omit<RoffLayout, 'room'>): string {
  const { params } = given;
  const margin = params['man.indent.refsect'] ? params['man.indent.width'] : STANDARD_INDENT;
  const layout = { ...given, room: LINE_WIDTH - margin };
  const lines = blockLines(page.children, layout);
  const names = page.children.find((part) => isElement(part) && 'names' in part.attrs);
  const whatis = names ? copyForWhatis(blockLines([names], layout)) : [];
  const needs = [lines.includes('.TS') && 't', /[^\0-~]/.test(whatis.join('')) && '-*- coding: UTF-8 -*-'].filter(
    Boolean,
  );
  const opening = [
    ...(needs.length ? [`'\\" ${needs.join(' ')}`] : []),
    ...divider(layout),
    titleLine(header, layout),
    ...divider(layout),
  ];
  return `${[...opening, ...settings(layout), ...whatis, ...lines].join('\n')}\n`;
}
