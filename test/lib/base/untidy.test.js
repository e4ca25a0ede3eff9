import assert from 'node:assert/strict';
import { test } from 'node:test';
import iconv from 'iconv-lite';
import { epub, includes } from '../../support/build.js';
import { block, book, CONTAINER, chapter, dokielSection, hdoc, infobloc, XI } from '../../support/documents.js';
import { PNG } from '../../support/files.js';
import { zip } from '../../support/zip.js';

const WORDS = 'Marée\u00a0haute\n“à” midi';
const declared = (encoding, text) => `<?xml version="1.0" encoding="${encoding}"?>\n${text}`;
const marked = (text) => Buffer.concat([Buffer.from('\uFEFF'), iconv.encode(text, 'windows-1252')]);

const kinds = {
  hdoc: [
    block(`<p>${WORDS}</p>`),
    (bytes) => ({ 'doc.hdoc': zip({ 'META-INF/container.xml': CONTAINER, 'content.xml': bytes }) }),
  ],
  DocBook: [book(chapter(`<para>${WORDS}</para>`)), (bytes) => ({ 'doc.xml': bytes })],
  Dokiel: [dokielSection('Top', infobloc(WORDS)), (bytes) => ({ 'doc.scar': zip({ 'a.section': bytes }) })],
};
const savings = {
  'a byte-order mark': (text) => `\uFEFF${declared('UTF-8', text)}`,
  'UTF-16': (text) => iconv.encode(declared('UTF-16', text), 'utf-16le', { addBOM: true }),
  'big-endian UTF-16 with no mark': (text) => iconv.encode(text, 'utf-16be'),
  'windows-1252': (text) => iconv.encode(declared('windows-1252', text), 'windows-1252'),
  'windows-1252 that says Latin-1': (text) => iconv.encode(declared('ISO-8859-1', text), 'windows-1252'),
  'windows-1252 that says nothing': (text) => iconv.encode(text, 'windows-1252'),
  'windows-1252 that says UTF-8': (text) => iconv.encode(declared('UTF-8', text), 'windows-1252'),
  'windows-1252 after a byte-order mark': (text) => marked(declared('UTF-8', text)),
  'Latin-1 that says so after a byte-order mark': (text) => marked(declared('ISO-8859-1', text)),
  'UTF-8 that says Latin-1': (text) => declared('ISO-8859-1', text),
  CRLF: (text) => declared('UTF-8', text).replaceAll('\n', '\r\n'),
  'blank lines before the declaration': (text) => `\n \n${declared('UTF-8', text)}`,
  'HTML entities with no DTD': (text) => text.replace('ée\u00a0', '&eacute;e&nbsp;'),
};
for (const [kind, [text, wrap]] of Object.entries(kinds)) {
  for (const [saving, save] of Object.entries(savings)) {
    test(`${kind} saved with ${saving} gives the same book`, async () => {
      assert.deepEqual((await epub(wrap(save(text)))).bytes, (await epub(wrap(text))).bytes);
    });
  }
}

test('a guessed encoding is never silent, and an unknown one is an error', async () => {
  const { warnings } = await epub(Buffer.from(book(chapter('\n<para>é</para>')), 'latin1'));
  assert.match(warnings[0], /^doc\.xml:2: warning: the text is not UTF-8 and was read as windows-1252/);
  await assert.rejects(
    epub(Buffer.from(declared('x-none', book('é')), 'latin1')),
    /doc\.xml:1: the encoding "x-none" is not known/,
  );
  includes(
    (await epub(iconv.encode(declared('Shift_JIS', book(chapter('<para>満潮</para>'))), 'shift_jis'))).text,
    '満潮',
  );
});

test('a byte-order mark before legacy bytes gives one warning', async () => {
  for (const encoding of ['UTF-8', 'ISO-8859-1'])
    assert.equal((await epub(marked(declared(encoding, book(chapter('<para>“é”</para>')))))).warnings.length, 1);
});

for (const [kind, [text, wrap]] of Object.entries(kinds)) {
  test(`control characters in ${kind} are read as a word processor means them, with one warning`, async () => {
    const result = await epub(
      wrap(`${text.replace(WORDS, 'a\nhigh\vtide&#11;is&#xC;well\x1eknown to sail\x1fors')}\x1a`),
    );
    includes(result.text, 'a high tide is well\u2011known to sailors');
    assert.equal(result.warnings.length, 1);
    assert.match(result.warnings[0], /:\d: warning: .* U\+000B in column 5 is read as a space; delete it, and 5 more/);
  });
}

test('a listing that shows a reference to a control character keeps it', async () => {
  const { text, warnings } = await epub(book(chapter('<screen><![CDATA[&#11;]]></screen><!-- &#11; -->')));
  assert.deepEqual([text, warnings], ['Chapter 1. One &#11;', []]);
});

test('a control character in an included file is reported there', async () => {
  const { warnings } = await epub({
    'doc.xml': book(`<xi:include ${XI} href="one.xml"/>`),
    'one.xml': chapter(`\n<para>a\vb</para><screen><xi:include ${XI} href="log.txt" parse="text"/></screen>`),
    'log.txt': '\f\n\n\x1b[1m',
  });
  assert.deepEqual(
    warnings.map((warning) => /^(\S+) .*(U\+\w+)/.exec(warning).slice(1).join(' ')),
    ['one.xml:2: U+000B', 'log.txt:3: U+001B'],
  );
});

