<?xml version="1.0" encoding="UTF-8"?>
<!-- What every module uses. An element of the result calls the Typst function of its name. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:f="urn:gulp-hdoc"
  xmlns:h="http://www.w3.org/1999/xhtml"
  xmlns="urn:gulp-hdoc:typst"
  exclude-result-prefixes="#all" expand-text="yes">

  <!-- Rules are tried by priority, so those for the commonest nodes have the highest priorities. -->
  <xsl:template match="text()" priority="9"><xsl:copy/></xsl:template>

  <!-- The passes have made these already. -->
  <xsl:template match="Q{urn:gulp-hdoc:typst}*" priority="8">
    <xsl:copy>
      <xsl:copy-of select="@*"/>
      <xsl:apply-templates/>
    </xsl:copy>
  </xsl:template>

  <xsl:template match="h:*" priority="-1">
    <xsl:apply-templates/>
  </xsl:template>

  <!-- An element's first class says what it is; any others are the author's roles. -->
  <xsl:function name="f:kind" as="xs:string">
    <xsl:param name="node" as="node()?"/>
    <xsl:sequence select="substring-before($node/@class || ' ', ' ')"/>
  </xsl:function>

  <!-- The content, in a call of each of some functions, the first outermost. -->
  <xsl:template name="f:within">
    <xsl:param name="functions" as="xs:string*"/>
    <xsl:choose>
      <xsl:when test="empty($functions)"><xsl:apply-templates/></xsl:when>
      <xsl:otherwise>
        <xsl:element name="{head($functions)}">
          <xsl:copy-of select="@data-at"/>
          <xsl:call-template name="f:within"><xsl:with-param name="functions" select="tail($functions)"/></xsl:call-template>
        </xsl:element>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:template>
</xsl:stylesheet>
