import assert from 'node:assert/strict';
import { test } from 'node:test';
import { dokielToHdoc, findRessources, unzipScar, zipHdoc } from 'gulp-hdoc';
import { assertValid, build, epub, includes, run, textOf } from '../../../support/build.js';
import { dokielSection, flow, infobloc, item, richTitle } from '../../../support/documents.js';
import { folder, PNG } from '../../../support/files.js';
import { unzip, zip } from '../../../support/zip.js';

const scar = (files) => ({ 'guide.scar': zip({ '.wspmeta': '<wspType/>', ...files }) });
const built = (files, options) => epub(scar(files), { ...options, reader: { lang: 'en', ...options?.reader } });
const holding = (content, files = {}, options = {}) =>
  built({ 'a.section': dokielSection('Top', content), ...files }, options);
const uses = (...uris) => uris.map((uri) => `<sp:subSection sc:refUri="${uri}"/>`).join('');
const comment = (words) => `<dk:comment>${infobloc(words)}</dk:comment>`;
const meta = (title) =>
  item(
    `<f:image xmlns:f="http://www.utc.fr/ics/scenari/v3/filemeta"><dk:imageM><sp:title>${title}</sp:title></dk:imageM></f:image>`,
  );
const reference =
  item(`<dk:bib><dk:bibM><sp:id>d98</sp:id><sp:desc><dk:docTxt><sc:para><sc:textLeaf role="auth">Darwin</sc:textLeaf>
  <sc:textLeaf role="title">The Tides</sc:textLeaf> in two parts</sc:para></dk:docTxt></sp:desc></dk:bibM></dk:bib>`);

test('references are followed: relative, from the root and through the pool', async () => {
  const book = await built({
    'x/main.unit': dokielSection('Guide', '', uses('sub/é t.xml', '/b.scen', '&amp;/c.section')),
    'x/sub/é t.xml': dokielSection('A', infobloc('one')),
    'b.scen': dokielSection('B', infobloc('two')),
    '&/c.section': dokielSection('C', infobloc('three')),
  });
  assert.equal(book.text, 'A one B two C three');
  assert.equal(book.chapters.length, 3);
  includes(book.opf, '>Guide</dc:title>');
  assert.deepEqual(book.warnings, []);
  await assertValid(book);
});

test('a workspace folder reads as its archive does', async () => {
  const section = dokielSection('Top', infobloc('one'));
  const unpacked = await epub({ 'workspace/.wspmeta': '', 'workspace/a.section': section }, { entry: 'workspace' });
  assert.equal(unpacked.html, (await built({ 'a.section': section })).html);
});

test('several roots are counted and listed, and the root option chooses one', async () => {
  const files = { 'a.section': dokielSection('A'), 'x/b.section': dokielSection('B') };
  await assert.rejects(
    built(files),
    /too many rootfiles \(2\): a\.section, x\/b\.section; choose one with --root or the "root" option/,
  );
  const book = await built(files, { reader: { root: 'b.section' } });
  assert.deepEqual([book.text, book.warnings], ['B', []]);
  await assert.rejects(built(files, { reader: { root: 'c' } }), /no single item is called "c"/);
});

test('an item used twice appears twice, and a link to it is a cross-reference', async () => {
  const book = await built({
    'main.section': dokielSection(
      'Guide',
      infobloc('<sc:uLink sc:refUri="b.section">there</sc:uLink>'),
      uses('b.section', 'b.section'),
    ),
    'b.section': dokielSection('B', infobloc('words')),
  });
  assert.equal(book.text, 'there B words B words');
  includes(book.html, 'href="b.xhtml#b"', 'id="b"', 'id="b-2"');
});

test('an item that is only linked to goes at the end', async () => {
  const book = await holding(infobloc('<sc:uLink sc:refUri="b.section">there</sc:uLink>'), {
    'b.section': dokielSection('B', infobloc('words')),
  });
  assert.equal(book.text, 'Top there B words');
});

