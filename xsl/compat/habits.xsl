<?xml version="1.0" encoding="UTF-8"?>
<!-- What a layer counts on DocBook XSL to do with the elements that it passes on. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:f="urn:gulp-hdoc"
  xmlns="http://www.w3.org/1999/xhtml"
  exclude-result-prefixes="#all" expand-text="yes">

  <!-- A title and an info are shown by their parent's template, so they give nothing among its other children. -->
  <xsl:template match="title | subtitle | info">
    <xsl:param name="f:among-others" as="xs:boolean" select="false()"/>
    <xsl:if test="not($f:among-others)"><xsl:next-match/></xsl:if>
  </xsl:template>

  <!-- These titles are the exceptions. -->
  <xsl:variable name="f:self-titled" as="xs:string*" select="tokenize('refsect1 refsect2 refsect3 refsection glossdiv bibliodiv indexdiv')"/>

  <xsl:template match="title[local-name(..) = $f:self-titled]" priority="1">
    <h1><xsl:call-template name="f:title"/></h1>
  </xsl:template>

  <xsl:template match="title[local-name(..) = $f:self-titled]" mode="f:heading" priority="1">
    <xsl:apply-templates select="."/>
  </xsl:template>

  <xsl:template match="formalpara/title | step/title | qandadiv/title" priority="1">
    <b><xsl:call-template name="f:title"/>{'. '[current()/parent::formalpara][not(matches(current() || current()/../@data-suffix, '[.!?:]\s*$'))]}</b>
  </xsl:template>

  <xsl:template match="varlistentry/listitem"><xsl:apply-templates/></xsl:template>

  <!-- The footnotes of a table have moved to its end. -->
  <xsl:template match="table/footnote | informaltable/footnote">
    <xsl:if test="not(preceding-sibling::footnote)">
      <div class="footnotes"><xsl:apply-templates select="../footnote" mode="f:note"/></div>
    </xsl:if>
  </xsl:template>

  <!-- A ulink here is one that the layer has built. -->
  <xsl:template match="link[@url][not(node())] | ulink">
    <a class="link" href="{@url}"><xsl:apply-templates select="@*, node()"/>{@url[not(../node())]}</a>
  </xsl:template>
</xsl:stylesheet>
