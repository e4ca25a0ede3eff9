<?xml version="1.0" encoding="UTF-8"?>
<!-- The package document: metadata, manifest, spine and guide. -->
<xsl:stylesheet version="3.0" xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:dc="http://purl.org/dc/elements/1.1/"
  xmlns="http://www.idpf.org/2007/opf"
  exclude-result-prefixes="#all" expand-text="yes">

  <xsl:template match="publication">
    <package version="3.0" unique-identifier="identifier" xml:lang="{@lang}">
      <xsl:copy-of select="@dir"/>
      <xsl:apply-templates/>
    </package>
  </xsl:template>

  <xsl:template match="metadata">
    <metadata>
      <xsl:apply-templates/>
      <dc:language>{../@lang}</dc:language>
      <xsl:for-each select="../manifest/item[@properties = 'cover-image']">
        <meta name="cover" content="{@id}"/>
      </xsl:for-each>
    </metadata>
  </xsl:template>

  <xsl:template match="identifier">
    <dc:identifier id="identifier">{.}</dc:identifier>
  </xsl:template>

  <xsl:template match="title | subtitle">
    <dc:title id="{local-name()}">{.}</dc:title>
    <meta refines="#{local-name()}" property="title-type">{if (self::title) then 'main' else 'subtitle'}</meta>
  </xsl:template>

  <xsl:template match="author | creator | contributor">
    <xsl:variable name="id" as="xs:string" select="local-name() || '-' || count(preceding-sibling::*[local-name() = local-name(current())]) + 1"/>
    <xsl:element name="dc:{if (self::author) then 'creator' else local-name()}">
      <xsl:attribute name="id" select="$id"/>
      <xsl:value-of select="."/>
    </xsl:element>
    <meta refines="#{$id}" property="role" scheme="marc:relators">{(@role, 'aut')[1]}</meta>
  </xsl:template>

  <xsl:template match="description | subject | rights | date | publisher">
    <xsl:element name="dc:{local-name()}">{.}</xsl:element>
  </xsl:template>

  <xsl:template match="modified">
    <meta property="dcterms:modified">{.}</meta>
  </xsl:template>

  <xsl:template match="version">
    <meta property="schema:version">{.}</meta>
  </xsl:template>

  <xsl:template match="accessibility">
    <meta property="schema:{@property}"><xsl:copy-of select="@xml:lang"/>{.}</meta>
  </xsl:template>

  <xsl:template match="manifest | spine | item | itemref | guide | reference">
    <xsl:element name="{local-name()}">
      <xsl:copy-of select="@*"/>
      <xsl:if test="self::spine and ../@dir">
        <xsl:attribute name="page-progression-direction" select="../@dir"/>
      </xsl:if>
      <xsl:apply-templates/>
    </xsl:element>
  </xsl:template>
</xsl:stylesheet>
