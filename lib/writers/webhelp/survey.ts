import { LONGEST_LABEL, shorten } from '../../base/text.js';
import { type Element, isElement } from '../../base/xml/tree.js';
import { DATA } from '../../book/data-attributes.js';
import { isAnswer } from '../../book/pages/answers.js';
import { type IndexMark, indexMarkOf } from '../../book/pages/index-terms.js';
import { headingOf, titleOf } from '../../book/pages/outline.js';
import { once } from '../../book/rebuild/kept.js';
import { summaryIn } from './summary.js';

/** What the rest of a site needs to know of a page. */
export interface Survey {
  ids: string[];
  /** The ids that some of those ask to have on this page. */
  anchors: [id: string, anchor: string][];
  /** The links that lead out of the book. */
  outward: Element[];
  /** The index marks and the tags of sections, each with the heading over it and its fragment. */
  marks: [mark: IndexMark, title: string | undefined, fragment: string][];
  summary: string;
  /** Whether it has the answer to an exercise. */
  hasAnswers: boolean;
}

/** Looks through a body once, for all the builds that have it. */
export const surveyOf = once((body): Survey => {
  const survey: Survey = {
    ids: [],
    anchors: [],
    outward: [],
    marks: [],
    summary: summaryIn([body]),
    hasAnswers: false,
  };
  const visit = (node: Element, over: Element | undefined, outer: string | undefined): void => {
    const { name, attrs } = node;
    const anchor = attrs.id ?? outer;
    if (attrs.id) survey.ids.push(attrs.id);
    if (attrs.id && attrs[DATA.hdocAnchor]) survey.anchors.push([attrs.id, attrs[DATA.hdocAnchor]]);
    if (name === 'a' && DATA.hdocOutward in attrs) survey.outward.push(node);
    survey.hasAnswers ||= isAnswer(node);
    const mark =
      indexMarkOf(node) ?? (name === 'span' && attrs.class === 'tag' ? { terms: [titleOf(node)] } : undefined);
    if (mark)
      survey.marks.push([
        mark,
        over && shorten(titleOf(over), LONGEST_LABEL),
        anchor ? `#${encodeURIComponent(anchor)}` : '',
      ]);
    const heading = (name === 'section' && headingOf(node)) || over;
    for (const item of node.children) if (isElement(item)) visit(item, heading, anchor);
  };
  visit(body, undefined, undefined);
  return survey;
});
