import { existsSync } from 'node:fs';
import path from 'node:path';
import type { AnyFormat } from '../kit/traits.js';
import { recordDependencies } from '../lib/base/dependencies.js';
import { log, screened, UserError } from '../lib/base/diagnostics.js';
import { type Cancellation, type Message, overseen } from '../lib/base/overseer.js';
import { displayPath, isInside } from '../lib/base/paths.js';
import { spareOf } from '../lib/base/pool.js';
import { Cancelled, cancel, newCancellation } from '../lib/base/progress.js';
import { relativeUrl } from '../lib/base/source/source.js';
import { either } from '../lib/base/text.js';
import { listOf } from '../lib/book/publication/options.js';
import { Batch } from './batch.js';
import { Chains } from './chains.js';
import { type Destination, destinationOf, outputFolder } from './destinations.js';
import { distinctions } from './folders.js';
import { Hand, Lost, Run } from './hand.js';
import { Library } from './library.js';
import type { Asked } from './neighbours.js';
import { type Ledger, ledgerOf, readLedger } from './output/ledger.js';
import { removeOutputs } from './output/remove.js';
import { inTurn } from './output/turn.js';
import { FileWatcher, statOf } from './preview/file-watcher.js';
import { PreviewServer } from './preview/server.js';
import { Progress } from './progress.js';
import { forEachPublication, itemsOf } from './publications.js';
import { printReport } from './report.js';
import { describeError, inputsOf } from './run.js';
import { jobsOf, siteFormat } from './settings/catalogue.js';
import type { Settings } from './settings/options.js';
import { absentEditions, editionsOf } from './shelf.js';
import type { Job } from './workshop.js';

/** In milliseconds: how long a rebuild waits after a save, and after one that has so far left its file empty or absent. */
const [QUIET, UNFINISHED] = [15, 100];
/** Owns the search for inputs, as each input owns its build. */
const SEARCH = '';
const LIBRARY = '\0';

const publicationOf = ({ item }: Pick<Job, 'item'>): string => String(item?.root ?? '');

function formatsOf(settings: Settings): AnyFormat[] {
  const { formats } = settings;
  const named = listOf(settings.format)
    .flatMap((list) => list.split(','))
    .map((name) => {
      const format = formats.find((one) => one.name === name);
      if (format) return format;
      const others = formats.filter(({ isSite }) => !isSite).map((one) => one.name);
      throw new UserError({}, `there is no format "${name}"; give --format ${either(others)}`);
    });
  return [...new Set([siteFormat(settings), ...named])];
}