test('a cycle is an error that prints the chain', async () => {
  const files = {
    'a.section': dokielSection('A', '', uses('b.section')),
    'b.section': dokielSection('B', '', uses('a.section')),
  };
  await assert.rejects(
    built(files),
    /guide\.scar\/b\.section:3: these items form a cycle: a\.section → b\.section → a\.section/,
  );
});

test('a missing item is a warning that names who refers to it', async () => {
  const { warnings } = await built({ 'a.section': dokielSection('A', '', uses('gone.section')) });
  assert.match(
    warnings[0],
    /^guide\.scar\/a\.section:3: warning: the item "gone\.section", which a\.section refers to, was not found/,
  );
});

test('a publication gives its version, publisher and copyright', async () => {
  const facts =
    '<sp:title>Guide</sp:title><sp:author>Us</sp:author><sp:version>2.1</sp:version><sp:publisher>The port</sp:publisher><sp:copyright>CC0</sp:copyright>';
  const book = await built({
    'p.pub': item(
      `<dk:tutorialRoot><sp:info><dk:rootM>${facts}</dk:rootM></sp:info>${uses('a.section')}</dk:tutorialRoot>`,
    ),
    'a.section': dokielSection('A'),
  });
  assert.equal(book.front, 'Guide Us Version 2.1 The port CC0');
  assert.equal(book.text, 'A');
});

test('blocks, tables, styles, links and code are mapped', async () => {
  const text = `<sc:para><sc:inlineStyle role="cmd">ls</sc:inlineStyle> <sc:phrase role="url"><dk:urlM><sp:url>https://example.org/</sp:url></dk:urlM>site</sc:phrase></sc:para>
    <sc:table><sc:row role="rowTi"><sc:cell colSpan="2"><sc:para>H</sc:para></sc:cell></sc:row></sc:table><sc:extBlock sc:refUri="c.code"/>`;
  const book = await holding(
    `<sp:warning><dk:blocTi><sp:rTitle>${richTitle('Rocks')}</sp:rTitle></dk:blocTi>${flow(text)}</sp:warning>`,
    {
      'c.code': item('<dk:code><sc:code mimeType="text/plain">a\n  b</sc:code></dk:code>'),
    },
  );
  assert.equal(book.text, 'Top Warning Rocks ls site H a b');
  includes(
    book.html,
    'data-hdoc-type="warning"',
    '>ls</code>',
    '<a href="https://example.org/">site</a>',
    '<th scope="col" colspan="2">',
    '>a\n  b</code></pre>',
  );
  await assertValid(book);
});

test('a procedure has a numbered section for each step, and one for each part and alternative', async () => {
  const step = (title, parts = '') =>
    `<sp:step><dk:step><dk:stepM><sp:ti><dk:para><sc:para>${title}</sc:para></dk:para></sp:ti></dk:stepM>${parts}</dk:step></sp:step>`;
  const procedure = (title, steps, more = '') =>
    `<dk:stepList><dk:stepListM><sp:title>${richTitle(title)}</sp:title></dk:stepListM><sp:steps><dk:steps>${steps}</dk:steps></sp:steps>${more}</dk:stepList>`;
  const parts = `<sp:detail>${comment('d')}</sp:detail><sp:more>${comment('c')}</sp:more><sp:result>${comment('r')}</sp:result>`;
  const book = await holding(
    `<sp:op>${procedure('Moor', step('Slow', parts) + step('Tie'), `<sp:other>${procedure('Anchor', step('Drop'))}</sp:other>`)}</sp:op>`,
  );
  assert.equal(book.text, 'Top Moor 1. Slow Details d Complement c Result r 2. Tie Alternative: Anchor 1. Drop');
  assert.equal(book.html.match(/<section/g).length, 9);
});

test('a concept is a section with its definition and description', async () => {
  const book = await holding(
    `<sp:def><dk:concept><dk:conceptM><sp:name>Ebb</sp:name></dk:conceptM><sp:def sc:refUri="e.def"/><sp:desc>${comment('More.')}</sp:desc></dk:concept></sp:def>`,
    {
      'e.def': item(
        '<dk:definition><dk:definitionMeta><sp:notion>Ebb tide</sp:notion><sp:syn>fall</sp:syn><sp:def><dk:textSimple><sc:para>Going out.</sc:para></dk:textSimple></sp:def></dk:definitionMeta></dk:definition>',
      ),
    },
  );
  assert.equal(book.text, 'Top Ebb Definition Ebb tide Also called: fall Going out. Description More.');
});

