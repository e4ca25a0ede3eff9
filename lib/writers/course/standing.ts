import type { Course } from './outline.js';
import type { Progress } from './progress.js';

export interface Result {
  /** In percent, to one decimal. A question that has no mark yet counts as wrong. */
  score: number;
  answered: number;
  all: number;
}

/** How far a learner has come. */
export interface Standing {
  /** Of the pages that a learner is to see. */
  seen: number;
  pages: number;
  tests: Result[];
  /** That of the questions of all the tests. */
  total: Result;
}

export const isFinished = ({ answered, all }: Result): boolean => answered === all;

function resultOf(marks: (number | undefined)[]): Result {
  const given = marks.filter((mark) => mark !== undefined);
  const sum = given.reduce((total, mark) => total + mark, 0);
  return {
    score: Math.round((1000 * sum) / Math.max(1, marks.length)) / 10,
    answered: given.length,
    all: marks.length,
  };
}

export function standingOf({ pages, exercises, tests }: Course, { seen, answers }: Progress): Standing {
  const due = [...pages.keys()].filter((index) => !pages[index]?.isAside);
  const marks = tests.map((): (number | undefined)[] => []);
  for (const [index, { test }] of exercises.entries()) marks[test ?? -1]?.push(answers.get(index)?.mark);
  return {
    seen: due.filter((index) => seen.has(index)).length,
    pages: due.length,
    tests: marks.map(resultOf),
    total: resultOf(marks.flat()),
  };
}
