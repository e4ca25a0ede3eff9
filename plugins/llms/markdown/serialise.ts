import type { Heading, RootContent } from 'mdast';
import { gfmToMarkdown } from 'mdast-util-gfm';
import { defaultHandlers, type Handle, type Options, toMarkdown } from 'mdast-util-to-markdown';

/** What may need an escape, wherever in a line it stands. */
const SIGN = /[\\`*_[\]<>&|~$#!@^]|:\/|www\./i;

/** The library tries each of its many patterns on each text, and most texts are plain words in the middle of a line. */
const text: Handle = (node, parent, state, info) => {
  const isPlain = !SIGN.test(node.value) && (/^\p{L}/u.test(node.value) || /^[`)*]?$/.test(info.before));
  return isPlain ? node.value : defaultHandlers.text(node, parent, state, info);
};

const OPTIONS: Options = {
  bullet: '-',
  rule: '*',
  extensions: [gfmToMarkdown({ tablePipeAlign: false })],
  unsafe: [
    // It would open a formula.
    { character: '$', inConstruct: 'phrasing', notInConstruct: ['autolink', 'destinationLiteral', 'destinationRaw'] },
    // Some parsers would read a note there.
    { character: '^', after: '\\[', inConstruct: 'phrasing' },
    { character: '^', before: '\\[', inConstruct: 'label' },
    // It would make the call of a note its definition.
    { character: ':', beforeNode: 'footnoteReference', inConstruct: 'phrasing' },
  ],
};

/** An address that needs no escape, wherever in Markdown it stands. */
export const destination = (url: string): string =>
  url
    .replace(/[\s<>\\|`]|&(?=#?\w+;)/g, encodeURIComponent)
    .replaceAll('(', '%28')
    .replaceAll(')', '%29');

/** `signs` gives what opens a heading, in place of its own. */
export function serialise(children: RootContent[], signs?: (heading: Heading) => string): string {
  const heading: Handle = (node, parent, state, info) => {
    const line = defaultHandlers.heading(node, parent, state, info);
    return signs ? line.replace(/^#+/, signs(node)) : line;
  };
  return toMarkdown({ type: 'root', children }, { ...OPTIONS, handlers: { heading, text } });
}
