import path from 'node:path';
import { folder } from './files.js';

export const STOCK = 'http://docbook.sourceforge.net/release/xsl/current';

/** An XSLT 1.0 module whose content starts on line 2. */
export const oldModule = (content) =>
  `<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:d="http://docbook.org/ns/docbook">\n${content}</xsl:stylesheet>`;

/** The path of a layer, whose content starts on line 3. */
export const layer = (content, href = `${STOCK}/html/chunk.xsl`, files = {}) =>
  path.join(folder({ 'my.xsl': oldModule(`<xsl:import href="${href}"/>\n${content}`), ...files }), 'my.xsl');
