export const SOURCE = `<book lang="en" id="book"><title>Tide Tables</title>
<bookinfo><productname>Harbour</productname><productnumber>4.2</productnumber><date>2024-03-09</date>
<authorgroup><author><honorific>Dr</honorific><firstname>Ann</firstname><surname>Example</surname></author>
<author><firstname>Bo</firstname><surname>Sample</surname></author><corpauthor>The Office</corpauthor></authorgroup>
<copyright><year>2001</year><year>2002</year><year>2004</year><year>2005</year><year>2006</year><year>2010</year></copyright></bookinfo>
<preface><title>Before</title><para><phrase role="calls"/></para></preface>
<chapter id="one"><title>One <emphasis>sea</emphasis><indexterm><primary>sea</primary></indexterm></title><subtitle>Wet</subtitle><titleabbrev>Sea</titleabbrev>
<para id="p"><?dbhtml dir="deep" filename='p.html'?><literal id="lit" lang="de" dir="ltr">a <replaceable>b</replaceable></literal><ulink url="https://example.org/">site</ulink><ulink url="https://example.org/x"/>
<simplelist type="inline"><?dbchoice choice="or"?><member>a</member></simplelist><simplelist type="inline"><?dbchoice choice="nor"?><member>a</member></simplelist><simplelist><member>a</member></simplelist></para>
<note><para>Mind.</para></note><tip><title>Hint</title><para>Look.</para></tip>
<example id="ex" floatstyle=""><title>Curve</title><para>Up.</para></example><informalexample float="0"><para>Down.</para></informalexample>
<mediaobject><imageobject><imagedata fileref="c.eps" format="EPS"/></imageobject><imageobject><imagedata fileref="a.png"/></imageobject><textobject><phrase>A</phrase></textobject></mediaobject>
<mediaobject><imageobject role="fo"><imagedata fileref="a.png"/></imageobject><imageobject role="html"><imagedata fileref="b.png"/></imageobject></mediaobject>
<section id="s"><title>S</title><section><title>T</title><section><title>U</title><qandaset><qandadiv><qandadiv><qandaentry><question><para>Why?</para></question></qandaentry></qandadiv></qandadiv></qandaset>
<simplesect><title>V</title><para>v</para></simplesect></section></section></section></chapter>
<appendix><title>Ports</title><sect1><title>W</title><sect2><title>X</title><para>x</para></sect2></sect1></appendix>
<reference><title>Commands</title>
<refentry id="tide"><refmeta><refentrytitle>TIDE</refentrytitle><manvolnum>8</manvolnum><refmiscinfo class="source">Sea</refmiscinfo><refmiscinfo class="version">9</refmiscinfo><refmiscinfo class="manual">Sea Manual</refmiscinfo></refmeta>
<refnamediv><refname>tide</refname><refpurpose>rise</refpurpose></refnamediv><refsect1><title>Use</title><refsect2><title>More</title><para>m</para></refsect2></refsect1></refentry>
<refentry><refentryinfo><title>Moon Manual</title><date>2020-01-02</date></refentryinfo><refnamediv><refname>moon</refname><refpurpose>wax</refpurpose></refnamediv>
<refsynopsisdiv><funcsynopsis><funcprototype><funcdef>int <function>moon</function></funcdef><void/></funcprototype></funcsynopsis></refsynopsisdiv></refentry></reference>
<glossary><glossentry><glossterm>ebb</glossterm></glossentry></glossary>
<bibliography><biblioentry id="lee"><edition>Second</edition></biblioentry><bibliomixed><edition>Third</edition></bibliomixed></bibliography></book>`;

const SECTIONS = '//section | //simplesect | //sect1 | //sect2 | //refsect1 | //refsect2 | //refsynopsisdiv';
const ALL = `/book | /book/*[not(self::title or self::bookinfo)] | //refentry | ${SECTIONS}`;
const TITLED = '/book | //preface | //chapter | //appendix | //section | //example | //note | //tip | //glossary';
const PREFS = {
  refname: 'refnamediv/refname[1]',
  info: 'ancestor-or-self::*/bookinfo | refentryinfo',
  prefs: 'exsl:node-set($prefs)',
};
const MOMENT = "'2024-03-09T07:05:00'";
const texts = (what, name, ...values) => values.map((value) => [what, '.', { [name]: `'${value}'` }]);
const each = (names, ...rest) => names.split(/\s+/).map((name) => [name, ...rest]);
const values = (...expressions) => expressions.map((expression) => [`=${expression}`, '/book']);

