import fc from 'fast-check';

/** Any nesting of some start tags, sensible or not. Each `§` becomes a word that is nowhere else. */
export function markup(tags) {
  const { content } = fc.letrec((tie) => ({
    content: fc
      .array(fc.oneof({ maxDepth: 5 }, fc.constant(' § '), { arbitrary: tie('element'), weight: 3 }), { maxLength: 4 })
      .map((nodes) => nodes.join('')),
    element: fc
      .tuple(fc.constantFrom(...tags), tie('content'))
      .map(([tag, inner]) =>
        tag.startsWith('<') ? tag.replace('…', inner) : `<${tag}>${inner}</${tag.split(' ')[0]}>`,
      ),
  }));
  return fc.array(content, { minLength: 3, maxLength: 6 }).map((parts) => {
    let count = 0;
    const text = parts.join('').replaceAll('§', () => `w${count++}x`);
    return { text, words: text.match(/w\d+x/g) ?? [] };
  });
}

const types = (name, list) => list.split(' ').map((type) => `${name} data-hdoc-type="${type}"`);
export const HDOC = [
  ...'section header footer div p ul ol li dl dt dd table caption thead tr td th h1 h2 h6 em q sub pre figure figcaption details summary blink br ruby rt'.split(
    ' ',
  ),
  ...[
    '<section><header><h1>§</h1></header>…</section>',
    'p id="a"',
    'section id="b"',
    'a href="#a"',
    'a href="#b"',
    'a href="#gone"',
    'a href="http://a b/"',
  ],
  ...['<img src="a.png" alt=""/>', '<img src="gone.png"/>', 'video src="gone.mp4"', 'object data="a.png"', 'math'],
  ...types('div', 'warning question choice-correct choice-incorrect explanation author tags conclusion'),
  ...types('span', 'syntax blank'),
];
export const DOCBOOK = [
  ...`part chapter appendix section sect1 simplesect refentry refnamediv refname refsect1 title subtitle para formalpara note sidebar blockquote attribution figure example
    itemizedlist orderedlist listitem variablelist varlistentry term procedure step simplelist member segmentedlist seg informaltable tgroup tbody row entry tr td
    screen emphasis quote footnote glossary glossentry glossterm glossdef bibliography biblioentry author surname qandaset qandaentry question answer
    cmdsynopsis arg group calloutlist callout bridgehead mediaobject caption abstract info buoy`.split(/\s+/),
  ...[
    '<chapter><title>§</title>…</chapter>',
    'para id="a"',
    'section id="b"',
    'footnote id="n"',
    'link linkend="a"',
    'ulink url="https://example.org/"',
  ],
  ...[
    '<xref linkend="a"/>',
    '<xref linkend="b"/>',
    '<footnoteref linkend="n"/>',
    '<indexterm><primary>t</primary></indexterm>',
    '<index/>',
    '<co/>',
    '<graphic fileref="a.png"/>',
  ],
];
