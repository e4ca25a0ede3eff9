/**
 * Every `data-*` attribute by which one stage speaks to a later one, under the name that `dataset` gives it. One that
 * several stages use stands with the first. test/lib/book/data-attributes.test.js holds the XSLT, the CSS and the
 * browser's script to this list.
 *
 * It is an enum so that the bundle has the strings in place, and so that a test of `attrs[DATA.id]` narrows its type.
 */
export enum DATA {
  // --- Any source ---
  // On the source that templates see, whatever its vocabulary.

  /** Stands for the author's file and line. The XSLT processors, below this wing, know it as `AT`. */
  at = 'data-at',
  /**
   * The element's number, such as `2.3`, for templates and cross-references. A Dokiel step has it too, and in the pages
   * a citation, a gap, and an `li` that continues an outer number.
   */
  number = 'data-number',
  /** The style that places an `area` on its picture, for templates. On a Dokiel `zone`, its id. */
  zone = 'data-zone',

  // --- DocBook ---
  // On the tidied DocBook, from the reader's passes. docs/customising.md promises `number` and `prefix` to stylesheets.

  /** What goes before the title, such as `Chapter 2. `, for templates and the contents. */
  prefix = 'data-prefix',
  /** What goes after the title, for templates. */
  suffix = 'data-suffix',
  /** Tells templates that the title's pattern leaves the title's own words out. */
  untitled = 'data-untitled',
  /** Tells templates that the title follows the object. */
  titleAfter = 'data-title-after',
  /** The series that the element is numbered in, for cross-references and the lists of titles. */
  kind = 'data-kind',
  /** On a `lot`: the `kind` that it lists, which templates turn into an `epub:type`. */
  lists = 'data-lists',
  /** A bibliography entry's label, for templates and citations. On a panel of a site, the name of its tab. */
  label = 'data-label',
  /** The language in which `f:label` words this element, where that is not the book's. */
  labels = 'data-labels',
  /** How templates put a date or a bare number, where that is not as written. */
  wording = 'data-wording',
  /** Tells templates that the items of this list have `before`. */
  joined = 'data-joined',
  /** The comma, "and" or "or" that templates put before an item. */
  before = 'data-before',
  /** The `type` that templates give an ordered list. */
  type = 'data-type',
  /** The `start` that templates give an ordered list. */
  start = 'data-start',
  /** The `style` that templates give a table, a column, a cell or a picture. */
  style = 'data-style',
  /** On an `entry` that templates make a header cell: its `scope`. */
  header = 'data-header',
  /** The URL of a picture or a film, for templates. On a panel of a site, that of the script which fills it. */
  src = 'data-src',
  /** How widely that file can be shown, for the pass that chooses a form of a media object. */
  quality = 'data-quality',
  /** A picture's alternative text, for templates. */
  alt = 'data-alt',
  /** The title that templates borrow when there is no `alt`. On a layer's section, the words that find its heading. */
  title = 'data-title',
  /** Tells templates that this `textobject` describes a picture that is shown. */
  description = 'data-description',
  /** Tells templates that this is the whole work, which has the title page. */
  whole = 'data-whole',

  // --- Layers ---
  // Between the DocBook reader and what runs a layer: `xsl/compat/`, `xsl/detours/` and the layer's ported paths.

  /** The name that the author gave a renamed element, for paths and `local-name()`. Empty on a link that we made. */
  was = 'data-was',
  /** Tells paths that this title stood in `info`. */
  lifted = 'data-lifted',
  /** Tells paths that the author did not write this `personname`. */
  made = 'data-made',
  /** The order of a name's parts, which picks the layer's `person.name.*` template. */
  order = 'data-order',
  /** Tells templates to pass over what is kept only for the layer to see. */
  unshown = 'data-unshown',
  /** The index of a part among those that one run renders, by which the reader finds its result. */
  part = 'data-part',
  /** The question that `xsl/detours/` is to answer about this element. */
  asked = 'data-asked',
  /** Its index among those asked, which the answer repeats. */
  turn = 'data-turn',
  /** From xsl/compat/headings.xsl, around the title itself, so that the reader can tell what stands beside it. */
  words = 'data-words',

  // --- Dokiel and Opale ---
  // On the items of Dokiel and Opale, once they are one tree.

  /** The id that templates give this use of an item. */
  id = 'data-id',
  /** The item's path, by which the glossary's templates list it once. */
  item = 'data-item',
  /** The word that a counted `id` was made from, which the reader passes on as `hdocStem`. */
  stem = 'data-stem',
  /** The `id` of the item that this refers to, for templates. */
  link = 'data-link',
  /** A choice's place once they are mixed, by which templates sort. */
  rank = 'data-rank',

  // --- Rich hdoc ---
  // Rich hdoc, from any reader or author. docs/hdoc.md defines these, and every later release must read them.

