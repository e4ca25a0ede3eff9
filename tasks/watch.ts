import path from 'node:path';
import { recordDependencies } from '../lib/base/dependencies.js';
import { log, UserError } from '../lib/base/diagnostics.js';
import { displayPath, isInside } from '../lib/base/paths.js';
import { relativeUrl } from '../lib/base/source/source.js';
import type { Company } from '../lib/book/publication/company.js';
import { listOf } from '../lib/book/publication/options.js';
import { isNoManPages } from '../lib/writers/man/pages.js';
import { Batch, realPathsOf } from './batch.js';
import { buildDocument } from './build.js';
import { Chains, type Format } from './chains.js';
import { type Destination, destinationOf, outputFolder } from './destinations.js';
import { forEachEdition } from './editions.js';
import { companyOf } from './neighbours.js';
import { type Ledger, ledgerOf, readLedger } from './output/ledger.js';
import { removeOutputs } from './output/remove.js';
import { inTurn } from './output/turn.js';
import { FileWatcher } from './preview/file-watcher.js';
import { PreviewServer } from './preview/server.js';
import { printReport } from './report.js';
import { describeError, inputsOf } from './run.js';
import type { Settings } from './settings/options.js';

/** Saves that come closer together than this, in milliseconds, are one change. */
const QUIET = 60;
/** Owns the search for inputs, as each input owns its build. */
const SEARCH = '';

function formatsOf(settings: Settings): Format[] {
  const formats = [...new Set(['webhelp', ...listOf(settings.format)])];
  const unknown = formats.find((format) => !/^(webhelp|epub|hdoc|man)$/.test(format));
  if (unknown) throw new UserError({}, `there is no format "${unknown}"; give --format epub, hdoc or man`);
  return formats as Format[];
}

class Watch {
  readonly server: PreviewServer;
  readonly #formats: Format[];
  readonly #files = new FileWatcher<string>(
    (owner) => this.#changed(owner),
    (file) => this.#isOutput(file),
  );
  readonly #stale = new Set([SEARCH]);
  readonly #errors = new Map<string, string>();
  readonly #written = new Map<string, Destination[]>();
  #inputs: string[] = [];
  #realInputs = new Set<string>();
  #said = new Set<string>();
  #timer: NodeJS.Timeout | undefined;
  #running: Promise<void> = Promise.resolve();

  constructor(readonly settings: Settings) {
    this.#formats = formatsOf(settings);
    this.server = new PreviewServer(outputFolder(settings));
  }

  /** Builds what is stale, after any build that is under way. */
  rebuild(): Promise<void> {
    this.#running = this.#running.then(() => this.#rebuild());
    return this.#running;
  }

  async stop(): Promise<void> {
    clearTimeout(this.#timer);
    this.#stale.clear();
    this.server.close();
    await this.#running;
    clearTimeout(this.#timer);
    this.#files.close();
  }

  #changed(owner: string): void {
    this.#stale.add(owner);
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.rebuild(), QUIET);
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
    const files = new Set(owner === SEARCH ? [] : [owner]);
    const started = Date.now();
    this.#errors.delete(owner);
    await recordDependencies(files, work).catch((error) => {
      this.#errors.set(owner, describeError(error));
      log('error', describeError(error));
    });
    this.#files.follow(owner, files, started);
    return !this.#errors.has(owner);
  }

  async #search(): Promise<void> {
    const { inputs: found, notices, warnings } = await inputsOf(this.settings);
    for (const line of [...notices, ...warnings]) if (!this.#said.has(line)) log('warn', line);
    this.#said = new Set([...notices, ...warnings]);
    for (const gone of this.#inputs.filter((input) => !found.includes(input))) {
      log('info', `${displayPath(gone)} is no longer among the documents, so its output is removed`);
      for (const { folder, record, isNamed } of this.#written.get(gone) ?? []) {
        const ledger = (): Ledger => (isNamed ? readLedger(folder, record) : ledgerOf(folder, record, gone, []));
        await inTurn(folder, () => removeOutputs(folder, [ledger()]));
      }
      for (const table of [this.#written, this.#errors, this.#stale]) table.delete(gone);
      this.#files.forget(gone);
      for (const failed of this.#errors.keys()) this.#stale.add(failed);
    }
    for (const input of found) if (!this.#inputs.includes(input)) this.#stale.add(input);
    this.#inputs = found;
    this.#realInputs = realPathsOf(found);
  }

  async #build(input: string, company: Company): Promise<void> {
    const batch = new Batch(this.#inputs, this.settings.limits, company, this.#realInputs);
    const written: Destination[] = [];
    await forEachEdition(input, await batch.kindOf(input), new Chains(this.settings), async (chains) => {
      const build = async (formats: Format[]): Promise<void> => {
        for (const report of await buildDocument(input, batch, formats, chains)) printReport(report);
      };
      written.push(...this.#formats.map((format) => destinationOf(input, this.#inputs, format, chains.settings)));
      this.#written.set(input, written);
      await build(this.#formats.filter((format) => format !== 'man'));
      if (!this.#formats.includes('man')) return;
      await build(['man']).catch((error) => {
        if (!isNoManPages(error)) throw error;
      });
    });
  }

  async #rebuild(): Promise<void> {
    if (this.#stale.size === 0) return;
    // Always, since an input that has changed may be one that has gone.
    this.#stale.delete(SEARCH);
    await this.#track(SEARCH, () => this.#search());
    const company = companyOf(this.#inputs, this.settings);
    let rebuilt = false;
    for (const input of this.#inputs) {
      if (this.#stale.delete(input) && (await this.#track(input, () => this.#build(input, company)))) rebuilt = true;
    }
    this.server.sites = [...this.#written.values()]
      .flat()
      .flatMap(({ record, target }) => (record.endsWith('.webhelp') ? [target] : []));
    this.server.announce([...new Set(this.#errors.values())], rebuilt);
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
