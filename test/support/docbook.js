export const NS = 'xmlns="http://docbook.org/ns/docbook" xmlns:xlink="http://www.w3.org/1999/xlink"';

/** An article whose content starts on line 1. */
export const article = (content, attributes = 'lang="en"') =>
  `<article ${attributes}><title>Tides</title>${content}</article>`;

export const catalog = (rules) => `<catalog xmlns="urn:oasis:names:tc:entity:xmlns:xml:catalog">${rules}</catalog>`;

export const refentry = (name, text = '', names = '') =>
  `<refentry lang="en"><refmeta><refentrytitle>${name}</refentrytitle><manvolnum>1</manvolnum></refmeta>
  <refnamediv><refname>${name}</refname>${names}<refpurpose>does ${name}</refpurpose></refnamediv>
  <refsect1><title>Use</title><para>${text}</para></refsect1></refentry>`;
