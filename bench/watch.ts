import { spawn } from 'node:child_process';
import { on, once } from 'node:events';
import { cpSync, existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { get } from 'node:http';
import path from 'node:path';
import type { Readable } from 'node:stream';
import { setTimeout as sleep } from 'node:timers/promises';
import { type Book, corpusBook } from './books.js';
import { GULP, gulp, median, project, row, once as runOnce, times } from './measure.js';
import { ONE_TEMPLATE } from './stylesheets.js';

interface Saves {
  /** From each save until its page has it, and until the whole site is rebuilt. */
  toPage: number[];
  toEnd: number[];
  megabytes: number[];
  /** Whole builds, which take turns with the saves when there is a pause between those. */
  builds: number[];
}

/** What a save adds to a paragraph. */
const words = (save: number): string => ` edit${save}.`;
const markup = (save: number): string => `${'<emphasis>!</emphasis>'.repeat(save + 1)}${words(save)}`;

/** Saves one paragraph again and again under `gulp watch`. */
async function editRepeatedly(
  { file }: Book,
  saves: number,
  pause: number,
  addition = words,
  flags: string[] = [],
): Promise<Saves> {
  const folder = path.join(project, `watched-${path.basename(file)}`);
  cpSync(path.dirname(file), folder, { recursive: true });
  const sources = readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter((name) => name.endsWith('.xml'));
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
    ...flags,
  ];
  const child = spawn(node, args, { cwd: project, stdio: ['ignore', 'pipe', 'ignore'] });
  const next = async (stream: Readable, text: string): Promise<string> => {
    let heard = '';
    for await (const [chunk] of on(stream, 'data', { signal: AbortSignal.timeout(60_000) })) {
      heard += chunk;
      if (heard.includes(text)) break;
    }
    return heard;
  };
  const status = `/proc/${child.pid}/status`;
  const measured: Saves = { toPage: [], toEnd: [], megabytes: [], builds: [] };
  try {
    const [url] = /http:\S+/.exec(await next(child.stdout, 'Ctrl-C')) ?? [];
    const [events] = (await once(get(new URL('/.hdoc/events', url)), 'response')) as [Readable];
    events.on('error', () => {}).resume();
    for (let save = 0; save < saves; save++) {
      if (pause > 0 && save % 3 === 0) measured.builds.push(runOnce([...gulp('webhelp', file), ...flags]).seconds);
      await sleep(pause);
      const started = performance.now();
      const timed = (event: Promise<unknown>): Promise<number> =>
        event.then(() => (performance.now() - started) / 1000);
      const [page, end] = [timed(next(events, words(save))), timed(next(child.stdout, ' chapters, '))];
      writeFileSync(edited, original.replace('</para>', `${addition(save)}</para>`), 'latin1');
      measured.toPage.push(await page);
      measured.toEnd.push(await end);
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
  const cases: [Book, string, typeof words, string[]][] = [
    [pocket, 'words', words, []],
    [lfs, 'words', words, []],
    [lfs, 'markup', markup, []],
    [lfs, 'words, with a stylesheet', words, ONE_TEMPLATE],
    [lfs, 'markup, with a stylesheet', markup, ONE_TEMPLATE],
  ];
  for (const [book, edit, addition, flags] of cases) {
    const saves = await editRepeatedly(book, 15, 500, addition, flags);
    const [page, end, whole] = [median(saves.toPage), median(saves.toEnd), median(saves.builds)];
    row(
      `A save of ${edit} in ${book.name}: to its page, and to the end, against a whole build`,
      `${page.toFixed(2)} s; ${end.toFixed(2)} s, ${Math.max(...saves.megabytes).toFixed(0)} MB; ${whole.toFixed(2)} s`,
      `${times(page, whole)}; ${times(end, whole)}`,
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
