import assert from 'node:assert/strict';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { inBrowser, open } from '../support/browser.js';
import { assertValid, epub, site } from '../support/build.js';
import { block, book, chapter } from '../support/documents.js';
import { folder, PNG } from '../support/files.js';

const SVG = 'xmlns="http://www.w3.org/2000/svg"';
const MATH = 'xmlns="http://www.w3.org/1998/Math/MathML"';
const inside = (name) =>
  `<phrase>t-${name}</phrase> <link linkend="one">t-${name}-link</link> <literal>t-${name}-code</literal><programlisting language="javascript">f('t-${name}-string')</programlisting>`;
const GROUNDS = ['#ffffcc', 'navy', 'red', 'gray', 'black', 'DDEEFF'];
const cells = GROUNDS.map((colour) => `<row><entry><?dbhtml bgcolor="${colour}"?>${inside(colour)}</entry></row>`);
const DOCBOOK = `<informaltable><tgroup cols="1"><tbody>${cells.join('')}</tbody></tgroup></informaltable>
<informaltable bgcolor="#234"><tr><td style="color: white">t-on-table</td><td bgcolor="navy" style="color: yellow">t-on-cell</td></tr>
<tr style="background: #ffc"><td style="color: navy">t-on-row</td></tr></informaltable>
<para><svg ${SVG} width="200" height="30"><text y="20">t-plain</text><text x="90" y="20" fill="currentColor">t-current</text></svg>
<svg ${SVG} width="90" height="30" id="icon"><text y="20" fill="currentColor">t-icon</text></svg>
<inlinemediaobject><imageobject><imagedata fileref="a.png"/></imageobject><textobject><phrase>t-picture</phrase></textobject></inlinemediaobject></para>
<informalequation><math ${MATH}><mi mathcolor="navy">t-navy</mi><mi mathcolor="#000">t-black</mi><mi mathbackground="yellow">t-marked</mi>
<mstyle mathbackground="black"><mi>t-on-black</mi><mi mathcolor="white">t-white</mi></mstyle></math></informalequation>`;
const HDOC = `<p><span id="blue" style="color: blue">t-blue</span><span style="color: hsl(120, 100%, 15%) !important">t-hsl</span>
<span style="background: rgba(255, 255, 0, 0.8)">t-marker</span><span style="background: rgba(0, 0, 255, 0.1)">t-tint</span></p>
<p style="color: #333"><span>t-grey</span><span style="background-color: #eee">t-grey-on-pale</span><span style="background: #222">t-grey-on-dark</span></p>
<p style="background: #fff; color: #036"><a href="#blue">t-link</a><span style="color: maroon">t-maroon</span></p>
<table style="background: #234"><caption>t-caption</caption><colgroup><col/><col style="background: #ffc"/></colgroup>
<tr><td rowspan="2">t-table</td><td>t-column</td></tr><tr><td>t-spanned</td></tr><tr style="background: pink"><th>t-head</th><td>t-row</td></tr></table>`;
const BOOKS = {
  DocBook: [{ 'doc.xml': book(chapter(DOCBOOK, 'One', 'id="one"')), 'a.png': PNG }, GROUNDS.length * 4 + 12],
  hdoc: [block(HDOC), 15],
};

/** Runs in a page. For each text or picture that starts with `t-`, its contrast with all that is behind it. */
function contrasts() {
  const canvas = new OffscreenCanvas(1, 1).getContext('2d');
  const luminanceOf = (layers) => {
    for (const colour of layers) {
      canvas.fillStyle = colour;
      canvas.fillRect(0, 0, 1, 1);
    }
    const linear = (part) => (part <= 10 ? part / 3294.6 : ((part / 255 + 0.055) / 1.055) ** 2.4);
    const [red, green, blue] = [...canvas.getImageData(0, 0, 1, 1).data].map(linear);
    return 0.2126 * red + 0.7152 * green + 0.0722 * blue + 0.05;
  };
  const groundsOf = (node) => (node ? [...groundsOf(node.parentElement), getComputedStyle(node).backgroundColor] : []);
  const nameOf = (node) => node.alt ?? node.textContent;
  const marked = [...document.querySelectorAll('body *')].filter(
    (node) => node.children.length === 0 && node.getBoundingClientRect().width > 0 && /^'?t-/.test(nameOf(node)),
  );
  return marked.map((node) => {
    const { color, fill } = getComputedStyle(node);
    // A picture is taken for black lines on a clear ground.
    const ink = node.alt ? '#000' : node instanceof SVGElement && fill !== 'currentcolor' ? fill : color;
    const ratio = luminanceOf([...groundsOf(node), ink]) / luminanceOf(groundsOf(node));
    return [nameOf(node), Math.max(ratio, 1 / ratio)];
  });
}

async function assertReadable(page, count) {
  const found = await page.evaluate(contrasts);
  assert.deepEqual(
    found.filter(([, ratio]) => ratio < 4.5),
    [],
  );
  assert.equal(found.length, count);
}

/** Red, green, blue and opacity, however the browser writes them. */
const paintOf = (page, selector, property) =>
  page.locator(selector).evaluate((node, name) => {
    const canvas = new OffscreenCanvas(1, 1).getContext('2d');
    canvas.fillStyle = getComputedStyle(node)[name];
    canvas.fillRect(0, 0, 1, 1);
    return [...canvas.getImageData(0, 0, 1, 1).data];
  }, property);

const inSite = async (context, source, colorScheme) =>
  open(context, `${pathToFileURL(folder(await site(source)))}/one.html`, { colorScheme });

async function inReader(context, source, style) {
  const { files, chapters } = await epub(source);
  const page = await open(context, `${pathToFileURL(folder(files))}/oebs/${chapters[0]}`);
  await page.evaluate((given) => Object.assign(document.body.style, given), style);
  return page;
}

const [DAY, NIGHT] = [
  { color: '#000', background: '#fff' },
  { color: '#ddd', background: '#181818' },
];

for (const [name, [source, count]] of Object.entries(BOOKS)) {
  test(`what an author has coloured in ${name} can be read on a light and a dark site`, inBrowser, async (context) => {
    for (const scheme of ['light', 'dark']) await assertReadable(await inSite(context, source, scheme), count);
  });

  test(`what an author has coloured in ${name} can be read in an EPUB by day and night`, inBrowser, async (context) => {
    for (const style of [DAY, NIGHT]) await assertReadable(await inReader(context, source, style), count);
    await assertValid(await epub(source));
  });
}

test('a colour is the author’s own on a light page, and keeps its hue on a dark one', inBrowser, async (context) => {
  const [source] = BOOKS.hdoc;
  for (const page of [await inSite(context, source, 'light'), await inReader(context, source, DAY)])
    assert.deepEqual(await paintOf(page, '#blue', 'color'), [0, 0, 255, 255]);
  for (const page of [await inSite(context, source, 'dark'), await inReader(context, source, NIGHT)]) {
    const [red, green, blue] = await paintOf(page, '#blue', 'color');
    assert.ok(red === green && red > 100 && red < 180 && blue === 255, `${red} ${green} ${blue}`);
  }
});

test('a drawing that is all in the colour of the text gets no white ground', inBrowser, async (context) => {
  const page = await inSite(context, BOOKS.DocBook[0], 'dark');
  assert.deepEqual(await paintOf(page, '#icon', 'backgroundColor'), [0, 0, 0, 0]);
});
