import { type Element, element, type Node, textOf } from '../../../kit/index.js';
import { treeOf } from '../syntax/tree.js';
import { attributesIn } from './attributes.js';
import { type Context, isElement, rewrite } from './nodes.js';

const DIAGRAM = /^(mermaid|plantuml|puml|graphviz|svgbob|bob|ditaa|kroki-.*|vegalite)$/;
/** What rustdoc reads in the place of a language. */
const FOR_RUSTDOC = /^(ignore|no_run|should_panic|compile_fail|noplayground|editable|edition\d+)$/;
const LANGUAGE_LINE = /^(?::{3,}|#!)([\w#.+-]+) *(?:hl_lines=(["']).*\2 *)?\n/;
const INDENTED_FENCE = /^( *)(`{3,}|~{3,}) *([^\n`]*)\n(.*)^\1\2\s*$(?![\s\S])/msy;

/** Rust hides a line that starts with `# `, and shows `##` as one sign. */
function shownLines(code: string, language: string | undefined, prefix: unknown): string {
  const lines = code.split('\n');
  if (typeof prefix === 'string' && prefix)
    return lines.filter((line) => !line.trimStart().startsWith(prefix)).join('\n');
  if (language !== 'rust') return code;
  return lines.flatMap((line) => (/^\s*#( |$)/.test(line) ? [] : line.replace(/^(\s*)##/, '$1#'))).join('\n');
}

/** Python-Markdown takes a fence at any depth, and a first line of `:::language` or `#!language`. */
function withInfo(node: Element, { dialect }: Context): [info: string, code: string] {
  const [info, code] = [node.attrs.info, textOf(node)];
  if (info !== undefined || !dialect.python) return [info ?? '', code];
  INDENTED_FENCE.lastIndex = 0;
  const [whole, indent = '', , own = '', inner = ''] =
    (dialect.python.has('superfences') && INDENTED_FENCE.exec(code)) || [];
  if (whole) return [own, inner.replace(new RegExp(`^${indent}`, 'gm'), '')];
  // In a list, its content is indented by four, whatever the width of the item's mark.
  const spare = /^ {1,3}(?=\S)/.exec(code)?.[0] ?? '';
  const flush = code.replace(new RegExp(`^${spare}`, 'gm'), '');
  const [first = '', language = ''] = (dialect.python.has('codehilite') && LANGUAGE_LINE.exec(flush)) || [];
  return [language, flush.slice(first.length)];
}

/** mdbook-admonish writes a box as a fence. */
function admonish(node: Element, code: string, kind: string, title: string | undefined, context: Context): Element {
  const lines = code.split('\n').map((text, index) => ({ text, file: node.file, line: (node.line ?? 0) + index + 1 }));
  const body = treeOf(context.md, lines, context.source);
  readListings(body, context);
  const heading = title !== undefined && element('md-title', {}, [title]);
  return element('md-box', { marker: '!!!', kind }, [heading, ...body.children], node);
}

function listing(node: Element, context: Context): Node {
  const { dialect, source } = context;
  const [info, written] = withInfo(node, context);
  const { attrs, words } = attributesIn(
    info.replace(/^[^\s{"]+/, (first) => first.replaceAll(',', ' ')).replace(/[{}]/g, ' '),
  );
  const [name = attrs.class?.split(' ')[0], kind = 'note'] = words.map((word) => word.replace(/,$/, ''));
  const language = name && FOR_RUSTDOC.test(name) ? undefined : name;
  let code = written.replace(/\n$/, '');
  if (language === 'math') return element('md-formula', { kind: 'block' }, [code], node);
  if (language === 'admonish') return admonish(node, code, kind, attrs.title ?? /"(.*)"/.exec(info)?.[1], context);
  if (DIAGRAM.test(language ?? ''))
    source.warn(node, `a ${language} diagram is not drawn, so its source is shown; export it as a picture`);
  if (dialect.hiddenLines) code = shownLines(code, language, attrs.hidelines ?? dialect.hiddenLines[language ?? '']);
  const [first] = /^\d+/.exec(attrs.linenums ?? '') ?? [];
  const pre = element(
    'pre',
    { id: attrs.id, 'data-language': language, 'data-lines': first && `${first},1,3, ` },
    [code],
    node,
  );
  return attrs.title ? element('figure', {}, [element('figcaption', {}, [attrs.title]), pre], node) : pre;
}

/** `<Listing>`, of the Rust book and those made like it, has its words in attributes. */
function captioned(node: Element, { md, source }: Context): Element {
  const { number, caption, 'file-name': name } = node.attrs;
  const text = [number && `Listing ${number}`, caption].filter(Boolean).join(': ');
  const [words] = treeOf(md, [{ text, file: node.file, line: node.line }], source).children.filter(isElement);
  const file = name !== undefined && element('p', {}, [element('code', {}, [name])]);
  const parts = [file, ...node.children, words && element('figcaption', {}, words.children)];
  return element('figure', { id: number && `listing-${number}` }, parts, node);
}

export function readListings(body: Element, context: Context): void {
  const hasInline = context.dialect.python?.has('inlinehilite');
  rewrite(body, (node) => {
    if (node.name === 'code' && hasInline && typeof node.children[0] === 'string')
      node.children[0] = node.children[0].replace(/^(#!|:::)[\w+-]+ /, '');
    if (node.name === 'listing') return [captioned(node, context)];
    return node.name === 'md-code' ? [listing(node, context)] : undefined;
  });
}
