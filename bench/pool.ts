import { cpSync, existsSync } from 'node:fs';
import path from 'node:path';
import { bashGuide, corpusBook } from './books.js';
import { CORPUS, gulp, project, row, shown, sideBySide, times, write } from './measure.js';

const repeat = (count: number, make: (index: number) => string): string =>
  Array.from({ length: count }, (_, index) => make(index)).join('\n');

/** A folder of books, in which each section links to a section of another, so that every book links to all the others. */
function linkedBooks(count: number): string {
  for (let own = 0; own < count; own++) {
    const section = (index: number): string => {
      const link = `<olink targetdoc="book-${(own + 1 + (index % (count - 1))) % count}" targetptr="s${index}"/>`;
      const text = repeat(
        10,
        (line) => `<para>The tide <emphasis>rises</emphasis> by mark ${line} in ${index}.</para>`,
      );
      return `<sect1 id="s${index}"><title>Mark ${index}</title>${text}<para>See ${link}.</para></sect1>`;
    };
    const chapter = (index: number): string =>
      `<chapter><title>Hour ${index}</title>${repeat(10, (inner) => section(index * 10 + inner))}</chapter>`;
    write(`linked-${count}/book-${own}.xml`, `<book lang="en"><title>Book ${own}</title>${repeat(10, chapter)}</book>`);
  }
  return path.join(project, `linked-${count}`);
}

export function neighbours(): void {
  const build = (count: number): string[] => [...gulp('webhelp', linkedBooks(count)), '--strict', '--jobs', '1'];
  const [many, few] = sideBySide([build(30), build(3)], 3);
  row('30 books that link to each other, against 3', `${shown(many)}; ${shown(few)}`, times(many.seconds, few.seconds));
}

function againstOneJob(work: string, command: string[]): void {
  const [two, one] = sideBySide(
    [
      [...command, '--jobs', '2'],
      [...command, '--jobs', '1'],
    ],
    3,
  );
  row(
    `${work} with \`--jobs 2\`, against \`--jobs 1\``,
    `${shown(two)}; ${shown(one)}`,
    times(two.seconds, one.seconds),
  );
}

export function jobs(): void {
  const systemd = path.join(CORPUS, 'docbook/projects/systemd');
  if (existsSync(systemd))
    againstOneJob('Man pages of systemd', [...gulp('man', `${systemd}/man`), '--path', `${systemd}/build`]);
  const books = [
    bashGuide(),
    corpusBook('lfs', 'docbook/books/lfs/index.xml', 50),
    corpusBook('pocket-linux', 'docbook/books/pocket-linux/Pocket-Linux-Guide.xml', 6),
  ];
  const inputs = Array.from({ length: 8 }, (_, copy) =>
    books.flatMap(({ file }, index) => {
      const folder = path.join(project, 'shelf', String(index));
      if (copy === 0) cpSync(path.dirname(file), folder, { recursive: true });
      cpSync(file, path.join(folder, `book-${index}-${copy}.xml`));
      return ['--input', path.join(folder, `book-${index}-${copy}.xml`)];
    }),
  ).flat();
  for (const task of ['webhelp', 'epub'])
    againstOneJob(`24 books to ${task}`, [...gulp(task, inputs[1] as string), ...inputs.slice(2)]);
}
