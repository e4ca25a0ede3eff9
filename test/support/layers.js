import path from 'node:path';
import { epub } from './build.js';
import { book, chapter } from './documents.js';
import { folder } from './files.js';

export const STOCK = 'http://docbook.sourceforge.net/release/xsl/current';

/** An XSLT 1.0 module whose content starts on line 2. */
export const oldModule = (content) =>
  `<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:d="http://docbook.org/ns/docbook">\n${content}</xsl:stylesheet>`;

/** The path of a layer, whose content starts on line 3. */
export const layer = (content, href = `${STOCK}/html/chunk.xsl`, files = {}) =>
  path.join(folder({ 'my.xsl': oldModule(`<xsl:import href="${href}"/>\n${content}`), ...files }), 'my.xsl');

/** Messages as the line of the layer that each names, and its words. */
export const byLine = (messages) => messages.map((text) => text.replace(/^.*my\.xsl:?(\d*): \w+:/, '$1').trim());

/** The EPUB that a layer makes of the content of a chapter, or of a whole book. */
export async function layered(content, text, options = {}) {
  const source = text.startsWith('<book') ? text : book(chapter(text));
  const built = await epub(
    { 'doc.xml': source, ...options.files },
    { reader: { stylesheet: layer(content) }, ...options },
  );
  return { ...built, warnings: byLine(built.warnings), notices: byLine(built.notices) };
}

/** The part of a layer that gives some entries of a language. */
export const localised = (entries, lang = 'en') =>
  `<xsl:param name="local.l10n.xml" select="document('')"/><l:i18n xmlns:l="http://docbook.sourceforge.net/xmlns/l10n/1.0"><l:l10n language="${lang}">${entries}</l:l10n></l:i18n>`;
