import { createHash } from 'node:crypto';
import { groupBy } from '../../base/groups.js';
import { relativeUrl } from '../../base/source/source.js';
import { childElements, type Element, findAll } from '../../base/xml/tree.js';
import { DATA } from '../../book/data-attributes.js';
import { headingOf, titleOf } from '../../book/pages/outline.js';
import { once } from '../../book/rebuild/kept.js';
import { exercisesIn } from './exercises.js';
import type { Course, CourseExercise, Spot } from './outline.js';

const ROLES_ASIDE = /^doc-(glossary|bibliography|index|colophon|credits)$/;
const CLASSES_ASIDE = ['abbreviations', 'references', 'credits'];

const keyOf = (text: string): number => createHash('sha256').update(text).digest().readUInt32BE();

const isAside = (section: Element): boolean =>
  ROLES_ASIDE.test(section.attrs.role ?? '') || CLASSES_ASIDE.includes(section.attrs.class ?? '');

const testsIn = once((content) => findAll(content, ({ attrs }) => attrs[DATA.hdocQuiz] === 'test' && attrs[DATA.test]));

const spotOf = (page: number, section: Element | undefined): Spot => ({
  page,
  id: section?.attrs.id ?? '',
  title: section ? titleOf(headingOf(section)) : '',
});

/** Makes the outline of a course from its pages, which it is given in reading order. */
export class CourseSurvey {
  readonly #course: Omit<Course, 'edition'> = { pages: [], exercises: [], tests: [] };
  /** By their numbers in the pages. */
  readonly #sections = new Map<string | undefined, Spot>();
  readonly #tests = new Map<string, number>();

  add(path: string, contents: Element[]): void {
    const { pages, exercises } = this.#course;
    const page = pages.length;
    const tops = contents.flatMap((content) => childElements(content, 'section'));
    const aside = page > 0 && tops.length > 0 && tops.every(isAside) && { isAside: true as const };
    pages.push({ url: relativeUrl('', path), key: keyOf(path.replace(/\.[^./]*$/, '')), ...aside });
    for (const test of contents.flatMap(testsIn))
      if (!this.#sections.has(test.attrs[DATA.test])) this.#sections.set(test.attrs[DATA.test], spotOf(page, test));
    for (const { section, nth, set, substance } of contents.flatMap(exercisesIn)) {
      const number = section?.attrs[DATA.test];
      const test = number && { test: this.#indexOf(number) };
      const spot = spotOf(page, section);
      if (set) spot.title = `${titleOf(headingOf(set))} – ${spot.title}`;
      // An answer that was given for practice does not count in a test.
      exercises.push({ key: keyOf(`${Boolean(test)} ${substance}`), ...spot, nth, ...test });
    }
  }

  /** A test that has no section is the whole book. */
  #indexOf(number: string): number {
    if (!this.#tests.has(number))
      this.#tests.set(number, this.#course.tests.push(this.#sections.get(number) ?? spotOf(0, undefined)) - 1);
    return this.#tests.get(number) as number;
  }

  outline(): Course {
    const { pages } = this.#course;
    const alike = groupBy(this.#course.exercises, ({ key }) => key);
    // Those that ask the same are told apart by their addresses.
    const exercises = this.#course.exercises.map((one): CourseExercise => {
      const { key, page, id, nth } = one;
      return alike.get(key)?.length === 1 ? one : { ...one, key: keyOf([key, pages[page]?.key, id, nth].join(' ')) };
    });
    const keys = [pages, exercises].map((items) => items.map(({ key }) => key).sort());
    return { edition: keyOf(keys.join(' ')) >>> 8, ...this.#course, exercises };
  }
}
