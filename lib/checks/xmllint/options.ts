import type { OptionsOf, OptionTable } from '../../book/publication/options.js';

export const XMLLINT_OPTIONS = {
  /** Validate against the document's DTD while it is read. */
  valid: { type: 'boolean' },
  /** Validate against the document's DTD once its includes are in place. */
  postvalid: { type: 'boolean' },
  /** Validate against this DTD: a path, or a URL or public id that a catalog knows. */
  dtdvalid: { type: 'file', help: 'The DTD to check DocBook against' },
  /** Validate against the DTD that a catalog has under this public id. */
  dtdvalidfpi: { type: 'string' },
  relaxng: { type: 'file', help: 'The RELAX NG schema to check DocBook against' },
  /** A W3C XML Schema. */
  schema: { type: 'file' },
  xinclude: { type: 'boolean' },
  /** As `xinclude`, and leave no marker nodes for `xpath` to count. */
  noxincludenode: { type: 'boolean' },
  /** Put each entity's text in its place. */
  noent: { type: 'boolean' },
  loaddtd: { type: 'boolean' },
  /** Add the DTD's default attributes. */
  dtdattr: { type: 'boolean' },
  dropdtd: { type: 'boolean' },
  nocdata: { type: 'boolean' },
  nsclean: { type: 'boolean' },
  noblanks: { type: 'boolean' },
  /** Turn faults of well-formedness into warnings, and keep what can be read. */
  recover: { type: 'boolean' },
  format: { type: 'boolean' },
  encode: { type: 'string' },
  c14n: { type: 'boolean' },
  /** Pass on what this XPath 1.0 expression gives, in place of the document. */
  xpath: { type: 'string' },
  /** Print no warnings. */
  nowarning: { type: 'boolean' },
  /** Print each file that is loaded. */
  'load-trace': { type: 'boolean' },
  /** Only check: pass nothing on. */
  noout: { type: 'boolean' },
  /** XML catalogs, in place of `XML_CATALOG_FILES` or the system's. */
  catalogs: { type: 'files' },
  /** Ask no catalog at all. */
  nocatalogs: { type: 'boolean' },
  /** Folders in which to look for a DTD, an entity or an include that is not where the document says. */
  path: { type: 'files' },
  /** More folders that the document may read from. */
  allow: { type: 'files' },
} as const satisfies OptionTable;

/** The options are named after xmllint's flags. */
export interface XmllintOptions extends OptionsOf<typeof XMLLINT_OPTIONS> {}

export interface RunOptions extends XmllintOptions {
  /** Read the included files, and put none in its place: libxml2 knows nothing of XInclude 1.1. */
  apart?: boolean;
}

const { dtdvalid, relaxng, schema, catalogs } = XMLLINT_OPTIONS;

/** Those of `validate`. */
export const GRAMMAR_OPTIONS = { dtdvalid, relaxng, schema, catalogs };

export interface GrammarOptions extends OptionsOf<typeof GRAMMAR_OPTIONS> {}
