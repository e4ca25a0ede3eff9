<?xml version="1.0" encoding="UTF-8"?>
<!-- Sends the heading of each section, component and part through the template that writes it in DocBook XSL. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:f="urn:gulp-hdoc"
  exclude-result-prefixes="#all" expand-text="yes">

  <xsl:template f:for="section.title section.heading" match="title[matches(local-name(..), '^(sect(ion|\d)|simplesect)$')]" mode="f:heading" priority="0.25">
    <xsl:call-template name="section.title"><xsl:with-param name="f:is-heading" select="true()" tunnel="yes"/></xsl:call-template>
  </xsl:template>

  <xsl:template f:for="component.title" mode="f:heading" priority="0.25"
    match="title[local-name(..) = tokenize('acknowledgements appendix article bibliography chapter colophon dedication glossary index preface setindex topic')]">
    <xsl:call-template name="component.title">
      <xsl:with-param name="node" select=".."/>
      <xsl:with-param name="f:is-heading" select="true()" tunnel="yes"/>
    </xsl:call-template>
  </xsl:template>

  <xsl:template f:for="division.title" match="part/title" mode="f:heading" priority="0.25">
    <xsl:call-template name="division.title">
      <xsl:with-param name="node" select=".."/>
      <xsl:with-param name="f:is-heading" select="true()" tunnel="yes"/>
    </xsl:call-template>
  </xsl:template>
</xsl:stylesheet>