const RESPELLINGS = {
  'upper case': (text) =>
    text.replace(/<\/?(?!xi:)\w+| (id|linkend|numeration|href(?=="#))="(upperroman)?/g, (name) => name.toUpperCase()),
  'mixed case': (text) => text.replace(/(?<=<\/?)(?!xi:)\w/g, (letter) => letter.toUpperCase()),
  'a case that differs between start and end tags': (text) => text.replace(/<\/\w+/g, (name) => name.toUpperCase()),
};
const inLowerCase = {
  DocBook: {
    'doc.xml': book(`${chapter('<para><xref linkend="b"/></para>')}<xi:include ${XI} href="two.xml" xpointer="b"/>`),
    'two.xml': chapter(
      '<orderedlist numeration="upperroman"><listitem><para>x</para></listitem></orderedlist>',
      'Two',
      'id="b"',
    ),
  },
  hdoc: { 'doc.hdoc': block('<h6>Note</h6><p id="a"><a href="#a">here</a></p>') },
};
for (const [kind, files] of Object.entries(inLowerCase)) {
  for (const [style, respell] of Object.entries(RESPELLINGS)) {
    test(`${kind} with its names in ${style} gives the same book, with one warning`, async () => {
      const result = await epub(Object.fromEntries(Object.entries(files).map(([name, text]) => [name, respell(text)])));
      assert.deepEqual(result.bytes, (await epub(files)).bytes);
      assert.equal(result.warnings.length, 1);
      assert.match(result.warnings[0], /^doc\.\w+:1: warning: names with capitals are read in lower case/);
    });
  }
}

test('names that are not DocBook’s keep their capitals', async () => {
  const drawing = '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 1 1"><linearGradient id="g"/></svg>';
  const { html, warnings } = await epub(book(chapter(`<para myFlag="x"><myTag>x</myTag>${drawing}</para>`)));
  includes(html, 'viewBox="0 0 1 1"', '<linearGradient');
  assert.equal(warnings.length, 1);
  includes(warnings[0], '<myTag>');
});

test('one stray legacy byte does not garble the UTF-8 around it', async () => {
  const [before, after] = book(chapter('<para>été | à</para>')).split('|');
  includes((await epub(Buffer.concat([Buffer.from(before), Buffer.from([0xeb]), Buffer.from(after)]))).text, 'été ë à');
});

test('an hdoc may be in the XHTML namespace, or in none', async () => {
  const text = block('<p><span data-hdoc-type="syntax">ls</span></p>');
  for (const namespace of ['xmlns="http://www.w3.org/1999/xhtml"', '']) {
    assert.deepEqual((await epub(text.replace(/xmlns="[^"]*"/, namespace))).bytes, (await epub(text)).bytes);
  }
});

test('a date may have any usual spelling', async () => {
  const dates = {
    en: {
      '2024-3-5': '2024-03-05',
      '2024-03-05T10:00:00+01:00': '2024-03-05',
      'March 5th, 2024': '2024-03-05',
      'Mar 2024': '2024-03',
      '25/03/2024': '2024-03-25',
      '05/03/2024': '2024',
    },
    'en-US': { '03/05/2024': '2024-03-05', 20240305: '2024-03-05' },
    fr: { 'mardi 5 février 2024': '2024-02-05', '05.03.2024': '2024-03-05', '1er août 2024': '2024-08-01' },
    ru: { '5 мая 2024 г.': '2024-05-05' },
    ja: { '2024年3月5日': '2024-03-05' },
  };
  for (const [lang, spellings] of Object.entries(dates)) {
    for (const [written, date] of Object.entries(spellings)) {
      includes(
        (await epub(hdoc('', `<meta name="date" content="${written}"/>`, `lang="${lang}"`))).opf,
        `<dc:date>${date}</dc:date>`,
      );
    }
  }
  assert.match(
    (await epub(hdoc('', '<meta name="date" content="last spring"/>'))).warnings[0],
    /the date "last spring" is not understood/,
  );
});

const entries = Object.entries({
  'META-INF/container.xml': CONTAINER,
  'content.xml': block('<img src="pics/marée.png" alt="A"/>'),
  'pics/marée.png': PNG,
});
const renamed = (rename) => zip(entries.map(([name, bytes]) => [rename(name), bytes]));
const archives = {
  'with its enclosing folder': renamed((name) => `My course/${name}`),
  'with backslashes': renamed((name) => name.replace('/', '\\')),
  'with DOS file names': renamed((name) => iconv.encode(name, 'cp437')),
  'with decomposed file names': renamed((name) => name.normalize('NFD')),
  'as ZIP64': zip(entries, { zip64: true }),
};
for (const [zipping, bytes] of Object.entries(archives)) {
  test(`an archive zipped ${zipping} gives the same book`, async () => {
    const result = await epub({ 'doc.hdoc': bytes });
    assert.deepEqual(result.warnings, []);
    assert.deepEqual(result.bytes, (await epub({ 'doc.hdoc': zip(entries) })).bytes);
  });
}
