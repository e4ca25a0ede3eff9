import type { Element } from '../../base/xml/tree.js';
import { words } from '../../book/xhtml/vocabulary.js';
import { isOperator } from './signs.js';

/** Text that is searched, and how much each of its words counts. */
export interface Passage {
  text: string;
  weight: number;
  lang: string;
}

/** What a hit points at: the text under one heading, or one entry of a glossary. */
export interface Section {
  url: string;
  title: string;
  /** The title without its number. */
  bareTitle: string;
  /** What it is the entry for: the names of a reference page, a short title, and the operators that it explains. */
  names?: string[];
  path: string[];
  summary: string;
  /** The running text. */
  body: Passage[];
  /** The title, keywords and index terms. */
  labels: Passage[];
}

export const WEIGHTS = { title: 12, indexTerm: 6, keyword: 5, emphasis: 2, text: 1 };

const EMPHASIS = words('em strong b dfn mark th caption figcaption');

/** The operator that an element sets apart, which is then being explained and not only used. */
export function operatorOf({ name, children: [text, more] }: Element): string | undefined {
  return name === 'code' && !more && typeof text === 'string' && isOperator(text) ? text : undefined;
}

/** What an element's words count, if that is more than those of plain text. */
export function weightOf(node: Element, isHeading: boolean): number {
  const { name, attrs } = node;
  const isTag = name === 'span' && attrs.class === 'tag';
  // A term that a list defines heads its entry, as a title does.
  if (isHeading || isTag || name === 'dt' || operatorOf(node)) return WEIGHTS.keyword;
  return EMPHASIS.has(name) ? WEIGHTS.emphasis : WEIGHTS.text;
}
