<?xml version="1.0" encoding="UTF-8"?>
<!-- Sends notes, tips and warnings through a layer's templates for them. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:f="urn:gulp-hdoc"
  exclude-result-prefixes="#all" expand-text="yes">

  <xsl:template match="note | tip | important | caution | warning | danger">
    <xsl:choose>
      <xsl:when test="$admon.graphics = 1"><xsl:call-template name="graphical.admonition"/></xsl:when>
      <xsl:otherwise><xsl:call-template name="nongraphical.admonition"/></xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <xsl:template name="nongraphical.admonition"><xsl:call-template name="f:admonition"/></xsl:template>

  <xsl:template name="graphical.admonition"><xsl:call-template name="f:admonition"/></xsl:template>

  <xsl:template name="admon.graphic">
    <xsl:param name="node" select="."/>
    <xsl:text>{($admon.graphics.path[string()], 'images/')[1]}{local-name($node[1])}{$admon.graphics.extension}</xsl:text>
  </xsl:template>

  <xsl:template match="*" mode="admon.graphic.width">25</xsl:template>
</xsl:stylesheet>
