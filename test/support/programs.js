import { existsSync } from 'node:fs';
import path from 'node:path';

/** The first file on `PATH` that has one of these names. */
export const onPath = (...names) =>
  (process.env.PATH ?? '')
    .split(path.delimiter)
    .flatMap((folder) => names.map((name) => path.join(folder, name)))
    .find(existsSync);
