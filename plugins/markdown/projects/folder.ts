// A folder of Markdown, or one file, as GitHub would show it.
import { type SourceFile, UserError } from '../../../kit/index.js';
import { takeFrontMatter } from '../page/settings.js';
import { GITHUB } from '../syntax/dialect.js';
import { linesOf } from '../syntax/lines.js';
import { parserFor } from '../syntax/parser.js';
import { entriesIn } from './files.js';
import { type Entry, isIndex, type Project, plainAddress } from './project.js';

/** The keys of front matter by which other tools order pages. */
const RANKS = ['order', 'weight', 'nav_order', 'sidebar_position'];

function entriesOf(source: SourceFile, isPage: (path: string) => boolean): Entry[] {
  const ranks = new Map<string, number>();
  const paths = source.list('.').filter((path) => {
    const file = isPage(path) ? source.open(path) : undefined;
    const [front] = file ? takeFrontMatter(linesOf(file)) : [];
    const rank = RANKS.map((key) => front?.[key]).find((value) => typeof value === 'number');
    if (rank !== undefined) ranks.set(isIndex(path) ? path.replace(/[^/]+$/, '') : path, rank);
    if (front?.draft === true) file?.notice({}, 'this page is a draft, and is left out');
    return front && front.draft !== true;
  });
  if (paths.length === 0)
    throw new UserError(source, 'the folder has no page to publish; add a .md file that is no draft');
  const { compare } = new Intl.Collator('en', { numeric: true });
  const rankOf = (path: string): number => ranks.get(path) ?? Number.MAX_SAFE_INTEGER;
  return entriesIn(paths, '', (a, b) => rankOf(a) - rankOf(b) || compare(a, b));
}

export async function plainFiles(source: SourceFile, isPage: (path: string) => boolean): Promise<Project> {
  if (source.path !== '.' && !source.text().trim())
    throw new UserError(source, 'the file is empty; start it with a title, such as "# My book"');
  return {
    about: [],
    folder: '.',
    dialect: GITHUB,
    md: await parserFor(GITHUB, source.limits.nesting),
    entries: source.path === '.' ? entriesOf(source, isPage) : [{ path: source.path, place: {}, children: [] }],
    redirects: [],
    addressOf: plainAddress,
  };
}