class Watch {
  readonly server: PreviewServer;
  readonly #formats: AnyFormat[];
  readonly #files = new FileWatcher<string>(
    (owner, file) => this.#changed(owner, file),
    (file) => this.#isOutput(file),
  );
  readonly #stale = new Set([SEARCH]);
  /** The owners whose files have changed since the last rebuild began. */
  readonly #saved = new Set<string>();
  readonly #errors = new Map<string, string>();
  readonly #warnings = new Map<string, Set<string>>();
  readonly #library = new Library();
  readonly #written = new Map<string, Destination[]>();
  /** What each input's last build asked of the others. */
  readonly #asked = new Map<string, Asked>();
  /** The editions that each input's switcher leaves out. */
  readonly #absent = new Map<string, string[]>();
  /** All builds are in its thread, where the work that they can reuse is kept. */
  readonly #hand: Hand;
  readonly #spareThreads: number;
  #inputs: string[] = [];
  /** The build that a save may still cancel. */
  #building: { input: string; cancellation: Cancellation } | undefined;
  #hasNewOutput = false;
  #isFirst = true;
  #isStopped = false;
  #said = new Set<string>();
  #timer: NodeJS.Timeout | undefined;
  #running: Promise<void> = Promise.resolve();

  constructor(readonly settings: Settings) {
    this.#formats = formatsOf(settings);
    this.#spareThreads = spareOf(jobsOf(settings));
    this.#hand = new Hand(new Run(settings, []), true);
    this.server = new PreviewServer(outputFolder(settings));
  }

  /** Builds what is stale, after any build that is under way. */
  rebuild(): Promise<void> {
    this.#running = this.#running.then(() => Progress.during((progress) => this.#rebuild(progress)));
    return this.#running;
  }

  async stop(): Promise<void> {
    this.#isStopped = true;
    if (this.#building) cancel(this.#building.cancellation);
    this.server.close();
    await this.#running;
    clearTimeout(this.#timer);
    this.#files.close();
    this.#hand.close();
  }

  #changed(owner: string, file: string): void {
    this.#saved.add(owner);
    if (this.#building?.input === owner) cancel(this.#building.cancellation);
    clearTimeout(this.#timer);
    const start = (): void => {
      this.#timer = undefined;
      void this.rebuild();
    };
    this.#timer = setTimeout(start, statOf(file)?.size ? QUIET : UNFINISHED);
  }

  /** Whether a rebuild should give way: to the next one, which knows of what was saved, or to the end. */
  get #isOvertaken(): boolean {
    return this.#isStopped || (this.#saved.size > 0 && !this.#isFirst);
  }

  #isOutput(file: string): boolean {
    const { folder } = this.server;
    if (!this.#inputs.some((input) => isInside(folder, input)) && !isInside(folder, process.cwd()))
      return isInside(folder, file);
    return [...this.#written.values()]
      .flat()
      .some(({ target }) => target !== '' && isInside(path.join(folder, target), file));
  }

  /** Runs an owner's work, and follows what it read. An error stays on show until that owner next succeeds. */
  async #track(owner: string, work: () => Promise<void>): Promise<boolean> {
    const files = new Set(owner === SEARCH || owner === LIBRARY ? [] : [owner]);
    const started = Date.now();
    const warnings = new Set<string>();
    const note = ({ level, text }: Message): boolean => {
      if (level === 'warn' && /(^|: )warning: /.test(text)) warnings.add(text);
      return true;
    };
    let isWhole = false;
    try {
      await screened(note, () => recordDependencies(files, work));
      this.#errors.delete(owner);
      isWhole = true;
    } catch (error) {
      if (error instanceof Cancelled) {
        this.#files.followToo(owner, files, started);
        return false;
      }
      this.#errors.set(owner, describeError(error));
      log('error', describeError(error));
      // A thread that has died does not say what it read.
      if (error instanceof Lost) this.#files.followToo(owner, files, started);
      else this.#files.follow(owner, files, started);
    }
    if (owner !== SEARCH || !isWhole) this.#warnings.set(owner, warnings);
    if (isWhole) this.#files.follow(owner, files, started);
    return isWhole;
  }

  async #search(): Promise<void> {
    const { inputs: found, notices, warnings } = await inputsOf(this.settings);
    for (const line of [...notices, ...warnings]) if (!this.#said.has(line)) log('warn', line);
    this.#said = new Set([...notices, ...warnings]);
    this.#warnings.set(SEARCH, warnings);
    for (const gone of this.#inputs.filter((input) => !found.includes(input))) {
      log('info', `${displayPath(gone)} is no longer among the documents, so its output is removed`);
      await this.#remove(gone, this.#written.get(gone) ?? []);
      for (const table of [this.#written, this.#errors, this.#warnings, this.#asked, this.#stale]) table.delete(gone);
      this.#files.forget(gone);
      this.server.sections.keepOnly(gone, []);
      this.#hasNewOutput = true;
      for (const failed of this.#errors.keys()) this.#stale.add(failed);
    }
    // A translation that comes or goes changes the folders and the switchers of the others.
    const { settings } = this;
    const standing = (input: string, inputs: string[]): string =>
      JSON.stringify([
        distinctions(inputs, settings).get(input),
        [...editionsOf(input, inputs, settings)],
        inputs.length > 1,
      ]);
    const isSame = String(found) === String(this.#inputs);
    for (const input of isSame ? [] : found)
      if (standing(input, found) !== standing(input, this.#inputs)) this.#stale.add(input);
    if (isSame) return;
    this.#stale.add(LIBRARY);
    this.#inputs = found;
    this.#hand.run = new Run(this.settings, found);
  }

  async #remove(input: string, destinations: Destination[]): Promise<void> {
    for (const { folder, record, isNamed } of destinations) {
      const ledger = (): Ledger => (isNamed ? readLedger(folder, record) : ledgerOf(folder, record, input, []));
      await inTurn(folder, () => removeOutputs(folder, [ledger()]));
    }
  }

  async #build(input: string): Promise<void> {
    const { settings } = this;
    this.#building = { input, cancellation: newCancellation() };
    const asked: Asked = [];
    const earlier = this.#written.get(input) ?? [];
    const written: Destination[] = [];
    const isGone = (old: Destination): boolean => !written.some(({ record }) => record === old.record);
    const build = async (job: Job, formats: AnyFormat[]): Promise<void> => {
      const own = { ...job, formats: formats.map(({ name }) => name) };
      // Once an output is written, the rest follow, so that no warning is printed twice.
      const cancellation = this.#building?.cancellation;
      const { reports } = await overseen({ cancellation }, () => this.#hand.do(own, { asked })).finally(() => {
        this.#building = undefined;
      });
      for (const report of reports) {
        this.#hasNewOutput = true;
        printReport(report);
        if (report.pages) this.server.sections.update(input, publicationOf(job), report.pages);
      }
    };
    const common = { kind: 'build' as const, input, formats: [], writes: true, spareThreads: this.#spareThreads };
    const absent = this.#absent.get(input);
    const jobs = (await itemsOf(input, new Batch([input], settings))).map((item) => ({ ...common, item, absent }));
    this.#asked.set(input, asked);
    await forEachPublication(input, jobs, async (job) => {
      written.push(
        ...this.#formats.map((format) => destinationOf(input, this.#inputs, format, { ...settings, ...job.item })),
      );
      this.#written.set(input, [...earlier.filter(isGone), ...written]);
      await build(
        job,
        this.#formats.filter(({ entries }) => !entries),
      );
      for (const format of this.#formats.filter(({ entries }) => entries)) {
        await build(job, [format]).catch((error) => {
          if (!format.entries?.isNone(error)) throw error;
        });
      }
    });
    this.#written.set(input, written);
    this.server.sections.keepOnly(input, jobs.map(publicationOf));
    await this.#remove(input, earlier.filter(isGone));
  }

  /** Marks the inputs that quote or link to something that has changed. */
  async #doubt(progress: Progress): Promise<void> {
    const { run, study } = this.#hand;
    for (const input of this.#inputs) {
      const asked = this.#asked.get(input);
      if (!asked?.length || this.#stale.has(input) || this.#isOvertaken) continue;
      const check = () => recordDependencies(new Set(), () => run.neighbours.holds(asked, study));
      // Its build tells of a fault.
      if (!(await progress.following(input, check).catch(() => false))) this.#stale.add(input);
    }
  }

  /** Marks the inputs whose switcher leads to an edition that has failed and has no site, or lacks one that now has. */
  #checkSwitchers(): void {
    for (const input of this.#inputs.filter((one) => !this.#errors.has(one))) {
      const absent = absentEditions(input, this.#inputs, this.settings).filter((other) => this.#errors.has(other));
      if (String(absent) !== String(this.#absent.get(input) ?? [])) this.#stale.add(input);
      this.#absent.set(input, absent);
    }
  }

  async #buildStale(progress: Progress): Promise<void> {
    const stale = this.#inputs.filter((input) => this.#stale.has(input));
    for (const [done, input] of stale.entries()) {
      if (this.#isOvertaken) break;
      if (stale.length > 1) progress.documents = { done, total: stale.length, noun: 'documents' };
      this.#stale.delete(input);
      if (await this.#track(input, () => progress.following(input, () => this.#build(input)))) this.#stale.add(LIBRARY);
    }
    progress.documents = undefined;
  }

  async #rebuild(progress: Progress): Promise<void> {
    if (this.#isStopped || this.#timer || this.#saved.size + this.#stale.size === 0) return;
    for (const owner of this.#saved) {
      this.#stale.add(owner);
      this.#hand.run.neighbours.forget(owner);
    }
    this.#saved.clear();
    // Always, since an input that has changed may be one that has gone.
    this.#stale.delete(SEARCH);
    const isFound = await this.#track(SEARCH, () => this.#search());
    // When the search fails for want of a file, it has said so, and the build of that file has nothing to add.
    if (!isFound) for (const input of this.#inputs) if (!existsSync(input)) this.#stale.delete(input);
    await this.#buildStale(progress);
    this.#checkSwitchers();
    await this.#doubt(progress);
    await this.#buildStale(progress);
    if (!this.#isOvertaken) this.#hand.run.sayNotices();
    const isSite = ({ record }: Destination): boolean => record.endsWith(`.${siteFormat(this.settings).name}`);
    const sites = new Map([...this.#written].map(([input, written]) => [input, written.filter(isSite)]));
    const hasLibrary = this.settings.library !== undefined;
    if (!this.#isOvertaken && this.#stale.delete(LIBRARY)) {
      const publish = async (): Promise<void> => this.#library.publish(sites, this.#inputs, new Chains(this.settings));
      const isWhole = await this.#track(LIBRARY, () =>
        progress.following(this.server.folder, publish, 'making the library'),
      );
      if (isWhole && hasLibrary) this.#hasNewOutput = true;
    }
    this.server.sites = hasLibrary ? [''] : [...sites.values()].flat().map(({ target }) => target);
    const warnings = [...new Set([...this.#warnings.values()].flatMap((lines) => [...lines]))];
    this.server.announce({ errors: [...new Set(this.#errors.values())], warnings }, this.#hasNewOutput);
    this.#hasNewOutput = false;
    this.#isFirst = false;
  }
}

/** Builds and serves the web help, and rebuilds on each change until the process is told to stop. */
export async function watchAll(settings: Settings): Promise<void> {
  await inputsOf(settings);
  const watch = new Watch(settings);
  const url = await watch.server.listen(settings.port);
  let stop = (): void => {};
  const stopped = new Promise<void>((resolve) => {
    stop = resolve;
  });
  process.once('SIGINT', stop).once('SIGTERM', stop);
  await watch.rebuild();
  const [only] = watch.server.sites.length === 1 ? watch.server.sites : [];
  log('info', `Preview at ${url}${only ? `${relativeUrl('', only)}/` : ''} (Ctrl-C stops it)`);
  await stopped;
  process.off('SIGINT', stop).off('SIGTERM', stop);
  await watch.stop();
}
