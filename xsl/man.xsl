<?xml version="1.0" encoding="UTF-8"?>
<!-- A refentry, as XHTML, to the parts of a man page. Import it as gulp-hdoc:man. docs/customising.md lists the parts. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  exclude-result-prefixes="#all" expand-text="yes">

  <xsl:include href="common/labels.xsl"/>
  <xsl:include href="man/parameters.xsl"/>
  <xsl:include href="man/sections.xsl"/>
  <xsl:include href="man/blocks.xsl"/>
  <xsl:include href="man/lists.xsl"/>
  <xsl:include href="man/tables.xsl"/>
  <xsl:include href="man/synopses.xsl"/>
  <xsl:include href="man/inlines.xsl"/>
  <xsl:include href="man/formulas.xsl"/>
</xsl:stylesheet>
