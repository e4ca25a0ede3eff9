import { createRequire } from 'node:module';
import path from 'node:path';

const packageRoot = path.dirname(createRequire(import.meta.url).resolve('gulp-hdoc/package.json'));

/** The absolute path of a file that ships with this package. */
export function packagePath(...parts: string[]): string {
  return path.join(packageRoot, ...parts);
}

export function toPosix(name: string): string {
  return name.replaceAll('\\', '/');
}

/** An absolute POSIX path with no empty step and no step that starts with a dot, which needs no resolving. */
const PLAIN = /^(\/[^/.][^/]*)+$/;

/** The path of a file from a folder, if the file is in that folder or is the folder. */
export function pathWithin(folder: string, file: string, paths: typeof path = path): string | undefined {
  if (paths.sep === '/' && PLAIN.test(file) && PLAIN.test(folder)) {
    const isWithin = file.startsWith(folder) && (file[folder.length] ?? '/') === '/';
    return isWithin ? file.slice(folder.length + 1) : undefined;
  }
  const relative = paths.relative(folder, file);
  const isOutside = relative === '..' || relative.startsWith(`..${paths.sep}`) || paths.isAbsolute(relative);
  return isOutside ? undefined : relative;
}

export function isInside(folder: string, file: string, paths: typeof path = path): boolean {
  return pathWithin(folder, file, paths) !== undefined;
}

/** A path as meant by someone who typed it in another folder than the gulpfile's, to which gulp has moved. */
export function fromTypingFolder(name: string): string {
  return path.resolve(process.env.INIT_CWD ?? '', name);
}

/** A path as messages print it: relative when it is under the working directory. */
export function displayPath(file: string): string {
  return (pathWithin(process.cwd(), file) ?? file) || '.';
}
