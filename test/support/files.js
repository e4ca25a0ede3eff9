import {
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import os from 'node:os';
import path from 'node:path';

export const REPO = path.join(import.meta.dirname, '../..');

/** A picture of one pixel. */
export const PNG = Buffer.from(
  'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNkYPhfDwAChwGA60e6kgAAAABJRU5ErkJggg==',
  'base64',
);

const scratch = realpathSync(mkdtempSync(path.join(os.tmpdir(), 'hdoc-test-')));
process.on('exit', () => rmSync(scratch, { recursive: true, force: true }));

export function write(root, files) {
  for (const [name, contents] of Object.entries(files)) {
    mkdirSync(path.dirname(path.join(root, name)), { recursive: true });
    writeFileSync(path.join(root, name), contents);
  }
  return root;
}

/** A new temporary folder that holds these files. */
export function folder(files = {}) {
  return write(mkdtempSync(path.join(scratch, 'case-')), files);
}

/** Every file under a folder, by its path from there. */
export function readTree(root) {
  const names = readdirSync(root, { recursive: true }).filter((name) => statSync(path.join(root, name)).isFile());
  return Object.fromEntries(
    names.sort().map((name) => [name.replaceAll('\\', '/'), readFileSync(path.join(root, name))]),
  );
}
