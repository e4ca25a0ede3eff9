// What came after XPath 1.0 and is not in the interpreter. SaxonJS has it, so it is no fault even in a 1.0 stylesheet.

import { isString, tokensOf } from './tokens.js';

const FUNCTIONS = new Set(
  `accumulator-after accumulator-before adjust-date-to-timezone adjust-dateTime-to-timezone adjust-time-to-timezone analyze-string
  apply available-environment-variables available-system-properties avg base-uri codepoint-equal collation-key collection compare
  copy-of current-date current-dateTime current-merge-group current-merge-key current-output-uri current-time dateTime deep-equal
  default-collation default-language doc doc-available document-uri element-with-id encode-for-uri environment-variable error
  escape-html-uri exactly-one filter fold-left fold-right for-each for-each-pair format-date format-dateTime format-time
  function-arity function-lookup function-name has-children idref implicit-timezone in-scope-prefixes innermost iri-to-uri json-doc
  json-to-xml load-xquery-module namespace-uri-for-prefix nilled node-name normalize-unicode one-or-more outermost parse-ietf-date
  parse-xml parse-xml-fragment path QName random-number-generator remove resolve-QName resolve-uri round-half-to-even snapshot sort
  static-base-uri stream-available trace transform type-available unordered unparsed-entity-public-id unparsed-text
  unparsed-text-available unparsed-text-lines uri-collection xml-to-json zero-or-one`.split(/\s+/),
);
const FAMILIES = /^\{.*(w3\.org|saxonica)|^[a-z-]+-from-(date|dateTime|time|duration|QName)$/;
const SYNTAX = /\b(cast|castable|treat)\s+as\b|\bfunction\s*\(|\w#\d|\binstance\s+of\b|=>|\?/;

/** By its expanded name. */
export const isLaterFunction = (name: string): boolean => FUNCTIONS.has(name) || FAMILIES.test(name);

/** Whether a later version lets a function take more arguments. */
export const hasLaterForms = (name: string): boolean =>
  /^(contains|(starts|ends)-with|substring-(before|after)|round|sum|min|max|id|lang|index-of|distinct-values)$/.test(
    name,
  );

export const mayBeLaterSyntax = (expression: string): boolean =>
  SYNTAX.test(
    tokensOf(expression)
      .filter((token) => !isString(token))
      .join(''),
  );
