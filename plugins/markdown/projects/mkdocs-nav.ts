// The contents of an MkDocs project.
import { posix } from 'node:path';
import ignore from 'ignore';
import type { MarkdownIt } from 'markdown-it';
import type { SourceFile } from '../../../kit/index.js';
import { listOf, stringOf, type Table, tableOf } from '../page/settings.js';
import { type Line, placeOf } from '../syntax/lines.js';
import { entriesIn, grouped } from './files.js';
import { allOf, type Entry, isIndex, isRemote } from './project.js';
import { readSummary } from './summary.js';

const PAGE = /\.(md|markdown|mdown|mkdn|mkd)$/i;

const filesFirst = (a: string, b: string): number =>
  Number(a.endsWith('/')) - Number(b.endsWith('/')) || (a < b ? -1 : 1);

export interface Docs {
  config: SourceFile;
  lines: Line[];
  settings: Table;
  plugins: Map<string, Table>;
  folder: string;
  md: MarkdownIt;
}

/** The pages that MkDocs would publish. Of those that the `i18n` plugin tells apart by a suffix, the default language's. */
function pagesOf({ config, settings, plugins, folder }: Docs): string[] {
  const patterns = ['/templates/', settings.exclude_docs, settings.draft_docs].flatMap((one) => stringOf(one) ?? []);
  const excluded = ignore().add(patterns.join('\n'));
  const all = config.list(folder).filter((path) => PAGE.test(path) && !excluded.ignores(path));
  const languages = listOf(plugins.get('i18n')?.languages).map(tableOf);
  const others = languages.flatMap((one) => (one.default ? [] : (stringOf(one.locale) ?? [])));
  const translated = all.filter((path) =>
    others.some((tag) => path.includes(`.${tag}.`) || path.startsWith(`${tag}/`)),
  );
  if (translated.length > 0)
    config.warn({}, `the pages in ${others.join(', ')} are left out; give each language an mkdocs.yml of its own`);
  const isShadowed = (path: string): boolean =>
    /(^|\/)README\.md$/.test(path) && all.includes(path.replace(/README(?=\.md$)/, 'index'));
  return all.filter((path) => !translated.includes(path) && !isShadowed(path));
}

class Navigation {
  readonly pages: string[];
  /** The file that lists the pages of its folder, for `literate-nav`. */
  readonly listName: string | undefined;

  constructor(readonly docs: Docs) {
    const literate = docs.plugins.get('literate-nav');
    this.listName = literate && (stringOf(literate.nav_file) ?? 'SUMMARY.md');
    this.pages = pagesOf(docs);
  }

  /** `folder` is empty, or ends with a slash. */
  ofFolder(folder: string): Entry[] {
    const { config, md } = this.docs;
    const name = folder + this.listName;
    const list = this.pages.includes(name) && config.open(posix.join(this.docs.folder, name));
    if (!list) return entriesIn(this.pages, folder, filesFirst);
    const moved = ({ path, title, place, children }: Entry): Entry[] => {
      if (path && path !== './' && path.endsWith('/'))
        return [grouped(title, this.ofFolder(posix.join(folder, path)), place)];
      if (!path && title?.includes('*')) return [];
      return [
        {
          title,
          place,
          path: path && !isRemote(path) ? posix.join(folder, path) : path,
          children: children.flatMap(moved),
        },
      ];
    };
    const listed = readSummary(list, md).flatMap((entry) => (entry.isPart ? entry.children : entry));
    return [...(isIndex(name) ? [{ path: name, place: {}, children: [] }] : []), ...listed.flatMap(moved)];
  }

  ofItems(items: unknown): Entry[] {
    return listOf(items).flatMap((item) =>
      typeof item === 'string'
        ? this.#ofItem(undefined, item)
        : Object.entries(tableOf(item)).flatMap((pair) => this.#ofItem(...pair)),
    );
  }

  #ofItem(title: string | undefined, value: unknown): Entry[] {
    const words = typeof value === 'string' ? value : `${title}`;
    const place =
      this.docs.lines.find(({ text }) => text.includes(words) && text.split(/^[\s-]+|: +|:$|["']/).includes(words)) ??
      placeOf(this.docs.lines, words);
    if (typeof value !== 'string') return [grouped(title, this.ofItems(value), place)];
    if (value.startsWith('...')) return [];
    const path = isRemote(value) || (value.startsWith('/') && !PAGE.test(value)) ? value : posix.join('.', value);
    const folder = path.replace(/\/?$/, '/');
    if (!this.pages.some((page) => page.startsWith(folder))) return [{ title, path, place, children: [] }];
    return title === undefined ? this.ofFolder(folder) : [grouped(title, this.ofFolder(folder), place)];
  }
}

/** The entries of `nav`, and after them the pages that it leaves out, which MkDocs publishes too. */
export function navigationOf(docs: Docs): Entry[] {
  const navigation = new Navigation(docs);
  const nav = docs.settings.nav ?? docs.settings.pages;
  const entries = listOf(nav).length > 0 ? navigation.ofItems(nav) : navigation.ofFolder('');
  const listed = new Set(allOf(entries).map(({ path }) => path));
  const isList = (path: string): boolean => posix.basename(path) === navigation.listName && !isIndex(path);
  const others = navigation.pages.filter((path) => !listed.has(path) && !isList(path));
  return [...entries, ...others.map((path) => ({ path, place: {}, children: [], isUnlisted: true }))];
}
