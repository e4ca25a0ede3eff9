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
    <xsl:if test="preceding-sibling::*[1][self::h:table] and f:kind(..) = ('table', 'informaltable')"><table-joint/></xsl:if>
    <xsl:choose>
      <xsl:when test="not(h:thead | h:tbody | h:tfoot)"/>
      <xsl:when test="@key and not(@carries)">
        <running-table key="{@key}"><xsl:apply-templates select="*:with"/><xsl:call-template name="f:grid"/></running-table>
      </xsl:when>
      <xsl:when test="@class = 'entrytbl' and not(@look)"><table-in-cell><xsl:call-template name="f:grid"/></table-in-cell></xsl:when>
      <xsl:otherwise><xsl:call-template name="f:grid"/></xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <xsl:template name="f:grid">
    <data-table>
      <xsl:copy-of select="@data-at, @firm, @words, @least, @most, @rows, @shares, @share, @open, @look, h:thead/@repeat, @key[../@carries]"/>
      <xsl:apply-templates select="*:with[../@carries]"/>
      <xsl:for-each select="h:thead"><with name="head"><xsl:apply-templates select="h:tr/node()"/></with></xsl:for-each>
      <xsl:apply-templates select="(h:tbody, h:tfoot) ! h:tr/node()"/>
    </data-table>
  </xsl:template>

  <xsl:template match="h:div[@data-hdoc-turned]" priority="1">
    <turned-cell way="{@data-hdoc-turned}"><xsl:copy-of select="@length"/><xsl:apply-templates/></turned-cell>
  </xsl:template>

  <xsl:template match="h:td | h:th">
    <cell>
      <xsl:copy-of select="@colspan, @rowspan, @whole, @open, @background, @level"/>
      <xsl:if test="self::h:th"><xsl:attribute name="heading">yes</xsl:attribute></xsl:if>
      <xsl:apply-templates/>
    </cell>
  </xsl:template>
</xsl:stylesheet>
