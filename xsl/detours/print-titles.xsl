<?xml version="1.0" encoding="UTF-8"?>
<!-- Puts a print layer's attribute sets around our sections and titles. Those of f:title-look are for the title of what is in it. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:f="urn:gulp-hdoc"
  exclude-result-prefixes="#all" expand-text="yes">

  <xsl:template f:for="component.title.properties"
    match="title[local-name(..) = tokenize('acknowledgements appendix article bibliography chapter colophon dedication glossary index preface')]" mode="f:heading" priority="0.2">
    <f:look xsl:use-attribute-sets="component.title.properties"><xsl:next-match/></f:look>
  </xsl:template>

  <xsl:template f:for="refentry.title.properties" match="refentry/title" mode="f:heading" priority="0.2">
    <f:look xsl:use-attribute-sets="refentry.title.properties"><xsl:next-match/></f:look>
  </xsl:template>

  <xsl:template f:for="section.title.properties" match="title[f:is-section(..)]" mode="f:heading" priority="0.2">
    <f:look xsl:use-attribute-sets="section.title.properties"><xsl:next-match/></f:look>
  </xsl:template>

  <xsl:template f:for="section.title.level1.properties" match="title[f:is-section(..)][f:level(..) = 1]" mode="f:heading" priority="0.1">
    <f:look xsl:use-attribute-sets="section.title.level1.properties"><xsl:next-match/></f:look>
  </xsl:template>

  <xsl:template f:for="section.title.level2.properties" match="title[f:is-section(..)][f:level(..) = 2]" mode="f:heading" priority="0.1">
    <f:look xsl:use-attribute-sets="section.title.level2.properties"><xsl:next-match/></f:look>
  </xsl:template>

  <xsl:template f:for="section.title.level3.properties" match="title[f:is-section(..)][f:level(..) = 3]" mode="f:heading" priority="0.1">
    <f:look xsl:use-attribute-sets="section.title.level3.properties"><xsl:next-match/></f:look>
  </xsl:template>

  <xsl:template f:for="section.title.level4.properties" match="title[f:is-section(..)][f:level(..) = 4]" mode="f:heading" priority="0.1">
    <f:look xsl:use-attribute-sets="section.title.level4.properties"><xsl:next-match/></f:look>
  </xsl:template>

  <xsl:template f:for="section.title.level5.properties" match="title[f:is-section(..)][f:level(..) = 5]" mode="f:heading" priority="0.1">
    <f:look xsl:use-attribute-sets="section.title.level5.properties"><xsl:next-match/></f:look>
  </xsl:template>

  <xsl:template f:for="section.title.level6.properties" match="title[f:is-section(..)][f:level(..) = 6]" mode="f:heading" priority="0.1">
    <f:look xsl:use-attribute-sets="section.title.level6.properties"><xsl:next-match/></f:look>
  </xsl:template>

  <xsl:template f:for="section.properties" match="*[f:is-section(.)]" priority="-0.8">
    <f:look xsl:use-attribute-sets="section.properties"><xsl:next-match/></f:look>
  </xsl:template>

  <xsl:template f:for="section.level1.properties" match="*[f:is-section(.)][f:level(.) = 1]" priority="-0.85">
    <f:look xsl:use-attribute-sets="section.level1.properties"><xsl:next-match/></f:look>
  </xsl:template>

  <xsl:template f:for="section.level2.properties" match="*[f:is-section(.)][f:level(.) = 2]" priority="-0.85">
    <f:look xsl:use-attribute-sets="section.level2.properties"><xsl:next-match/></f:look>
  </xsl:template>

  <xsl:template f:for="section.level3.properties" match="*[f:is-section(.)][f:level(.) = 3]" priority="-0.85">
    <f:look xsl:use-attribute-sets="section.level3.properties"><xsl:next-match/></f:look>
  </xsl:template>

  <xsl:template f:for="section.level4.properties" match="*[f:is-section(.)][f:level(.) = 4]" priority="-0.85">
    <f:look xsl:use-attribute-sets="section.level4.properties"><xsl:next-match/></f:look>
  </xsl:template>

  <xsl:template f:for="section.level5.properties" match="*[f:is-section(.)][f:level(.) = 5]" priority="-0.85">
    <f:look xsl:use-attribute-sets="section.level5.properties"><xsl:next-match/></f:look>
  </xsl:template>

  <xsl:template f:for="section.level6.properties" match="*[f:is-section(.)][f:level(.) = 6]" priority="-0.85">
    <f:look xsl:use-attribute-sets="section.level6.properties"><xsl:next-match/></f:look>
  </xsl:template>

  <xsl:template f:for="formal.title.properties"
    match="figure | example | equation | table | procedure | itemizedlist | orderedlist | variablelist" priority="-0.9">
    <f:title-look xsl:use-attribute-sets="formal.title.properties"><xsl:next-match/></f:title-look>
  </xsl:template>

  <xsl:template f:for="admonition.title.properties" match="note | tip | important | caution | warning | danger" priority="-0.9">
    <f:title-look xsl:use-attribute-sets="admonition.title.properties"><xsl:next-match/></f:title-look>
  </xsl:template>

  <xsl:template f:for="sidebar.title.properties" match="sidebar" priority="-0.9">
    <f:title-look xsl:use-attribute-sets="sidebar.title.properties"><xsl:next-match/></f:title-look>
  </xsl:template>

  <xsl:template f:for="abstract.title.properties" match="abstract" priority="-0.9">
    <f:title-look xsl:use-attribute-sets="abstract.title.properties"><xsl:next-match/></f:title-look>
  </xsl:template>
</xsl:stylesheet>