/** What to call, on which nodes, with which parameters, and what of its result to compare. */
export const CALLS = [
  ...each('is.component is.section xpath.location', ALL),
  ['section.level', SECTIONS],
  ['refentry.section.level', '//refsect1 | //refsect2 | //refsynopsisdiv'],
  ['refentry.level', '//refentry'],
  ...each('qanda.section.level qandadiv.section.level', '//qandaset | //qandadiv | //note'),
  ['lookup.key', '.', { key: "'b'", table: "'a b b c'" }],
  ['find.path.params', ALL, { table: "'book/chapter x chapter y section/section z /book w'" }],

  ...texts('string.upper', 'string', 'High water, 3 m', ''),
  ...texts('string.lower', 'string', 'HIGH Water'),
  ...["'left'", "'right'"].flatMap((leftRight) =>
    ['2', '7'].flatMap((length) =>
      ["'.'", "'-='"].map((padChar) => ['pad-string', '.', { padVar: "'tide'", length, leftRight, padChar }]),
    ),
  ),
  ['pad-string', '.', { padVar: '12', length: "'4'" }],
  ...each('inline.charseq', '//literal', { content: '2048 * 1024' }),
  ['string.upper', '.', { string: '2048 * 1024' }],
  ['copy-string', '.', { string: "'ab'", count: '3' }],
  ['string.subst', '.', { string: "'a.b..c.'", target: "'.'", replacement: "'$1'" }],
  ['string.subst', '/book', { string: 'title', target: "'zz'", replacement: "'y'" }],
  ...texts('trim.text', 'contents', '  a  b '),
  ...texts('dot.count', 'string', '1.2.3'),
  ...texts('filename-basename', 'filename', 'a/b.c/d.tar.gz', 'd'),
  ...texts('filename-extension', 'filename', 'a/b.c/d.tar.gz', 'a.b/d'),
  ...texts('count.uri.path.depth', 'filename', 'a/b/c.html', 'c'),
  ...["'A'", "'B'"].map((side) => ['trim.common.uri.paths', '.', { uriA: "'a/b/c'", uriB: "'a/d/c'", return: side }]),
  ...texts('length-magnitude', 'length', '1.5cm', '12'),
  ...texts('length-units', 'length', '1.5cm', '12'),

  ['pi-attribute', '//para[@id]', { pis: "processing-instruction('dbhtml')", attribute: "'dir'" }],
  ['dbhtml-attribute', '//para[@id]', { pis: "processing-instruction('dbhtml')", attribute: "'filename'" }],
  ['select.choice.separator', '//simplelist'],

  ['log.message', '.', { level: "'Warn'", source: "'dover'", 'context-desc': "'port'", message: "'no depth'" }],
  ['get.doc.title', '/book | //refentry'],
  ...texts('check.id.unique', 'linkend', 'one', 'nowhere', ''),
  ...["'figure table'", "'chapter'"].map((list) => [
    'check.idref.targets',
    '.',
    { linkend: "'one'", 'element-list': list },
  ]),

  ...texts('graphic.format.content-type', 'format', 'png', 'SVG', 'JPG', 'GIF89a', 'PDF', 'mp3', 'webm', 'tiff', ''),
  ...texts('is.graphic.format', 'format', 'PNG', 'EPS'),
  ...texts('is.graphic.extension', 'ext', 'jpg', 'eps'),
  ...each('mediaobject.filename is.acceptable.mediaobject', '//imageobject', { object: '.' }),
  ['select.mediaobject.index', '//mediaobject'],
  ['select.mediaobject', '//mediaobject', {}, ".//*[local-name() = 'img']/@src"],

  ...each('object.id href.target href.target.uri', '//chapter | //section[title = "S"]'),
  ['anchor', '//chapter | //note', {}, 'concat(*/@id, */@name)'],
  ['id.attribute', '//note', {}, '@id'],
  ['ulink', '//ulink', {}, 'concat(., */@href)'],
  ['simple.xlink', '//literal'],
  ['chunk', '//note'],

  ...each(
    'inline.charseq inline.monoseq inline.boldseq inline.italicseq inline.boldmonoseq inline.italicmonoseq inline.superscriptseq inline.subscriptseq',
    '//literal',
  ),
  ['inline.monoseq', '//literal', { content: "'other'" }, 'concat(., local-name(*), */@class)'],
  ['mode:class.value', '//literal | //ulink'],
  ...each(
    'mode:class.attribute generate.class.attribute mode:common.html.attributes common.html.attributes',
    '//literal',
    {},
    '@class',
  ),
  ...each(
    'mode:locale.html.attributes locale.html.attributes mode:html.lang.attribute generate.html.lang language.attribute',
    '//literal',
    {},
    '@lang',
  ),
  ['dir', '//literal', {}, '@dir'],
  ...each('mode:html.title.attribute generate.html.title', '//literal', {}, '@title'),

  ['paragraph', '.', { class: "'lead'", content: "'Up'" }, 'concat(., */@class)'],
  ...each('block.object informal.object', '//informalexample'),
  ...each('formal.object formal.object.heading', '//example', {}, 'normalize-space()'),
  ['semiformal.object', '//informalexample'],
  ['floatstyle', '//example | //informalexample'],
  ['floater', '.', { content: "'Up'", class: "'side'" }, 'concat(., */@class)'],
  ['unwrap.p', '.', { p: '$prefs' }],
  ...each('nongraphical.admonition', '//note', {}, "translate(., ' ', '')"),
  ['graphical.admonition', '//note', {}, "translate(., ' ', '')"],
  ...each('admon.graphic mode:admon.graphic.width', '//note | //tip'),
  ...each(
    'process.footnotes component.separator component.toc.separator section.toc.separator id.warning table.longdesc apply-annotations',
    '//chapter',
  ),

  ['l10n.language', '//chapter | //literal'],
  ...texts(
    'gentext',
    'key',
    'Chapter',
    'appendix',
    'sect2',
    'Figure',
    'NOTE',
    'Warning',
    'TableofContents',
    'ListofTables',
    'nav-home',
    'and',
    'or',
    'Copyright',
    'RefName',
    'LegalNotice',
    'Editedby',
    'GlossSeeAlso',
    'lastlistcomma',
    'RevHistory',
  ),
  ['gentext', '//note | //chapter'],
  ['gentext', '//literal', { key: "'Chapter'" }],
  ['gentext.element.name', '//tip'],
  ...[
    'title-numbered chapter',
    'title book/chapter/example',
    'xref-number-and-title sect1',
    'xref section',
    'glossary see',
  ].map((pair) => ['gentext.template', '.', { context: `'${pair.split(' ')[0]}'`, name: `'${pair.split(' ')[1]}'` }]),
  ...["'table'", "'ship'"].map((name) => ['gentext.template.exists', '.', { context: "'xref-number'", name }]),
  ['mode:object.title.template', '//section | //note'],
  ...texts('gentext.dingbat', 'dingbat', 'bullet', 'startquote'),
  ...texts('dingbat', 'dingbat', 'em-dash', 'copyright', 'registered', 'bullet'),
  ...each(`gentext.space gentext.by gentext.edited.by gentext.startquote gentext.endquote gentext.nestedstartquote
    gentext.nestedendquote gentext.nav.prev gentext.nav.next gentext.nav.home gentext.nav.up`),

  ...each(
    'mode:title.markup mode:object.title.markup mode:object.title.markup.textonly mode:titleabbrev.markup',
    TITLED,
  ),
  ['mode:label.markup', '//preface | //chapter | //appendix | //example | //reference'],
  ...each(
    'mode:subtitle.markup mode:object.subtitle.markup mode:object.titleabbrev.markup mode:intralabel.punctuation',
    '//chapter',
  ),
  ...each('mode:no.anchor.mode mode:xref', '//chapter/title/emphasis'),
  ['mode:title.markup', '//chapter/title'],
  ...texts('autolabel.format', 'format', 'upperroman', 'A', '1'),
  ...each('component.title', '//chapter | //appendix', {}, 'normalize-space()'),
  ['division.title', '/book', {}, 'normalize-space()'],
  ['section.title', '//sect1/title'],
  ['section.heading', '//sect1', { title: "'Own'" }],

  ['person.name', '//author'],
  ['person.name.first-last', '//author[2]'],
  ['person.name.last-first', '//author'],
  ['person.name.family-given', '//author[2]', {}, "substring-before(concat(., ' ['), ' [')"],
  ['biblioentry.label', '//biblioentry'],
  ...each('mode:bibliography.mode', '//biblioentry/edition'),
  ...each('mode:bibliomixed.mode', '//bibliomixed/edition'),
  ['person.name.list', '//authorgroup'],
  ['person.name.list', '//authorgroup', { 'person.list': 'author' }],
  ...[{}, { 'print.ranges': '0' }, { 'single.year.ranges': '1' }].map((more) => [
    'copyright.years',
    '//copyright',
    { years: 'year', ...more },
  ]),

  ...each('get.refentry.title get.refentry.section', '//refentry', PREFS),
  ...Object.entries({
    date: 'DatePrefs',
    source: 'SourcePrefs',
    'source.name': 'SourcePrefs/Name',
    version: 'SourcePrefs/Version',
    manual: 'ManualPrefs',
  }).map(([field, part]) => [
    `get.refentry.${field}`,
    '//refentry',
    { ...PREFS, prefs: `exsl:node-set($prefs)/${part}` },
  ]),
  ['mode:object.titleabbrev.markup', '//appendix'],
  ['get.refentry.metadata', '//refentry', PREFS, "concat(title, '|', section, '|', date, '|', source, '|', manual)"],
  [
    'get.refentry.metadata.prefs',
    '.',
    {},
    'concat(SourcePrefs/Version/@suppress, DatePrefs/@profileEnabled, count(.//@*))',
  ],
  ['set.refentry.metadata', '//refentry[1]', { ...PREFS, contents: 'refmeta/manvolnum/node()' }],
  ['evaluate.info.profile', '//refentry[2]', { info: 'refentryinfo', profile: "'$info/date'" }],

  ['datetime.format', '.', { date: MOMENT, format: "'A d B Y, H:M'" }],
  ...values(
    'count(exsl:node-set(chapter)/section)',
    "concat($l10n.xml/*/*[@language = 'en']/@language, count($local.l10n.xml/*/*/*[@key]))",
    "exsl:node-set('text')",
    "concat(exsl:object-type(1), exsl:object-type('a'), exsl:object-type(.), exsl:object-type(1 = 1))",
    "concat(count(str:tokenize('a b  c')), str:tokenize('a,b;;c', ';,')[3], str:tokenize('abc', '')[2])",
    "concat(count(str:split('a b')), str:split('a::b:c', '::')[2])",
    'str:concat(//year)',
    "str:replace('a.b.c', '.', '$')",
    "str:replace('2001 and 2010', //year, //surname)",
    "concat(str:padding(3), '|', str:padding(5, 'ab'))",
    "concat(str:align('ab', '-----'), str:align('ab', '-----', 'right'), str:align('ab', '-----', 'center'), str:align('abc', '--'))",
    "concat(str:encode-uri('a b/é', true()), str:encode-uri('a b/é', false()), str:decode-uri('a%20b'))",
    'concat(count(set:distinct(//imagedata/@fileref)), count(set:difference(//year, //year[1])), count(set:intersection(//year, //year[1])))',
    'concat(set:has-same-node(//year, //year[2]), count(set:leading(//year, //year[3])), count(set:trailing(//year, //year[3])))',
    'concat(math:max(//year), math:min(//year), math:abs(-2))',
    `concat(date:year(${MOMENT}), date:month-in-year(${MOMENT}), date:day-in-month(${MOMENT}), date:date(${MOMENT}))`,
    "concat(function-available('exsl:node-set'), function-available('str:split'), function-available('str:nothing'))",
    "concat(substring('harbour', //manvolnum - 6, bookinfo/productnumber), format-number(//year, '0'), key('id', 'ex')/title)",
    'concat($toc.section.depth, $html.ext, $navig.graphics.path, $chunk.section.depth, $annotate.toc, $admon.graphics, $profile.os)',
  ),
];
