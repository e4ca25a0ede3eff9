import { checkOptions } from '../lib/book/publication/options.js';
import { pluginError, setUp } from '../lib/book/publication/stream.js';
import { buildAll } from './build.js';
import { cleanAll } from './clean.js';
import { settingsFromProperties } from './settings/build-properties.js';
import { FLAGS, type Flag, readFlags } from './settings/flags.js';
import { merge, type Settings, TASK_OPTIONS, type TaskOptions } from './settings/options.js';
import { validateAll } from './validate.js';

export type { TaskOptions };

/** A gulp task, with what `gulp --tasks` says of it. */
export interface Task {
  (): Promise<void>;
  description: string;
  flags: Record<string, string>;
}

export type Tasks = Record<'epub' | 'pdf' | 'webhelp' | 'hdoc' | 'man' | 'validate' | 'watch' | 'clean', Task>;

const READING: Flag[] = [
  'input',
  'param',
  'stylesheet',
  'lang',
  'allow',
  'path',
  'catalog',
  'limit',
  'properties',
  'InputPath',
];
const WRITING: Flag[] = [...READING, 'output', 'OutputPath', 'strict', 'force'];
const SCENARI: Flag[] = ['root', 'trainer-notes'];
const SITE: Flag[] = [
  'site-url',
  'site-folder',
  'library',
  'header-link',
  'footer',
  'favicon',
  'edit-url',
  'site-script',
  'site-file',
  'redirects',
];
const WEBHELP: Flag[] = [...WRITING, ...SCENARI, 'css', 'depth', 'logo', 'single-page', 'download', ...SITE];
const PAGES: Flag[] = [
  'paper',
  'margins',
  'two-sided',
  'font',
  'font-size',
  'font-folder',
  'template',
  'layout',
  'page-references',
];

/** The options, then the properties file, then the flags. */
function settingsOf(options: TaskOptions): Settings {
  const flags = readFlags(process.argv.slice(2));
  const properties = flags.properties ?? options.properties;
  return merge(properties ? merge(options, settingsFromProperties(properties)) : options, flags);
}

/** The ready-made tasks, to export from a gulpfile. */
export function tasks(options: TaskOptions = {}): Tasks {
  setUp('tasks', () => checkOptions('tasks', options, TASK_OPTIONS));
  const task = (name: string, description: string, flags: Flag[], run: (settings: Settings) => Promise<void>): Task => {
    const start = async (): Promise<void> => {
      try {
        await run(settingsOf(options));
      } catch (error) {
        throw pluginError(name, error);
      }
    };
    Object.defineProperty(start, 'name', { value: name });
    return Object.assign(start, {
      description,
      flags: Object.fromEntries(flags.map((flag) => [`--${flag}`, FLAGS[flag]])),
    });
  };
  const watchAll = async (settings: Settings): Promise<void> => (await import('./watch.js')).watchAll(settings);
  return {
    epub: task(
      'epub',
      'Write NAME.epub for each document',
      [...WRITING, ...SCENARI, 'css', 'depth', 'cover', 'no-cover'],
      (settings) => buildAll('epub', settings),
    ),
    pdf: task(
      'pdf',
      'Write NAME.pdf for each document',
      [...WRITING, ...SCENARI, 'cover', 'no-cover', ...PAGES],
      (settings) => buildAll('pdf', settings),
    ),
    webhelp: task('webhelp', 'Write a searchable site in NAME/ for each document', WEBHELP, (settings) =>
      buildAll('webhelp', settings),
    ),
    hdoc: task('hdoc', 'Write NAME.hdoc for each document', [...WRITING, ...SCENARI, 'rich'], (settings) =>
      buildAll('hdoc', settings),
    ),
    man: task('man', 'Write a man page for each DocBook refentry', WRITING, (settings) => buildAll('man', settings)),
    validate: task(
      'validate',
      'Report the faults of each document, and write nothing',
      [...READING, ...SCENARI, 'dtdvalid', 'relaxng'],
      validateAll,
    ),
    watch: task(
      'watch',
      'Serve the web help, and rebuild it on each change',
      [...WEBHELP, ...PAGES, 'port', 'format'],
      watchAll,
    ),
    clean: task('clean', 'Remove what these tasks wrote', ['output', 'properties'], cleanAll),
  };
}
