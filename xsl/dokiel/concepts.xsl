<?xml version="1.0" encoding="UTF-8"?>
<!-- A concept's definition and description. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:f="urn:gulp-hdoc"
  xmlns:sp="http://www.utc.fr/ics/scenari/v3/primitive"
  xmlns:dk="kelis.fr:dokiel"
  xmlns="http://www.w3.org/1999/xhtml"
  exclude-result-prefixes="#all" expand-text="yes">

  <xsl:template match="dk:definition">
    <div data-hdoc-type="definition">
      <xsl:for-each select="@data-id"><xsl:attribute name="id" select="."/></xsl:for-each>
      <h6><xsl:apply-templates select="f:title(.)" mode="f:line"/></h6>
      <xsl:call-template name="f:rest"/>
    </div>
  </xsl:template>

  <xsl:template match="sp:syn">
    <p><em>{f:label('synonym')}{f:label('colon')}</em><xsl:apply-templates select="." mode="f:line"/></p>
  </xsl:template>

  <xsl:template match="dk:concept/sp:desc">
    <xsl:call-template name="f:section">
      <xsl:with-param name="heading" select="f:label('description')"/>
      <xsl:with-param name="attributes" select="$f:minor"/>
    </xsl:call-template>
  </xsl:template>
</xsl:stylesheet>
