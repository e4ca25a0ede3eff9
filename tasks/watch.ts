import { existsSync } from 'node:fs';
import path from 'node:path';
import type { AnyFormat } from '../kit/traits.js';
import { recordDependencies } from '../lib/base/dependencies.js';
import { log, recordWarnings, UserError } from '../lib/base/diagnostics.js';
import { displayPath, isInside } from '../lib/base/paths.js';
import { relativeUrl } from '../lib/base/source/source.js';
import { either } from '../lib/base/text.js';
import type { Company } from '../lib/book/publication/company.js';
import { listOf } from '../lib/book/publication/options.js';
import { Batch, realPathsOf } from './batch.js';
import { Chains } from './chains.js';
import { type Destination, destinationOf, outputFolder } from './destinations.js';
import { buildDocument } from './document.js';
import { distinctions } from './folders.js';
import { Library } from './library.js';
import { companyOf } from './neighbours.js';
import { type Ledger, ledgerOf, readLedger } from './output/ledger.js';
import { removeOutputs } from './output/remove.js';
import { inTurn } from './output/turn.js';
import { FileWatcher } from './preview/file-watcher.js';
import { PreviewServer } from './preview/server.js';
import { forEachPublication } from './publications.js';
import { printReport } from './report.js';
import { describeError, inputsOf } from './run.js';
import { siteFormat } from './settings/catalogue.js';
import type { Settings } from './settings/options.js';
import { editionsOf } from './shelf.js';

/** Saves that come closer together than this, in milliseconds, are one change. */
const QUIET = 60;
/** Owns the search for inputs, as each input owns its build. */
const SEARCH = '';
const LIBRARY = '\0';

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
    (owner) => this.#changed(owner),
    (file) => this.#isOutput(file),
  );
  readonly #stale = new Set([SEARCH]);
  readonly #errors = new Map<string, string>();
  readonly #warnings = new Map<string, Set<string>>();
  readonly #library = new Library();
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
    const files = new Set(owner === SEARCH || owner === LIBRARY ? [] : [owner]);
    const started = Date.now();
    this.#errors.delete(owner);
    const warnings = new Set<string>();
    this.#warnings.set(owner, warnings);
    await recordWarnings(warnings, () => recordDependencies(files, work)).catch((error) => {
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
    this.#warnings.set(SEARCH, warnings);
    for (const gone of this.#inputs.filter((input) => !found.includes(input))) {
      log('info', `${displayPath(gone)} is no longer among the documents, so its output is removed`);
      await this.#remove(gone, this.#written.get(gone) ?? []);
      for (const table of [this.#written, this.#errors, this.#warnings, this.#stale]) table.delete(gone);
      this.#files.forget(gone);
      for (const failed of this.#errors.keys()) this.#stale.add(failed);
    }
    // A translation that comes or goes changes the folders and the switchers of the others.
    const standing = (input: string, inputs: string[]): string =>
      JSON.stringify([distinctions(inputs).get(input), [...editionsOf(input, inputs)], inputs.length > 1]);
    const isSame = String(found) === String(this.#inputs);
    for (const input of isSame ? [] : found)
      if (standing(input, found) !== standing(input, this.#inputs)) this.#stale.add(input);
    if (!isSame) this.#stale.add(LIBRARY);
    this.#inputs = found;
    this.#realInputs = realPathsOf(found);
  }

  async #remove(input: string, destinations: Destination[]): Promise<void> {
    for (const { folder, record, isNamed } of destinations) {
      const ledger = (): Ledger => (isNamed ? readLedger(folder, record) : ledgerOf(folder, record, input, []));
      await inTurn(folder, () => removeOutputs(folder, [ledger()]));
    }
  }

  async #build(input: string, company: Company): Promise<void> {
    const batch = new Batch(this.#inputs, this.settings, company, this.#realInputs);
    const earlier = this.#written.get(input) ?? [];
    const written: Destination[] = [];
    await forEachPublication(input, await batch.readerOf(input), new Chains(this.settings), async (chains) => {
      const build = async (formats: AnyFormat[]): Promise<void> => {
        for (const report of await buildDocument(input, batch, formats, chains)) {
          printReport(report);
          if (report.pages) this.server.follow(report.place, report.pages);
        }
      };
      written.push(...this.#formats.map((format) => destinationOf(input, this.#inputs, format, chains.settings)));
      this.#written.set(input, written);
      await build(this.#formats.filter(({ entries }) => !entries));
      for (const format of this.#formats.filter(({ entries }) => entries)) {
        await build([format]).catch((error) => {
          if (!format.entries?.isNone(error)) throw error;
        });
      }
    });
    await this.#remove(
      input,
      earlier.filter((old) => !written.some(({ record }) => record === old.record)),
    );
  }

  async #rebuild(): Promise<void> {
    if (this.#stale.size === 0) return;
    // Always, since an input that has changed may be one that has gone.
    this.#stale.delete(SEARCH);
    // When the search fails for want of a file, it has said so, and the build of that file has nothing to add.
    if (!(await this.#track(SEARCH, () => this.#search())))
      for (const input of this.#inputs) if (!existsSync(input)) this.#stale.delete(input);
    const company = companyOf(this.#inputs, this.settings);
    let rebuilt = false;
    for (const input of this.#inputs) {
      if (this.#stale.delete(input) && (await this.#track(input, () => this.#build(input, company)))) rebuilt = true;
    }
    const isSite = ({ record }: Destination): boolean => record.endsWith(`.${siteFormat(this.settings).name}`);
    const sites = new Map([...this.#written].map(([input, written]) => [input, written.filter(isSite)]));
    const hasLibrary = this.settings.library !== undefined;
    if ((this.#stale.delete(LIBRARY) || rebuilt) && hasLibrary) {
      const publish = async (): Promise<void> => this.#library.publish(sites, this.#inputs, new Chains(this.settings));
      if (await this.#track(LIBRARY, publish)) rebuilt = true;
    }
    this.server.sites = hasLibrary ? [''] : [...sites.values()].flat().map(({ target }) => target);
    const warnings = [...new Set([...this.#warnings.values()].flatMap((lines) => [...lines]))];
    this.server.announce({ errors: [...new Set(this.#errors.values())], warnings }, rebuilt);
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
