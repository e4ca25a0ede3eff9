<?xml version="1.0" encoding="UTF-8"?>
<!-- DocBook to the content of an hdoc. Import it as gulp-hdoc:docbook. docs/customising.md describes the tree that it reads. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns="http://www.w3.org/1999/xhtml"
  exclude-result-prefixes="#all" expand-text="yes">

  <xsl:include href="common/labels.xsl"/>
  <xsl:include href="docbook/parameters.xsl"/>
  <xsl:include href="docbook/attributes.xsl"/>
  <xsl:include href="docbook/sections.xsl"/>
  <xsl:include href="docbook/title-pages.xsl"/>
  <xsl:include href="docbook/credits.xsl"/>
  <xsl:include href="docbook/blocks.xsl"/>
  <xsl:include href="docbook/admonitions.xsl"/>
  <xsl:include href="docbook/lists.xsl"/>
  <xsl:include href="docbook/questions.xsl"/>
  <xsl:include href="docbook/formal.xsl"/>
  <xsl:include href="docbook/tables.xsl"/>
  <xsl:include href="docbook/verbatim.xsl"/>
  <xsl:include href="docbook/media.xsl"/>
  <xsl:include href="docbook/inlines.xsl"/>
  <xsl:include href="docbook/links.xsl"/>
  <xsl:include href="docbook/footnotes.xsl"/>
  <xsl:include href="docbook/refentry.xsl"/>
  <xsl:include href="docbook/command-synopses.xsl"/>
  <xsl:include href="docbook/function-synopses.xsl"/>
  <xsl:include href="docbook/declarations.xsl"/>
  <xsl:include href="docbook/class-synopses.xsl"/>
  <xsl:include href="docbook/member-synopses.xsl"/>
  <xsl:include href="docbook/grammars.xsl"/>
  <xsl:include href="docbook/glossary.xsl"/>
  <xsl:include href="docbook/bibliography.xsl"/>
  <xsl:include href="docbook/index.xsl"/>
  <xsl:include href="docbook/unhandled.xsl"/>

  <xsl:template match="/">
    <body><xsl:apply-templates select="*"/></body>
  </xsl:template>
</xsl:stylesheet>
