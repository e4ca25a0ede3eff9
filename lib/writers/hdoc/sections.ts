import { parseDate } from '../../base/dates.js';
import {
  child,
  childElements,
  type Element,
  find,
  hasToken,
  isBlank,
  isElement,
  lineOf,
  type Node,
} from '../../base/xml/tree.js';
import { DATA } from '../../book/data-attributes.js';
import { TYPES } from '../../book/hdoc/grammar.js';
import { headingOf } from '../../book/pages/outline.js';
import type { FlowSimplifier } from './flow.js';
import { hdocElement, isMedia, simplifyToText } from './inline.js';

/** The nearest hdoc type for the classes of a reader's blocks. */
const NEAREST = Object.entries({
  note: 'remark',
  tip: 'advice',
  important: 'emphasis',
  caution: 'warning',
  warning: 'warning',
  danger: 'warning',
  sidebar: 'complement',
  example: 'example',
  question: 'question',
  answer: 'explanation',
});

const typeOf = (node: Element): string => node.attrs[DATA.hdocType] ?? '';

function blockType(node: Element): string | undefined {
  if (TYPES.block.has(typeOf(node))) return typeOf(node);
  return /^(div|figure|details)$/.test(node.name)
    ? NEAREST.find(([name]) => hasToken(node, 'class', name))?.[1]
    : undefined;
}

function blockTitle(node: Element): Element | undefined {
  const first = node.children.find((item) => !isBlank(item));
  return isElement(first) &&
    (first.name === 'h6' ||
      (blockType(node) && (first.name === 'figcaption' || hasToken(first, 'class', 'block-title'))))
    ? first
    : undefined;
}

/** Simplifies sections to the grammar's order: a header, blocks, subsections, a footer. */
export class SectionSimplifier {
  constructor(
    readonly flows: FlowSimplifier,
    readonly lang: string,
  ) {}

  /** Blocks and sections for some content, in its order. Blocks do not nest, so an inner one cuts the outer in two. */
  parts(nodes: Node[], outer?: Element): Element[] {
    const parts: Element[] = [];
    const type = outer && blockType(outer);
    const heading = outer && blockTitle(outer);
    const media: Element[] = [];
    let title = heading && simplifyToText(heading, this.flows.report, media);
    let run: Node[] = [...media];
    const flush = (): void => {
      const flow = this.flows.flow(run);
      if (flow.length || title)
        parts.push(
          hdocElement('div', { [DATA.hdocType]: type }, [
            title ? hdocElement('h6', {}, [title]) : undefined,
            ...(flow.length ? flow : [hdocElement('p')]),
          ]),
        );
      [run, title] = [[], undefined];
    };
    const holdsParts = (node: Element): boolean =>
      node.name === 'section' ||
      Boolean(blockType(node)) ||
      (/^(div|details|header|footer|article)$/.test(node.name) &&
        (Boolean(blockTitle(node)) || childElements(node).some(holdsParts)));
    for (const node of nodes) {
      if (node === heading) continue;
      if (!isElement(node) || !(holdsParts(node) || (!outer && node.name === 'div'))) run.push(node);
      else {
        flush();
        for (const part of node.name === 'section' ? [this.#section(node)] : this.parts(node.children, node))
          parts.push(part);
      }
    }
    flush();
    return parts;
  }

  /** Blocks may not follow a section, so those that do get one of their own. The first may be given a title. */
  ordered(parts: Element[], leadingTitle?: string): Element[] {
    const result: Element[] = [];
    let wrapper: Element | undefined;
    for (const part of parts) {
      const mayStand = leadingTitle === undefined && result.at(-1)?.name !== 'section';
      if (part.name === 'section' || mayStand) {
        result.push(part);
        wrapper = undefined;
      } else if (wrapper) wrapper.children.push(part);
      else {
        this.flows.report.note('content outside a section or after one');
        wrapper = hdocElement('section', {}, [
          hdocElement('header', {}, [hdocElement('h1', {}, [result.length === 0 && leadingTitle])]),
          part,
        ]);
        result.push(wrapper);
      }
    }
    return result;
  }

  /** Takes from a header or footer the typed lines that the grammar has a place for. What is left joins the content. */
  #lines(holder: Element | undefined, types: ReadonlySet<string>): { lines: Element[]; rest: Node[] } {
    let rest = holder?.children ?? [];
    const lines = [...types].flatMap((type) => {
      const source = rest.find((node) => isElement(node) && typeOf(node) === type) as Element | undefined;
      if (!source || find(source, (node) => isMedia(node) || /^(a|table)$/.test(node.name))) return [];
      const isList = type === 'tags' || type === 'categories';
      const items = source.children
        .map(lineOf)
        .filter(Boolean)
        .map((text) => hdocElement('span', {}, [text]));
      const text = isList ? '' : simplifyToText(source, this.flows.report, []);
      const date = type === 'date' && /^\d{4}-\d\d-\d\d$/.test(text) && parseDate(text, this.lang);
      if ((type === 'date' && !date) || (isList && items.length === 0)) return [];
      rest = rest.filter((node) => node !== source);
      return [hdocElement('div', { [DATA.hdocType]: type }, isList ? items : [text])];
    });
    return { lines, rest };
  }

  #section(section: Element): Element {
    const heading = headingOf(section);
    const [header, footer] = [child(section, 'header'), child(section, 'footer')];
    const media: Element[] = [];
    const title = hdocElement('h1', {}, [simplifyToText(heading, this.flows.report, media)]);
    const top = this.#lines(header, TYPES.header);
    const bottom = this.#lines(footer, TYPES.footer);
    const content = [...media, ...top.rest, ...section.children, ...bottom.rest].filter(
      (node) => node !== heading && node !== header && node !== footer,
    );
    return hdocElement('section', { [DATA.hdocType]: TYPES.section.has(typeOf(section)) && typeOf(section) }, [
      hdocElement('header', {}, [title, ...top.lines]),
      ...this.ordered(this.parts(content)),
      bottom.lines.length > 0 && hdocElement('footer', {}, bottom.lines),
    ]);
  }
}
