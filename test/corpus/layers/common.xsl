<?xml version="1.0"?>
<!DOCTYPE xsl:stylesheet [<!ENTITY office "Harbour Office">]>
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:param name="office">&office;</xsl:param>
  <xsl:param name="generate.toc">book nop</xsl:param>
  <xsl:param name="section.autolabel" select="0"/>

  <xsl:template match="acronym">
    <xsl:call-template name="string.upper"><xsl:with-param name="string" select="."/></xsl:call-template>
  </xsl:template>

  <xsl:template match="filename">‹<xsl:apply-imports/>›</xsl:template>

  <xsl:template match="para[@role = 'internal']"/>

  <xsl:template match="sidebar">
    <div class="sidebar"><h4>On the side: <xsl:value-of select="title"/></h4><xsl:apply-templates select="*[not(self::title)]"/></div>
  </xsl:template>
</xsl:stylesheet>
