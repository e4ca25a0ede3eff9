import assert from 'node:assert/strict';
import { test } from 'node:test';
import { assertValid, epub } from '../../../support/build.js';
import { book, chapter } from '../../../support/documents.js';

// Between them, these lists hold every element of DocBook 4.5 and 5.2.

const RENDERED =
  `abbrev abstract accel ackno acknowledgements acronym action address affiliation annotation answer appendix
  appendixinfo application arg article articleinfo artpagenums attribution audioobject author authorblurb
  authorgroup authorinitials bibliocoverage bibliodiv biblioentry bibliography bibliographyinfo biblioid
  bibliolist bibliomisc bibliomixed bibliomset biblioref bibliorelation biblioset bibliosource blockinfo
  blockquote book bookinfo bridgehead buildtarget callout calloutlist caption caution chapter chapterinfo citation
  citebiblioid citerefentry citetitle city classname classsynopsis classsynopsisinfo cmdsynopsis code col colgroup
  collab collabname colophon command computeroutput confdates confgroup confnum confsponsor conftitle constant
  constraintdef constructorsynopsis contractnum contractsponsor contrib copyright corpauthor corpcredit corpname
  country cover danger database date dedication destructorsynopsis edition editor email emphasis entry entrytbl
  enumidentifier enumitem enumitemdescription enumname enumsynopsis enumvalue envar epigraph equation errorcode
  errorname errortext errortype example exceptionname fax fieldsynopsis figure filename firstname firstterm
  footnote foreignphrase formalgroup formalpara funcdef funcparams funcprototype funcsynopsis funcsynopsisinfo
  function givenname glossary glossaryinfo glossdef glossdiv glossentry glosslist glosssee glossseealso glossterm
  graphicco group guibutton guiicon guilabel guimenu guimenuitem guisubmenu hardware highlights holder honorific
  imageobject imageobjectco important index indexdiv indexentry indexinfo info informalequation informalexample
  informalfigure informaltable initializer inlineequation inlinemediaobject interface interfacename invpartnumber
  isbn issn issuenum itemizedlist jobtitle keycap keycode keycombo keysym label legalnotice legalsection lhs
  lineage lineannotation link listitem literal literallayout lotentry macrodef macroname macroprototype
  macrosynopsis manvolnum markup mathphrase medialabel mediaobject mediaobjectco member menuchoice methodname
  methodparam methodsynopsis modifier mousebutton msg msgaud msgentry msgexplan msginfo msglevel msgmain msgorig
  msgrel msgset msgsub msgtext nonterminal note objectinfo olink ooclass ooexception oointerface option optional
  orderedlist org orgdiv orgname otheraddr othercredit othername package packagesynopsis pagenums para paramdef
  parameter part partinfo partintro person personblurb personname phone phrase pob postcode preface prefaceinfo
  primaryie printhistory procedure production productionset productname productnumber programlisting
  programlistingco prompt property pubdate publisher publishername pubsnumber qandadiv qandaentry qandaset
  question quote refclass refdescriptor refentry refentryinfo refentrytitle reference referenceinfo refname
  refnamediv refpurpose refsect1 refsect1info refsect2 refsect2info refsect3 refsect3info refsection
  refsectioninfo refsynopsisdiv refsynopsisdivinfo releaseinfo remark replaceable result returnvalue
  revdescription revhistory revision revnumber revremark rhs row screen screenco screenshot secondaryie sect1
  sect1info sect2 sect2info sect3 sect3info sect4 sect4info sect5 sect5info section sectioninfo seealsoie seeie
  seg seglistitem segmentedlist segtitle seriesvolnums set setindex setindexinfo setinfo sgmltag shortaffil
  shortcut sidebar sidebarinfo simpara simplelist simplemsgentry simplesect specializedtemplate state step
  stepalternatives street structfield structname subscript substeps subtitle superscript surname symbol
  synopfragment synopfragmentref synopsis synopsisinfo systemitem table tag task taskprerequisites taskrelated
  tasksummary tbody td template templateid templatename term termdef tertiaryie textobject tfoot tgroup th thead
  tip title tocback tocchap tocdiv tocentry tocfront toclevel1 toclevel2 toclevel3 toclevel4 toclevel5 tocpart
  token topic tr trademark type typedefname typedefsynopsis ulink union unionname unionsynopsis uri userinput
  variablelist varlistentry varname videoobject volumenum warning wordasword xref year`.split(/\s+/);

/** Empty elements that stand for a mark or a file. */
const STANDING_FOR_SOMETHING =
  `audiodata co constraint coref footnoteref graphic imagedata inlinegraphic productionrecap sbr textdata varargs
  videodata void`.split(/\s+/);

/** These describe the text or serve another element, and have no words of their own on the page. */
const LEFT_OUT =
  `alt anchor arc area areaset areaspec beginpage colspec extendedlink indexterm itermset keyword keywordset
  locator lot meta modespec multimediaparam primary refmeta refmiscinfo screeninfo secondary see seealso spanspec
  subject subjectset subjectterm tertiary titleabbrev toc`.split(/\s+/);

/** The parent that an element needs, where it has no meaning without one. */
const PARENTS = {
  enumitem: 'enumsynopsis',
  enumitemdescription: 'enumsynopsis enumitem',
  revision: 'revhistory',
};

function placed(name, words) {
  const names = [...(PARENTS[name]?.split(' ') ?? []), name];
  return `<sidebar>${names.reduceRight((inner, outer) => `<${outer}>${inner}</${outer}>`, words)}</sidebar>`;
}

const unknown = (warnings) => warnings.filter((warning) => /not a (DocBook|known) element/.test(warning));

test('every element that has text shows it, and the book is valid wherever it stands', async () => {
  const result = await epub(book(chapter(RENDERED.map((name) => placed(name, `«${name}»`)).join(''))));
  assert.deepEqual(
    RENDERED.filter((name) => !result.text.includes(`«${name}»`)),
    [],
  );
  assert.deepEqual(unknown(result.warnings), []);
  await assertValid(result);
});

test('the other elements are known, and those that are left out leave no words', async () => {
  const elements = [
    ...STANDING_FOR_SOMETHING.map((name) => placed(name, '')),
    ...LEFT_OUT.map((name) => placed(name, `«${name}»`)),
  ];
  const result = await epub(book(chapter(elements.join(''))));
  assert.deepEqual(
    LEFT_OUT.filter((name) => result.text.includes(`«${name}»`)),
    [],
  );
  assert.deepEqual(unknown(result.warnings), []);
  await assertValid(result);
});
