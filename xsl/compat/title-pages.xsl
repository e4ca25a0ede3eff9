<?xml version="1.0" encoding="UTF-8"?>
<!-- Sends what a title page or a section's head shows through titlepage.mode. A man page has neither. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:f="urn:gulp-hdoc"
  xmlns="http://www.w3.org/1999/xhtml"
  exclude-result-prefixes="#all" expand-text="yes">

  <xsl:template match="*[not(ancestor::refentry/@data-page or parent::refentry or parent::refnamediv or parent::refsynopsisdiv)]" mode="f:info f:heading">
    <xsl:param name="f:is-back" as="xs:boolean" select="false()"/>
    <xsl:choose>
      <xsl:when test="$f:is-back"><xsl:next-match/></xsl:when>
      <xsl:otherwise><xsl:apply-templates select="." mode="f:recto"/></xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <!-- lib/readers/docbook/layer/title-pages.ts adds a rule here for each kind of title page that has a mode of its own. -->
  <xsl:template match="*" mode="f:recto" priority="-1"><xsl:apply-templates select="." mode="titlepage.mode"/></xsl:template>

  <xsl:function name="f:owner" as="xs:string">
    <xsl:param name="node" as="element()"/>
    <xsl:sequence select="local-name(($node/ancestor::info[1], $node)[1]/..)"/>
  </xsl:function>

  <xsl:template match="*" mode="titlepage.mode" priority="-1"><xsl:apply-templates select="."/></xsl:template>

  <xsl:template match="title | subtitle" mode="titlepage.mode" priority="1">
    <xsl:apply-templates select="." mode="f:heading"><xsl:with-param name="f:is-back" select="true()"/></xsl:apply-templates>
  </xsl:template>

  <xsl:template mode="titlepage.mode"
    match="info/* | authorgroup/* | *[parent::author or parent::editor or parent::othercredit][not(self::personname or self::orgname)]">
    <xsl:apply-templates select="." mode="f:info"><xsl:with-param name="f:is-back" select="true()"/></xsl:apply-templates>
  </xsl:template>
</xsl:stylesheet>
