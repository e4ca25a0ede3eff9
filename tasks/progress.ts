import gulplog from 'gulplog';
import { type Count, overseen } from '../lib/base/overseer.js';
import { displayPath } from '../lib/base/paths.js';
import { eraseStatus, hasTerminal, showStatus } from '../lib/base/status-line.js';

/** In milliseconds: when progress is first shown, and how often after that. */
const PACE = { terminal: { first: 1000, every: 100 }, log: { first: 2000, every: 10_000 } };
const BEAT = 100;

interface Standing {
  name: string;
  step: string;
  count?: Count | undefined;
}

const countText = ({ done, total, noun }: Count): string =>
  `${done}${total === undefined ? '' : ` of ${total}`} ${noun}`;

/** Says where long work is: on one line of a terminal, or else now and then in the log. */
export class Progress {
  /** Of the whole run, if it has several documents. */
  documents: Count | undefined;
  /** The oldest is shown, as the others wait for it. */
  readonly #standings = new Set<Standing>();
  readonly #pace = hasTerminal() ? PACE.terminal : PACE.log;
  #due = performance.now() + this.#pace.first;

  static async during<Result>(work: (progress: Progress) => Promise<Result>): Promise<Result> {
    const progress = new Progress();
    const timer = setInterval(() => progress.#show(), BEAT).unref();
    try {
      return await work(progress);
    } finally {
      clearInterval(timer);
      progress.#due = Infinity;
      eraseStatus();
    }
  }

  /** Does some work on a file, which tells of its steps and counts. */
  async following<Result>(file: string, work: () => Promise<Result>, step: string = 'starting'): Promise<Result> {
    const standing: Standing = { name: displayPath(file), step };
    const change = (news: Partial<Standing>): void => {
      Object.assign(standing, news);
      // Work in this thread may leave the timer no turn.
      this.#show();
    };
    this.#standings.add(standing);
    try {
      return await overseen(
        { began: (next) => change({ step: next, count: undefined }), counted: (count) => change({ count }) },
        work,
      );
    } finally {
      this.#standings.delete(standing);
    }
  }

  #show(): void {
    const now = performance.now();
    const [standing] = this.#standings;
    // gulp listens to none of this under --silent, or at a lower log level.
    if (now < this.#due || !standing || gulplog.listenerCount('info') === 0) return;
    this.#due = now + this.#pace.every;
    const { name, step, count } = standing;
    const own = `${name}: ${step}${count ? `, ${countText(count)}` : ''}`;
    const text = this.documents ? `${own} (${countText(this.documents)} done)` : own;
    if (this.#pace === PACE.terminal) showStatus(text);
    else gulplog.info('progress: %s', text);
  }
}
