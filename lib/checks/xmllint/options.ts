/** The options are named after xmllint's flags. */
export interface XmllintOptions {
  /** Validate against the document's DTD while it is read. */
  valid?: boolean;
  /** Validate against the document's DTD once its includes are in place. */
  postvalid?: boolean;
  /** Validate against this DTD: a path, or a URL or public id that a catalog knows. */
  dtdvalid?: string;
  /** Validate against the DTD that a catalog has under this public id. */
  dtdvalidfpi?: string;
  relaxng?: string;
  /** A W3C XML Schema. */
  schema?: string;
  xinclude?: boolean;
  /** As `xinclude`, and leave no marker nodes for `xpath` to count. */
  noxincludenode?: boolean;
  /** Put each entity's text in its place. */
  noent?: boolean;
  loaddtd?: boolean;
  /** Add the DTD's default attributes. */
  dtdattr?: boolean;
  dropdtd?: boolean;
  nocdata?: boolean;
  nsclean?: boolean;
  noblanks?: boolean;
  /** Turn faults of well-formedness into warnings, and keep what can be read. */
  recover?: boolean;
  format?: boolean;
  encode?: string;
  c14n?: boolean;
  /** Pass on what this XPath 1.0 expression gives, in place of the document. */
  xpath?: string;
  /** Print no warnings. */
  nowarning?: boolean;
  /** Print each file that is loaded. */
  'load-trace'?: boolean;
  /** Only check: pass nothing on. */
  noout?: boolean;
  /** XML catalogs, in place of `XML_CATALOG_FILES` or the system's. */
  catalogs?: string | string[];
  /** Ask no catalog at all. */
  nocatalogs?: boolean;
  /** Folders in which to look for a DTD, an entity or an include that is not where the document says. */
  path?: string | string[];
  /** More folders that the document may read from. */
  allow?: string | string[];
}
