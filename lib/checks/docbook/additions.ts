import type { Additions } from './amend.js';

const SECTS = ['sect1', 'sect2', 'sect3', 'sect4', 'sect5'];
const each = (names: string[], model: (name: string) => string): Record<string, string> =>
  Object.fromEntries(names.map((name) => [name, model(name)]));

const other = (attribute: string): string => `(@${attribute}=other, @other${attribute}=#NMTOKEN)`;
const withNavigation = (name: string, body: string): string =>
  `${name}.info, navigation.components*, ${body}, navigation.components*`;
const synopsis = (body: string): string => `_info.title.forbidden, synopsisinfo*, ${body}, synopsisinfo*`;

const NAME_PARTS = 'honorific | surname | lineage | othername';
const CITED = `_text | ${NAME_PARTS} | bibliographic.elements`;
const MATTER = '(navigation.components | acknowledgements | appendix | colophon | dedication)*';
const TRANSCLUSION = '@trans:idfixup=auto/none/suffix | @trans:linkscope=global/local/near/user | @trans:suffix';
const SEE = '(see | seealso+)';
const FUNCTION_PARAMETERS = '(void | varargs | ((paramdef | group.paramdef)+, varargs?))';
const METHOD_PARAMETERS = '(methodparam | group.methodparam)+';
const QUALIFIERS = '(package | modifier)*';
const TYPE_WORDS = '(modifier | type | _text)*';
const TYPE_NAMES = 'buildtarget templatename macroname unionname enumname enumvalue enumidentifier typedefname';
const NEW_SYNOPSES = 'enumsynopsis typedefsynopsis packagesynopsis macrosynopsis unionsynopsis';

