// Runs the tests in the named folders of test/. In CI a skipped test is a failure.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import os from 'node:os';
import path from 'node:path';

const files = process.argv.slice(2).flatMap((folder) => {
  const names = readdirSync(path.join('test', folder), { recursive: true, encoding: 'utf8' });
  return names.filter((name) => name.endsWith('.test.js')).map((name) => path.join('test', folder, name));
});
const scratch = mkdtempSync(path.join(os.tmpdir(), 'hdoc-tests-'));
const report = path.join(scratch, 'report.tap');
const reporters = [
  '--test-reporter=spec',
  '--test-reporter-destination=stdout',
  '--test-reporter=tap',
  `--test-reporter-destination=${report}`,
];
const concurrency = `--test-concurrency=${os.availableParallelism()}`;
const { status } = spawnSync(process.execPath, ['--test', concurrency, ...reporters, ...files.sort()], {
  stdio: 'inherit',
});
const skipped = readFileSync(report, 'utf8').match(/^\s*ok .*# (SKIP|TODO).*/gm) ?? [];
rmSync(scratch, { recursive: true });

const reasons = new Set(skipped.map((line) => line.replace(/.*# (SKIP|TODO) ?/, '')));
if (skipped.length > 0) console.log(`\nSkipped ${skipped.length}: ${[...reasons].join('; ')}`);
process.exit(status !== 0 || (process.env.CI && skipped.length > 0) ? 1 : 0);
