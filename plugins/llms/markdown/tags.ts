// What Markdown has no form for keeps its tags, and holds Markdown between blank lines.
import { type Block, escaped, html, type Inline } from './tree.js';

function plain(node: Inline): string | undefined {
  if (node.type === 'text') return escaped(node.value);
  return node.type === 'inlineCode' ? `<code>${escaped(node.value)}</code>` : undefined;
}

/** Some blocks between two tags. Words and code alone stand on the same line. */
export function between(start: string, blocks: Block[], end: string): Block[] {
  const [only] = blocks;
  const parts =
    blocks.length === 1 && only?.type === 'paragraph' ? only.children.map(plain) : blocks.map(() => undefined);
  return parts.includes(undefined) ? [html(start), ...blocks, html(end)] : [html(start + parts.join('') + end)];
}

/** With no blank line between tags. */
export function closedUp(blocks: Block[]): Block[] {
  const all: Block[] = [];
  for (const block of blocks) {
    const last = all.at(-1);
    if (block.type === 'html' && last?.type === 'html') last.value += `\n${block.value}`;
    else all.push({ ...block });
  }
  return all;
}
