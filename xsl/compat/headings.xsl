<?xml version="1.0" encoding="UTF-8"?>
<!-- Headings. What has data-words is the title itself, and what a layer puts beside it stays out of the contents. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:f="urn:gulp-hdoc"
  xmlns="http://www.w3.org/1999/xhtml"
  exclude-result-prefixes="#all" expand-text="yes">

  <xsl:template name="component.title">
    <xsl:param name="node" select="."/>
    <xsl:for-each select="$node[1]/title[1]"><h1><xsl:call-template name="f:title"/></h1></xsl:for-each>
  </xsl:template>

  <xsl:template name="division.title">
    <xsl:param name="node" select="."/>
    <xsl:for-each select="$node[1]/title[1]"><h1><xsl:call-template name="f:title"/></h1></xsl:for-each>
  </xsl:template>

  <xsl:template name="section.title">
    <xsl:for-each select="(self::title, title)[1]">
      <xsl:call-template name="section.heading">
        <xsl:with-param name="section" select=".."/>
        <xsl:with-param name="level"><xsl:call-template name="section.level"><xsl:with-param name="node" select=".."/></xsl:call-template></xsl:with-param>
        <xsl:with-param name="title"><span data-words=""><xsl:call-template name="f:title"/></span></xsl:with-param>
      </xsl:call-template>
    </xsl:for-each>
  </xsl:template>

  <xsl:template name="section.heading">
    <xsl:param name="title"/>
    <h1><xsl:copy-of select="$title"/></h1>
  </xsl:template>
</xsl:stylesheet>
