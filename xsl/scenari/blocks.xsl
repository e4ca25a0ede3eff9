<?xml version="1.0" encoding="UTF-8"?>
<!-- Blocks and listings. Each reader says in $f:block-types which hdoc type is nearest to a slot. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:f="urn:gulp-hdoc"
  xmlns:sc="http://www.utc.fr/ics/scenari/v3/core"
  xmlns:dk="kelis.fr:dokiel"
  xmlns:op="utc.fr:ics/opale3"
  xmlns="http://www.w3.org/1999/xhtml"
  exclude-result-prefixes="#all" expand-text="yes">

  <!-- `label` stands in the place of the type's own. -->
  <xsl:template name="f:block">
    <xsl:param name="title" as="item()*"><xsl:apply-templates select="f:title(.)" mode="f:line"/></xsl:param>
    <xsl:param name="label" as="xs:string?"/>
    <xsl:variable name="type" as="xs:string?" select="$f:block-types(local-name())"/>
    <div>
      <xsl:for-each select="$type"><xsl:attribute name="data-hdoc-type" select="."/></xsl:for-each>
      <xsl:for-each select="$label[$type]"><xsl:attribute name="data-hdoc-label" select="."/></xsl:for-each>
      <xsl:choose>
        <xsl:when test="$label and not($type)">
          <xsl:attribute name="class" select="'block', local-name()"/>
          <p class="block-title"><span class="label">{$label}</span><xsl:text> </xsl:text><xsl:sequence select="$title"/></p>
        </xsl:when>
        <xsl:otherwise><xsl:where-populated><h6><xsl:sequence select="$title"/></h6></xsl:where-populated></xsl:otherwise>
      </xsl:choose>
      <xsl:call-template name="f:rest"/>
    </div>
  </xsl:template>

  <xsl:template match="sc:code">
    <pre>
      <xsl:for-each select="@mimeType[not(ends-with(., '/plain'))]">
        <xsl:attribute name="data-language" select="replace(., '^.*/(x-)?|src$', '')"/>
      </xsl:for-each>
      <span data-hdoc-type="syntax">{.}</span>
    </pre>
  </xsl:template>

  <xsl:template match="dk:code | op:code">
    <xsl:for-each select="@data-id"><span id="{.}"/></xsl:for-each>
    <xsl:for-each select="f:title(.)"><p class="block-title"><xsl:apply-templates select="." mode="f:line"/></p></xsl:for-each>
    <xsl:call-template name="f:rest"/>
  </xsl:template>
</xsl:stylesheet>
