// A project's entries, as sections inside one another.
import { basename, posix, resolve } from 'node:path';
import { type Element, element, type SourceFile, textOf } from '../../kit/index.js';
import { sectionOf } from './page/headings.js';
import { readPage } from './page/page.js';
import { listOf, stringOf, type Table, takeBareMatter, takeFrontMatter } from './page/settings.js';
import { allOf, type Entry, encoded, isIndex, isRemote, type Project, titleFromName } from './projects/project.js';
import { gitHubSlug } from './syntax/dialect.js';
import { linesOf } from './syntax/lines.js';

export interface Page {
  /** Its file, from the folder of the pages. A title over other pages has none. */
  path: string | undefined;
  /** Its path in the site, without `.html`. */
  address: string;
  /** It does not hold the pages under it yet. */
  section: Element;
  children: Page[];
  front: Table;
  /** Whether its title is a heading of its own. */
  isTitled: boolean;
}

export const titleOf = ({ section }: Page): string => textOf(section.children[0] as Element).trim();

export const pagesIn = (pages: Page[]): Page[] => pages.flatMap((page) => [page, ...pagesIn(page.children)]);

export class PageReader {
  /** The pages that have been read, and are in no contents of the project's. */
  readonly unlisted: string[] = [];
  readonly #read = new Set<string>();
  readonly #addresses = new Set<string>();
  /** Those that pages will have, which a title over others must leave free. */
  readonly #wanted: Set<string>;

  constructor(
    readonly source: SourceFile,
    readonly project: Project,
  ) {
    this.#wanted = new Set(allOf(project.entries).flatMap(({ path }) => (path ? project.addressOf(path) : [])));
  }

  read(entries: Entry[]): Page[] {
    return entries.flatMap((entry) => {
      const own = this.#page(entry);
      const children = this.read(entry.children);
      const page = own ?? (children.length > 0 ? this.#title(entry) : undefined);
      if (!page && !entry.path) this.source.notice(entry.place, `"${entry.title}" has no page yet, and is left out`);
      return page ? { ...page, children } : [];
    });
  }

  #free(wanted: string, isTaken: (address: string) => boolean): string {
    let address = wanted;
    for (let count = 2; isTaken(address) || this.#addresses.has(address); count++) address = `${wanted}-${count}`;
    this.#addresses.add(address);
    return address;
  }

  #title({ title = '', place, isPart, folder }: Entry): Page {
    const section = sectionOf(element('h1', {}, [title], place));
    if (isPart) Object.assign(section.attrs, { class: 'part', 'epub:type': 'part' });
    const address = this.#free(
      folder ? `${folder}index` : gitHubSlug(title) || 'part',
      (one) => this.#wanted.has(one) || /^(index|search|print)$/.test(one),
    );
    return { path: undefined, address, section, children: [], front: {}, isTitled: false };
  }

  #open({ path, title, place, isUnlisted }: Entry): SourceFile | undefined {
    const { source, project } = this;
    if (path === undefined) return undefined;
    if (isRemote(path) || /^\/|\.md#/.test(path))
      return void source.notice(place, `"${title ?? path}" is a link and no page, and is left out of the contents`);
    const name = posix.join(project.folder, path);
    if (isUnlisted && project.included?.has(name)) return undefined;
    if (this.#read.size === this.#read.add(name).size)
      return void source.notice(place, `${path} is listed again, and stands only where it comes first`);
    return name === source.path ? source : source.open(encoded(name), place);
  }

  #page(entry: Entry): Page | undefined {
    const { project } = this;
    const [file, path] = [this.#open(entry), entry.path as string];
    if (!file) return undefined;
    const lines = linesOf(file);
    const [front, own] =
      project.dialect.python && lines[0]?.text.trimEnd() !== '---'
        ? takeBareMatter(lines)
        : takeFrontMatter(lines, file);
    const name = isIndex(path) ? basename(resolve(file.file, '..')) : posix.parse(path).name;
    const given = stringOf(front.title);
    const naming = {
      title: given ?? entry.title ?? titleFromName(name),
      isOwn: given !== undefined || file === this.source,
    };
    const { section, isTitled } = readPage(project.expand?.(own, file) ?? own, naming, { ...project, source: file });
    const address = this.#free(project.addressOf(path), () => false);
    const page = { path, address, section, children: [], front, isTitled };
    const [short = titleOf(page), keywords] = [
      entry.title ?? given,
      listOf(front.keywords ?? front.tags).flatMap((one) => stringOf(one) ?? []),
    ];
    if (short && short !== titleOf(page)) section.attrs['data-hdoc-title'] = short;
    if (keywords.length > 0) section.attrs['data-hdoc-keywords'] = keywords.join(', ');
    if (entry.isUnlisted && address !== 'index') this.unlisted.push(path);
    return page;
  }
}
