<?xml version="1.0" encoding="UTF-8"?>
<!-- XHTML to calls of the Typst template. Import it as gulp-hdoc:pdf. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  exclude-result-prefixes="#all" expand-text="yes">

  <xsl:include href="common/labels.xsl"/>
  <xsl:include href="pdf/calls.xsl"/>
  <xsl:include href="pdf/sections.xsl"/>
  <xsl:include href="pdf/blocks.xsl"/>
  <xsl:include href="pdf/lists.xsl"/>
  <xsl:include href="pdf/tables.xsl"/>
  <xsl:include href="pdf/inlines.xsl"/>
  <xsl:include href="pdf/formulas.xsl"/>
</xsl:stylesheet>
