import { type Element, element } from '../../base/xml/tree.js';
import { metaValues } from '../../book/hdoc/metadata.js';
import type { Publication } from '../../book/publication/publication.js';
import { exercisesIn } from '../course/exercises.js';
import { courseScripts } from '../course/scripts.js';
import { CourseSurvey } from '../course/survey.js';
import { addAsset } from './assets.js';
import type { Site } from './site.js';

/** Adds the scripts for exercises and for a learner's progress, if the site needs them. Their URLs start from its root. */
export function addCourse(book: Publication, site: Site, head: Element | undefined, progress?: boolean): Element[] {
  const answering = site.pages.flatMap(({ sources }) => sources).filter(({ survey }) => survey.hasAnswers);
  const isOpale = metaValues(head, 'generator').some((name) => /\bOpale/.test(name));
  const isTracked = progress ?? (isOpale || answering.some(({ body }) => exercisesIn(body).length > 0));
  if (!isTracked && answering.length === 0) return [];
  const survey = new CourseSurvey();
  for (const { path, sources } of isTracked ? site.pages : [])
    survey.add(
      path,
      sources.map(({ body }) => body),
    );
  return courseScripts(isTracked ? survey.outline() : undefined).map(([name, text]) =>
    element('script', { src: addAsset(book, name, text), defer: '' }),
  );
}
