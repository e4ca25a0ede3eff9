// mdBook's `{{#include}}` and its kin, which put text in place before any Markdown is read.
import { posix } from 'node:path';
import { type SourceFile, UserError } from '../../../kit/index.js';
import { type Line, linesOf } from '../syntax/lines.js';

const HELPER = /\\(\{\{ *#.*?\}\})|\{\{ *#(include|rustdoc_include|playground|playpen|title) +([^}]+)\}\}/g;
const ANCHOR = /ANCHOR(_END)?:\s*([\w-]+)/;

/** `part` is a line, a range with either end left open, or the name of an anchor, which only rustdoc's helper opens again. */
function partOf(lines: Line[], part: string, reopens: boolean): Line[] {
  const [isRange, first, colon, last] = /^(\d*)(:?)(\d*)$/.exec(part) ?? [];
  if (isRange !== undefined)
    return lines.slice(Math.max(Number(first) - 1, 0), Number(colon ? last : first) || undefined);
  const kept: Line[] = [];
  let isOpen = false;
  for (const line of lines) {
    const [mark, ends, name] = ANCHOR.exec(line.text) ?? [];
    if (isOpen && !mark) kept.push(line);
    if (name !== part) continue;
    if (isOpen && ends && !reopens) break;
    isOpen = !ends;
  }
  return kept;
}

/** `trail` has the parts of this same file that led here. */
function included(helper: string, target: string, at: Line, source: SourceFile, trail: string[]): Line[] {
  if (helper === 'title') return [];
  const [, name = '', part = ''] = /^([^\s:]*):?(\S*)/.exec(target.trim()) ?? [];
  const isOwn = part !== '' && posix.join(posix.dirname(source.path), name) === source.path;
  if (isOwn && trail.includes(part)) throw new UserError(at, `"${name}:${part}" includes itself; break the cycle`);
  const file = isOwn ? source : source.open(name, at);
  if (!file) return [];
  const lines = partOf(linesOf(file), part, helper === 'rustdoc_include');
  if (part && lines.length === 0) {
    source.warn(at, `"${name}" has nothing at "${part}", so nothing is included; correct the range or the anchor`);
    return [];
  }
  if (helper.startsWith('play')) return [{ ...at, text: '```rust' }, ...lines, { ...at, text: '```' }];
  return withIncludes(lines, file, isOwn ? [...trail, part] : []);
}

export function withIncludes(lines: Line[], source: SourceFile, trail: string[] = []): Line[] {
  return lines.flatMap((line) => {
    if (!line.text.includes('{{')) return line;
    const result = [{ ...line, text: '' }];
    const append = (text: string): void => {
      (result.at(-1) as Line).text += text;
    };
    let from = 0;
    for (const { 0: whole, 1: escaped = '', 2: helper, 3: target = '', index } of line.text.matchAll(HELPER)) {
      append(line.text.slice(from, index) + escaped);
      from = index + whole.length;
      for (const [at, inner] of (helper ? included(helper, target, line, source, trail) : []).entries())
        result.push({ ...inner, text: (at === 0 ? result.pop()?.text : '') + inner.text });
    }
    append(line.text.slice(from));
    return result;
  });
}
