import { posix } from 'node:path';
import { type SourceFile, textOf, UserError } from '../../../kit/index.js';
import { listOf, parseYaml, stringOf, type Table, tableOf } from '../page/settings.js';
import { type Line, linesOf, placeOf, textOfLines } from '../syntax/lines.js';
import { parserFor } from '../syntax/parser.js';
import { treeOf } from '../syntax/tree.js';
import { isKnownExtension, mkDocsDialect } from './mkdocs-dialect.js';
import { navigationOf } from './mkdocs-nav.js';
import { isIndex, isRemote, noticeIdle, type Project, plainAddress } from './project.js';
import { Snippets } from './snippets.js';

/** What these plugins do is done here, from their settings. */
const BUILT_IN = ['search', 'redirects', 'autorefs', 'literate-nav', 'section-index'];

function merged(under: Table, over: Table): Table {
  const both = (key: string): boolean => tableOf(under[key]) === under[key] && tableOf(over[key]) === over[key];
  const entries = Object.entries(over).map(([key, value]) => [
    key,
    both(key) ? merged(tableOf(under[key]), tableOf(value)) : value,
  ]);
  return { ...under, ...Object.fromEntries(entries) };
}

/** With what it inherits. */
function settingsOf(source: SourceFile): { settings: Table; lines: Line[] } {
  const lines = linesOf(source);
  const settings = parseYaml(lines);
  const name = stringOf(settings.INHERIT);
  const file = name === undefined ? undefined : source.open(name, placeOf(lines, 'INHERIT'));
  const parent = file && settingsOf(file);
  return parent
    ? { settings: merged(parent.settings, settings), lines: [...lines, ...parent.lines] }
    : { settings, lines };
}

/** Plugins and extensions are listed by name, or by name with their settings. */
function named(list: unknown): Map<string, Table> {
  const pairs = listOf(list).flatMap((item): [string, unknown][] =>
    typeof item === 'string' ? [[item, {}]] : Object.entries(tableOf(item)),
  );
  return new Map(
    pairs.map(([name, own]) => [name.replace(/^(pymdownx\.|markdown\.extensions\.|material\/)/, ''), tableOf(own)]),
  );
}

function noticeUnused(source: SourceFile, settings: Table, plugins: string[], extensions: string[]): void {
  const programs = [
    ...plugins.filter((name) => !BUILT_IN.includes(name)).map((name) => `the plugin ${name}`),
    ...extensions.filter((name) => !isKnownExtension(name)).map((name) => `the extension ${name}`),
    ...listOf(settings.hooks).map((name) => `the hook ${name}`),
  ];
  const styles = [settings.extra_css, settings.extra_javascript, tableOf(settings.theme).custom_dir].flatMap(listOf);
  noticeIdle(
    source,
    programs,
    styles.flatMap((one) => stringOf(tableOf(one).path ?? one) ?? []),
  );
}

export async function mkDocs(source: SourceFile): Promise<Project> {
  const { settings, lines } = settingsOf(source);
  const [plugins, extensions] = [named(settings.plugins), named(settings.markdown_extensions)];
  const folder = posix.normalize(stringOf(settings.docs_dir) ?? 'docs');
  const dialect = mkDocsDialect(extensions, plugins, textOfLines(lines));
  const md = await parserFor(dialect, source.limits.nesting);
  const entries = navigationOf({ config: source, lines, settings, plugins, folder, md });
  if (entries.length === 0)
    throw new UserError(
      placeOf(lines, 'docs_dir'),
      `"${folder}" has no page; add one, or name its folder with "docs_dir"`,
    );
  noticeUnused(source, settings, [...plugins.keys()], [...extensions.keys()]);

  const addressOf = (path: string): string =>
    settings.use_directory_urls === false || isIndex(path) || path.endsWith('.html')
      ? plainAddress(path)
      : `${plainAddress(path)}/index`;
  const urlOf = (path: string): string =>
    isRemote(path) ? path : path.replace(/^[^#]+/, (page) => `${addressOf(page)}.html`);
  const moves = Object.entries(tableOf(plugins.get('redirects')?.redirect_maps));
  const own = extensions.get('snippets');
  const basesOf = (extension: Table | undefined): string[] | undefined =>
    extension &&
    listOf(extension.base_path ?? '.').map((base) =>
      String(base)
        .replace(/^\$config_dir/, '.')
        .replace(/^\$docs_dir/, folder),
    );
  const braces = basesOf(extensions.get('mdx_include') ?? extensions.get('markdown_include.include'));
  const snippets = new Snippets(source, { snippets: basesOf(own), braces });
  const appended = listOf(own?.auto_append).flatMap((name) => ['', `--8<-- "${name}"`]);
  const rights = [{ ...placeOf(lines, 'copyright'), text: `<p>${stringOf(settings.copyright) ?? ''}</p>` }];
  const theme = tableOf(settings.theme);
  return {
    title: stringOf(settings.site_name),
    lang: stringOf(theme.language ?? theme.locale)?.replace('_', '-'),
    about: [
      ['author', stringOf(settings.site_author)],
      ['description', stringOf(settings.site_description)],
      ['rights', textOf(treeOf(md, rights, source)).trim()],
    ],
    folder,
    url: stringOf(settings.site_url),
    dialect,
    md,
    entries,
    redirects: moves.map(([from, to]) => ({ from: urlOf(from), to: urlOf(String(to)), place: placeOf(lines, from) })),
    addressOf,
    expand: (page) =>
      snippets.expand([...page, ...appended.map((text) => ({ ...placeOf(lines, 'auto_append'), text }))]),
    included: snippets.included,
  };
}
