<?xml version="1.0" encoding="UTF-8"?>
<!-- hdoc to XHTML. Import it as gulp-hdoc:hdoc. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  exclude-result-prefixes="#all" expand-text="yes">

  <xsl:include href="common/labels.xsl"/>
  <xsl:include href="hdoc/elements.xsl"/>
  <xsl:include href="hdoc/sections.xsl"/>
  <xsl:include href="hdoc/blocks.xsl"/>
  <xsl:include href="hdoc/inlines.xsl"/>
  <xsl:include href="hdoc/quizzes.xsl"/>
  <xsl:include href="hdoc/bibliography.xsl"/>
</xsl:stylesheet>
