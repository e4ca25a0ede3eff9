<?xml version="1.0" encoding="UTF-8"?>
<!-- Sends the label and the fields of an entry through a layer's templates for them. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:f="urn:gulp-hdoc"
  exclude-result-prefixes="#all" expand-text="yes">

  <xsl:template f:for="biblioentry.label" name="f:entry-label"><xsl:call-template name="biblioentry.label"/></xsl:template>

  <xsl:template f:for="bibliography.mode" match="biblioentry/* | biblioset/*" mode="f:field">
    <xsl:apply-templates select="." mode="bibliography.mode"/>
  </xsl:template>

  <xsl:template f:for="bibliomixed.mode" match="bibliomixed/* | bibliomset/*" mode="f:field">
    <xsl:apply-templates select="." mode="bibliomixed.mode"/>
  </xsl:template>
</xsl:stylesheet>
