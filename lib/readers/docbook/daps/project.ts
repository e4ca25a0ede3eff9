import path from 'node:path';
import { notice, type Place, UserError } from '../../../base/diagnostics.js';
import type { DiskEntry, FolderSource } from '../../../base/source/folder.js';
import { isMiss } from '../../../base/source/source.js';
import { listed } from '../../../base/text.js';
import { isDocConfig } from '../../../book/publication/doc-config.js';
import type { Publication } from '../../../book/publication/publication.js';
import type { Layer } from '../layer/layer.js';
import { isLayerParameter, isParameter, typed } from '../parameters/parameters.js';
import { EFFECTIVITY } from '../vocabulary/vocabulary.js';
import { DocConfigFile, type Setting, wordsOf } from './syntax.js';

/** The settings that stand for a parameter. */
const PARAMETERS = new Map([
  ['ROOTID', 'rootid'],
  ['STRUCTID', 'structure.id'],
  ['REMARKS', 'show.comments'],
  ['DRAFT', 'draft.mode'],
  ...[...EFFECTIVITY].map((name): [string, string] => [`PROF${name.toUpperCase()}`, `profile.${name}`]),
]);
const OTHERS = ['MAIN', 'SRC_DIR', 'IMG_SRC_DIR', 'XSLTPARAM'];
const FOR_ASCIIDOC = ['ADOC_ATTRIBUTES', 'ADOC_IMG_DIR', 'ADOC_TYPE'];
/** Given by the user, these may name any file. A DC file is a document, and names only what a document may read. */
const NAMES_FILE = /^(\w+\.collection|target\.database\.document|\w+\.css\.source)$/;

/** What a DC file asks for. */
export interface Project {
  main: DiskEntry;
  /** The absolute path of the folder of pictures. */
  pictures: string;
  params: Record<string, string>;
  /** Where each of those is set. */
  places: Map<string, Place>;
  /** For a main file in AsciiDoc. */
  attributes: Record<string, string>;
}

