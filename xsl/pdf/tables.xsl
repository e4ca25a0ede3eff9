<?xml version="1.0" encoding="UTF-8"?>
<!-- Tables. lib/writers/pdf/passes/tables.ts has made each a full grid, and measured its columns. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:f="urn:gulp-hdoc"
  xmlns:h="http://www.w3.org/1999/xhtml"
  xmlns="urn:gulp-hdoc:typst"
  exclude-result-prefixes="#all" expand-text="yes">

  <xsl:template match="h:table">
    <xsl:apply-templates select="h:caption"/>
    <xsl:if test="h:thead | h:tbody | h:tfoot">
      <data-table>
        <xsl:copy-of select="@data-at, @least, @most, @rows, @shares, @share, @open, @look, h:thead/@repeat"/>
        <xsl:for-each select="h:thead"><with name="head"><xsl:apply-templates select="h:tr/node()"/></with></xsl:for-each>
        <xsl:apply-templates select="(h:tbody, h:tfoot) ! h:tr/node()"/>
      </data-table>
    </xsl:if>
  </xsl:template>

  <xsl:template match="h:td | h:th">
    <cell>
      <xsl:copy-of select="@colspan, @rowspan, @whole, @open, @background, @level"/>
      <xsl:if test="self::h:th"><xsl:attribute name="heading">yes</xsl:attribute></xsl:if>
      <xsl:apply-templates/>
    </cell>
  </xsl:template>
</xsl:stylesheet>
