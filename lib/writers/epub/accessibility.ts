import type { Survey } from './survey.js';

/** Values of the schema.org accessibility properties. */
export interface Accessibility {
  accessMode?: string[];
  accessModeSufficient?: string[];
  accessibilityFeature?: string[];
  accessibilityHazard?: string[];
  accessibilitySummary?: string;
}

/** Claims only what the pages show to be so. Nothing can tell whether a film flashes, so its hazards are unknown. */
export function describeAccessibility({ pictures, picturesWithText, has }: Survey, animated: boolean): Accessibility {
  const timed = has.has('audio') || has.has('video') || has.has('object');
  const described = pictures === picturesWithText;
  const when = (condition: boolean, value: string): string[] => (condition ? [value] : []);
  const modes = [
    'textual',
    ...when(pictures > 0 || has.has('video'), 'visual'),
    ...when(has.has('audio') || has.has('video'), 'auditory'),
  ];
  return {
    accessMode: modes,
    accessModeSufficient: [...new Set([modes.join(','), ...when(described && !timed, 'textual')])],
    accessibilityFeature: [
      'tableOfContents',
      'readingOrder',
      'displayTransformability',
      ...when(has.has('headings'), 'structuralNavigation'),
      ...when(pictures > 0 && described, 'alternativeText'),
      ...when(has.has('math'), 'MathML'),
      ...when(has.has('index'), 'index'),
    ],
    accessibilityHazard: [timed || animated ? 'unknown' : 'none'],
  };
}
