import { readFileSync } from 'node:fs';
import path from 'node:path';
import { dependOn } from '../../lib/base/dependencies.js';
import { UserError } from '../../lib/base/diagnostics.js';
import { displayPath, isInside } from '../../lib/base/paths.js';
import { FolderSource } from '../../lib/base/source/folder.js';
import { isDocConfig } from '../../lib/book/publication/doc-config.js';
import { mainOf } from '../../lib/readers/docbook/daps/project.js';
import { DocConfigFile } from '../../lib/readers/docbook/daps/syntax.js';

const SPARE = /(~|\.(bak|orig|rej|swp|template|in))$/;

/** The XML file that a DC file names, and the files that it sources. Its own build tells its faults. */
export function glanceAtConfig(file: string, allow: readonly string[]): { main?: string; sourced: string[] } {
  const config = new DocConfigFile(new FolderSource(path.dirname(file), allow), () => {});
  dependOn(file);
  try {
    const { absolute } = mainOf(config.read(readFileSync(file), [file]), { file: displayPath(file) });
    return { main: absolute, sourced: config.sourced };
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    return { sourced: config.sourced };
  }
}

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
