<?xml version="1.0" encoding="UTF-8"?>
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns="http://www.w3.org/1999/xhtml">
  <xsl:import href="book.xsl"/>

  <xsl:template name="object.id">
    <xsl:param name="object" select="."/>
    <xsl:for-each select="$object">at-<xsl:value-of select="@id"/><xsl:if test="not(@id)"><xsl:number level="multiple" count="*"/></xsl:if></xsl:for-each>
  </xsl:template>

  <xsl:template name="body.attributes"><xsl:attribute name="class">harbour</xsl:attribute></xsl:template>

  <xsl:template name="inline.monoseq">
    <xsl:param name="content"><xsl:apply-templates/></xsl:param>
    <code>`<xsl:copy-of select="$content"/>`</code>
  </xsl:template>

  <xsl:template name="inline.italicmonoseq">
    <xsl:param name="content"><xsl:apply-templates/></xsl:param>
    <var>$<xsl:copy-of select="$content"/></var>
  </xsl:template>

  <xsl:template name="formal.object.heading">
    <p>[<xsl:apply-templates select="." mode="object.title.markup"/>]</p>
  </xsl:template>

  <xsl:template name="section.heading">
    <xsl:param name="level"/>
    <xsl:param name="title"/>
    <h3><xsl:copy-of select="$title"/> (<xsl:value-of select="$level"/>)</h3>
  </xsl:template>

  <xsl:template name="person.name.first-last">
    <xsl:param name="node" select="."/>
    <xsl:value-of select="concat(substring($node/firstname, 1, 1), '. ', $node/surname)"/>
  </xsl:template>
</xsl:stylesheet>
