import { readdirSync, statSync } from 'node:fs';
import path from 'node:path';
import { dependOn, readOwnFile } from '../../base/dependencies.js';
import { UserError } from '../../base/diagnostics.js';
import { displayPath, isInside } from '../../base/paths.js';

/**
 * What the `files` option names, by path in the site. As with `cp -r`, a file or folder keeps its name, and `DIR/.`
 * gives what the folder holds.
 */
export function readOwnFiles(names: string[]): Map<string, { file: string; contents: Buffer }> {
  const files = new Map<string, { file: string; contents: Buffer }>();
  const add = (file: string, name: string): void => {
    if (!statSync(file, { throwIfNoEntry: false })?.isDirectory()) {
      const other = files.get(name)?.file;
      if (other !== undefined && other !== displayPath(file))
        throw new UserError({ file: displayPath(file) }, `${other} is copied to "${name}" too; rename one of them`);
      return void files.set(name, { file: displayPath(file), contents: readOwnFile(file, 'files') });
    }
    if (isInside(file, process.cwd()))
      throw new UserError({ file }, 'this folder holds the whole project; give "files" a folder inside it');
    dependOn(file);
    for (const inner of readdirSync(file).sort()) add(path.join(file, inner), path.posix.join(name, inner));
  };
  for (const name of names) add(path.resolve(name), path.basename(name).replace(/^\.\.$/, '.'));
  return files;
}
