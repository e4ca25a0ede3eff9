import type { LowerCaseNames } from '../../../base/xml/letter-case.js';
import { DOCBOOK } from '../../../base/xml/namespaces.js';
import { words } from '../../../book/xhtml/vocabulary.js';

/** The elements of DocBook 4 and 5. */
const ELEMENTS = words(`
  abbrev abstract accel ackno acknowledgements acronym action address affiliation alt anchor annotation answer
  appendix appendixinfo application arc area areaset areaspec arg artheader article articleinfo artpagenums
  attribution audiodata audioobject author authorblurb authorgroup authorinitials beginpage bibliocoverage bibliodiv
  biblioentry bibliography bibliographyinfo biblioid bibliolist bibliomisc bibliomixed bibliomset biblioref
  bibliorelation biblioset bibliosource blockinfo blockquote book bookbiblio bookinfo bridgehead buildtarget callout
  calloutlist caption caution chapter chapterinfo citation citebiblioid citerefentry citetitle city classname
  classsynopsis classsynopsisinfo cmdsynopsis co code col colgroup collab collabname colophon colspec command
  comment computeroutput confdates confgroup confnum confsponsor conftitle constant constraint constraintdef
  constructorsynopsis contractnum contractsponsor contrib copyright coref corpauthor corpcredit corpname country
  cover danger database date dedication destructorsynopsis docinfo edition editor email emphasis entry entrytbl
  enumidentifier enumitem enumitemdescription enumname enumsynopsis enumvalue envar epigraph equation errorcode
  errorname errortext errortype example exceptionname extendedlink fax fieldsynopsis figure filename firstname
  firstterm footnote footnoteref foreignphrase formalgroup formalpara funcdef funcparams funcprototype funcsynopsis
  funcsynopsisinfo function givenname glossary glossaryinfo glossdef glossdiv glossentry glosslist glosssee
  glossseealso glossterm graphic graphicco group guibutton guiicon guilabel guimenu guimenuitem guisubmenu hardware
  highlights holder honorific imagedata imageobject imageobjectco important index indexdiv indexentry indexinfo
  indexterm info informalequation informalexample informalfigure informaltable initializer inlineequation
  inlinegraphic inlinemediaobject interface interfacename invpartnumber isbn issn issuenum itemizedlist itermset
  jobtitle keycap keycode keycombo keysym keyword keywordset label legalnotice legalsection lhs lineage
  lineannotation link listitem literal literallayout locator lot lotentry macrodef macroname macroprototype
  macrosynopsis manvolnum markup mathphrase medialabel mediaobject mediaobjectco member menuchoice meta methodname
  methodparam methodsynopsis modespec modifier mousebutton msg msgaud msgentry msgexplan msginfo msglevel msgmain
  msgorig msgrel msgset msgsub msgtext multimediaparam nonterminal note objectinfo olink ooclass ooexception
  oointerface option optional orderedlist org orgdiv orgname otheraddr othercredit othername package packagesynopsis
  pagenums para paramdef parameter part partinfo partintro person personblurb personname phone phrase pob postcode
  preface prefaceinfo primary primaryie printhistory procedure production productionrecap productionset productname
  productnumber programlisting programlistingco prompt property pubdate publisher publishername pubsnumber qandadiv
  qandaentry qandaset question quote refclass refdescriptor refentry refentryinfo refentrytitle reference
  referenceinfo refmeta refmiscinfo refname refnamediv refpurpose refsect1 refsect1info refsect2 refsect2info
  refsect3 refsect3info refsection refsectioninfo refsynopsisdiv refsynopsisdivinfo releaseinfo remark replaceable
  result returnvalue revdescription revhistory revision revnumber revremark rhs row sbr screen screenco screeninfo
  screenshot secondary secondaryie sect1 sect1info sect2 sect2info sect3 sect3info sect4 sect4info sect5 sect5info
  section sectioninfo see seealso seealsoie seeie seg seglistitem segmentedlist segtitle seriesvolnums set setindex
  setindexinfo setinfo sgmltag shortaffil shortcut sidebar sidebarinfo simpara simplelist simplemsgentry simplesect
  spanspec specializedtemplate state step stepalternatives street structfield structname subject subjectset
  subjectterm subscript substeps subtitle superscript surname symbol synopfragment synopfragmentref synopsis
  synopsisinfo systemitem table tag task taskprerequisites taskrelated tasksummary tbody td template templateid
  templatename term termdef tertiary tertiaryie textdata textobject tfoot tgroup th thead tip title titleabbrev toc
  tocback tocchap tocdiv tocentry tocfront toclevel1 toclevel2 toclevel3 toclevel4 toclevel5 tocpart token topic tr
  trademark type typedefname typedefsynopsis ulink union unionname unionsynopsis uri userinput varargs variablelist
  varlistentry varname videodata videoobject void volumenum warning wordasword xref year`);

export const ATTRIBUTES = words(`
  abbr action align annotates annotations arch arearefs audience axis baseform begin bgcolor border cellpadding
  cellspacing char charoff choice class cmdlength colname colnum cols colsep colspan columns colwidth condition
  conformance contentdepth contents contentwidth continuation coords def defaultlabel depth dir encoding end endterm
  entityref fileref float floatstyle format fpi frame function headers height id inheritnum label lang language
  level linenumbering linkend linkends linkmode list localinfo mark moreinfo morerows msgaud msglevel msgorig
  nameend namespace namest nowrap numeration often orient origin os otheraction otherclass otherfunction
  otherrenderas otherspatial othertemporal otherterm othertype otherunits outputformat override pagenum parentbook
  path performance pgwide pubwork relation remap renderas rep revision revisionflag role rotate rowheader rowsep
  rowspan rules scale scalefit scheme scope security sepchar shortentry significance sortas spacing span spanname
  spatial srccredit startinglinenumber startingnumber startref status style subject summary tabstyle targetdoc
  targetdocent targetptr temporal termlength tgroupstyle title toc tocentry type units url userlevel valign vendor
  version weight width wordsize xlink:href xml:id xml:lang xreflabel xrefstyle zone`);

export const DOCBOOK_NAMES: LowerCaseNames = {
  namespaces: ['', DOCBOOK],
  isElement: (name) => ELEMENTS.has(name),
  isAttribute: (name) => ATTRIBUTES.has(name),
  keywords: words(`action align choice class continuation defaultlabel frame inheritnum linenumbering numeration
    performance renderas rep revisionflag rowheader significance spacing units valign`),
};
