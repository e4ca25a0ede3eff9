import type { Heading, Nodes, RootContent } from 'mdast';
import { type Element, findAll } from '../../../kit/index.js';
import { anchorsFor } from './anchors.js';
import { blocksOf } from './blocks.js';
import { inlinesOf } from './inlines.js';
import { explainingMarks, idOf } from './links.js';
import { finished, paragraphOf, styled } from './phrasing.js';
import { destination, serialise } from './serialise.js';
import { type Block, type Conversion, first, html, type Inline, startTag, text } from './tree.js';

/** What depends on the file that a page's text goes to. */
export interface Setting {
  /** Where a link of the page leads. */
  address(href: string): string;
  /** The same for one that is to stay with the HTML. */
  asWritten(href: string): string;
  /** How many levels its headings go down. */
  depth: number;
  notesBefore: number;
}

export interface Markdown {
  /** The anchor that a link to an id of the page leads to. With none, it leads to the top. */
  anchorFor(id: string): string | undefined;
  notes: number;
  text(setting: Setting): string;
}

export interface PageFacts {
  title: string;
  /** The address of the HTML, from its own folder. */
  url: string;
  /** The ids that links lead to. */
  targets: ReadonlySet<string>;
}

/** No document can hold this character. Two of them around a number stand for what a setting decides. */
const GAP = '\uffff';
const GAPS = /\uffff(\d+)\uffff/g;

/** It is the same in any setting, and Markdown reads it as a link between `<` and `>`. */
const PLAIN_ADDRESS = /^(https?:|ftp:|mailto:[\w.+-]+@[a-z\d]+([.-][a-z\d]+)*$)/i;

class PageConversion implements Conversion {
  readonly explained: ReadonlySet<string>;
  readonly markedLines = new Map<string, string>();
  readonly anchors = new Set<string>();
  readonly gaps: ((setting: Setting) => string)[] = [];
  /** The labels of the notes, in the order of their first calls. */
  readonly called = new Map<Element, string>();
  readonly #notes: Map<string | undefined, Element>;

  constructor(
    content: Element,
    readonly facts: PageFacts,
  ) {
    this.explained = new Set(explainingMarks(content).flatMap((mark) => idOf(mark) ?? []));
    const notes = findAll(content, ({ attrs }) => attrs.role === 'doc-footnote' && attrs.id);
    const calls = new Set(findAll(content, ({ attrs }) => attrs.role === 'doc-noteref').map(idOf));
    this.#notes = new Map(notes.flatMap((note) => (calls.has(note.attrs.id) ? [[note.attrs.id, note]] : [])));
  }

  readonly blocks: Conversion['blocks'] = (nodes) => blocksOf(nodes, this);
  readonly inlines: Conversion['inlines'] = (nodes) => inlinesOf(nodes, this);

  gap(fill: (setting: Setting) => string): string {
    return `${GAP}${this.gaps.push(fill) - 1}${GAP}`;
  }

  anchor({ attrs: { id } }: Element): Inline[] {
    if (id === undefined || !this.facts.targets.has(id) || this.anchors.has(id)) return [];
    this.anchors.add(id);
    return [html(`${startTag({ name: 'a', attrs: { id } }, 'id')}</a>`)];
  }

  anchorsIn(node: Element): Inline[] {
    return findAll(node, ({ attrs }) => attrs.id).flatMap((one) => this.anchor(one));
  }

  url(href?: string): string {
    if (href === undefined) return this.gap(({ asWritten }) => destination(asWritten(this.facts.url)));
    return PLAIN_ADDRESS.test(href) ? href : this.gap(({ address }) => destination(address(href)));
  }

  call(link: Element): Inline | undefined {
    const note = this.#notes.get(idOf(link));
    if (!note) return undefined;
    const number = this.called.size + 1;
    if (!this.called.has(note))
      this.called.set(
        note,
        this.gap(({ notesBefore }) => String(notesBefore + number)),
      );
    return { type: 'footnoteReference', identifier: this.called.get(note) as string };
  }

  isCalled(node: Element): boolean {
    return this.#notes.get(node.attrs.id) === node;
  }
}

/** The page's heading comes first, before a logo too. */
function headed(blocks: Block[], title: string): Block[] {
  const at = blocks.findIndex((block) => block.type === 'heading' && block.depth === 1);
  if (at < 0) return [{ type: 'heading', depth: 1, children: [text(title)] }, ...blocks];
  return [blocks[at] as Block, ...blocks.toSpliced(at, 1)];
}

/** Tidies each line, and gives the headings one top and no gap between their levels. */
function finish(nodes: RootContent[]): void {
  const open: number[] = [];
  const visit = (node: Nodes): void => {
    if (node.type === 'heading') {
      while (open.length > 1 && (open.at(-1) as number) >= node.depth) open.pop();
      node.depth = Math.min(open.push(node.depth), 6) as Heading['depth'];
    }
    if (node.type === 'paragraph' || node.type === 'heading' || node.type === 'tableCell')
      node.children = finished(node.children);
    else if ('children' in node) node.children.forEach(visit);
  };
  nodes.forEach(visit);
}

/** To serialise takes most of the time, so it is done once for the page's copy and for the whole book's. */
export function convertPage(content: Element, facts: PageFacts): Markdown {
  const standIns = anchorsFor(content, facts.targets);
  const page = new PageConversion(content, { ...facts, targets: new Set(standIns.values()) });
  const stamp = first(content, ({ attrs }) => 'data-draft' in attrs)?.attrs['data-draft'] ?? '';
  const blocks = headed(page.blocks(content.children), facts.title);
  const nodes: RootContent[] = blocks.toSpliced(1, 0, ...paragraphOf(styled('strong', [text(stamp)])));
  // A note may call another, which this loop then comes to.
  for (const [note, identifier] of page.called)
    nodes.push({ type: 'footnoteDefinition', identifier, children: page.blocks([{ ...note }]) });
  finish(nodes);
  const written = serialise(nodes, (heading) => {
    const own = heading.depth;
    return page.gap(({ depth }) => '#'.repeat(Math.min(own + depth, 6)));
  });
  const { anchors, gaps } = page;
  return {
    anchorFor: (id) => (anchors.has(standIns.get(id) ?? '') ? standIns.get(id) : undefined),
    notes: page.called.size,
    text: (setting) => written.replace(GAPS, (whole, at) => gaps[Number(at)]?.(setting) ?? whole),
  };
}
