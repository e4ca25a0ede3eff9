<?xml version="1.0" encoding="UTF-8"?>
<!-- Blocks, with the hdoc type that is nearest to each. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:f="urn:gulp-hdoc"
  xmlns:sc="http://www.utc.fr/ics/scenari/v3/core"
  xmlns:sp="http://www.utc.fr/ics/scenari/v3/primitive"
  xmlns:dk="kelis.fr:dokiel"
  xmlns="http://www.w3.org/1999/xhtml"
  exclude-result-prefixes="#all" expand-text="yes">

  <xsl:variable name="f:block-types" as="map(*)" select="map {
    'advice': 'advice', 'tip': 'advice', 'note': 'remark', 'example': 'example', 'complement': 'complement', 'warning': 'warning' }"/>

  <xsl:template name="f:block" match="sp:infobloc | sp:advice | sp:tip | sp:note | sp:example | sp:complement | sp:warning">
    <xsl:param name="title" as="item()*"><xsl:apply-templates select="f:title(.)" mode="f:line"/></xsl:param>
    <div>
      <xsl:for-each select="$f:block-types(local-name())"><xsl:attribute name="data-hdoc-type" select="."/></xsl:for-each>
      <xsl:where-populated><h6><xsl:sequence select="$title"/></h6></xsl:where-populated>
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

  <xsl:template match="dk:code">
    <xsl:for-each select="@data-id"><span id="{.}"/></xsl:for-each>
    <xsl:for-each select="f:title(.)"><p class="block-title"><xsl:apply-templates select="." mode="f:line"/></p></xsl:for-each>
    <xsl:call-template name="f:rest"/>
  </xsl:template>
</xsl:stylesheet>
