<?xml version="1.0" encoding="UTF-8"?>
<!-- Asks a layer for the attributes of each element. lib/readers/docbook/layer-runs/markup.ts adds those of f:dressed to what is in it. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:f="urn:gulp-hdoc"
  exclude-result-prefixes="#all" expand-text="yes">

  <xsl:template match="*" mode="f:dress"
    f:for="class.value class.attribute generate.class.attribute common.html.attributes locale.html.attributes
           html.title.attribute generate.html.title html.lang.attribute generate.html.lang">
    <xsl:variable name="made" as="element()"><made><xsl:call-template name="common.html.attributes"/></made></xsl:variable>
    <xsl:copy-of select="$made/@*[not(name() = 'class' or name() = current()/(@lang, @dir)/name())]"/>
    <xsl:if test="normalize-space($made/@class) and $made/@class != f:written-name(.)">
      <xsl:attribute name="class" select="distinct-values((local-name(), tokenize(@role), tokenize($made/@class)))"/>
    </xsl:if>
  </xsl:template>

  <xsl:template match="*[not(namespace-uri())]" priority="-0.75">
    <xsl:variable name="attributes" as="attribute()*"><xsl:apply-templates select="." mode="f:dress"/></xsl:variable>
    <xsl:choose>
      <xsl:when test="$attributes">
        <xsl:where-populated><f:dressed><xsl:copy-of select="$attributes"/><xsl:next-match/></f:dressed></xsl:where-populated>
      </xsl:when>
      <xsl:otherwise><xsl:next-match/></xsl:otherwise>
    </xsl:choose>
  </xsl:template>
</xsl:stylesheet>
