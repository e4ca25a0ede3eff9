// Books that an author edits at random, with all that ties one chapter to another.
import fc from 'fast-check';

const oneOf = fc.constantFrom;
const id = oneOf('a', 'b', 'c', 'd', 'intro', 'note-1', 'tides');
const word = oneOf('tide', 'Tides', 'moon', 'harbour', 'ebb and flow', 'Intro');
const filled = (make, ...parts) => fc.tuple(...parts).map((values) => make(...values));
const maybeId = fc.oneof(
  oneOf(''),
  oneOf(''),
  id.map((one) => ` id="${one}"`),
);

const inline = fc.oneof(
  word,
  oneOf('\n', '\n\n', '<emphasis>loud</emphasis>', '<unheard>of</unheard>', '<ulink url="other.html">away</ulink>'),
  oneOf(
    '<inlinegraphic fileref="picture.png"/>',
    '<inlinegraphic fileref="absent.png"/>',
    '<remark id="d">hush</remark>',
  ),
  id.map((one) => `<xref linkend="${one}"/>`),
  id.map((one) => `<link linkend="${one}">see</link>`),
  id.map((one) => `<footnoteref linkend="${one}"/>`),
  word.map((term) => `<indexterm><primary>${term}</primary></indexterm>`),
  filled((own, text) => `<footnote${own}><para>${text}</para></footnote>`, maybeId, word),
);
const text = fc.array(inline, { minLength: 1, maxLength: 3 }).map((parts) => parts.join(' '));
const block = fc.oneof(
  { arbitrary: filled((own, words) => `<para${own}>${words}</para>`, maybeId, text), weight: 4 },
  filled((own, title) => `<example${own}><title>${title}</title><para>x</para></example>`, maybeId, word),
  word.map((title) => `<bridgehead>${title}</bridgehead>`),
  word.map((term) => `<glosslist><glossentry><glossterm>${term}</glossterm></glossentry></glosslist>`),
  word.map((name) => `<programlisting language="bash">echo "${name}"</programlisting>`),
  oneOf(`<para>${'long words. '.repeat(150)}</para>`),
);

/** An element that has a title, as data, so that an edit can change one part of it. */
const division = (name, inner) =>
  fc.record({
    name: oneOf(name),
    attributes: fc.oneof(maybeId, maybeId, oneOf(' lang="de"', ' role="odd"')),
    title: word,
    blocks: fc.array(block, { maxLength: 3 }),
    inner,
  });
const subsection = division('sect2', oneOf([]));
const section = division('sect1', fc.array(subsection, { maxLength: 2 }));
const chapter = division('chapter', fc.array(section, { maxLength: 3 }));
const NEW = { book: chapter, chapter: section, sect1: subsection };

export const anyBook = fc.record({
  name: oneOf('book'),
  attributes: oneOf(' lang="en"', ' lang="en"', ' lang="ar"'),
  title: word,
  blocks: oneOf([], ['<bookinfo><legalnotice id="c"><para>Free.</para></legalnotice></bookinfo>']),
  inner: fc.array(chapter, { minLength: 2, maxLength: 4 }),
});

export const anyEdit = fc.record({
  kind: oneOf('block', 'block', 'block', 'add block', 'cut block', 'line', 'title', 'attributes', 'add', 'cut', 'swap'),
  where: fc.nat(),
  at: fc.nat(),
  block,
  like: fc.record(NEW),
});

const divisionsIn = (one) => [one, ...one.inner.flatMap(divisionsIn)];

/** A copy of a book with one edit. */
export function edited(book, { kind, where, at, block, like }) {
  const copy = JSON.parse(JSON.stringify(book));
  const all = divisionsIn(copy).slice(/block|line|attributes/.test(kind) ? 1 : 0);
  const one = all[where % all.length];
  if (!one) return copy;
  const place = (list) => at % (list.length || 1);
  if (kind === 'block') one.blocks[place(one.blocks)] = block;
  else if (kind === 'add block') one.blocks.splice(place(one.blocks), 0, block);
  else if (kind === 'cut block') one.blocks.splice(place(one.blocks), 1);
  else if (kind === 'line') one.blocks.unshift('\n');
  else if (kind === 'add') one.inner.splice(place(one.inner), 0, ...(like[one.name] ? [like[one.name]] : []));
  else if (kind === 'cut') one.inner.splice(place(one.inner), 1);
  else if (kind === 'swap') one.inner.reverse();
  else one[kind] = like.book[kind];
  return copy;
}

const markup = ({ name, attributes, title, blocks }, inner) =>
  `<${name}${attributes}><title>${title}</title>\n${[...blocks, ...inner].join('\n')}</${name}>`;

export const whole = (one) => markup(one, one.inner.map(whole));

/** Its files. The first chapter has one of its own, and the others share the main one. */
export function filesOf(book) {
  const [first, ...others] = book.inner.map(whole);
  const main = markup(book, ['&first;', ...others, '<index/>']);
  return { 'doc.xml': `<!DOCTYPE book [<!ENTITY first SYSTEM "first.xml">]>\n${main}`, 'first.xml': first ?? '' };
}
