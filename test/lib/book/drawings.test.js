import assert from 'node:assert/strict';
import { test } from 'node:test';
import { assertValid, epub, includes } from '../../support/build.js';
import { block, hdoc, section } from '../../support/documents.js';
import { PNG } from '../../support/files.js';
import { dataUrl, svg } from '../../support/pictures.js';

async function mended(drawing, files = {}) {
  const book = await epub({ 'doc.xml': block('<img src="art/a.svg" alt="A"/>'), 'art/a.svg': drawing, ...files });
  return { ...book, drawing: book.read('images/art/a.svg') };
}

test('the warning names each thing that is taken out of a drawing', async () => {
  const { drawing, warnings } = await mended(
    svg(
      '\n<style>@import "https://f.example/a.css"; .a { fill: red }</style><g onclick="x()"/><image href="https://f.example/a.png"/>',
    ),
  );
  includes(drawing, '<style> .a { fill: red }</style>');
  assert.deepEqual(warnings, [
    'art/a.svg:2: warning: what would run or load is left out of this SVG: "https://f.example/a.css", the attribute onclick, "https://f.example/a.png"; remove it, or embed the file',
  ]);
});

test('a picture that a drawing links to is embedded, and a missing one is a warning', async () => {
  const { drawing, warnings } = await mended(svg('<image xlink:href="../p.png"/>\n<image xlink:href="gone.png"/>'), {
    'p.png': PNG,
  });
  includes(drawing, dataUrl('png', PNG));
  assert.equal(warnings.length, 1);
  includes(warnings[0], 'art/a.svg:2:', '"gone.png" in this SVG was not found');
});

test('a drawing inside a drawing is cleaned and kept, even when it is the same file', async () => {
  const inner = svg('<script>x()</script><circle r="4"/>');
  const { drawing, warnings } = await mended(svg(`<image href="${dataUrl('svg+xml', inner)}"/>`));
  const kept = Buffer.from(/base64,([^"]*)/.exec(drawing)[1], 'base64').toString();
  assert.deepEqual([/<circle/.test(kept), /script/.test(kept)], [true, false]);
  includes(warnings[0], 'art/a.svg:1:', '<script>');
  includes((await mended(svg('<image href="a.svg"/>'))).warnings[0], '"a.svg" in this SVG is left out');
});

test('an attribute that becomes CSS cannot uncover an address', async () => {
  const { drawing } = await mended(
    svg(`<rect paint-order='a"' style='--a:";cursor:url(https://f.example/a),auto;--b:"'/>`),
  );
  assert.doesNotMatch(drawing, /f\.example/);
});

test('what readers do not draw is left out with a warning', async () => {
  const { warnings } = await mended(svg('<hatch id="h"/>\n<text><textPath side="right" href="#h">x</textPath></text>'));
  includes(
    warnings.join('\n'),
    'a.svg:1: warning: <hatch> is left out',
    'a.svg:2: warning: an EPUB does not allow "side"',
  );
});

test('Inkscape’s flowed text becomes lines in its frame', async () => {
  const flow = (text) =>
    `<flowRoot style="font-size:10px;line-height:200%"><flowRegion><rect x="5" y="10" width="60" height="90"/></flowRegion><flowPara>${text}</flowPara></flowRoot>`;
  const book = await mended(svg(flow('High water at noon') + flow('')));
  assert.deepEqual(
    [...book.drawing.matchAll(/<tspan x="(.*?)" y="(.*?)".*?>(.*?)</g)].map((parts) => parts.slice(1).join()),
    ['5.00,23.50,High water', '5.00,43.50,at noon'],
  );
  await assertValid(book);
});

const label = (html, fallback) =>
  svg(
    `<switch><foreignObject width="99" height="99"><div xmlns="http://www.w3.org/1999/xhtml">${html}</div></foreignObject><text x="60" y="34">${fallback}</text></switch>`,
  );

test('a drawing in the text shows the fallback of a label, unless that is cut short', async () => {
  includes(
    (await epub(block(label('Pump&#160;house', 'Pump house')))).html,
    '<switch><text x="60" y="34">Pump house</text></switch>',
  );
  const book = await epub(block(label('Pump house', 'Pump...')));
  includes(book.html, '<img src="../images/inline-drawing.svg" alt="Pump house"');
  includes(book.read('images/inline-drawing.svg'), '>Pump house</div>');
});

test('a drawing in the text that becomes a picture says that its links are lost', async () => {
  const { warnings } = await epub(
    block(svg('<style>text { fill: red }</style><a href="https://example.org"><text>x</text></a>')),
  );
  includes(warnings.join(), 'doc.xml:2:', 'links do not work');
});

test('and that it cannot lend its parts to another', async () => {
  const { warnings } = await epub(block(`${svg('<style/><symbol id="s"/>')}\n${svg('<use href="#s"/>')}`));
  includes(warnings.join(), 'doc.xml:3: warning: "#s" is in another SVG');
});

test('a drawing in a DocBook text keeps its style sheet', async () => {
  const drawing = svg('<title>A box</title><style>.a { fill: red }</style><rect class="a"/>');
  const book = await epub(
    `<article lang="en"><mediaobject><imageobject><imagedata>${drawing}</imagedata></imageobject></mediaobject></article>`,
  );
  includes(book.html, 'alt="A box"');
  includes(book.read('images/inline-drawing.svg'), '<style>.a { fill: red }</style><rect class="a"');
});

test('a bitmap that Illustrator embeds with no type is kept, in a file and in the text', async () => {
  const drawing = svg(`<image width="9" height="9" xlink:href="data:;base64,${PNG.toString('base64')}"/>`);
  includes((await mended(drawing)).drawing, dataUrl('png', PNG));
  const book = await epub(block(drawing));
  assert.deepEqual([book.files['oebs/images/embedded/picture-1.png'], book.warnings], [PNG, []]);
});

test('a drawing in the text keeps its gradient when the page has that id too', async () => {
  const { html } = await epub(block(`<p id="a">x</p>${svg('<linearGradient id="a"/><rect fill="url(#a)"/>')}`));
  includes(html, '<p id="a">', '<linearGradient id="a-2"', 'fill="url(#a-2)"');
});

test('a part that is on another page is a warning, and a pointer to nothing leaves the book valid', async () => {
  const lender = section('A', svg('<symbol id="s"/>') + svg('<use href="#s"/>'));
  const borrower = section('B', svg('<use href="#s"/><use href="#gone"/><rect fill="url(#gone) red"/>'));
  const book = await epub(hdoc(`${lender}\n${borrower}`));
  assert.deepEqual(book.warnings, [
    'doc.xml:3: warning: "#s" is on another page, where this SVG cannot reach it; copy it into the drawing',
  ]);
  includes(book.bodyOf('text/a.xhtml'), '<use xlink:href="#s"/>');
  includes(book.bodyOf('text/b.xhtml'), '<use/><use/>', 'style="fill:url(#gone) red"');
  await assertValid(book);
});