test('a screen is its picture, with numbered zones that link to their sections', async () => {
  const zone = `<sp:zone><sc:spatial><sc:shape>rect</sc:shape><sc:coords>0.25,0,0.75,0.5</sc:coords></sc:spatial>
    <dk:zone><dk:zoneM><sp:title>${richTitle('Gauge')}</sp:title></dk:zoneM><sp:content>${comment('Height')}</sp:content></dk:zone></sp:zone>`;
  const book = await holding(
    `<sp:screen><dk:screen><dk:screenM><sp:img sc:refUri="s.png"/></dk:screenM>${zone}</dk:screen></sp:screen>`,
    { 's.png/s.png': PNG, 's.png/meta.xml': meta('The window') },
  );
  includes(
    book.html,
    'alt="The window"',
    'href="#zone" title="Gauge" style="left: 25%; top: 0%; width: 50%; height: 50%"><span>1</span>',
    'id="zone"',
  );
  assert.equal(book.text, 'Top Screen 1 The window 1. Gauge Height');
  await assertValid(book);
});

test('a quiz and an exercise hide their answers; a trainer’s note shows only on request', async () => {
  const choice = (label, why = '') => `<sc:choice><sc:choiceLabel>${comment(label)}</sc:choiceLabel>${why}</sc:choice>`;
  const content = `<sp:quiz><dk:mcqSur><sc:question>${comment('When?')}</sc:question>
    <sc:choices>${choice('May', `<sc:choiceExplanation>${comment('No.')}</sc:choiceExplanation>`)}${choice('Now')}</sc:choices><sc:solution choice="2"/></dk:mcqSur></sp:quiz>
    <sp:exerciseQ><sp:desc>${comment('Try.')}</sp:desc><sp:solution>${comment('So.')}</sp:solution></sp:exerciseQ><sp:trainNote>${comment('Go slowly.')}</sp:trainNote>`;
  assert.equal(
    (await holding(content)).text,
    'Top Exercise Question When? May Now Answer A. Incorrect No. B. Correct Try. Solution So.',
  );
  includes((await holding(content, {}, { dokiel: { trainerNotes: true } })).text, 'Trainer’s note Go slowly.');
});

test('an unknown model with a title is a section, an unknown slot is entered, and no text is dropped', async () => {
  const book = await holding(
    '<sp:novel><dk:novel><dk:novelM><sp:title>New</sp:title><sp:fact>about</sp:fact></dk:novelM><sp:deep><sp:deeper>loose</sp:deeper></sp:deep></dk:novel></sp:novel>',
  );
  assert.equal(book.text, 'Top New about loose');
  includes(book.html, '<h2>New</h2>');
  assert.equal(book.warnings.length, 1);
  assert.match(book.warnings[0], /a\.section:3: warning: the model novel is not known/);
});

test('a reference is cited, and goes to a bibtexml file', async () => {
  const files = {
    'a.section': dokielSection('Top', infobloc('<sc:uLink sc:refUri="d.ref">as he says</sc:uLink>')),
    'd.ref': reference,
  };
  assert.equal((await built(files)).text, 'Top as he says [1] Bibliography [1] Darwin, The Tides, in two parts.');
  const entries = await unzip((await build(scar(files), [zipHdoc()])).files[0].contents);
  includes(String(entries['content.xml']), '<a href="references.xml#d98" data-hdoc-type="bibtexml">');
  includes(String(entries['references.xml']), '<entry id="d98"><misc><author>Darwin</author><title>The Tides</title>');
});

test('references alone become a bibliography', async () => {
  assert.equal((await built({ 'd.ref': reference })).text, 'Bibliography [1] Darwin, The Tides, in two parts.');
});

