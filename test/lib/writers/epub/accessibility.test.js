import assert from 'node:assert/strict';
import path from 'node:path';
import { test } from 'node:test';
import { assertValid, epub, includes } from '../../../support/build.js';
import { block, book, chapter, hdoc, section } from '../../../support/documents.js';
import { folder, PNG } from '../../../support/files.js';
import { APNG, dataUrl, GIF, MOVING_GIF, MOVING_WEBP, svg, WEBP } from '../../../support/pictures.js';

const TEXT = 'This book has a table of contents, and the size, font and colours of its text can be changed.';

async function claims(source, files = {}, opf = {}) {
  const result = await epub({ 'doc.xml': source, 'a.png': PNG, ...files }, { opf });
  const values = (name) => result.opf.match(new RegExp(`(?<=schema:access(ibility)?${name}"[^>]*>)[^<]+`, 'g'));
  return {
    ...result,
    modes: values('Mode'),
    sufficient: values('ModeSufficient'),
    hasAlternatives: values('Feature').includes('alternativeText'),
    hazard: values('Hazard').join(),
    summary: values('Summary').join(),
  };
}

test('a book of text is textual, whatever its cover', async () => {
  for (const cover of [undefined, path.join(folder({ 'c.png': PNG }), 'c.png')]) {
    const { modes, sufficient, hasAlternatives, hazard, summary } = await claims(block('<p>x</p>'), {}, { cover });
    assert.deepEqual(
      [modes, sufficient, hasAlternatives, hazard, summary],
      [['textual'], ['textual'], false, 'none', TEXT],
    );
  }
});

test('text is enough when every picture has some, a WebP too', async () => {
  const result = await claims(block('<img src="a.png" alt="A gauge"/><img src="b.webp" alt="A dot"/>'), {
    'b.webp': WEBP,
  });
  assert.deepEqual(
    [result.modes, result.sufficient, result.hasAlternatives, result.hazard, result.summary],
    [
      ['textual', 'visual'],
      ['textual,visual', 'textual'],
      true,
      'none',
      `${TEXT} Every picture has a text alternative.`,
    ],
  );
  includes(result.html, '<img src="../images/b.webp" alt="A dot"/>');
  await assertValid(result);
});

const DESCRIBED = '<img src="a.png" alt="A gauge"/>';
const UNDESCRIBED = {
  'no text': block(`${DESCRIBED}<img src="a.png"/>`),
  'its file’s name': block(`${DESCRIBED}<img src="a.png" alt="a.png"/>`),
  'only shapes': block(DESCRIBED + svg('<rect width="9" height="9"/>')),
  'only its figure’s title': book(
    chapter(
      ['<alt>A gauge</alt>', '']
        .map(
          (alt) =>
            `<figure><title>Wiring</title><mediaobject>${alt}<imageobject><imagedata fileref="a.png"/></imageobject></mediaobject></figure>`,
        )
        .join(''),
    ),
  ),
};
for (const [name, source] of Object.entries(UNDESCRIBED)) {
  test(`a picture with ${name} is not claimed to have an alternative`, async () => {
    const { sufficient, hasAlternatives, summary } = await claims(source);
    assert.deepEqual(
      [sufficient, hasAlternatives, summary],
      [['textual,visual'], false, `${TEXT} Pictures without a text alternative: 1 of 2.`],
    );
  });
}

const SPIN = '<style>@keyframes k { to { opacity: 0 } } .spin { animation: k 0.2s infinite }</style>';
const PICTURES = [
  ['a GIF that plays once', 'p.gif', MOVING_GIF, 'unknown'],
  ['an APNG', 'p.png', APNG, 'unknown'],
  ['an animated WebP', 'p.webp', MOVING_WEBP, 'unknown'],
  [
    'an SVG with SMIL',
    'p.svg',
    svg('<rect><animate attributeName="fill" values="red;white" dur="0.2s"/></rect>'),
    'unknown',
  ],
  ['an SVG with a CSS animation', 'p.svg', svg(`${SPIN}<rect class="spin"/>`), 'unknown'],
  ['an SVG that embeds a moving GIF', 'p.svg', svg(`<image href="${dataUrl('gif', MOVING_GIF)}"/>`), 'unknown'],
  ['a still GIF', 'p.gif', GIF, 'none'],
  ['an SVG with an animation that nothing uses', 'p.svg', svg(`${SPIN}<rect class="still"/>`), 'none'],
];
for (const [name, file, contents, hazard] of PICTURES) {
  test(`the hazard of ${name} is ${hazard}`, async () => {
    const result = await claims(block(`<img src="${file}" alt="A lamp"/>`), { [file]: contents });
    assert.deepEqual(
      [result.hazard, result.summary.includes('flashing'), result.warnings],
      [hazard, hazard === 'unknown', []],
    );
  });
}

test('a film that is only linked, and the user’s CSS, may move too', async () => {
  const linked = await claims(block('<a href="f.mp4">film</a>'), { 'f.mp4': 'x' });
  assert.equal(linked.hazard, 'unknown');
  assert.deepEqual(linked.sufficient, ['textual,visual,auditory']);
  includes(linked.summary, 'The attached files have not been checked');
  const css = path.join(folder({ 'a.css': 'h1 { animation: blink 0.1s infinite }' }), 'a.css');
  assert.equal((await claims(block('x'), {}, { css })).hazard, 'unknown');
});

test('the summary is in the book’s language, or says that it is English', async () => {
  const written = (lang) => claims(hdoc(section('A', '<audio src="a.mp3"/>'), '', `lang="${lang}"`), { 'a.mp3': 'x' });
  includes((await written('fr')).summary, 'Ce livre a une table des matières', 'dépourvus de sous-titres');
  includes((await written('et')).opf, `accessibilitySummary" xml:lang="en">${TEXT} Its sound or video may lack`);
});

test('the summary does not contradict what the user claims', async () => {
  const source = block('<img src="p.gif" alt="A lamp"/>');
  const given = (accessibility) => claims(source, { 'p.gif': MOVING_GIF }, { accessibility });
  assert.doesNotMatch((await given({ accessibilityHazard: ['none'] })).summary, /flashing/);
  assert.equal((await given({ accessibilitySummary: 'Ours.' })).summary, 'Ours.');
});
