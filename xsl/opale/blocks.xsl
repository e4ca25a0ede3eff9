<?xml version="1.0" encoding="UTF-8"?>
<!-- Blocks, each with its label and the hdoc type that UTC's own converter gave it. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:f="urn:gulp-hdoc"
  xmlns:sc="http://www.utc.fr/ics/scenari/v3/core"
  xmlns:sp="http://www.utc.fr/ics/scenari/v3/primitive"
  xmlns:op="utc.fr:ics/opale3"
  xmlns="http://www.w3.org/1999/xhtml"
  exclude-result-prefixes="#all" expand-text="yes">

  <xsl:variable name="f:block-types" as="map(*)" select="map {
    'def': 'definition', 'ex': 'example', 'rem': 'remark', 'adv': 'advice', 'warning': 'warning', 'comp': 'complement',
    'meth': 'advice', 'remind': 'complement', 'basic': 'emphasis' }"/>

  <xsl:template match="op:pb/sp:*" priority="1">
    <xsl:call-template name="f:block">
      <xsl:with-param name="label" select="map { 'meth': 'method', 'remind': 'reminder', 'syntax': 'syntax', 'legal': 'legal-text',
        'simul': 'simulation' }(local-name()) ! f:label(.)"/>
    </xsl:call-template>
  </xsl:template>

  <xsl:template match="sp:bkquote"><blockquote><xsl:apply-templates/></blockquote></xsl:template>

  <xsl:template match="op:listingTxt">
    <pre><span data-hdoc-type="syntax">{string-join(.//sc:para, '&#10;')}</span></pre>
  </xsl:template>
</xsl:stylesheet>
