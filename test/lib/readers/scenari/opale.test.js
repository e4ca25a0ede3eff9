import assert from 'node:assert/strict';
import { test } from 'node:test';
import { zipHdoc } from 'gulp-hdoc';
import { assertValid, build, epub, includes, textOf } from '../../../support/build.js';
import { item } from '../../../support/documents.js';
import { PNG } from '../../../support/files.js';
import {
  about,
  block,
  choice,
  gap,
  grain,
  label,
  para,
  res,
  title,
  txt,
  workspace,
  zone,
} from '../../../support/opale.js';
import { unzip, zip } from '../../../support/zip.js';

const exclude = (version) => `<op:filter><sp:exclude>${version}</sp:exclude></op:filter>`;
const course = (...given) => epub({ 'course.scar': workspace(...given) });
const holding = (blocks, files) => course(`<sp:courseUc>${grain(blocks)}</sp:courseUc>`, files);
const showing = (slots, files) => holding(block('info', `<op:res>${slots}</op:res>`), files);

test('each unit is a page, a grain keeps its parts, and a short title goes in the contents', async () => {
  const part = `<sp:div><op:expUcDiv><op:expUcDivM>${title('Crests')}</op:expUcDivM></op:expUcDiv></sp:div>`;
  const info = `<sp:info><op:info><sp:cc>by-sa</sp:cc><sp:ccVersion>4.0</sp:ccVersion><sp:cpyrgt><op:sPara>${para('Ann')}</op:sPara></sp:cpyrgt></op:info></sp:info>`;
  const book = await course(
    `<sp:obj><op:sTxt>${para('Learn.')}</op:sTxt></sp:obj><sp:div><op:ueDiv><op:ueDivM>${title('Moving water')}${title('Motion', 'sTitle')}</op:ueDivM>
    <sp:courseUa><op:courseUa><op:uM>${title('Watch')}${info}</op:uM><sp:intro>${res('Look.')}</sp:intro><sp:courseUc sc:refUri=""/>
    <sp:courseUc>${grain('', 'Waves', part)}</sp:courseUc><sp:conclu>${res('Done.')}</sp:conclu></op:courseUa></sp:courseUa></op:ueDiv></sp:div>`,
    {},
    `<sp:auth><op:sTxt>${para('Ada')}${para('Bo')}</op:sTxt></sp:auth><sp:typo>yes</sp:typo>`,
  );
  assert.equal(textOf(book.bodyOf('title.xhtml')), 'The sea Ada Bo');
  assert.equal(book.text, 'Objectives Learn. Moving water Watch Ann CC BY-SA 4.0 Look. Waves Crests Conclusion Done.');
  assert.deepEqual([book.chapters.length, book.warnings], [5, []]);
  includes(textOf(book.bodyOf('toc.xhtml')), 'Objectives Motion Watch Waves Crests Conclusion');
  await assertValid(book);
});

test('each block has its label, and a titled one is no section', async () => {
  const kinds = 'def ex rem adv warning comp meth remind basic syntax legal simul'.split(' ');
  const book = await holding(kinds.map((kind) => block(kind, res('x'))).join('') + block('ex', res('y'), title('Own')));
  const labels =
    'Definition,Example,Remark,Advice,Warning,Complement,Method,Reminder,Key point,Syntax,Legal text,Simulation';
  assert.equal(book.text, `Waves ${labels.replaceAll(',', ' x ')} x Example Own y`);
  assert.equal(book.html.match(/<section/g).length, 1);
});

