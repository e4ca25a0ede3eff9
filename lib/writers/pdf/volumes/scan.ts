/** A place in `main.typ` where a page is turned for a title. */
export interface Cut {
  at: number;
  /** About how many pages come before it. */
  pages: number;
  /** What opens the calls that it stands in, and what closes them. */
  opens: string;
  closes: string;
  /** That of the title. */
  level: number;
  /** The last mark of the running heads before it. */
  mark: { number: number; chapter: string; section: string };
}

/** An id that a call sets or leads to. Only a cross-reference does so without giving its page. */
export interface Mention {
  at: number;
  id: string;
  kind: 'anchor' | 'link' | 'page';
}

export interface Scan {
  /** Where the calls begin, after the imports. */
  start: number;
  pages: number;
  cuts: Cut[];
  mentions: Mention[];
  functions: Set<string>;
}

/** All that `writeSource` writes: a call, an option with or without a string, a string, a bracket, a comment, a gap. */
const TOKEN = /([\w-]+)\(|([\w-]+): ("(?:[^"\\]+|\\.)*")?|("(?:[^"\\]+|\\.)*")|([{})])|\/\/.*|\[\]|[\s,;]+/y;
/** What a call weighs in characters of text, and a page. A comment weighs nothing, since it has a path of this machine. */
const [CALL, PAGE] = [20, 4000];

const unquote = (string: string): string =>
  string
    .slice(1, -1)
    .replace(/\\u\{(\w+)\}|\\(.)/g, (_, code, letter) =>
      code ? String.fromCharCode(Number.parseInt(code, 16)) : letter,
    );

interface Open {
  /** `{` for a block. */
  name: string;
  at: number;
  title?: Record<string, string>;
}

type Turn = Omit<Cut, 'level' | 'mark'>;

function turnAt(source: string, open: Open[], { at, title = {} }: Open, pages: number): Turn | undefined {
  if (!title.opens || open.at(-1)?.name !== '{') return undefined;
  const opens = open.map(({ name, at }, index) => (name === '{' ? name : source.slice(at, open[index + 1]?.at)));
  const closes = open.map(({ name }) => (name === '{' ? '}' : ')')).reverse();
  return { at, pages, opens: opens.join(''), closes: closes.join('') };
}

/** No fewer than `scan` counts, and found without reading the calls. */
export function mostPagesIn(source: Buffer): number {
  let calls = 0;
  for (let at = source.indexOf(0x28); at >= 0; at = source.indexOf(0x28, at + 1)) calls++;
  return (source.length + calls * CALL) / PAGE;
}

/** Reads `main.typ`. Gives nothing if a plugin has put code of its own among the calls. */
export function scan(source: string): Scan | undefined {
  const start = source.search(/(?<=^#)\{/m);
  const found: Scan = { start, pages: 0, cuts: [], mentions: [], functions: new Set() };
  const open: Open[] = [];
  /** In columns, a `page-break` turns the page for the title that follows it. */
  let turn: Turn | undefined;
  let mark = { number: 0, chapter: '', section: '' };
  for (let at = start; at < source.length; at = TOKEN.lastIndex) {
    TOKEN.lastIndex = at;
    const token = start < 0 ? null : TOKEN.exec(source);
    if (!token) return undefined;
    const [, name, option, value, text, bracket] = token;
    if (name) {
      open.push({ name, at, ...(/^(section-title|page-break)$/.test(name) && { title: {} }) });
      found.functions.add(name);
      found.pages += CALL / PAGE;
    } else if (option && value) {
      const call = open.at(-1);
      const kind = option === 'id' ? 'anchor' : call?.name === 'cross-reference' ? 'link' : 'page';
      if (/^(id|to|until)$/.test(option)) found.mentions.push({ at, id: unquote(value), kind });
      if (call?.title) call.title[option] = unquote(value);
    } else if (text) found.pages += text.length / PAGE;
    else if (bracket === '{') open.push({ name: bracket, at });
    else if (bracket) {
      const call = open.pop() ?? { name: '', at };
      turn = turnAt(source, open, call, found.pages) ?? turn;
      if (call.name !== 'section-title') continue;
      const { level, mark: own, chapter = '', section = '' } = call.title ?? {};
      // The contents have a mark too.
      if (own) mark = { ...mark, number: Number(own) - 1 };
      if (turn) found.cuts.push({ ...turn, level: Number(level), mark });
      if (own) mark = { number: Number(own), chapter, section };
      turn = undefined;
    }
  }
  return open.length === 0 ? found : undefined;
}
