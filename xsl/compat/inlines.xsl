<?xml version="1.0" encoding="UTF-8"?>
<!-- Text in a font. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:f="urn:gulp-hdoc"
  xmlns="http://www.w3.org/1999/xhtml"
  exclude-result-prefixes="#all" expand-text="yes">

  <xsl:param name="hdoc.is-print" select="0"/>

  <!-- The theme, a PDF and a man page add to a font by its class, so the one that the layer asks for is marked as its choice. -->
  <xsl:template name="f:in-font">
    <xsl:call-template name="f:classed"/>
    <xsl:if test="matches(local-name(), '^(command|userinput|gui.*)$')"><xsl:attribute name="data-font" select="'own'"/></xsl:if>
    <xsl:if test="$hdoc.is-print = 1 or ancestor::refentry/@data-page">
      <xsl:attribute name="class" select="'own-font', local-name(), @role"/>
    </xsl:if>
  </xsl:template>

  <xsl:template name="inline.charseq">
    <xsl:param name="content"><xsl:apply-templates/></xsl:param>
    <span><xsl:call-template name="f:in-font"/><xsl:copy-of select="$content"/></span>
  </xsl:template>

  <xsl:template name="inline.monoseq">
    <xsl:param name="content"><xsl:apply-templates/></xsl:param>
    <code><xsl:call-template name="f:in-font"/><xsl:copy-of select="$content"/></code>
  </xsl:template>

  <xsl:template name="inline.boldseq">
    <xsl:param name="content"><xsl:apply-templates/></xsl:param>
    <strong><xsl:call-template name="f:in-font"/><xsl:copy-of select="$content"/></strong>
  </xsl:template>

  <xsl:template name="inline.italicseq">
    <xsl:param name="content"><xsl:apply-templates/></xsl:param>
    <em><xsl:call-template name="f:in-font"/><xsl:copy-of select="$content"/></em>
  </xsl:template>

  <xsl:template name="inline.boldmonoseq">
    <xsl:param name="content"><xsl:apply-templates/></xsl:param>
    <strong><xsl:call-template name="f:in-font"/><code><xsl:copy-of select="$content"/></code></strong>
  </xsl:template>

  <xsl:template name="inline.italicmonoseq">
    <xsl:param name="content"><xsl:apply-templates/></xsl:param>
    <em><xsl:call-template name="f:in-font"/><code><xsl:copy-of select="$content"/></code></em>
  </xsl:template>

  <xsl:template name="inline.superscriptseq">
    <xsl:param name="content"><xsl:apply-templates/></xsl:param>
    <sup><xsl:call-template name="f:in-font"/><xsl:copy-of select="$content"/></sup>
  </xsl:template>

  <xsl:template name="inline.subscriptseq">
    <xsl:param name="content"><xsl:apply-templates/></xsl:param>
    <sub><xsl:call-template name="f:in-font"/><xsl:copy-of select="$content"/></sub>
  </xsl:template>

  <!-- These are from the stylesheets for man pages. -->
  <xsl:template name="bold">
    <xsl:param name="node" select="."/>
    <xsl:param name="context"/>
    <xsl:for-each select="$node"><strong><xsl:apply-templates select="if (self::* or node()) then node() else ."/></strong></xsl:for-each>
  </xsl:template>

  <xsl:template name="italic">
    <xsl:param name="node" select="."/>
    <xsl:param name="context"/>
    <xsl:for-each select="$node"><em><xsl:apply-templates select="if (self::* or node()) then node() else ."/></em></xsl:for-each>
  </xsl:template>

  <!-- Code takes no hyphens unless a man.hyphenate parameter allows them. -->
  <xsl:template name="suppress.hyphenation"/>
</xsl:stylesheet>