test('a chain that skips a step is told which', async () => {
  const root = folder(scar({ 'a.section': dokielSection('A') }));
  await assert.rejects(run(root, '*.scar', [unzipScar(), dokielToHdoc()]), /needs assembleDokiel before it/);
  await assert.rejects(
    run(root, '*.scar', [unzipScar(), findRessources()]),
    /needs assembleDokiel and dokielToHdoc before it/,
  );
});

const head = (title) => `<dk:headTitle><sp:sTitle>${title}</sp:sTitle></dk:headTitle>`;
const simple = (words) => `<dk:textSimple><sc:para>${words}</sc:para></dk:textSimple>`;
const publication = (about = '', guide = '/g.scen') =>
  item(`<dk:guidePRoot><dk:guidePRootM>${about}</dk:guidePRootM><sp:guide sc:refUri="${guide}"/></dk:guidePRoot>`);
const GUIDE = item(`<dk:userGuide>${head('Kettles')}<sp:intro><dk:optHTitle/>${comment('Hello.')}</sp:intro>
  <sp:subSection><dk:section>${head('Use')}<sp:subSection><dk:section>${head('Boil')}</dk:section></sp:subSection></dk:section></sp:subSection></dk:userGuide>`);

test('a 4.1 publication gives its title, authors, licence, logo and cover, and never its settings', async () => {
  const about = `<sp:longTitle>${simple('The handbook')}</sp:longTitle><sp:img sc:refUri="/front.png"/><sp:logo sc:refUri="/logo.png"/>
    <sp:info><dk:rootM><sp:version>2</sp:version><sp:date>Some spring</sp:date><sp:author>${simple('Ann')}</sp:author>
    <sp:copyright>The port</sp:copyright><sp:licence>${simple('CC BY')}</sp:licence></dk:rootM></sp:info><sp:settings><sp:glos>yes</sp:glos></sp:settings>`;
  const book = await built({ 'p.pub': publication(about), 'g.scen': GUIDE, 'front.png': PNG, 'logo.png': PNG });
  assert.equal(book.front, 'The handbook Kettles Ann Version 2, Some spring The port – CC BY');
  assert.deepEqual([book.text, book.warnings], ['Introduction Hello. Use Boil', []]);
  assert.deepEqual(book.bodyOf('title.xhtml').match(/\w+\.png/g), ['logo.png']);
  assert.match(book.opf, /<item [^>]*href="images\/front.png"[^>]*cover-image/);
  includes(book.html, '<h1>Use</h1>', '<h2>Boil</h2>');
  await assertValid(book);
});

test('steps are numbered on through the runs that a procedure takes in', async () => {
  const step = (title) =>
    `<sp:step><dk:step><dk:stepM><sp:ti><dk:para><sc:para>${title}</sc:para></dk:para></sp:ti></dk:stepM></dk:step></sp:step>`;
  const procedure = `<sp:op><dk:stepList><sp:steps sc:refUri="/run.unit"/>${step('c')}<sp:steps><dk:steps>${step('d')}</dk:steps></sp:steps></dk:stepList></sp:op>`;
  const run = item(`<dk:steps>${step('a')}<sp:steps><dk:steps>${step('b')}</dk:steps></sp:steps></dk:steps>`);
  assert.equal(
    (await holding(procedure + procedure, { 'run.unit': run })).text,
    `Top${' 1. a 2. b 3. c 4. d'.repeat(2)}`,
  );
});