  /** On the root: the version of the rich form, for the hdoc reader and `validate`. */
  hdocVersion = 'data-hdoc-version',
  /** The kind of a section, block, span or link, for `xsl/hdoc/`. The 2014 grammar has only this one. */
  hdocType = 'data-hdoc-type',
  /** The label that `xsl/hdoc/` gives a box, in place of its type's. On an alternative, the name of its tab. */
  hdocLabel = 'data-hdoc-label',
  /** For splitting: `yes` on a section that always starts a page, and `no` on one that never should. */
  hdocSplit = 'data-hdoc-split',
  /** For splitting: the path of the page that a section starts. `.` on the first is the home page of a site. */
  hdocFile = 'data-hdoc-file',
  /** A section's shorter title, for the contents and for search. */
  hdocTitle = 'data-hdoc-title',
  /** `no` on a section that the contents leave out. */
  hdocToc = 'data-hdoc-toc',
  /** A section's keywords, for search and a page's head. */
  hdocKeywords = 'data-hdoc-keywords',
  /** Beside an id that the author did not write: the word that its lasting name is made from. Empty for the heading. */
  hdocStem = 'data-hdoc-stem',
  /** The id that the pages give an element, in place of the one that the content links to it by. */
  hdocId = 'data-hdoc-id',
  /** The id that an element has on its own page of a site, where other pages may have that one too. */
  hdocAnchor = 'data-hdoc-anchor',
  /** On what stands in a heading and is no part of its title, for the outline. */
  hdocAside = 'data-hdoc-aside',
  /** For the PDF: the properties of XSL-FO that an element has on paper, as a JSON object. */
  hdocLook = 'data-hdoc-look',
  /** For the PDF: `land` on a table or a figure that has landscape pages to itself. */
  hdocOrient = 'data-hdoc-orient',
  /** For the PDF: `yes` on a table or a figure that takes the whole width of the text area. */
  hdocWide = 'data-hdoc-wide',
  /** On a `div` that is all of a cell: `left` or `right`, the way that the theme and the PDF turn it. */
  hdocTurned = 'data-hdoc-turned',
  /** For the PDF: what a link says, where `{text}` is its own text and `{page}` the number of its target's page. */
  hdocPage = 'data-hdoc-page',
  /**
   * On a link that only web help can follow: `book:NAME#ID` for another document of the run, `page:TITLE(SECTION)` for
   * a man page that may be in one, or `url:` and an address that is kept as written.
   */
  hdocOutward = 'data-hdoc-outward',
  /** Says that a picture's `alt` is not the author's, for `validate` and an EPUB's claims of accessibility. */
  hdocAlt = 'data-hdoc-alt',
  /** The word of the stamp that the theme and the PDF put on a section or a title page. */
  draft = 'data-draft',
  /** An `IndexMark` as JSON, for the indexes of a site and a PDF. */
  index = 'data-index',
  /** The language that a listing is highlighted as. On a DocBook synopsis, the one that templates lay it out in. */
  language = 'data-language',
  /** How a listing's lines are numbered, in the pages and in man pages. */
  lines = 'data-lines',
  /** The kind of an exercise, for the site's script, which reads the next five too. */
  hdocQuiz = 'data-hdoc-quiz',
  /** A gap's right answers, as a JSON list. */
  hdocAccept = 'data-hdoc-accept',
  /** The answers that a gap offers, as a JSON list. */
  hdocOptions = 'data-hdoc-options',
  /** What a number, or the score that a feedback is for, must satisfy, as a JSON list. */
  hdocConditions = 'data-hdoc-conditions',
  /** The number of a label's target or place. */
  hdocAnswer = 'data-hdoc-answer',
  /** The outcome that an explanation is for. */
  hdocWhen = 'data-hdoc-when',

  // --- Pages ---
  // On the way to the pages, and in them. The PDF's passes read these and the rich ones, and add none of their own.

  /** On a link that names a web page or no file of the book: its address as written, which only a site can follow. */
  hdocAddress = 'data-hdoc-address',
  /** Tells the passes for links and media that this element's file could not be had, and that the author knows. */
  hdocMissing = 'data-hdoc-missing',
  /** On a section that has a title: its depth from 1, for splitting, the contents and headings. */
  level = 'data-level',
  /** Tells the contents and the writers that this `body` only goes on with the page before. */
  continued = 'data-continued',
  /** Tells the EPUB and the PDF that this title page says nothing but the metadata. */
  generated = 'data-generated',
  /** How many gaps a section has, which makes it an exercise for `xsl/hdoc/`. */
  blanks = 'data-blanks',
  /** On each section of a self-test: which of the book's it is, for the score. */
  test = 'data-test',
  /** The side that the theme and the PDF put a picture on. */
  align = 'data-align',
  /** Tells the theme that a layer chose this element's font. */
  font = 'data-font',

  // --- Site ---
  // In a site's pages. docs/webhelp.md promises `searchIgnore` to other tools.

  /** On `html`: the way to the site's root, for the script, the search index and the library. */
  root = 'data-root',
  /** On what search does not index. */
  searchIgnore = 'data-search-ignore',
  /** On `html`, from the script: `light` or `dark` as the reader chose, for the CSS. */
  theme = 'data-theme',
  /** On the search button, from the script: the shortcut that the CSS shows. */
  keys = 'data-keys',
  /** On the preview's script: the build that served the page, by which it tells a newer one. */
  build = 'data-build',

  // --- Man pages ---
  // On the way from a `refentry` to a man page.

  /** Tells `xsl/compat/` that this `refentry` is to be a man page. */
  page = 'data-page',
  /** The page's section, for a layer that names or writes its files. */
  section = 'data-section',
  /** The page's source, for the same. */
  roff = 'data-roff',
  /** The number of the endnote that a link calls, for `xsl/man/`. */
  endnote = 'data-endnote',
  /** On the first call of an endnote, from which `xsl/man/` lists it. */
  first = 'data-first',
}