const V5_1: Additions = {
  alternatives: {
    start: `abstract | admonition.blocks | annotation | audiodata | bibliodiv | caption | classsynopsisinfo | formal.blocks
      | formalpara | funcsynopsisinfo | glossdiv | graphic.blocks | imagedata | indexdiv | informal.blocks
      | inlinemediaobject | legalnotice | list.blocks | mediaobject.content | msg | msgexplan | msgmain | msgrel | msgsub
      | partintro | personblurb | publishing.blocks | qandadiv | qandaentry | refsynopsisdiv | revhistory | simpara
      | simplesect | step | stepalternatives | synopsis.blocks | taskprerequisites | taskrelated | tasksummary
      | technical.blocks | textdata | tocdiv | topic | verbatim.blocks | videodata`,
    'ubiq.inlines': `abbrev | acronym | coref | date | footnote | footnoteref | trademark | wordasword
      | _emphasis | _firstterm | _foreignphrase | _glossterm | _phrase | _quote`,
    'set.components': 'article',
    'sidebar.info': '_info',
    'imageobject.content': 'imagedata+ | imagedata.svg+',
    'indexterm.contentmodel': `primary, secondary, tertiary?, ${SEE}, ${SEE}`,
    'href.attributes': `(@xlink:type=simple/extended/locator/arc/resource/title | xlink.href.attribute
      | xlink.role.attribute | xlink.arcrole.attribute | xlink.title.attribute | xlink.show.attribute
      | xlink.actuate.attribute | xlink.label.attribute | xlink.from.attribute | xlink.to.attribute)*`,
    'rowheader.attribute': '@rowheader=headers',
    'systemitem.class.attribute': `@class=interface/securitycontext | ${other('class')}`,
    'biblio.class.enumeration': '=istc',
    'keycap.function.enumeration': '=altgr/return',
    'othercredit.class.enumeration':
      '=conversion/coverdesigner/illustrator/indexer/interiordesigner/proofreader/reviewer/typesetter',
  },
  // ITS and transclusion are companions of 5.1, whose main schema does not yet have their attributes.
  everywhere: `@outputformat | @prefix | @property | @resource | @typeof | @vocab | @its:* | ${TRANSCLUSION}`,
  attributes: {
    '_firstterm _glossterm': '@baseform',
    audiodata: `imagedata.align.attribute | imagedata.valign.attribute | imagedata.scalefit.attribute | scale.attribute
      | @width | @depth | @contentwidth | @contentdepth`,
    'audiodata videodata': '@autoplay | @classid',
    colspec: 'rowheader.attribute',
    entry: '@headers=#IDREFS | @scope=col/colgroup/row/rowgroup',
    'html.informaltable': '@role | @label | @tabstyle | orient.attribute',
    'html.informaltable informalequation informalexample': 'pgwide.attribute',
    'html.informaltable informalequation sidebar': '@floatstyle',
    multimediaparam: '@valuetype',
    'group.methodparam group.paramdef': 'choice.opt.attribute',
    'see seealso': '@class=normal/under',
    topic: '@label | @status | @type',
  },
  content: {
    ...each(['_firstterm', '_foreignphrase', '_glossterm', '_quote', 'givenname'], () => '_text'),
    ...each(['book', 'chapter', 'appendix'], (name) => `${name}.info, topic*`),
    ...each(['preface', 'partintro', 'simplesect'], (name) => `${name}.info`),
    ...each(SECTS, (name) => withNavigation(name, `all.blocks*, ${name}.sections?`)),
    ...each(['bibliomixed', 'bibliomset'], () => `(${CITED} | firstname)* | (${CITED} | givenname)*`),
    ...each(['audiodata', 'videodata'], (name) => `${name}.info, multimediaparam+`),
    ...each(['contrib', 'remark'], () => 'all.inlines*'),
    ...each(
      ['constructorsynopsis', 'destructorsynopsis'],
      () => `modifier*, methodname?, ${METHOD_PARAMETERS}, exceptionname*`,
    ),
    address: `(_text | orgname | personname | pob | street | city | state | postcode | country | phone | fax | email | uri
      | otheraddr)*`,
    article: `article.info, ${MATTER}, toplevel.blocks.or.sections, ${MATTER}`,
    audioobject: 'audioobject.info, audiodata+',
    colophon: 'colophon.info, all.blocks*, simplesect+',
    extendedlink: '(arc | link | locator)+',
    funcprototype: `modifier*, funcdef, ${FUNCTION_PARAMETERS}, modifier*`,
    initializer: '(_text | markup.inlines | mathphrase)*',
    'group.methodparam': METHOD_PARAMETERS,
    methodsynopsis: `modifier*, (type | void)?, methodname, ${METHOD_PARAMETERS}, exceptionname*, modifier*`,
    multimediaparam: '@name, @value',
    'group.paramdef': '(paramdef | group.paramdef)+',
    part: 'part.info, partintro?, topic*',
    personname: `(givenname | ${NAME_PARTS})+`,
    procedure: 'procedure.info, all.blocks*, step+, result',
    production: 'lhs, rhs+, constraint*',
    reference: 'reference.info, partintro?',
    result: 'all.blocks+',
    section: withNavigation('section', 'recursive.blocks.or.sections?'),
    step: 'step.info, (all.blocks+ | (all.blocks*, (substeps | stepalternatives), all.blocks*)), result',
    tag: '(_text | tag)*',
    task: 'task.info, tasksummary?, taskprerequisites?, procedure+, example*, taskrelated?',
    topic: '_info.title.req, component.contentmodel',
    videoobject: 'videoobject.info, videodata+',
  },
};

