<?xml version="1.0" encoding="UTF-8"?>
<!-- Sends headings and captions through a layer's templates for titles. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:f="urn:gulp-hdoc"
  exclude-result-prefixes="#all" expand-text="yes">

  <xsl:template f:for="title.markup object.title.markup" name="f:title">
    <xsl:apply-templates select="@id, @lang"/>
    <xsl:apply-templates select=".." mode="object.title.markup"><xsl:with-param name="allow-anchors" select="1"/></xsl:apply-templates>
  </xsl:template>
</xsl:stylesheet>
