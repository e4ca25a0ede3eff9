// The includes of `pymdownx.snippets`: `--8<-- "file"`, or a list of files between two such marks.
import { posix } from 'node:path';
import { type SourceFile, UserError } from '../../../kit/index.js';
import { type Line, linesOf } from '../syntax/lines.js';

const MARK = /^([> \t]*)(;*)-+8<-+(?:[ \t]+(["'])(.+)\3)?\s*$/;
const SECTION = /(?<!;)-+8<-+ +\[ *(start|end) *: *([\w-]+) *\]/;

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

export class Snippets {
  readonly included = new Set<string>();

  /** Files are looked for in `folders`, which are from that of `config`. */
  constructor(
    readonly config: SourceFile,
    readonly folders: string[],
  ) {}

  /** `trail` has the snippets that led here. */
  expand(lines: Line[], trail: string[] = []): Line[] {
    let isInList = false;
    return lines.flatMap((line) => {
      const [isMark, indent = '', escaped, , name] = MARK.exec(line.text) ?? [];
      if (escaped) return { ...line, text: line.text.replace(';', '') };
      if (name) return this.#snippet(name, indent, line, trail);
      if (isMark) isInList = !isInList;
      if (isMark || SECTION.test(line.text)) return [];
      const listed = isInList && line.text.trim();
      return listed ? this.#snippet(listed, /^\s*/.exec(line.text)?.[0] ?? '', line, trail) : line;
    });
  }

  #snippet(written: string, indent: string, at: Line, trail: string[]): Line[] {
    if (written.startsWith(';')) return [];
    if (trail.includes(written) || trail.length > this.config.limits.includeDepth)
      throw new UserError(at, `"${written}" includes itself (${[...trail, written].join(' → ')}); break the cycle`);
    const [, name = '', part = ''] = /^(.+?)(?::([\w:,-]*))?$/.exec(written) ?? [];
    const paths = name.includes('://') ? [name] : this.folders.map((folder) => posix.join(folder, name));
    const file = this.config.open(paths.find((path) => this.config.has(path)) ?? paths[0] ?? name, at);
    if (!file) return [];
    this.included.add(file.path);
    const lines = partOf(linesOf(file), part);
    if (lines.length === 0)
      file.warn(at, `"${name}" has nothing at "${part}", so nothing is included; correct the range or the section`);
    return this.expand(lines, [...trail, written]).map((line) => ({ ...line, text: indent + line.text }));
  }
}
