<?xml version="1.0" encoding="UTF-8"?>
<!-- Figures, examples and equations, with or without a title. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:f="urn:gulp-hdoc"
  xmlns="http://www.w3.org/1999/xhtml"
  exclude-result-prefixes="#all" expand-text="yes">

  <xsl:mode name="f:caption"/>

  <xsl:template match="figure | example | equation | formalgroup | informalfigure | informalexample | informalequation">
    <figure class="{local-name()}">
      <xsl:apply-templates select="@*"/>
      <xsl:apply-templates select="title[1][not(../@data-title-after)]" mode="f:caption"/>
      <xsl:apply-templates select="node()[not(. is ../title[1])]"/>
      <xsl:apply-templates select="title[1][../@data-title-after]" mode="f:caption"/>
    </figure>
  </xsl:template>

  <xsl:template match="title | caption" mode="f:caption">
    <figcaption><xsl:call-template name="f:title"/></figcaption>
  </xsl:template>

  <xsl:template match="inlineequation | mathphrase">
    <span class="{local-name()}"><xsl:apply-templates select="@*, node()"/></span>
  </xsl:template>

  <!-- TeX is typeset later. An equation that is only an alt has nothing else to show. -->
  <xsl:template match="mathphrase[@role = ('tex', 'latex')] | alt[not(../*[not(self::alt or self::title)])][ends-with(local-name(..), 'equation')]"
    priority="1">
    <span class="{if (@role = ('tex', 'latex')) then 'formula' else 'mathphrase'}"><xsl:apply-templates select="@id, @data-at"/>{.}</span>
  </xsl:template>
</xsl:stylesheet>
