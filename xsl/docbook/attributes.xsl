<?xml version="1.0" encoding="UTF-8"?>
<!-- The attributes that carry over to the element that a template makes, and two helpers that most templates use. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:f="urn:gulp-hdoc"
  xmlns="http://www.w3.org/1999/xhtml"
  exclude-result-prefixes="#all" expand-text="yes">

  <xsl:template match="@*" priority="-1"/>

  <xsl:template match="@id | @lang | @dir | @data-at | @data-index | @data-lines | @colspan | @rowspan | @scope | @span
                       | @data-draft | @data-hdoc-look | @data-hdoc-outward | @data-hdoc-page
                       | @data-hdoc-split | @data-hdoc-file | @data-hdoc-toc | @data-hdoc-title | @data-hdoc-keywords">
    <xsl:copy/>
  </xsl:template>

  <xsl:template match="@role">
    <xsl:attribute name="class" select="local-name(..), ."/>
  </xsl:template>

  <!-- What names an alternative that has no title. -->
  <xsl:template match="@xreflabel | @os | @arch | @vendor | @condition | @language">
    <xsl:if test="(../@role, ../../@role) ! tokenize(.) = 'tabs'">
      <xsl:attribute name="data-hdoc-label" select="(../@xreflabel, ../@os, ../@arch, ../@vendor, ../@condition, ../@language)[1]"/>
    </xsl:if>
  </xsl:template>

  <xsl:template match="@data-style">
    <xsl:attribute name="style" select="."/>
  </xsl:template>

  <!-- Some nodes, with a separator between them. -->
  <xsl:template name="f:join">
    <xsl:param name="nodes" as="node()*" select="node()[self::* or normalize-space()]"/>
    <xsl:param name="with" as="xs:string" select="', '"/>
    <xsl:for-each select="$nodes">
      <xsl:if test="position() gt 1">{$with}</xsl:if>
      <xsl:apply-templates select="."/>
    </xsl:for-each>
  </xsl:template>

  <!-- A title, after the number and the word that go before it. -->
  <xsl:template name="f:title">
    <xsl:apply-templates select="@id, @lang"/>
    <xsl:if test="../@data-prefix">
      <span class="number">{../@data-prefix}</span>
    </xsl:if>
    <xsl:if test="not(../@data-untitled)"><xsl:apply-templates/></xsl:if>
    <xsl:value-of select="../@data-suffix"/>
  </xsl:template>
</xsl:stylesheet>
