import { readFileSync, type Stats, statSync } from 'node:fs';
import path from 'node:path';
import { SaxesParser } from 'saxes';
import type { AnyReader } from '../../kit/traits.js';
import { Memo } from '../../lib/base/cache.js';
import { isRecording } from '../../lib/base/dependencies.js';
import { diagnostic } from '../../lib/base/diagnostics.js';
import { displayPath } from '../../lib/base/paths.js';
import { AllowedFolders } from '../../lib/base/source/allowed.js';
import { filesUnder } from '../../lib/base/source/walk.js';
import { listed } from '../../lib/base/text.js';
import { decodeXml } from '../../lib/base/xml/decode.js';
import { withoutLiterals } from '../../lib/base/xml/literals.js';
import { rootNameIn } from '../../lib/book/publication/root-name.js';
import { recordedFiles } from '../output/ledger.js';
import { chosenIn } from './choices.js';
import { Inclusions, rootTagOf, type XmlFile } from './parts.js';
import { Projects } from './projects.js';
import { hasExtension, hasRootElement, isDocumentFolder } from './reader.js';

/** In bytes, and in milliseconds on the coarsest file system. */
const [KEPT_TEXT, CLOCK_TICK] = [50_000_000, 2000];

export interface InputSearch {
  /** The absolute path of the output folder. */
  output: string;
  readers: readonly AnyReader[];
  allow: string[];
  /** The folders of `--path`. */
  path: string[];
  /** What the search has to say, a line each. */
  notices: Set<string>;
  warnings: Set<string>;
}

const isMainRoot = ({ readers }: InputSearch, root: string | undefined): boolean =>
  readers.some((reader) => hasRootElement(reader, root));

interface Scanned extends XmlFile {
  text: string;
  root: string | undefined;
  isSound?: boolean;
}

/** A file that cannot be read is scanned as an empty one. Building it gives the reason. */
function scanAfresh(file: string): Scanned {
  try {
    const text = decodeXml(readFileSync(file), file, () => {});
    return { file, text, markup: withoutLiterals(text), root: rootNameIn(text) };
  } catch {
    return { file, text: '', markup: '', root: undefined };
  }
}

/** In watch, by path: the search is made again after each save. */
const scans = new Memo<{ state: string; scanned: Scanned }>(KEPT_TEXT);

function scan(file: string, stat: Stats | undefined): Scanned {
  // A second change within the clock's tick would not show.
  if (!stat || !isRecording() || Date.now() - stat.ctimeMs < CLOCK_TICK) return scanAfresh(file);
  const [state, known] = [`${stat.ino} ${stat.size} ${stat.ctimeMs}`, scans.get(file)];
  return (known?.state === state ? known : scans.set(file, { state, scanned: scanAfresh(file) }, stat.size)).scanned;
}

/** Whether its tags are sound. Its entities may be declared in some other file. */
function hasSoundTags({ text, markup, root }: Scanned): boolean {
  const parser = new SaxesParser({ fragment: !markup.includes('<!DOCTYPE') });
  parser.ENTITIES = new Proxy({}, { get: () => '' });
  try {
    parser.write(text.replace(/^<\?xml\s[^>]*>/, '')).close();
    const isAllComment = text.includes('<!--') && !markup.trim();
    return root !== undefined || isAllComment;
  } catch {
    return false;
  }
}

function isSound(one: Scanned): boolean {
  one.isSound ??= hasSoundTags(one);
  return one.isSound;
}

/** The XML files that no document includes whole, and that are documents or may be broken ones. */
function chooseDocuments(scanned: Scanned[], projects: Projects, search: InputSearch, folder: string): string[] {
  const inclusions = new Inclusions(scanned, search.path);
  const xml = scanned.filter(({ file }) => !/\.ent$/i.test(file));
  const isFree = ({ file }: Scanned): boolean => !projects.holds(file);
  const isMain = (one: Scanned): boolean =>
    isFree(one) && isMainRoot(search, inclusions.quoted.has(one) ? rootTagOf(one).name : one.root);
  const included = inclusions.partsOf(xml);
  const isDocument = (one: Scanned): boolean =>
    isMain(one) || (isFree(one) && !inclusions.shown.has(one) && !isSound(one));
  const tops = xml.filter((one) => !included.has(one) && isDocument(one));
  // What is included only by a file that is itself left out, or in a circle, is in no document yet.
  const named = xml.filter(({ file }) => projects.mains.has(file));
  const placed = new Set([...named, ...inclusions.partsOf([...tops, ...named, ...inclusions.quoted])]);
  const documents = new Set(tops);
  const strays = xml.filter((one) => isMain(one) && !documents.has(one) && !placed.has(one));
  const underStrays = inclusions.partsOf(strays);
  for (const stray of [...strays.filter((one) => !underStrays.has(one)), ...strays]) {
    if (placed.has(stray)) continue;
    documents.add(stray);
    for (const part of inclusions.partsOf([stray])) placed.add(part);
  }

  const unused = xml.filter((one) => !documents.has(one) && !placed.has(one) && !inclusions.quoted.has(one));
  if (unused.length > 0 && documents.size + projects.configs.length > 0) {
    const names = listed(unused.map(({ file, root }) => path.relative(folder, file) + (root ? ` (<${root}>)` : '')));
    const fault = `these are neither documents nor parts of one, and are left out: ${names}`;
    search.notices.add(diagnostic({ file: displayPath(folder) }, `notice: ${fault}; to build one, give it to --input`));
  }
  return [...projects.configs, ...[...documents].map(({ file }) => file)];
}

/** The documents in a folder, without the files that are only parts of them. Those that readers choose are added to `chosen`. */
export function documentsUnder(folder: string, search: InputSearch, chosen: string[]): string[] {
  const { output, allow, warnings, readers } = search;
  if (isDocumentFolder(folder, readers)) return [folder];
  const unpacked: string[] = [];
  const found = filesUnder(folder, {
    allowed: new AllowedFolders([folder, process.cwd(), ...allow]),
    enter(inner) {
      if (inner === output) return false;
      const isDocument = isDocumentFolder(inner, readers);
      if (isDocument) unpacked.push(inner);
      return !isDocument;
    },
    refused: (link, { reason }) =>
      warnings.add(diagnostic({ file: displayPath(link) }, `warning: this linked folder is left out: it ${reason}`)),
  });
  const written = folder === output ? recordedFiles(output) : new Set();
  const files = found.filter((file) => !written.has(file));
  const isNamed = (file: string): boolean => readers.some((reader) => !reader.choose && hasExtension(reader, file));
  const named = files.filter(isNamed);
  const scanned = files
    .filter((file) => /\.(xml|dbk|docbook|ent)$/i.test(file) && !isNamed(file))
    .flatMap((file) => {
      const stat = statSync(file, { throwIfNoEntry: false });
      return (stat?.isFile() ?? true) ? scan(file, stat) : [];
    });
  const projects = new Projects(files, allow);
  const hasDocuments =
    unpacked.length + named.length + projects.configs.length > 0 ||
    scanned.some(({ root }) => isMainRoot(search, root));
  if (!hasDocuments && scanned.some(({ root }) => root === 'item')) return [folder];
  const free = files.filter((file) => !projects.holds(file) && !isNamed(file));
  chosen.push(...chosenIn(folder, free, readers));
  return [...unpacked, ...named, ...chooseDocuments(scanned, projects, search, folder)];
}