test('the publication picks the standard or the short version, and what is left out brings nothing with it', async () => {
  const term = item(`<op:glos><op:glosM><sp:term>Ebb</sp:term></op:glosM></op:glos>`);
  const blocks =
    block(
      'info',
      res('long <sc:uLink role="glos" sc:refUri="/ebb.ref">ebb</sc:uLink>'),
      `<sp:filters>${exclude('short')}</sp:filters>`,
    ) +
    block(
      'info',
      `<op:res><sp:filtered>${exclude('standard')}${res('brief')}</sp:filtered><sp:filtered><op:filter/>${res('both')}</sp:filtered></op:res>`,
    );
  const units = `<sp:courseUc>${grain(blocks)}</sp:courseUc><sp:courseUc sc:refUri="/more.xml">${exclude('short')}</sp:courseUc>`;
  const files = { 'ebb.ref': term, 'more.xml': item(grain('', 'More')) };
  assert.equal((await course(units, files)).text, 'Waves long ebb both More Glossary Ebb');
  const short = await course(units, files, '<sp:contentFilter>short</sp:contentFilter>');
  assert.deepEqual([short.text, short.warnings], ['Waves brief both', []]);
});

test('a publication that turns its solutions off is told that they are there', async () => {
  const settings = '<sp:settings><sp:index>no</sp:index><sp:solQuiz>no</sp:solQuiz></sp:settings>';
  const book = await course(`<sp:courseUc>${grain('')}</sp:courseUc>`, {}, settings);
  assert.equal(book.text, 'Waves');
  assert.equal(book.warnings.length, 1);
  assert.match(book.warnings[0], /web\.publi:\d+.*solQuiz is "no", which is not obeyed/);
});

test('a foreign word or link has its own language, and a linked document its format and size', async () => {
  const german = '<sp:lang><op:langM><sp:code>de</sp:code></op:langM></sp:lang>';
  const file = `<sp:url>https://example.org/t.pdf</sp:url><sp:doc><sp:type>PDF</sp:type><sp:weight>80 kB</sp:weight>${german}</sp:doc>`;
  const book = await showing(
    `<sp:txt>${txt(`<sc:phrase role="url" xml:lang="fr"><op:urlM>${file}</op:urlM>Marées</sc:phrase> or
    <sc:inlineStyle role="spec"><op:txtM>${german}</op:txtM>Ebbe</sc:inlineStyle>`)}</sp:txt>`,
  );
  assert.deepEqual([book.text, book.warnings], ['Waves Marées (PDF, 80 kB) or Ebbe', []]);
  includes(book.opf, '<dc:language>en</dc:language>');
  assert.match(book.html, /<a [^>]*lang="fr"[^>]*>Marées.*<i [^>]*lang="de"[^>]*>Ebbe/s);
});

test('an item that is empty, or is something else, is a warning, but an XML download is none', async () => {
  const download = grain(block('info', '<op:res><sp:int sc:refUri="/data.xml"/></op:res>'));
  const { warnings } = await course(
    `<sp:courseUc sc:refUri="/empty.xml"/><sp:courseUc sc:refUri="/page.xml"/><sp:courseUc>${download}</sp:courseUc>`,
    { 'empty.xml': '', 'page.xml': '<html>Sign in</html>', 'data.xml': '<tides/>' },
  );
  assert.equal(warnings.length, 2);
  assert.match(warnings[0], /module\.xml:\d+.*"empty\.xml" is empty/);
  assert.match(warnings[1], /"page\.xml" is not a Scenari item/);
});

