// Syntax that is meant for a program which is not run, and references that lead nowhere.
import { type Element, element, type Place, textOf } from '../../../kit/index.js';
import { type Context, rewrite, rewriteProse, shortened } from './nodes.js';

/** Each output has its own contents. */
const CONTENTS = /^\s*(\[TOC\]|\[\[_?TOC_?\]\])\s*$/i;
const API = /^::: +[\w.-]+/;
/** A page may have dozens, which are then one warning. */
const ICON = /^:(\w+)-.*/s;
const NOTE_CALL = /(?<![\\[(])\[\^[\p{L}\p{N}_]+\](?![*+?{])/gu;

const placeIn = (text: string, offset: number, { file, line }: Place): Place => ({
  file,
  line: line && line + text.slice(0, offset).split('\n').length - 1,
});

function reference(node: Element, { dialect, source }: Context): Element['children'] {
  const { label = '', ...attrs } = node.attrs;
  if (dialect.autorefs) return [element('a', { ...attrs, reference: label || textOf(node) }, node.children, node)];
  const name = shortened(label || textOf(node));
  source.warn(node, `the link [${name}] is not defined, so it is shown as text; add a line "[${name}]: ADDRESS"`);
  return ['[', ...node.children, `][${label}]`];
}

function checkListing(node: Element, { dialect, source }: Context): void {
  const code = (node.attrs.info === undefined ? '' : '\n') + textOf(node);
  for (const { pattern, owner } of dialect.foreign?.filter(({ isInListings }) => isInListings) ?? [])
    for (const { 0: syntax, index } of code.matchAll(pattern))
      source.warn(
        placeIn(code, index, node),
        `"${shortened(syntax)}" is shown as it is, because ${owner} is not run; write out what it stands for`,
      );
}

export function dropUnread(body: Element, context: Context): void {
  const { dialect, source } = context;
  const warn = (place: Place, syntax: string, owner: string): string => {
    source.warn(place, `"${shortened(syntax)}" is left out, because ${owner} is not run; write out what it stands for`);
    return '';
  };
  let isInApi = false;
  rewrite(body, (node) => {
    if (node.name === 'md-reference') return reference(node, context);
    if (node.name === 'md-code') checkListing(node, context);
    const text = node.name === 'p' && typeof node.children[0] === 'string' ? textOf(node) : '';
    // Its options may follow a blank line.
    const isOptions = isInApi && node.name === 'md-code' && node.attrs.info === undefined;
    isInApi = Boolean(dialect.python) && API.test(text);
    if (isInApi) warn(node, '::: NAME', 'the plugin that it is for');
    return isInApi || isOptions || CONTENTS.test(text) ? [] : undefined;
  });
  rewriteProse(body, (written, place) => {
    let text = written;
    for (const { 0: call, index } of text.matchAll(NOTE_CALL))
      source.warn(placeIn(text, index, place), `the footnote ${call} is not defined; add a line "${call}: TEXT"`);
    for (const { pattern, owner } of dialect.foreign ?? [])
      text = text.replace(pattern, (syntax, offset: number) =>
        warn(placeIn(text, offset, place), syntax.replace(ICON, ':$1-…:'), owner),
      );
    return [text];
  });
}
