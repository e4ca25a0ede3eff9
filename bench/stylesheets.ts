import { write } from './measure.js';

const stylesheet = (version: string, href: string, body: string): string =>
  `<xsl:stylesheet version="${version}" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns="http://www.w3.org/1999/xhtml">
     <xsl:import href="${href}"/>
     <xsl:template match="application">${body}</xsl:template>
   </xsl:stylesheet>`;

/** The flags for a stylesheet of one template, and for the same as a layer on DocBook XSL. */
export const ONE_TEMPLATE = [
  '--stylesheet',
  write('own.xsl', stylesheet('3.0', 'gulp-hdoc:docbook', '<b><xsl:apply-templates select="@*, node()"/></b>')),
];
export const LAYER = [
  '--stylesheet',
  write('layer.xsl', stylesheet('1.0', 'docbook-xsl/html/chunk.xsl', '<xsl:call-template name="inline.boldseq"/>')),
];
