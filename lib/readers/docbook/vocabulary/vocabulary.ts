import { words } from '../../../book/xhtml/vocabulary.js';

export const DIVISIONS = words('set book part reference');

export const COMPONENTS =
  words(`preface chapter appendix article glossary bibliography index setindex colophon dedication
  acknowledgements refentry topic lot toc`);

/** The sections that are numbered, and counted by `toc.section.depth`. */
export const SECTIONS = words('section sect1 sect2 sect3 sect4 sect5');

export const REFERENCE_SECTIONS = words('refnamediv refsynopsisdiv refsection refsect1 refsect2 refsect3');

/** What a cross-reference calls a section. */
export const CALLED_SECTIONS: ReadonlySet<string> = new Set([
  ...SECTIONS,
  ...REFERENCE_SECTIONS,
  'simplesect',
  'bridgehead',
]);

const SUBDIVISIONS = words('simplesect legalsection glossdiv bibliodiv indexdiv');

/** Everything that becomes an hdoc section. */
export const STRUCTURE: ReadonlySet<string> = new Set([
  ...DIVISIONS,
  ...COMPONENTS,
  ...SECTIONS,
  ...REFERENCE_SECTIONS,
  ...SUBDIVISIONS,
]);

export const FORMAL = words('figure table example equation procedure');

export const ADMONITIONS = words('note tip important caution warning danger');

export const VERBATIM = words(
  'programlisting screen literallayout synopsis funcsynopsisinfo classsynopsisinfo synopsisinfo address',
);

/** The declarations of classes, their members and other types. */
export const SYNOPSES = words(`classsynopsis packagesynopsis fieldsynopsis methodsynopsis constructorsynopsis
  destructorsynopsis enumsynopsis typedefsynopsis unionsynopsis`);

export const PEOPLE = words('author editor othercredit person personname');

/** Elements that hold only other elements, so that the white space in them means nothing. */
export const ELEMENT_ONLY: ReadonlySet<string> = new Set([
  ...STRUCTURE,
  ...FORMAL,
  ...words(`abstract affiliation answer areaset areaspec audioobject author authorblurb authorgroup biblioentry bibliolist biblioset
    blockquote callout calloutlist caution citerefentry classsynopsis cmdsynopsis collab confgroup constructorsynopsis copyright
    danger destructorsynopsis editor entrytbl enumitem enumsynopsis epigraph fieldsynopsis footnote formalgroup formalpara
    funcprototype funcsynopsis glossdef glossentry glosslist group highlights imageobject imageobjectco important indexentry
    indexterm info informalequation informalexample informalfigure informaltable inlinemediaobject itemizedlist keycombo
    legalnotice listitem macroprototype macrosynopsis mediaobject mediaobjectco menuchoice methodparam methodsynopsis msgentry
    msgset note ooclass ooexception oointerface orderedlist org othercredit packagesynopsis partintro person personblurb
    production productionset programlistingco publisher qandadiv qandaentry qandaset question refmeta revhistory revision row
    screenco screenshot seglistitem segmentedlist sidebar simplelist simplemsgentry step stepalternatives substeps synopfragment
    tbody tfoot tgroup thead tip tr typedefsynopsis unionsynopsis variablelist varlistentry videoobject warning`),
]);

/** The attributes that say for whom an element is meant. */
export const EFFECTIVITY =
  words(`arch audience condition conformance lang os outputformat revision revisionflag role security
  status userlevel vendor wordsize`);

/** DocBook 4 names, and what they are called in the one form that the stylesheets see. */
export const RENAMED: ReadonlyMap<string, string> = new Map(
  Object.entries({ sgmltag: 'tag', comment: 'remark', artheader: 'info' }),
);

export function isInfo(name: string): boolean {
  return (
    name.endsWith('info') &&
    /^(|set|book|part|reference|preface|chapter|appendix|article|glossary|bibliography|index|setindex|refentry|refsynopsisdiv|refsection|(ref)?sect\d|section|sidebar|block|object|doc)info$/.test(
      name,
    )
  );
}