test('terms, abbreviations, references and books are listed at the back, sorted, and linked from the text', async () => {
  const glos = (term) =>
    item(
      `<op:glos><op:glosM><sp:term>${term}</sp:term><sp:def><op:sTxt>${para('d')}</op:sTxt></sp:def></op:glosM></op:glos>`,
    );
  const bib = (id) =>
    item(
      `<op:bib><op:bibM><sp:id>${id}</sp:id><sp:type>web</sp:type><sp:desc><op:bibTxt>${para(id)}</op:bibTxt></sp:desc></op:bibM></op:bib>`,
    );
  const files = {
    'z.ref': glos('Zenith'),
    'e.ref': glos('Étale'),
    'u.ref': item('<op:acr><op:acrM><sp:acr>UT</sp:acr><sp:desc>Time</sp:desc></op:acrM></op:acr>'),
    'r.ref': item(
      `<op:ref><op:refM><sp:ref>Annex</sp:ref><sp:desc><op:sTxt>${para('r')}</op:sTxt></sp:desc></op:refM></op:ref>`,
    ),
    'b.ref': bib('Darwin'),
    'c.ref': bib('Kelvin'),
  };
  const links = ['z', 'u', 'r', 'b', 'z']
    .map((name) => `<sc:uLink sc:refUri="/${name}.ref">${name}</sc:uLink>`)
    .join(' ');
  const listed =
    '<sp:genRef><op:genRef><sp:ref sc:refUri="/e.ref"/><sp:ref sc:refUri="/c.ref"/><sp:ref sc:refUri="/z.ref"/></op:genRef></sp:genRef>';
  const book = await course(`<sp:courseUc>${grain(block('info', res(links)))}</sp:courseUc>${listed}`, files);
  assert.equal(
    book.text,
    'Waves z u r b [1] z Glossary Étale d Zenith d Abbreviations UT Time References Annex r Bibliography [1] Darwin. [2] Kelvin.',
  );
  includes(book.html, 'href="glossary.xhtml#z"', 'href="abbreviations.xhtml#u" title="Time"');
  assert.deepEqual(book.warnings, []);
  await assertValid(book);
});

test('formulas are typeset, from the text, a .mtex or an .odf', async () => {
  const odf = zip({ 'content.xml': '<math xmlns="http://www.w3.org/1998/Math/MathML"><mi>q</mi></math>' });
  const inLine = '<sc:textLeaf role="mathtex">a^2</sc:textLeaf><sc:inlineImg role="form" sc:refUri="/f.mtex"/>';
  const book = await showing(
    `<sp:txt>${txt(inLine)}</sp:txt><sp:res sc:refUri="/f.mtex"><op:resInfoM><sp:index>form</sp:index></op:resInfoM></sp:res><sp:res sc:refUri="/g.odf"/>`,
    {
      'f.mtex/f.mtex': '$v = d$\n',
      'g.odf': odf,
    },
  );
  const formulas = book.html
    .match(/<math[^>]*>/g)
    .map((tag) => [/alttext="(.*?)"/.exec(tag)?.[1], tag.includes('"block"')]);
  assert.deepEqual(formulas, [
    ['a^2', false],
    ['v = d', false],
    ['v = d', true],
    [undefined, true],
  ]);
  await assertValid(book);
});

test('a picture has its title, text alternative, credit and licence, and one in a line is credited at the back', async () => {
  const rights = `<sp:info><op:infoBin><sp:cc>zero</sp:cc><sp:cpyrgt><op:sPara>${para('Ann')}</op:sPara></sp:cpyrgt></op:infoBin></sp:info>`;
  const book = await showing(
    `<sp:txtRes><op:txtRes><op:txtResM><sp:pos>lft</sp:pos></op:txtResM><sp:txt>${txt('Beside <sc:inlineImg role="ico" sc:refUri="/i.png"/>')}</sp:txt>
    <sp:img sc:refUri="/a.png"/></op:txtRes></sp:txtRes>`,
    {
      'a.png/a.png': PNG,
      'a.png/meta.xml': about(
        `${title('A wave')}${rights}<sp:alt><sp:type>info</sp:type><sp:altTxt>Foam</sp:altTxt></sp:alt>`,
      ),
      'i.png/i.png': PNG,
      'i.png/meta.xml': about(`${rights}<sp:alt><sp:type>deco</sp:type></sp:alt>`),
    },
  );
  assert.equal(book.text, 'Waves A wave CC0 · Ann Beside Credits i.png: CC0 · Ann');
  includes(book.html, 'alt="Foam"', 'alt=""');
  await assertValid(book);
});

