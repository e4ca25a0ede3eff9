import assert from 'node:assert/strict';
import { test } from 'node:test';
import { assertValid, epub, includes, textOf } from '../../support/build.js';
import { archive, block, hdoc, section } from '../../support/documents.js';

const typed = (type, content) => `<div data-hdoc-type="${type}">${content}</div>`;

test('each block type has its label in the book’s language', async () => {
  const types = ['emphasis', 'complement', 'definition', 'example', 'remark', ' warning ', 'advice'];
  const book = await epub(
    hdoc(section('Un', types.map((type) => typed(type, '<h6>T</h6><p>x</p>')).join('')), '', 'lang="fr"'),
  );
  assert.equal(
    book.text,
    'Un À retenir T x Complément T x Définition T x Exemple T x Remarque T x Attention T x Conseil T x',
  );
});

test('labels can be overridden, and a mistyped key is refused', async () => {
  const source = hdoc(section('One', typed('warning', '<p>x</p>')));
  includes((await epub(source, { reader: { labels: { warning: 'Beware' } } })).text, 'Beware x');
  await assert.rejects(async () => epub(source, { reader: { labels: { warnin: 'x' } } }), /did you mean "warning"/);
});

test('a section shows its author, date, rights, introduction, conclusion and tags', async () => {
  const header = `<header><h1>Moon</h1>${typed('author', 'The harbour office')}${typed('date', '2024-03-05')}${typed('rights', 'CC0')}${typed('introduction', 'First')}</header>`;
  const footer = `<footer>${typed('conclusion', 'Last')}${typed('tags', '<span>sea</span><span>sky</span>')}</footer>`;
  assert.equal(
    (await epub(hdoc(`<section>${header}${footer}</section>`))).text,
    'Moon The harbour office 2024-03-05 CC0 First Conclusion Last Tags sea sky',
  );
});

test('code is code, and TeX is MathML', async () => {
  const book = await epub(
    block('<p><span data-hdoc-type="syntax">ls</span> <span data-hdoc-type="latex">\\frac{a}{b}</span></p>'),
  );
  includes(book.html, '>ls</code>', '<mfrac><mi>a</mi><mi>b</mi></mfrac>');
  includes(book.opf, 'properties="mathml"');
  await assertValid(book);
});

test('TeX that does not parse is shown as written, with a warning', async () => {
  const book = await epub(block('<p><span data-hdoc-type="latex">\\frac{a</span></p>'));
  includes(book.text, '\\frac{a');
  assert.match(book.warnings[0], /doc\.xml:2: warning: the formula/);
});

test('a quiz gives nothing away until its answer is opened', async () => {
  const parts = [
    typed('question', '<p>When?</p>'),
    typed('choice-incorrect', '<p>May</p>'),
    typed('choice-correct', '<p>Full Moon</p>'),
    typed('explanation', '<p>They add up.</p>'),
  ];
  const [shown, hidden] = (
    await epub(hdoc(section('Quiz', parts.join(''), 'data-hdoc-type="multiple-choice-question"')))
  ).html.split('<details class="answer">');
  assert.equal(textOf(shown), 'Quiz Question When? May Full Moon');
  assert.doesNotMatch(shown, /correct/);
  assert.equal(textOf(hidden), 'Answer A. Incorrect B. Correct Explanation They add up.');
});

test('gaps are numbered, and filled behind a disclosure', async () => {
  const book = await epub(
    block('<p>A <span data-hdoc-type="blank">neap</span> or <span data-hdoc-type="blank">spring</span> tide</p>'),
  );
  assert.equal(book.text, 'One A (1) or (2) tide Answer (1) neap (2) spring');
});

test('citations are numbered in order, and link to a bibliography', async () => {
  const cite = (key) => `<a href="refs.xml#${key}" data-hdoc-type="bibtexml">${key}</a>`;
  const library = `<file xmlns="http://www.utc.fr/ics/hdoc/bibtexXm">
    <entry id="a"><book><title>Tides</title><author>Darwin</author><year>1898</year></book></entry>
    <entry id="b"><book><author>Newton</author><title>Principia</title></book></entry></file>`;
  const book = await epub({
    'doc.hdoc': archive(block(`<p>${cite('b')} ${cite('a')} ${cite('b')} ${cite('z')}</p>`), { 'refs.xml': library }),
  });
  assert.equal(book.text, 'One b [1] a [2] b [1] z Bibliography [1] Newton. Principia. [2] Darwin. Tides. 1898.');
  includes(book.html, 'href="bibliography.xhtml#bib-b"');
  assert.equal(book.warnings.length, 1);
  assert.match(book.warnings[0], /the bibliography has no entry "z"/);
  await assertValid(book);
});
