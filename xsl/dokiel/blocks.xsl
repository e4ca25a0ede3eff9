<?xml version="1.0" encoding="UTF-8"?>
<!-- Blocks, with the hdoc type that is nearest to each. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:f="urn:gulp-hdoc"
  xmlns:sp="http://www.utc.fr/ics/scenari/v3/primitive"
  xmlns="http://www.w3.org/1999/xhtml"
  exclude-result-prefixes="#all" expand-text="yes">

  <xsl:variable name="f:block-types" as="map(*)" select="map {
    'advice': 'advice', 'tip': 'advice', 'note': 'remark', 'example': 'example', 'complement': 'complement', 'warning': 'warning' }"/>

  <xsl:template match="sp:infobloc | sp:advice | sp:tip | sp:note | sp:example | sp:complement | sp:warning">
    <xsl:call-template name="f:block"/>
  </xsl:template>

  <xsl:template match="sp:agenda | sp:objectives">
    <xsl:call-template name="f:block"><xsl:with-param name="label" select="self::sp:objectives ! f:label('objectives')"/></xsl:call-template>
  </xsl:template>
</xsl:stylesheet>