test('remote and embedded media, and downloads, are links', async () => {
  const book = await showing(
    `<sp:res sc:refUri="/v.net"/><sp:res sc:refUri="/m.mWeb"/><sp:int sc:refUri="/d.pdf"><op:instructionM><sp:webInstruct>${txt('Open it.')}</sp:webInstruct>
    <sp:odInstruct>${txt('Ask for it.')}</sp:odInstruct></op:instructionM></sp:int>
    <sp:txt>${txt('<sc:phrase role="url"><op:urlM><sp:url>example.org/a</sp:url></op:urlM>site</sc:phrase>')}</sp:txt>`,
    {
      'v.net': item(
        '<r:remoteVideo xmlns:r="scenari.eu:remote"><op:animM><sp:title>Film</sp:title><sp:width>0</sp:width></op:animM><sc:location>https://example.org/v</sc:location></r:remoteVideo>',
      ),
      'm.mWeb':
        item(`<op:mediaWeb><op:binAltM><sp:title>Map</sp:title></op:binAltM><sp:unknown><op:mwUnM><sp:align>auto</sp:align>
        <sp:frag>&lt;iframe width="5" src="//example.org/m?a=1&amp;amp;b=2">&lt;/iframe></sp:frag></op:mwUnM></sp:unknown></op:mediaWeb>`),
      'd.pdf': '%PDF-1.4',
    },
  );
  assert.deepEqual([book.text, book.warnings], ['Waves Film Map Attachment d.pdf Open it. site', []]);
  includes(
    book.html,
    'href="https://example.org/v"',
    'href="https://example.org/m?a=1&amp;b=2"',
    'href="http://example.org/a"',
  );
});

/** The body of each kind, the words that a learner sees, those that the answer adds, and what the hdoc records. */
const EXERCISES = {
  mcqMur: [
    `<sc:choices>${choice('a', 'checked')}</sc:choices><sc:globalExplanation>${res('why')}</sc:globalExplanation>`,
    'a',
    'A. Correct Explanation why',
    'quiz="multiple"',
  ],
  mcgSur: [
    `<sc:backgroundImage sc:refUri="/a.png"/><sc:choices>${choice('a', 'unchecked', zone)}${choice('b', 'checked', zone)}</sc:choices>`,
    'AB a b',
    'A. Incorrect B. Correct',
    'quiz="single"',
  ],
  cloze: [
    `<sc:gapText><op:clozeTxt>${para(`${gap('no', '<sp:options><sp:option>yes</sp:option></sp:options>')} ${gap('ebb', '<sp:synonyms><sp:synonym>fall</sp:synonym></sp:synonyms>')}`)}</op:clozeTxt></sc:gapText>`,
    '(1) [no / yes] (2)',
    '(1) no (2) ebb / fall',
    'accept="[&quot;ebb&quot;,&quot;fall&quot;]"',
  ],
  field: [
    '<sp:asw><sc:SFSolution><sc:value>neap</sc:value></sc:SFSolution></sp:asw>',
    '(1)',
    '(1) neap',
    'quiz="text"',
  ],
  numerical: [
    '<sp:asw><sc:NFSolution><sc:value>4</sc:value><sc:condition operation="gt">3</sc:condition></sc:NFSolution></sp:asw>',
    '(1)',
    '(1) 4',
    '&quot;gt&quot;',
  ],
  match: [
    `<sc:group>${label('High', 'target')}${label('crest')}</sc:group><sc:group>${label('Low', 'target')}${label('trough')}</sc:group>`,
    'trough crest High Low',
    'Explanation High crest Low trough',
    'answer="2"',
  ],
  ordWord: [
    ['one', 'two'].map((word) => `<sc:label><op:labelTxt>${para(word)}</op:labelTxt></sc:label>`).join(''),
    'two one',
    'Explanation one two',
    'quiz="order"',
  ],
};
const exercise = (kind, body) =>
  `<op:${kind}><op:exeM><sp:level>3</sp:level><sp:themeLycee>#a-b</sp:themeLycee></op:exeM><sc:question>${res('Q')}</sc:question>${body}</op:${kind}>`;
const inView = (html) => textOf(html.replace(/<details.*?<\/details>/gs, ''));

