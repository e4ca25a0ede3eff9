import { createRequire } from 'node:module';
import path, { type PlatformPath } from 'node:path';

const packageRoot = path.dirname(createRequire(import.meta.url).resolve('gulp-hdoc/package.json'));

/** The absolute path of a file that ships with this package. */
export function packagePath(...parts: string[]): string {
  return path.join(packageRoot, ...parts);
}

export function toPosix(name: string): string {
  return name.replaceAll('\\', '/');
}

export function isInside(folder: string, file: string, paths: PlatformPath = path): boolean {
  const relative = paths.relative(folder, file);
  return relative !== '..' && !relative.startsWith(`..${paths.sep}`) && !paths.isAbsolute(relative);
}

/** A path as meant by someone who typed it in another folder than the gulpfile's, to which gulp has moved. */
export function fromTypingFolder(name: string): string {
  return path.resolve(process.env.INIT_CWD ?? '', name);
}

/** A path as messages print it: relative when it is under the working directory. */
export function displayPath(file: string): string {
  return isInside(process.cwd(), file) ? path.relative(process.cwd(), file) || '.' : file;
}
