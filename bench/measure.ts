import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import os from 'node:os';
import path from 'node:path';

export const CORPUS = path.resolve(process.env.HDOC_CORPUS ?? '../shared/corpus');
export const GULP = [process.execPath, path.resolve('node_modules/gulp/bin/gulp.js')];
export const gulp = (task: string, input: string): string[] => [...GULP, task, '--input', input];
export const DOCBOOK_XSL = '/usr/share/xml/docbook/stylesheet/docbook-xsl';
const RUNS = Number(process.env.BENCH_RUNS ?? 5);

/** A project that has the package installed, as a user's does. */
export const project = mkdtempSync(path.join(os.tmpdir(), 'hdoc-bench-'));
process.on('exit', () => rmSync(project, { recursive: true, force: true }));
mkdirSync(path.join(project, 'node_modules'));
symlinkSync(path.resolve('.'), path.join(project, 'node_modules/gulp-hdoc'));
symlinkSync(path.resolve('node_modules/gulp'), path.join(project, 'node_modules/gulp'));
write(
  'gulpfile.mjs',
  `import { tasks } from 'gulp-hdoc/tasks';\nexport const { epub, pdf, webhelp, man, watch } = tasks();`,
);

export function write(name: string, text: string): string {
  const file = path.join(project, name);
  mkdirSync(path.dirname(file), { recursive: true });
  writeFileSync(file, text);
  return file;
}

export interface Cost {
  seconds: number;
  megabytes: number;
}

export function median(values: number[]): number {
  return values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)] ?? Number.NaN;
}

export function isInstalled(program: string): boolean {
  return spawnSync(program, ['--version']).error === undefined;
}

/** GNU time misses a process of Typst's that gulp does not wait for, and gives the peak of any other as gulp's own. */
const [gulpReport, typstReport] = [path.join(project, 'gulp.txt'), path.join(project, 'typst.txt')];
const hook = write(
  'peak.cjs',
  `const report = process.send ? ${JSON.stringify(typstReport)} : ${JSON.stringify(gulpReport)};
  process.on('exit', () => require('fs').appendFileSync(report, ' ' + process.resourceUsage().maxRSS));`,
);

/** The wall time and peak memory of one whole process, with Typst's highest peak added. Memory needs GNU time. */
export function once(command: string[], expectedStatus: number = 0): Cost {
  const report = path.join(project, 'time.txt');
  const timed = existsSync('/usr/bin/time') && process.platform === 'linux';
  const [program = '', ...args] = timed ? ['/usr/bin/time', '-q', '-f', '%M', '-o', report, ...command] : command;
  rmSync(path.join(project, 'build'), { recursive: true, force: true });
  for (const file of [gulpReport, typstReport]) writeFileSync(file, '0');
  const isPdf = command.includes('pdf');
  const env = isPdf ? { ...process.env, NODE_OPTIONS: `--require ${JSON.stringify(hook)}` } : process.env;
  const started = performance.now();
  const { status, stderr } = spawnSync(program, args, { cwd: project, env, maxBuffer: 1e9 });
  const seconds = (performance.now() - started) / 1000;
  if (status !== expectedStatus) throw new Error(`${command.join(' ')} failed:\n${stderr}`);
  const peak = (file: string): number => Math.max(...readFileSync(file, 'utf8').split(' ').map(Number)) / 1024;
  return { seconds, megabytes: timed ? peak(isPdf ? gulpReport : report) + peak(typstReport) : Number.NaN };
}

/** The median cost of each command. They take turns, so that a slow moment of the machine falls on all of them. */
export function sideBySide<Commands extends string[][]>(
  commands: [...Commands],
  runs: number = RUNS,
): { [Index in keyof Commands]: Cost } {
  const rounds = Array.from({ length: Math.min(runs, RUNS) }, () => commands.map((command) => once(command)));
  const costs = commands.map((_, index) => {
    const own = rounds.map((round) => round[index] as Cost);
    return { seconds: median(own.map((cost) => cost.seconds)), megabytes: median(own.map((cost) => cost.megabytes)) };
  });
  return costs as { [Index in keyof Commands]: Cost };
}

export const shown = ({ seconds, megabytes }: Cost): string => `${seconds.toFixed(2)} s, ${megabytes.toFixed(0)} MB`;
export const times = (a: number, b: number): string => `${(a / b).toFixed(2)} ×`;

export function row(work: string, measured: string, result: string): void {
  console.log(`| ${work} | ${measured} | ${result} |`);
}
