import { spawn } from 'node:child_process';
import { on, once } from 'node:events';
import { cpSync, existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import type { Readable } from 'node:stream';
import { setTimeout as sleep } from 'node:timers/promises';
import { type Book, corpusBook } from './books.js';
import { CORPUS, GULP, gulp, median, project, row, once as runOnce, times } from './measure.js';

interface Saves {
  /** From each save until the whole site is rebuilt. */
  toEnd: number[];
  megabytes: number[];
  /** Whole builds, which take turns with the saves when there is a pause between those. */
  builds: number[];
}

/** What a save adds to a paragraph. */
const markup = (save: number): string => `${'<emphasis>!</emphasis>'.repeat(save + 1)} edit${save}.`;

/** Saves one paragraph again and again under `gulp watch`. */
async function editRepeatedly(
  { file }: Book,
  saves: number,
  pause: number,
  flagsIn: (folder: string) => string[] = () => [],
): Promise<Saves> {
  const folder = path.join(project, `watched-${path.basename(file)}`);
  cpSync(path.dirname(file), folder, { recursive: true });
  rmSync(path.join(project, 'preview'), { recursive: true, force: true });
  const sources = readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter((name) =>
    name.endsWith(path.extname(file)),
  );
  const withText = sources
    .sort()
    .map((name) => path.join(folder, name))
    .filter((name) => readFileSync(name, 'latin1').includes('</sect1>'));
  const edited = withText[Math.floor(withText.length / 2)] as string;
  const original = readFileSync(edited, 'latin1');

  const [node = '', ...args] = [
    ...GULP,
    'watch',
    '--output',
    'preview',
    '--port',
    '0',
    '--input',
    path.join(folder, path.basename(file)),
    ...flagsIn(folder),
  ];
  const child = spawn(node, args, { cwd: project, stdio: ['ignore', 'pipe', 'ignore'] });
  const next = async (stream: Readable, text: string): Promise<string> => {
    let heard = '';
    for await (const [chunk] of on(stream, 'data', { signal: AbortSignal.timeout(300_000) })) {
      heard += chunk;
      if (heard.includes(text)) break;
    }
    return heard;
  };
  const status = `/proc/${child.pid}/status`;
  const measured: Saves = { toEnd: [], megabytes: [], builds: [] };
  try {
    await next(child.stdout, 'Ctrl-C');
    for (let save = 0; save < saves; save++) {
      if (pause > 0 && save % 3 === 0)
        measured.builds.push(runOnce([...gulp('webhelp', file), ...flagsIn(path.dirname(file))]).seconds);
      await sleep(pause);
      const started = performance.now();
      const end = next(child.stdout, ' chapters, ');
      writeFileSync(edited, original.replace('</para>', `${markup(save)}</para>`), 'latin1');
      await end;
      measured.toEnd.push((performance.now() - started) / 1000);
      if (existsSync(status))
        measured.megabytes.push(Number(/VmRSS:\s*(\d+)/.exec(readFileSync(status, 'utf8'))?.[1]) / 1024);
    }
  } finally {
    child.kill('SIGINT');
  }
  await once(child, 'exit');
  return measured;
}

export async function rebuilds(): Promise<void> {
  const pocket = corpusBook('pocket-linux', 'docbook/books/pocket-linux/Pocket-Linux-Guide.xml', 6);
  const lfs = corpusBook('lfs', 'docbook/books/lfs/index.xml', 50);
  const postgresql = { name: 'PostgreSQL', file: path.join(CORPUS, 'large/postgresql/postgres.sgml') };
  const layer = (folder: string): string[] => [
    '--stylesheet',
    `${folder}/stylesheet.xsl`,
    '--param',
    'pg.version=15.18',
  ];
  for (const [book, flags] of [[lfs], [postgresql], [postgresql, layer]] as const) {
    if (!existsSync(book.file)) continue;
    const saves = await editRepeatedly(book, 9, 500, flags);
    const [end, whole] = [median(saves.toEnd), median(saves.builds)];
    row(
      `A markup save in ${book.name}${flags ? ' with its layer' : ''}, until the site is whole, against a clean build`,
      `${end.toFixed(2)} s, ${Math.max(...saves.megabytes).toFixed(0)} MB; ${whole.toFixed(2)} s`,
      times(end, whole),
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
