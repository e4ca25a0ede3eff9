import assert from 'node:assert/strict';
import { test } from 'node:test';
import spec from 'commonmark-spec';
import { markdownToHdoc } from 'gulp-hdoc';
import { parseDocument } from 'htmlparser2';
import { run } from '../../support/build.js';
import { folder } from '../../support/files.js';

const tabbed = (text) => text.replaceAll('→', '\t');
const KEPT = { a: ['href', 'title'], img: ['src', 'alt', 'title'], ol: ['start'] };
const BLOCK = /^(p|li|[uo]l|blockquote|div|h\d|pre|hr|br|t(able|body|r|d)|body|section|header)$/;

/** Markup as a list of tags and texts. Sections carry the levels of headings, and a `pre` the language of its `code`. */
function outline(node, isVerbatim = false) {
  if (node.type === 'text')
    return isVerbatim ? JSON.stringify(node.data).slice(1, -1) : node.data.replace(/[ \t\n]+/g, ' ');
  if (!node.children) return '';
  const { name, attribs = {}, children, parent } = node;
  const inner = children.map((child) => outline(child, isVerbatim || name === 'pre')).join('');
  const isEmpty = name === 'p' && !inner.trim();
  if (!name || isEmpty || /^(body|section|header)$/.test(name) || (name === 'code' && parent.name === 'pre'))
    return inner;
  const language = attribs['data-language'] ?? /^language-(.*)/.exec(children[0]?.attribs?.class ?? '')?.[1];
  const values = name === 'pre' ? [language] : (KEPT[name] ?? []).map((key) => attribs[key] || undefined);
  const isLocal = (value, index) =>
    index === 0 && name !== 'ol' && name !== 'pre' && !/^[a-z][\w+.-]+:/i.test(value ?? '');
  const tag = `${name.replace(/^h\d$/, 'h')} ${values.map((value, index) => (isLocal(value, index) ? '' : value))}`;
  const edge = BLOCK.test(name) ? '\n' : '';
  return `${edge}<${tag}>${edge}${name === 'pre' && children[0]?.name === 'code' ? inner.replace(/\\n$/, '') : inner}${edge}</>${edge}`;
}

const shapeOf = (node) =>
  outline(node)
    .replace(/\s*\n\s*/g, '\n')
    .replace(/ +/g, ' ')
    .trim();

/** A `style` that is never closed would hide the rest of its page. It is text here, with a warning. */
const APART = [173];

test('every example of the CommonMark specification gives its elements and its text', async () => {
  const name = ({ number }) => `${number}.md`;
  const pages = spec.tests.map((example) => [name(example), `---\ntitle: Example\n---\n${tabbed(example.markdown)}`]);
  const { files } = await run(folder(Object.fromEntries(pages)), '*.md', [markdownToHdoc({ lang: 'en' })]);
  const contents = new Map(files.map((file) => [`${file.publication.name}.md`, String(file.contents)]));
  const shapes = spec.tests.map((example) => {
    const [, body] = /<body>(.*)<\/body>/s.exec(
      contents.get(name(example)).replace(/<span id="[^"]*--page"(\/>|><\/span>)/, ''),
    ) ?? ['', ''];
    const ours = shapeOf(parseDocument(body, { xmlMode: true }));
    return {
      number: example.number,
      ours,
      theirs: shapeOf(parseDocument(tabbed(example.html), { recognizeSelfClosing: true })),
    };
  });
  assert.equal(shapes.length, 652);
  assert.deepEqual(
    shapes.filter(({ number, ours, theirs }) => (ours !== theirs) !== APART.includes(number)),
    [],
  );
});