test('a 4.1 screen has its zones drawn, and a picture its real meta.xml or else its name', async () => {
  const zone = `<sp:zone><dk:screenZoneMeta><sp:title>Gauge</sp:title><sp:geo><sp:shape>rect</sp:shape><sp:coords>0,0,1,1</sp:coords></sp:geo></dk:screenZoneMeta>${comment('Height')}</sp:zone>`;
  const real = `<sfm:png xmlns:sfm="http://www.utc.fr/ics/scenari/v3/filemeta" xmlns:dk="kelis.fr:dokiel" xmlns:sp="http://www.utc.fr/ics/scenari/v3/primitive">
    <dk:imgM><sp:title>The badge</sp:title><sp:type>oth</sp:type></dk:imgM></sfm:png>`;
  const book = await holding(
    `<sp:infobloc>${flow('<sc:extBlock sc:refUri="/b.png"/>')}</sp:infobloc><sp:screen><dk:screen><dk:screenMeta><sp:title>${head('Panel')}</sp:title>
    <sp:publishZoneImages>no</sp:publishZoneImages><sp:layout>wide</sp:layout></dk:screenMeta><sp:img sc:refUri="/front-panel.png"/>${zone}</dk:screen></sp:screen>`,
    { 'front-panel.png': PNG, 'b.png/b.png': PNG, 'b.png/meta.xml': real },
  );
  assert.equal(textOf(book.html), 'Top The badge Panel 1 1. Gauge Height');
  includes(
    book.html,
    'alt="The badge"',
    '<figcaption>The badge</figcaption>',
    'alt="front-panel"',
    'href="#zone" title="Gauge" style="left: 0%; top: 0%; width: 100%',
  );
});

test('the feedback of a quiz is behind its disclosure', async () => {
  const quiz = `<sp:quiz><dk:mcqSur><sc:choices><sc:choice><sc:choiceLabel>${comment('Oil')}</sc:choiceLabel></sc:choice></sc:choices>
    <sc:solution choice="1"><sc:feedbackWrong><dk:fdbck><sp:co>${comment('It was oil.')}</sp:co></dk:fdbck></sc:feedbackWrong></sc:solution></dk:mcqSur></sp:quiz>`;
  assert.match((await holding(quiz)).html, /<details.*It was oil.*<\/details>/s);
});

test('the only publication is the root, and a spare item, even a broken one, is a warning', async () => {
  const files = {
    'p.pub': publication(),
    'g.scen': GUIDE,
    'spare.unit': dokielSection('Spare'),
    'bad.unit': item('<dk:part>'),
    '~gen/x.pub': publication(),
  };
  const book = await built(files);
  includes(book.opf, '>Kettles</dc:title>');
  assert.equal(book.warnings.length, 2);
  includes(book.warnings.join(), 'no item uses spare.unit', 'bad.unit:3');
  await assert.rejects(built({ ...files, 'q.pub': publication() }), /too many rootfiles \(2\): p\.pub, q\.pub;/);
  await assert.rejects(built({ ...files, 'p.pub': publication('', '/bad.unit') }), /bad\.unit:3/);
});

test('a workspace inside another has its own root folder', async () => {
  const files = {
    'g.scen': dokielSection('Outer'),
    'old/.wspmeta': '',
    'old/p.pub': publication(),
    'old/g.scen': dokielSection('Inner'),
  };
  assert.equal((await built(files)).text, 'Inner');
});

test('the workspace gives the language only when the text cannot', async () => {
  const language = async (words) =>
    /<dc:language>(.*?)</.exec(
      (
        await epub(
          scar({
            '.wspmeta': '<wspMeta><wspType lang="de-DE"/></wspMeta>',
            'a.scen': dokielSection('Top', infobloc(words)),
          }),
        )
      ).opf,
    )[1];
  const french = 'Le niveau de la mer monte et descend deux fois par jour, sous les effets de la lune et du soleil.';
  const english =
    'The sea rises and falls twice in a day, and you can see that it does so with the moon, which is not far from us.';
  assert.deepEqual([await language('Menu'), await language(french), await language(english)], ['de', 'fr', 'en']);
});

test('another Scenari model keeps its text, with one warning that names it', async () => {
  const report = item(
    '<of:paper xmlns:of="scpf.org:office"><of:paperM><sp:title>Report</sp:title></of:paperM><sp:co><of:txt><sc:para>Words.</sc:para></of:txt></sp:co></of:paper>',
  );
  const book = await built({ '.wspmeta': '<wspType key="OptimOffice1-4"/>', 'r.xml': report });
  assert.deepEqual([book.text, book.warnings.length], ['Report Words.', 1]);
  includes(book.warnings[0], 'its model is OptimOffice1-4 (scpf.org:office)');
});
