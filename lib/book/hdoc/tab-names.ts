import { child, type Element, find, hasToken, isBlank, isElement, lineOf, type Node } from '../../base/xml/tree.js';
import { codeLanguage, hasGrammar } from '../code-languages.js';
import { DATA } from '../data-attributes.js';

/** How systems and languages are written, each followed by the other words for it. */
const SPELLINGS = new Map(
  `Linux, macOS mac osx, Windows win, Unix, FreeBSD, NetBSD, OpenBSD, Android, iOS, Debian, Ubuntu, Fedora, openSUSE, SLES, RHEL,
  JavaScript js, TypeScript ts, Python py, PowerShell pwsh, Shell sh, C++ cpp, C# csharp cs, PHP, SQL, JSON, YAML yml, TOML, INI,
  XML, HTML, CSS, HTTP`
    .split(/,\s+/)
    .map((entry) => entry.split(' '))
    .flatMap((names) => names.map((name) => [name.toLowerCase(), names[0] as string])),
);

/** An attribute's value, such as `linux;mac`, as a reader would have it. */
function spelt(value: string): string {
  const capitalised = (word: string): string =>
    hasGrammar(codeLanguage(word)) ? word.replace(/^./, (letter) => letter.toUpperCase()) : word;
  return value
    .split(';')
    .map(lineOf)
    .map((word) => SPELLINGS.get(word) ?? capitalised(word))
    .join(', ');
}

/** White space, an anchor or an index term. */
export const isUnseen = (node: Node): boolean =>
  isElement(node) ? /^(span|a)$/.test(node.name) && node.children.length === 0 : isBlank(node);

export const isTitle = (node: Element): boolean =>
  /^(figcaption|h\d)$/.test(node.name) || hasToken(node, 'class', 'block-title');

function titleOf(block: Element): Element | undefined {
  if (hasToken(block, 'class', 'formalpara')) return child(block, 'b');
  // The title of a note only says what it is.
  if (!/^(div|figure)$/.test(block.name) || block.attrs.role === 'note') return undefined;
  const first = block.children.find((node) => !isUnseen(node));
  return child(block, 'figcaption') ?? (isElement(first) && isTitle(first) ? first : undefined);
}

/** The name of a block's tab, and the block without it. */
export function takeName(block: Element): { name: Node[]; id?: string | undefined; rest: Element } | undefined {
  const title = titleOf(block);
  if (title && lineOf(title)) {
    const name = [...title.children];
    const last = name.at(-1);
    // It ran into its paragraph.
    if (title.name === 'b' && typeof last === 'string') name[name.length - 1] = last.replace(/[.:]\s*$/, '');
    return { name, id: title.attrs.id, rest: { ...block, children: block.children.filter((node) => node !== title) } };
  }
  const listing = /^(div|figure|pre)$/.test(block.name) ? find(block, ({ name }) => name === 'pre') : undefined;
  const own = block.attrs.title?.trim();
  const value = [block.attrs[DATA.hdocLabel], listing?.attrs[DATA.hdocLabel], listing?.attrs[DATA.language]].find(
    (text) => text?.trim(),
  );
  return own || value ? { name: [own || spelt(value as string)], rest: block } : undefined;
}
