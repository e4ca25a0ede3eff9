import path from 'node:path';
import { realPath } from '../../lib/base/source/allowed.js';
import { percentDecode } from '../../lib/base/source/source.js';

/** An XML file of a folder, or a file of entity declarations. */
export interface XmlFile {
  file: string;
  /** Without its comments and CDATA sections. */
  markup: string;
}

const INCLUDE = /<(?:[\w.-]+:)?include\s[^<>]*>/g;
const RESOURCE = /<(?:[\w.-]+:)?resources?(?:\s[^<>]*)?>/g;
const ENTITY = /<!ENTITY\s+([^\s%<>]+)\s+(?:SYSTEM|PUBLIC\s+(?:"[^"<>]*"|'[^'<>]*'))\s*(?:"([^"<>]*)"|'([^'<>]*)')/g;

function attribute(tag: string, name: string): string | undefined {
  return new RegExp(String.raw`\s${name}\s*=\s*(["'])(.*?)\1`, 's').exec(tag)?.[2];
}

/** The first start tag. A file of shared paragraphs often has the DOCTYPE of the pages that quote it. */
export function rootTagOf({ markup }: XmlFile): { tag: string; name: string } {
  const subset = /<!DOCTYPE[^[<>]*\[/.test(markup) ? Math.max(0, markup.search(/\]\s*>/)) : 0;
  const [tag = '', name = ''] = /<(?:[\w.-]+:)?([\w.-]+)(?:\s[^<>]*)?>/.exec(markup.slice(subset)) ?? [];
  return { tag, name };
}

/** Whether a pointer picks the root of a file, or all that is in it. */
function picksAll(pointer: string, file: XmlFile): boolean {
  const { tag: root, name } = rootTagOf(file);
  const id = attribute(root, 'xml:id') ?? attribute(root, 'id');
  const part = pointer.replace(/xmlns\([^()]*\)|\s|&quot;|&apos;|["']/g, '');
  const data = /^(?:element|xpointer|xpath1?)\((.*)\)$/.exec(part)?.[1] ?? part;
  const target = data.replace(/\/(\*|node\(\))$/, '').replace(/^\/(?:[\w.-]+:)?(.*?)(\[1\])?$/, '/$1');
  return ['', '/1', '/*', `/${name}`, ...(id ? [id, `id(${id})`] : [])].includes(target);
}

/** What a file says of others. */
interface Mentions {
  includes: { href: string | undefined; pointer: string | undefined; isText: boolean }[];
  resources: string[];
  declared: RegExpExecArray[];
  used: Set<string>;
}

const mentions = new WeakMap<XmlFile, Mentions>();

function mentionsIn(file: XmlFile): Mentions {
  const { markup } = file;
  const found = mentions.get(file) ?? {
    includes: (markup.match(INCLUDE) ?? []).map((tag) => {
      const [href, fragment] = attribute(tag, 'href')?.split('#') ?? [];
      const pointer = attribute(tag, 'xpointer') ?? attribute(tag, 'fragid') ?? fragment;
      return { href, pointer, isText: Boolean(attribute(tag, 'parse')?.startsWith('text')) };
    }),
    resources: markup.match(RESOURCE) ?? [],
    declared: [...markup.matchAll(ENTITY)],
    used: new Set(markup.match(/&[^\s&;<]+;/g)?.map((reference) => reference.slice(1, -1))),
  };
  mentions.set(file, found);
  return found;
}

/** Which files of a folder include which. They are only scanned, since most cannot be read on their own. */
export class Inclusions {
  /** The files that another takes a part of, or shows as text. */
  readonly quoted = new Set<XmlFile>();
  /** Those of the second kind, which need not be sound. */
  readonly shown = new Set<XmlFile>();
  readonly #whole = new Map<XmlFile, XmlFile[]>();
  readonly #byPath = new Map<string | undefined, XmlFile>();
  readonly #bySpelling = new Map<string, XmlFile | undefined>();
  readonly #byReference = new Map<string, XmlFile | undefined>();
  readonly #entities = new Map<string, XmlFile[]>();

  constructor(
    files: XmlFile[],
    readonly searchPath: string[],
  ) {
    for (const one of files) this.#byPath.set(realPath(one.file) ?? one.file, one);
    for (const one of files) {
      for (const [, name = '', double, single] of mentionsIn(one).declared) {
        const target = this.#target(one, double ?? single);
        if (target) this.#entities.set(name, [...new Set([...(this.#entities.get(name) ?? []), target])]);
      }
    }
    for (const one of files)
      this.#whole.set(one, [...this.#byInclude(one), ...this.#byResource(one), ...this.#byEntity(one)]);
  }

  /** All that these files include whole, directly or not. */
  partsOf(files: XmlFile[]): Set<XmlFile> {
    const parts = new Set(files.flatMap((one) => this.#whole.get(one) ?? []));
    for (const part of parts) for (const inner of this.#whole.get(part) ?? []) parts.add(inner);
    return parts;
  }

  #fileAt(file: string): XmlFile | undefined {
    if (!this.#bySpelling.has(file)) this.#bySpelling.set(file, this.#byPath.get(realPath(file)));
    return this.#bySpelling.get(file);
  }

  #target(from: XmlFile, href: string | undefined): XmlFile | undefined {
    const key = `${path.dirname(from.file)}\0${href}`;
    const target = href ? (this.#byReference.get(key) ?? this.#search(path.dirname(from.file), href)) : undefined;
    this.#byReference.set(key, target);
    return target === from ? undefined : target;
  }

  #search(folder: string, href: string): XmlFile | undefined {
    const names = [...new Set([percentDecode(href), href])];
    const near = names.map((name) => this.#fileAt(path.resolve(folder, name.replaceAll('\\', '/')))).find(Boolean);
    const searched = this.searchPath.flatMap((other) => names.map((name) => path.join(other, path.basename(name))));
    return near ?? searched.map((file) => this.#fileAt(file)).find(Boolean);
  }

  #byInclude(from: XmlFile): XmlFile[] {
    return mentionsIn(from).includes.flatMap(({ href, pointer, isText }) => {
      const target = this.#target(from, href);
      if (!target) return [];
      if (isText) this.shown.add(target);
      const isWhole = !isText && (!pointer || picksAll(pointer, target));
      if (!isWhole) this.quoted.add(target);
      return isWhole ? [target] : [];
    });
  }

  /** The topics of an assembly. */
  #byResource(from: XmlFile): XmlFile[] {
    let folder = '';
    return mentionsIn(from).resources.flatMap((tag) => {
      if (/^<(?:[\w.-]+:)?resources/.test(tag)) folder = attribute(tag, 'xml:base') ?? '';
      const [href] = (attribute(tag, 'href') ?? attribute(tag, 'fileref'))?.split('#') ?? [];
      return this.#target(from, href && path.posix.join(folder, href)) ?? [];
    });
  }

  #byEntity(from: XmlFile): XmlFile[] {
    return [...mentionsIn(from).used]
      .flatMap((name) => this.#entities.get(name) ?? [])
      .filter((target) => target !== from);
  }
}