// Two things here are not in the standard, and are let pass: legalsection, which our reader knows, and type on section.
const V5_2: Additions = {
  alternatives: {
    ...each(
      SECTS.map((name) => `${name}.sections`),
      () => 'refentry+',
    ),
    start: 'formalgroup | info',
    _any: 'html:*',
    'admonition.blocks': 'danger',
    'nopara.blocks': 'formalgroup',
    'info.elements': 'meta | legalsection',
    'publishing.inlines': 'revnumber',
    'programming.inlines': TYPE_NAMES.replaceAll(' ', '|'),
    'synopsis.blocks': NEW_SYNOPSES.replaceAll(' ', '|'),
    'article.class.attribute': other('class'),
    'citetitle.pubwork.attribute': '@pubwork=other, @otherpubwork=#NMTOKEN?',
    section: 'legalsection',
  },
  everywhere: `@* | ${TRANSCLUSION}`,
  attributes: {
    [`section legalsection ${SECTS.join(' ')}`]: `@class=legal | ${other('class')}`,
    [`${NEW_SYNOPSES} classsynopsis cmdsynopsis constructorsynopsis destructorsynopsis fieldsynopsis funcsynopsis
      methodsynopsis`]: '@packageref',
    [NEW_SYNOPSES]: '@language',
    'biblioentry bibliomixed': 'citetitle.pubwork.attribute',
    'cals.table cals.informaltable html.table html.informaltable': '@type',
    'equation informalequation example informalexample figure informalfigure procedure section': '@type',
    'enumsynopsis unionsynopsis': '@ordered=0/1',
    formalgroup: '@fgstyle | @floatstyle | pgwide.attribute',
    legalsection: '@label | @status',
    meta: '@name',
    type: '@class=intersection/union',
  },
  content: {
    ...each(TYPE_NAMES.split(' '), () => '_text'),
    ...each(['constructorsynopsis', 'destructorsynopsis'], () =>
      synopsis(`modifier*, methodname?, (${METHOD_PARAMETERS} | void?), modifier*, exceptionname*`),
    ),
    abstract: 'abstract.info, all.blocks+',
    classsynopsis: `_info.title.forbidden, classsynopsisinfo*, templatename*, oo.inlines+, (classsynopsisinfo
      | constructorsynopsis | destructorsynopsis | fieldsynopsis | methodsynopsis | ooexception | template)*`,
    danger: 'admonition.contentmodel',
    enumitem: 'enumidentifier, enumvalue*, enumitemdescription?',
    enumitemdescription: 'all.inlines*',
    enumsynopsis: synopsis(`${QUALIFIERS}, (enumname, modifier*)?, enumitem+`),
    fieldsynopsis: synopsis('modifier*, (templatename | type)*, varname, modifier*, initializer?'),
    formalgroup: '_info.title.onlyreq, (equation+ | example+ | figure+ | table+)',
    funcdef: '(_text | function | templatename | type | void)*',
    'html:*': '(_any.attribute | text | _any)*',
    imagedata: 'imagedata.info, multimediaparam+',
    legalsection: '_info, recursive.blocks.or.sections?',
    listitem: '_info.title.forbidden, all.blocks+',
    macrodef: '(templatename | type)*, macroname',
    macroprototype: `modifier*, macrodef, ${FUNCTION_PARAMETERS}, modifier*`,
    macrosynopsis: synopsis(`${QUALIFIERS}, macroname, ${QUALIFIERS}, macroprototype+`),
    meta: '@content | (all.inlines | all.blocks | _any)*',
    methodparam: '(modifier | templatename | type)*, ((parameter, initializer?) | funcparams), modifier*',
    methodsynopsis: synopsis(`(modifier | templatename)*, (type | void)?, methodname, templatename*,
      (${METHOD_PARAMETERS} | void), (exceptionname | modifier | templatename)*`),
    ooclass: `${QUALIFIERS}, classname, modifier+`,
    ooexception: `${QUALIFIERS}, exceptionname, modifier+`,
    oointerface: `${QUALIFIERS}, interfacename, modifier+`,
    optional: '(_text | optional)*',
    packagesynopsis: synopsis('modifier*, package, modifier*, (synopsis.blocks | synopsisinfo)*'),
    paramdef: '(_text | funcparams | initializer | modifier | parameter | templatename | type)*',
    specializedtemplate: TYPE_WORDS,
    synopsisinfo: 'verbatim.attributes, verbatim.contentmodel',
    template: `(${TYPE_WORDS}, templatename, ${TYPE_WORDS}) | specializedtemplate`,
    type: '(_text | programming.inlines)*',
    typedefsynopsis: synopsis(`${QUALIFIERS}, typedefname, ${QUALIFIERS}`),
    union: 'type+',
    unionsynopsis: synopsis(`${QUALIFIERS}, unionname?, union, ${QUALIFIERS}`),
  },
};

/** What each version of DocBook allows that the one before it did not. The first is that of 5.1. */
export const ADDITIONS = [V5_1, V5_2];
