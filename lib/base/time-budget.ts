import { type Context, createContext, Script } from 'node:vm';

/** In milliseconds. Sound input takes a small part of what it earns. */
const [RESERVE, PER_CALL, PER_CHARACTER] = [2000, 10, 0.02];

let runner: { script: Script; context: Context } | undefined;

export class OutOfTime extends Error {}

/** Gives a way to the processor time that is spent from now. The process's count has that of its other threads too. */
function stopwatch(): () => number {
  const [usage, started] = [process.cpuUsage(), performance.now()];
  return () => {
    const { user, system } = process.cpuUsage(usage);
    return Math.min((user + system) / 1000, performance.now() - started);
  };
}

/**
 * Bounds the time that another library spends on one document's text, where no rule of ours can foresee it:
 * TeX macros, XPath and the patterns of a highlighter's grammars.
 */
export class TimeBudget {
  #left = RESERVE;

  /** Runs some work on a text of this size, which must not wait for anything. Throws `OutOfTime` when it was stopped. */
  run<Result>(size: number, work: () => Result): Result {
    runner ??= { script: new Script('work()'), context: createContext({}) };
    const allowed = Math.min(Math.max(this.#left, 0), RESERVE) + PER_CALL + size * PER_CHARACTER;
    // The watchdog goes by the clock, but only processor time counts: on a busy machine the work is tried again.
    for (let patience = 1; ; patience *= 2) {
      const spent = stopwatch();
      try {
        runner.context.work = work;
        return runner.script.runInContext(runner.context, { timeout: Math.ceil(allowed * patience) });
      } catch (error) {
        if ((error as NodeJS.ErrnoException).code !== 'ERR_SCRIPT_EXECUTION_TIMEOUT') throw error;
        if (spent() > allowed / 2) throw new OutOfTime('it takes too long');
      } finally {
        runner.context.work = undefined;
        this.#left = allowed - spent();
      }
    }
  }
}