for (const [kind, [body, asked, answer, recorded]] of Object.entries(EXERCISES)) {
  test(`${kind} hides its answer, and the rich hdoc keeps it`, async () => {
    const given = [`<sp:trainUc>${exercise(kind, body)}</sp:trainUc>`, { 'a.png': PNG }];
    const book = await course(...given);
    assert.deepEqual(
      [inView(book.html), book.text],
      [`Exercise Question Q ${asked}`, `Exercise Question Q ${asked} Answer ${answer}`],
    );
    const { files } = await build({ 'course.scar': workspace(...given) }, [zipHdoc({ rich: true })]);
    includes(String((await unzip(files[0].contents))['content.xml']), recorded);
  });
}

test('choices are mixed the same way each time, and the answer follows them', async () => {
  const choices = [...'uvwxyz'].map((words) => choice(words, '')).join('');
  const units = `<sp:trainUcMcqSur>${exercise('mcqSur', `<sc:choices>${choices}</sc:choices><sc:solution choice="1"/>`)}</sp:trainUcMcqSur>`;
  const [first, second] = [await course(units), await course(units)];
  const order = /Q (.*) Answer/.exec(first.text)[1].split(' ');
  assert.equal(first.text, second.text);
  assert.notDeepEqual(order, [...'uvwxyz']);
  assert.deepEqual(first.text.match(/\w(?=\. Correct)/g), ['ABCDEF'[order.indexOf('u')]]);
});

test('labels never come in the order of their groups', async () => {
  const group = (target, ...labels) =>
    `<sc:group>${label(target, 'target')}${labels.map((words) => label(words)).join('')}</sc:group>`;
  const units = Array.from(
    { length: 30 },
    (_, seed) =>
      `<sp:trainUcMatch>${exercise('match', group(`T${seed}`, 'a', 'a') + group('U', 'b'))}</sp:trainUcMatch>`,
  );
  const orders = inView((await course(units.join(''))).html).match(/[ab] [ab] [ab]/g);
  assert.deepEqual([orders.length, orders.includes('a a b')], [30, false]);
});

test('written work, a set of questions and a self-test keep hints, solutions and feedback out of view', async () => {
  const field = exercise('field', EXERCISES.field[0]);
  const book =
    await course(`<sp:practUc><op:practUc><op:exeM>${title('Work')}</op:exeM><sp:desc><op:sTitle><sc:fullTitle>Facts</sc:fullTitle></op:sTitle>${res('f')}</sp:desc>
    <sp:quest><op:practUcQ><sp:desc>${res('q')}</sp:desc><sp:hint>${res('h')}</sp:hint><sp:sol><op:pb>${block('info', res('s'))}</op:pb></sp:sol></op:practUcQ></sp:quest></op:practUc></sp:practUc>
    <sp:assmntUa><op:assmntUa><op:uM>${title('Test')}</op:uM><sp:quiz><op:coQuiz><op:exeM>${title('Set')}</op:exeM><sp:quest>${res('c')}</sp:quest>
    <sp:trainUcField>${field}</sp:trainUcField><sp:trainUcField>${field}</sp:trainUcField></op:coQuiz></sp:quiz>
    <sc:feedbacks><sc:feedback get="50">${res('Good.')}</sc:feedback></sc:feedbacks></op:assmntUa></sp:assmntUa>`);
  assert.equal(
    inView(book.html),
    'Work Facts f Question q Test Set c Exercise 1 Question Q (1) Exercise 2 Question Q (1)',
  );
  includes(book.text, 'Hint h Solution s', 'Result ≥ 50 % Good.');
  assert.deepEqual([book.chapters.length, book.warnings], [2, []]);
  await assertValid(book);
});

test('dokielToHdoc reads a course as Opale, and says which plugin is for it', async () => {
  const book = await epub({ 'guide.scar': workspace(`<sp:courseUc>${grain(block('meth', res('x')))}</sp:courseUc>`) });
  assert.equal(book.text, 'Waves Method x');
  includes(book.warnings.join(), 'use opaleToHdoc for it');
});