/** A setting that is used, and so must be whole as it is written. */
function settingOf({ settings }: DocConfigFile, name: string): Setting | undefined {
  const setting = settings.get(name);
  if (!setting?.value) return undefined;
  const { value, place } = setting;
  const [shell] = /\$[({\w]\w*|`/.exec(value) ?? [];
  if (shell)
    throw new UserError(place, `${name} has "${shell}", which only a shell could fill in; write the value out`);
  if (!/^(XSLTPARAM|ADOC_ATTRIBUTES)$/.test(name) && /["'\n]/.test(value))
    throw new UserError(place, `the quotes of ${name} do not match; write it as ${name}="value"`);
  return setting;
}

function fileAmong(disk: FolderSource, folders: string[], { value, place }: Setting): DiskEntry {
  const found = folders.map((folder) => disk.find(path.resolve(disk.root, folder, value)));
  const entry = found.find((one) => !isMiss(one)) ?? found.find((one) => isMiss(one) && one.isRefusal);
  if (entry && !isMiss(entry)) return entry;
  const reason = entry?.reason ?? `is neither in ${folders[0]}/ nor beside the DC file; correct its name`;
  throw new UserError(place, `the file "${value}" ${reason}`);
}

export const isAsciidoc = (file: string = ''): boolean => /\.(a(scii)?doc|asc)$/i.test(file);

const sourceFolders = (config: DocConfigFile): string[] => [
  settingOf(config, 'SRC_DIR')?.value ?? (isAsciidoc(settingOf(config, 'MAIN')?.value) ? 'adoc' : 'xml'),
  '.',
];

/** The file that a DC file names. */
export function mainOf(config: DocConfigFile, place: Place): DiskEntry {
  const main = settingOf(config, 'MAIN');
  if (!main) throw new UserError(place, 'this DC file names no document; add a line such as MAIN="book.xml"');
  return fileAmong(config.disk, sourceFolders(config), main);
}

/** The parameters in `XSLTPARAM`, as DAPS or xsltproc takes them. A word that is none has no value. */
function parametersIn(text: string): [name: string, value?: string][] {
  const found: [string, string?][] = [];
  const words = wordsOf(text).flatMap((word) =>
    /^--(string)?param[= ]/.test(word) ? word.split(/[= ](.*)/s, 2) : word,
  );
  while (words.length > 0) {
    const flag = words.shift() as string;
    const [name, own] = /^--(string)?param$/.test(flag) ? (words.shift() ?? flag).split(/=(.*)/s) : [];
    const value = name === undefined ? undefined : (own ?? words.shift());
    found.push([name ?? flag, flag === '--param' ? value?.replace(/^(["'])(.*)\1$/s, '$2') : value]);
  }
  return found;
}

/** The parameters that a DC file sets, each with the setting that it comes from. */
export function parametersOf(config: DocConfigFile): [string, string | undefined, Place][] {
  const own = [...PARAMETERS].flatMap(([name, parameter]): [string, string, Place][] => {
    const setting = settingOf(config, name);
    return setting ? [[parameter, setting.value, setting.place]] : [];
  });
  const { value = '', place = {} } = settingOf(config, 'XSLTPARAM') ?? {};
  return [
    ...own,
    ...parametersIn(value).map(([name, given]): [string, string | undefined, Place] => [name, given, place]),
  ];
}

function attributesOf(config: DocConfigFile): Project['attributes'] {
  const words = wordsOf(settingOf(config, 'ADOC_ATTRIBUTES')?.value ?? '');
  const pairs = words.flatMap((word) => word.replace(/^(--attribute|-a)([= ]|$)/, '') || []);
  const doctype = settingOf(config, 'ADOC_TYPE')?.value;
  const entries = pairs.map((pair) => pair.split(/=(.*)/s)).map(([name, value = '']) => [name, value]);
  return { ...(doctype && { doctype }), ...Object.fromEntries(entries) };
}

function noticeUnused(file: Place, settings: string[], parameters: string[]): void {
  const lists = [listed(settings), parameters.length > 0 && `in XSLTPARAM ${listed(parameters)}`].filter(Boolean);
  const setsLook = settings.some((name) => /STYLEROOT|CSS/.test(name));
  const cure = setsLook ? '; for a look of your own, give --css or --stylesheet' : '';
  if (lists.length > 0) notice(file, `these settings are not used: ${lists.join(', and ')}${cure}`);
}

/** Reads an input that is a DC file as DAPS would, and tells in one notice what is not used. */
export function openProject(book: Publication, bytes: Buffer, layer: Layer | undefined): Project | undefined {
  const { place: file, facts } = book;
  if (!isDocConfig(facts.input)) return undefined;
  const config = new DocConfigFile(facts.search.disk, book.warn).read(bytes, [facts.input]);
  const { disk, settings } = config;
  const main = mainOf(config, file);
  // DAPS hides remarks unless it is told otherwise.
  const params: Project['params'] = { 'show.comments': 'no' };
  const places = new Map<string, Place>();
  const used = [...OTHERS, ...(isAsciidoc(main.path) ? FOR_ASCIIDOC : [])];
  const unused = [...settings].flatMap(([name, { value }]) =>
    value && !PARAMETERS.has(name) && !used.includes(name) ? name : [],
  );
  const idle = new Set<string>();
  for (const [name, value, place] of parametersOf(config)) {
    if (value === undefined || !(isParameter(name) || isLayerParameter(name, layer))) {
      idle.add(name);
      continue;
    }
    if (isParameter(name)) typed(name, value, place);
    const isFile = value && NAMES_FILE.test(name);
    params[name] = isFile ? fileAmong(disk, sourceFolders(config), { value, place }).absolute : value;
    places.set(name, place);
  }
  noticeUnused(file, unused, [...idle]);
  const folder = (isAsciidoc(main.path) && settingOf(config, 'ADOC_IMG_DIR')) || settingOf(config, 'IMG_SRC_DIR');
  const pictures = path.resolve(disk.root, folder?.value ?? 'images/src');
  return { main, pictures, params, places, attributes: isAsciidoc(main.path) ? attributesOf(config) : {} };
}
