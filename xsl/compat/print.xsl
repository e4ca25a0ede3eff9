<?xml version="1.0" encoding="UTF-8"?>
<!-- What a print layer counts on from DocBook XSL's attribute sets, and the parameters that follow from others. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:f="urn:gulp-hdoc"
  exclude-result-prefixes="#all" expand-text="yes">

  <xsl:attribute-set name="verbatim.properties"><xsl:attribute name="linefeed-treatment">preserve</xsl:attribute></xsl:attribute-set>
  <xsl:attribute-set name="monospace.properties"><xsl:attribute name="font-family">monospace</xsl:attribute></xsl:attribute-set>
  <xsl:attribute-set name="monospace.verbatim.properties" use-attribute-sets="verbatim.properties monospace.properties"/>
  <xsl:attribute-set name="para.properties" use-attribute-sets="normal.para.spacing"/>

  <xsl:attribute-set name="f:title"><xsl:attribute name="font-weight">bold</xsl:attribute></xsl:attribute-set>
  <xsl:attribute-set name="admonition.title.properties" use-attribute-sets="f:title"/>
  <xsl:attribute-set name="formal.title.properties" use-attribute-sets="f:title"/>
  <xsl:attribute-set name="sidebar.title.properties" use-attribute-sets="f:title"/>

  <xsl:param name="body.font.size" select="$body.font.master || 'pt'"/>
  <xsl:param name="footnote.font.size" select="concat($body.font.master * 0.8, 'pt')" version="1.0"/>
  <xsl:param name="body.fontset" select="$body.font.family"/>
  <xsl:param name="title.fontset" select="$title.font.family"/>
</xsl:stylesheet>
