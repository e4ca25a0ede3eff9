import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { type Book, corpusBook } from './books.js';
import { GULP, median, project, row } from './measure.js';

/** Saves one paragraph again and again under `gulp watch`. Gives the time of each rebuild, and the memory after it. */
async function editRepeatedly(
  { file }: Book,
  saves: number,
  pause: number,
): Promise<{ seconds: number[]; megabytes: number[] }> {
  const folder = path.join(project, `watched-${path.basename(file)}`);
  cpSync(path.dirname(file), folder, { recursive: true });
  const sources = readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter((name) => name.endsWith('.xml'));
  const withText = sources
    .sort()
    .map((name) => path.join(folder, name))
    .filter((name) => readFileSync(name, 'latin1').includes('</sect1>'));
  const edited = withText[Math.floor(withText.length / 2)] as string;
  const original = readFileSync(edited, 'latin1');

  const [node = '', ...args] = [...GULP, 'watch', '--input', path.join(folder, path.basename(file))];
  const child = spawn(node, args, { cwd: project, stdio: ['ignore', 'pipe', 'ignore'] });
  const printed = async (text: string): Promise<void> => {
    while (!String(await once(child.stdout, 'data', { signal: AbortSignal.timeout(60_000) })).includes(text));
  };
  const status = `/proc/${child.pid}/status`;
  const [seconds, megabytes]: [number[], number[]] = [[], []];
  try {
    await printed('Preview at');
    for (let save = 0; save < saves; save++) {
      await sleep(pause);
      const started = performance.now();
      writeFileSync(edited, original.replace('</para>', ` edit${save}</para>`), 'latin1');
      await printed(' chapters, ');
      seconds.push((performance.now() - started) / 1000);
      if (existsSync(status)) megabytes.push(Number(/VmRSS:\s*(\d+)/.exec(readFileSync(status, 'utf8'))?.[1]) / 1024);
    }
  } finally {
    child.kill('SIGINT');
  }
  await once(child, 'exit');
  return { seconds, megabytes };
}

export async function rebuilds(): Promise<void> {
  const pocket = corpusBook('pocket-linux', 'docbook/books/pocket-linux/Pocket-Linux-Guide.xml', 6);
  const lfs = corpusBook('lfs', 'docbook/books/lfs/index.xml', 50);
  for (const book of [pocket, lfs]) {
    const { seconds } = await editRepeatedly(book, 15, 500);
    row(
      `Save to rebuilt, in ${book.name}`,
      `15 saves; the first took ${seconds[0]?.toFixed(2)} s`,
      `${median(seconds).toFixed(2)} s`,
    );
  }
  const { megabytes } = await editRepeatedly(pocket, 200, 0);
  const [early, late] = [megabytes.slice(25, 75), megabytes.slice(150)].map(median) as [number, number];
  row(
    `Memory over 200 rebuilds of ${pocket.name}`,
    `${early.toFixed(0)} MB over rebuilds 26 to 75; ${late.toFixed(0)} MB over the last 50`,
    `${(late / early).toFixed(2)} ×`,
  );
}
