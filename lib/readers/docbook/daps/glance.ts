import { readFileSync } from 'node:fs';
import path from 'node:path';
import { dependOn } from '../../../base/dependencies.js';
import { UserError } from '../../../base/diagnostics.js';
import { displayPath } from '../../../base/paths.js';
import { FolderSource } from '../../../base/source/folder.js';
import { mainOf, parametersOf } from './project.js';
import { DocConfigFile } from './syntax.js';

/** What can be told of a DC file without building it. Paths are absolute. */
export interface ConfigGlance {
  /** Undefined when the file has a fault, which its own build tells. */
  main?: string;
  sourced: string[];
  params?: Record<string, string>;
}

export function glanceAtConfig(file: string, allow: readonly string[]): ConfigGlance {
  const config = new DocConfigFile(new FolderSource(path.dirname(file), allow), () => {});
  const { sourced } = config;
  dependOn(file);
  try {
    const { absolute } = mainOf(config.read(readFileSync(file), [file]), { file: displayPath(file) });
    const params = Object.fromEntries(parametersOf(config).map(([name, value = '']) => [name, value]));
    return { main: absolute, sourced, params };
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    return { sourced };
  }
}
