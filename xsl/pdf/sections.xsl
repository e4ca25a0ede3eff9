<?xml version="1.0" encoding="UTF-8"?>
<!-- Headings, the title page, lists of titles and indexes. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:f="urn:gulp-hdoc"
  xmlns:h="http://www.w3.org/1999/xhtml"
  xmlns="urn:gulp-hdoc:typst"
  exclude-result-prefixes="#all" expand-text="yes">

  <xsl:template match="h:h1 | h:h2 | h:h3 | h:h4 | h:h5 | h:h6">
    <xsl:choose>
      <xsl:when test="@kind = 'letter'">
        <xsl:call-template name="f:tagged">
          <xsl:with-param name="title" as="element()"><index-letter><anchor id="{@target}"/><xsl:apply-templates/></index-letter></xsl:with-param>
        </xsl:call-template>
      </xsl:when>
      <xsl:when test="@kind">
        <section-title>
          <xsl:copy-of select="@data-at, @kind, @level, @depth, @number, @title, @opens, @mark, @chapter, @section, @look"/>
          <xsl:for-each select="@target"><xsl:attribute name="id" select="."/></xsl:for-each>
          <xsl:apply-templates/>
        </section-title>
      </xsl:when>
      <xsl:when test="self::h:h1 and ancestor::*:title-page"><book-title><xsl:apply-templates/></book-title></xsl:when>
      <xsl:when test="contains-token(@class, 'label')"><block-title><kind-label><xsl:apply-templates/></kind-label></block-title></xsl:when>
      <xsl:otherwise>
        <xsl:call-template name="f:tagged">
          <xsl:with-param name="title" as="element()"><minor-title><xsl:copy-of select="@data-at"/><xsl:apply-templates/></minor-title></xsl:with-param>
        </xsl:call-template>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <xsl:template name="f:tagged">
    <xsl:param name="title" as="element()"/>
    <xsl:choose>
      <xsl:when test="@level"><tagged-heading level="{@level}" title="{@title}"><xsl:sequence select="$title"/></tagged-heading></xsl:when>
      <xsl:otherwise><xsl:sequence select="$title"/></xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <xsl:template match="h:section[@role = 'doc-index']">
    <xsl:apply-templates select="h:header"/>
    <index>
      <xsl:apply-templates select="node()[not(self::h:header)]"/>
    </index>
  </xsl:template>

  <xsl:template match="h:div[@class = 'toc-entry'][h:a/@to]" priority="1">
    <title-entry>
      <xsl:copy-of select="h:a[@to][1]/@to"/>
      <xsl:apply-templates select="node() ! (if (self::h:a) then node() else .)"/>
    </title-entry>
  </xsl:template>
</xsl:stylesheet>
