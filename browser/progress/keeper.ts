import type { Progress } from '../../lib/writers/course/progress.js';
import type { Outcome } from '../exercises/question.js';

/** What the learner is to be told about their progress: a label, and what fills it. */
export interface Notice {
  key: `ui-${string}`;
  reason?: string;
}

/** One check of an exercise, which is known by its index. */
export interface Attempt {
  exercise: number;
  outcomes: Outcome[];
}

/** Where progress is kept: in the browser, or on a learning platform. */
export interface Keeper {
  read(): { progress: Progress; place: string };
  /** `mayWait` is for what changes many times a second. */
  write(progress: Progress, place: string, more: { mayWait?: boolean; attempt?: Attempt | undefined }): void;
  /** From now on it tells this page, and no other, what goes wrong and when progress has changed elsewhere. */
  attend(tell: (notice: Notice) => void, catchUp: () => void): void;
  /** In percent. */
  passMark?: number | undefined;
  /** The platform has a pass, which no later score takes back. */
  hasPassed?: boolean;
  /** What a platform has is not the learner's to forget. */
  mayForget: boolean;
}
