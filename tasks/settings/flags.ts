import { existsSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { log, UserError } from '../../lib/base/diagnostics.js';
import { fromTypingFolder } from '../../lib/base/paths.js';
import { closest } from '../../lib/base/text.js';
import type { Settings } from './options.js';

/** What `gulp --tasks` says of each flag. */
export const FLAGS = {
  input: 'A file, folder or glob (repeatable; default: samples)',
  output: 'The output folder (default: build)',
  param: 'name=value: a DocBook or stylesheet parameter (repeatable)',
  stylesheet: 'Your XSLT, which imports one of ours or DocBook XSL (repeatable)',
  css: 'Your CSS (repeatable)',
  lang: 'The language, in place of the document’s',
  strict: 'Fail on any warning',
  force: 'Replace files in the output folder that no record lists, or that were changed',
  allow: 'Another folder that documents may read from (repeatable)',
  path: 'A folder in which to look for entities, includes and pictures (repeatable)',
  catalog: 'An XML catalog (repeatable)',
  limit: 'name=N: raise a safety limit (repeatable)',
  properties: 'A DocBook WebHelp build.properties file',
  root: 'The Dokiel or Opale item to publish, or a glob (repeatable)',
  'trainer-notes': 'Show Dokiel trainer’s notes',
  InputPath: 'The same as --input',
  OutputPath: 'The same as --output',
  depth: 'How many levels of sections get a file of their own',
  cover: 'A cover picture',
  'no-cover': 'Give the book no cover',
  paper: 'A4 (default), A5, letter and the like, with landscape if you like; or "6in x 9in"',
  margins: 'One to four lengths: top, outer, bottom and inner',
  'two-sided': 'Mirror the pages, and start each chapter on the right',
  font: 'The font family of the text (repeatable)',
  'font-size': 'The size of the text, such as 10pt',
  'font-folder': 'A folder of fonts (repeatable)',
  template: 'Your Typst template',
  layout: 'book or article',
  'page-references': 'Give the page after each cross-reference',
  download: 'pdf or epub, to build it and offer it in the header; or a file or URL (repeatable)',
  logo: 'A picture for the header',
  favicon: 'The icon of the site',
  'site-url': 'The address of the site, or of the output folder if there are several: gives a sitemap and a 404 page',
  'site-folder': 'The folder of the site, in place of NAME; . is the output folder',
  library: 'The title of a home page and a search over all the sites',
  'header-link': 'text=URL: a link in the header (repeatable)',
  footer: 'Text or HTML for the foot of each page',
  'edit-url': 'The address at which a source is edited, with {file} and {line}',
  'site-script': 'Your script, for each page (repeatable)',
  'site-file': 'A file or folder to copy into the site (repeatable)',
  redirects: 'A file of lines "old new": the addresses that have moved',
  'single-page': 'Also write the whole book as one page',
  rich: 'Keep the markup that the 2014 grammar has no place for',
  dtdvalid: 'The DTD to check DocBook against',
  relaxng: 'The RELAX NG schema to check DocBook against',
  port: 'The port of the preview (default: 4173, or any free one)',
  format: 'Also rebuild this: epub, pdf, hdoc or man (repeatable)',
};

export type Flag = keyof typeof FLAGS;

const SWITCHES = [
  'strict',
  'force',
  'trainer-notes',
  'single-page',
  'rich',
  'no-cover',
  'two-sided',
  'page-references',
];
const GULP_FLAGS =
  /^(no-)?(cwd|gulpfile|preload|require|tasks.*|color|silent|continue|series|log-level|help|version|.)$/;

/** Reads our flags. A gulpfile may have flags of its own, so an unknown one only gets a warning when it looks like a slip. */
export function readFlags(args: string[]): Settings {
  const options = Object.fromEntries(
    Object.keys(FLAGS).map((name) => [
      name,
      { type: SWITCHES.includes(name) ? 'boolean' : 'string', multiple: true } as const,
    ]),
  );
  const { values } = parseArgs({ args, options, strict: false }) as {
    values: Record<string, (string | boolean)[] | undefined>;
  };
  for (const name of Object.keys(values)) {
    const near = Object.hasOwn(FLAGS, name) || GULP_FLAGS.test(name) ? undefined : closest(name, Object.keys(FLAGS));
    if (near) log('warn', `warning: --${name} is not a flag of these tasks; did you mean --${near}?`);
  }
  const all = (name: Flag): string[] | undefined =>
    values[name]?.map((value) => {
      if (typeof value === 'string' && value !== '' && !value.startsWith('--')) return value;
      throw new UserError({}, `--${name} needs a value: ${FLAGS[name]}`);
    });
  const one = (name: Flag): string | undefined => all(name)?.at(-1);
  const files = (name: Flag): string[] | undefined =>
    all(name)?.map((file) => (existsSync(file) || !existsSync(fromTypingFolder(file)) ? file : fromTypingFolder(file)));
  const file = (name: Flag): string | undefined => files(name)?.at(-1);
  const on = (name: Flag): boolean | undefined => values[name] && !/^(false|0|no)$/.test(String(values[name].at(-1)));
  const count = (name: Flag): number | undefined => {
    if (/^\d+$/.test(one(name) ?? '0')) return one(name) === undefined ? undefined : Number(one(name));
    throw new UserError({}, `--${name} is "${one(name)}"; give a whole number`);
  };
  const pairs = (name: Flag): [string, string][] =>
    (all(name) ?? []).map((pair) => {
      if (pair.indexOf('=') < 1) throw new UserError({}, `--${name} is "${pair}"; write it as name=value`);
      return [pair.slice(0, pair.indexOf('=')), pair.slice(pair.indexOf('=') + 1)];
    });
  const given = <Group extends object>(group: Group): Group =>
    Object.fromEntries(Object.entries(group).filter(([, value]) => value !== undefined)) as Group;
  const cover = on('no-cover') ? (false as const) : file('cover');
  return {
    input: all('input') ?? all('InputPath'),
    output: one('output') ?? one('OutputPath'),
    params: Object.fromEntries(pairs('param')),
    limits: Object.fromEntries(pairs('limit').map(([name, value]) => [name, Number(value)])),
    stylesheet: files('stylesheet'),
    css: files('css'),
    allow: files('allow'),
    path: files('path'),
    catalogs: files('catalog'),
    format: all('format')?.flatMap((list) => list.split(',')),
    lang: one('lang'),
    root: all('root'),
    properties: file('properties'),
    strict: on('strict'),
    force: on('force'),
    trainerNotes: on('trainer-notes'),
    depth: count('depth'),
    port: count('port'),
    epub: given({ cover }),
    pdf: given({
      cover,
      paper: one('paper'),
      margins: one('margins'),
      twoSided: on('two-sided'),
      font: all('font'),
      fontSize: one('font-size'),
      fontFolders: files('font-folder'),
      template: file('template'),
      layout: one('layout'),
      pageReferences: on('page-references'),
    }),
    library: one('library'),
    siteFolder: one('site-folder'),
    webhelp: given({
      logo: file('logo'),
      download: files('download'),
      favicon: file('favicon'),
      singlePage: on('single-page'),
      siteUrl: one('site-url'),
      links: values['header-link'] && Object.fromEntries(pairs('header-link')),
      footer: one('footer'),
      editUrl: one('edit-url'),
      scripts: files('site-script'),
      files: files('site-file'),
      redirects: file('redirects'),
    }),
    hdoc: given({ rich: on('rich') }),
    validate: given({ dtdvalid: file('dtdvalid'), relaxng: file('relaxng') }),
  };
}
