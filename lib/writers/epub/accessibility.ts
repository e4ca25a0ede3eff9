import { fill, type Labels } from '../../book/labels.js';
import type { Survey } from './survey.js';

/** Values of the schema.org accessibility properties. */
export interface Accessibility {
  accessMode?: string[];
  accessModeSufficient?: string[];
  accessibilityFeature?: string[];
  accessibilityHazard?: string[];
  accessibilitySummary?: string;
}

const when = (condition: unknown, value: string = ''): string[] => (condition ? [value] : []);

/** Claims only what the pages show to be so. Nothing can tell whether what moves also flashes, so its hazards are unknown. */
function claimsFor({ pictures, picturesWithText, has, attachments }: Survey): Accessibility {
  const timed = has.has('audio') || has.has('video');
  const described = pictures === picturesWithText;
  const modes = ['textual', ...when(pictures > 0 || has.has('video'), 'visual'), ...when(timed, 'auditory')];
  const isAllText = described && !timed && !has.has('object') && attachments === 0;
  return {
    accessMode: modes,
    accessModeSufficient: [...new Set([modes.join(','), ...when(isAllText, 'textual')])],
    accessibilityFeature: [
      'tableOfContents',
      'readingOrder',
      'displayTransformability',
      ...when(has.has('headings'), 'structuralNavigation'),
      ...when(pictures > 0 && described, 'alternativeText'),
      ...when(has.has('math'), 'MathML'),
      ...when(has.has('index'), 'index'),
    ],
    accessibilityHazard: [timed || has.has('object') || has.has('motion') ? 'unknown' : 'none'],
  };
}

/** What the claims leave unsaid. A sentence is left out where the user has claimed otherwise. */
function summarise(
  { pictures, picturesWithText, has, attachments }: Survey,
  claims: Accessibility,
  labels: Labels,
): string {
  const claimed = (name: keyof Accessibility, pattern: RegExp): boolean => pattern.test(String(claims[name]));
  const missing = pictures - picturesWithText;
  const isCaptioned = claimed('accessibilityFeature', /captions|transcript/i);
  return [
    labels['summary-text'],
    ...when(pictures > 0 && missing === 0, labels['summary-described']),
    ...when(
      missing > 0 && !claimed('accessibilityFeature', /alternativeText/),
      fill(labels['summary-undescribed'], { missing, all: pictures }),
    ),
    ...when((has.has('audio') || has.has('video')) && !isCaptioned, labels['summary-media']),
    ...when(attachments > 0, labels['summary-attachments']),
    ...when(claimed('accessibilityHazard', /unknown/), labels['summary-hazards']),
  ]
    .join(' ')
    .replaceAll('。 ', '。');
}

export function describeAccessibility(survey: Survey, labels: Labels, given: Accessibility = {}): Accessibility {
  const claims = { ...claimsFor(survey), ...given };
  return { ...claims, accessibilitySummary: given.accessibilitySummary ?? summarise(survey, claims, labels) };
}
