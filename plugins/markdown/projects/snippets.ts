// The includes of MkDocs: `--8<-- "file"` or a list of files between two such marks, and `{!file!}`.
import { posix } from 'node:path';
import { type SourceFile, UserError } from '../../../kit/index.js';
import { type Line, linesOf } from '../syntax/lines.js';

const MARK = /^([> \t]*)(;*)-+8<-+(?:[ \t]+(["'])(.+)\3)?\s*$/;
const SECTION = /(?<!;)-+8<-+ +\[ *(start|end) *: *([\w-]+) *\]/;
const BRACES = /^([> \t]*)\{![>+-]* *([^\s![|]+) *(?:\[ln: *([\d, -]+)\] *)?!(?:lines=([\d, -]+))?\}\s*$/;

function partOf(lines: Line[], part: string): Line[] {
  if (/^[\d:,]*$/.test(part))
    return part.split(',').flatMap((range) => {
      const [first, last] = range.split(':');
      return lines.slice(Math.max(Number(first) - 1, 0), Number(last) || undefined);
    });
  const at = (edge: string): number =>
    lines.findIndex(({ text }) => SECTION.exec(text)?.slice(1).join() === `${edge},${part}`);
  return at('start') < 0 ? [] : lines.slice(at('start'), at('end') < 0 ? undefined : at('end'));
}

/** `1 3-5`, as a snippet writes it. */
const asRanges = (list: string): string =>
  (list.match(/[\d-]+/g) ?? []).map((one) => (one.includes('-') ? one.replace('-', ':') : `${one}:${one}`)).join();

/** Where files are looked for, from the folder of the settings. A syntax that has none is not read. */
export interface Bases {
  snippets: string[] | undefined;
  braces: string[] | undefined;
}

export class Snippets {
  readonly included = new Set<string>();

  constructor(
    readonly config: SourceFile,
    readonly bases: Bases,
  ) {}

  /** `trail` has the includes that led here. */
  expand(lines: Line[], trail: string[] = []): Line[] {
    const { snippets, braces } = this.bases;
    let isInList = false;
    return lines.flatMap((line) => {
      const [, margin = '', file, some, others = some] = (braces && BRACES.exec(line.text)) || [];
      if (braces && file) return this.#take(others ? `${file}:${asRanges(others)}` : file, braces, margin, line, trail);
      if (!snippets) return line;
      const [isMark, indent = '', escaped, , name] = MARK.exec(line.text) ?? [];
      if (escaped) return { ...line, text: line.text.replace(';', '') };
      if (name) return this.#take(name, snippets, indent, line, trail);
      if (isMark) isInList = !isInList;
      if (isMark || SECTION.test(line.text)) return [];
      const listed = isInList && line.text.trim();
      return listed ? this.#take(listed, snippets, /^\s*/.exec(line.text)?.[0] ?? '', line, trail) : line;
    });
  }

  #take(written: string, bases: string[], indent: string, at: Line, trail: string[]): Line[] {
    if (written.startsWith(';')) return [];
    if (trail.includes(written) || trail.length > this.config.limits.includeDepth)
      throw new UserError(at, `"${written}" includes itself (${[...trail, written].join(' → ')}); break the cycle`);
    const [, name = '', part = ''] = /^(.+?)(?::([\w:,-]*))?$/.exec(written) ?? [];
    // A base may be the file itself.
    const under = (base: string): string => (posix.basename(base) === name ? base : posix.join(base, name));
    const paths = name.includes('://') ? [name] : bases.map(under);
    const file = this.config.open(paths.find((path) => this.config.has(path)) ?? paths[0] ?? name, at);
    if (!file) return [];
    this.included.add(file.path);
    const lines = partOf(linesOf(file), part);
    if (lines.length === 0)
      file.warn(at, `"${name}" has nothing at "${part}", so nothing is included; correct the range or the section`);
    return this.expand(lines, [...trail, written]).map((line) => ({ ...line, text: indent + line.text }));
  }
}
