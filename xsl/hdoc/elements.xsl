<?xml version="1.0" encoding="UTF-8"?>
<!-- Elements that mean in XHTML what they mean in hdoc. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:f="urn:gulp-hdoc"
  xmlns:h="http://www.utc.fr/ics/hdoc/xhtml"
  xmlns="http://www.w3.org/1999/xhtml"
  exclude-result-prefixes="#all" expand-text="yes">

  <xsl:template match="h:*" priority="-1">
    <xsl:element name="{local-name()}">
      <xsl:copy-of select="@*"/>
      <xsl:apply-templates/>
    </xsl:element>
  </xsl:template>

  <xsl:template match="*" priority="-2">
    <xsl:copy>
      <xsl:copy-of select="@*"/>
      <xsl:apply-templates/>
    </xsl:copy>
  </xsl:template>

  <!-- The element's own attributes, with more classes. -->
  <xsl:template name="f:attributes">
    <xsl:param name="class" as="xs:string*"/>
    <xsl:copy-of select="@*"/>
    <xsl:if test="exists($class)">
      <xsl:attribute name="class" select="$class, @class"/>
    </xsl:if>
  </xsl:template>
</xsl:stylesheet>
