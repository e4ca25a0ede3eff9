/** The globals by which the scripts of a course find one another: its outline, what sets a page up, and the platform's session. */
export const OUTLINE = 'hdocCourse';
export const SET_UP = 'hdocSetUpCourse';
export const PLATFORM = 'hdocPlatform';

/** What saved progress refers to. Its key is a hash of 32 bits, which a new edition of the course keeps. */
export interface Keyed {
  key: number;
}

export interface CoursePage extends Keyed {
  /** From the root of the site. */
  url: string;
  /** It is for looking things up, and a learner need not see it. */
  isAside?: true;
}

/** A section, by the index of its page and its id. With no id it is the whole page. */
export interface Spot {
  page: number;
  id: string;
  title: string;
}

/** One that a page can mark. */
export interface CourseExercise extends Keyed, Spot {
  /** Which of its section's answers is its own, from 0. */
  nth: number;
  /** The index of the test that it counts in. */
  test?: number;
}

export interface Course {
  /** A hash of 24 bits, of all the keys. */
  edition: number;
  /** In reading order, from the home page. */
  pages: CoursePage[];
  exercises: CourseExercise[];
  tests: Spot[];
  /** It was made for a learning platform. */
  isPackaged?: true;
  /** In percent. */
  passMark?: number;
}

/** The page that a place such as `tides.html#neaps` is on, or -1. */
export const pageOf = ({ pages }: Course, place: string): number =>
  pages.findIndex(({ url }) => url === place.replace(/[?#].*/, ''));
