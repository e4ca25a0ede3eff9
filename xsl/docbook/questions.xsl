<?xml version="1.0" encoding="UTF-8"?>
<!-- Sets of questions and answers. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:f="urn:gulp-hdoc"
  xmlns="http://www.w3.org/1999/xhtml"
  exclude-result-prefixes="#all" expand-text="yes">

  <xsl:template match="qandaset | qandadiv | qandaentry">
    <div class="{local-name()}"><xsl:apply-templates select="@*, node()"/></div>
  </xsl:template>

  <xsl:template match="qandaset/title | qandadiv/title">
    <h5 class="block-title"><xsl:call-template name="f:title"/></h5>
  </xsl:template>

  <xsl:template match="question | answer">
    <div class="qanda-{local-name()}">
      <xsl:apply-templates select="@id, @lang, @data-hdoc-look"/>
      <xsl:for-each select="@data-prefix"><b class="qanda-label">{.}</b></xsl:for-each>
      <xsl:apply-templates select="node()[not(self::label)]"/>
    </div>
  </xsl:template>
</xsl:stylesheet>
