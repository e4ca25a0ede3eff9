import type { LowerCaseNames } from '../../base/xml/letter-case.js';
import { HDOC, XHTML } from '../../base/xml/namespaces.js';
import { isKnown, words } from '../xhtml/vocabulary.js';

/** The values of `data-hdoc-type` in the 2014 grammar, by where they stand. */
export const TYPES = {
  section: words('introduction conclusion unit-of-content multiple-choice-question fill-in-the-blank'),
  block: words(
    'emphasis complement definition example remark warning advice question choice-correct choice-incorrect explanation',
  ),
  header: words('author date rights introduction'),
  footer: words('conclusion tags categories'),
  span: words('syntax latex blank'),
  a: words('bibtexml'),
};

/** The version of the rich form that we write, and the latest that we read. docs/hdoc.md defines it. */
export const RICH_VERSION = 1;

const AROUND_TEXT = words('html head title meta link body embed iframe script style');

export const HDOC_NAMES: LowerCaseNames = {
  namespaces: ['', HDOC, XHTML],
  isElement: (name) => isKnown(name) || AROUND_TEXT.has(name),
  isAttribute: (name) => !name.includes(':') && name !== 'xmlns',
  keywords: words('rel dir scope'),
};
