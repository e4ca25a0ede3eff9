import path from 'node:path';
import { isInside } from '../../lib/base/paths.js';
import { isDocConfig } from '../../lib/book/publication/doc-config.js';
import { glanceAtConfig } from '../../lib/readers/docbook/daps/glance.js';

const SPARE = /(~|\.(bak|orig|rej|swp|template|in))$/;

/** The DAPS projects among some files. In each, the DC files say what the documents are. */
export class Projects {
  readonly configs: string[];
  readonly mains: Set<string | undefined>;
  readonly #folders: string[];

  constructor(files: string[], allow: readonly string[]) {
    const found = files.filter((file) => !SPARE.test(file) && isDocConfig(file));
    const glances = found.map((file) => glanceAtConfig(file, allow));
    const sourced = new Set(glances.flatMap((one) => one.sourced));
    this.configs = found.filter((file, index) => glances[index]?.main || !sourced.has(file));
    this.mains = new Set(glances.map(({ main }) => main));
    this.#folders = [...new Set(this.configs.map((file) => path.dirname(file)))];
  }

  holds(file: string): boolean {
    return this.mains.has(file) || this.#folders.some((folder) => isInside(folder, file));
  }
}
