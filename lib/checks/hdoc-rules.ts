import { parseDate } from '../base/dates.js';
import type { Warn } from '../base/diagnostics.js';
import { child, childElements, type Element, lineOf, walk } from '../base/xml/tree.js';
import { DATA } from '../book/data-attributes.js';
import { TYPES } from '../book/hdoc/grammar.js';

const typeOf = (node: Element): string | undefined => node.attrs[DATA.hdocType]?.trim();

function allowedTypes({ name }: Element, parent: Element | undefined): ReadonlySet<string> {
  if (name === 'div') return parent?.name === 'header' || parent?.name === 'footer' ? TYPES[parent.name] : TYPES.block;
  return name === 'section' || name === 'span' || name === 'a' ? TYPES[name] : new Set();
}

function checkSection(section: Element, isRich: boolean, report: Warn): void {
  const types = childElements(section).map(typeOf);
  if (!isRich && !child(child(section, 'header'), 'h1'))
    report(section, 'this section has no heading; start it with <header><h1>…</h1></header>');
  if (types.includes('choice-incorrect') && !types.includes('choice-correct'))
    report(section, 'this question has no right answer; mark one choice-correct');
}

/** Checks what an hdoc means. Markup that is richer than the 2014 grammar is no fault. */
export function checkHdoc(root: Element, report: Warn): void {
  const head = child(root, 'head');
  if (!lineOf(child(head, 'title'))) report(head ?? root, 'the document has no title; add <title> to its <head>');
  if (!child(root, 'body')) report(root, 'the document has no <body>; put its sections in one');
  walk(root, (node, parent) => {
    const type = typeOf(node);
    const allowed = allowedTypes(node, parent);
    if (type !== undefined && !allowed.has(type)) {
      report(
        node,
        `${DATA.hdocType}="${type}" cannot stand on this <${node.name}>; ${allowed.size ? `use one of ${[...allowed].join(', ')}` : 'remove it'}`,
      );
    }
    const date = type === 'date' ? lineOf(node) : node.attrs.name === 'date' ? node.attrs.content : undefined;
    if (date && !parseDate(date)) report(node, `the date "${date}" is not understood; write it as YYYY-MM-DD`);
    if (node.name === 'section') checkSection(node, DATA.hdocVersion in root.attrs, report);
  });
}

/** An empty `alt` says that a picture is only decoration, and passes. */
export function checkAlternatives(root: Element, report: Warn): void {
  walk(root, (node) => {
    if (node.name !== 'img' || (node.attrs.alt !== undefined && !(DATA.hdocAlt in node.attrs))) return;
    report(
      node,
      `the picture "${node.attrs.src ?? ''}" has no text alternative; give it an alt, a textobject (DocBook) or a title (Scenari)`,
    );
  });
}
