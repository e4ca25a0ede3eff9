<?xml version="1.0" encoding="UTF-8"?>
<!-- The EPUB package document, from a description of the book. Import it as gulp-hdoc:package. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  exclude-result-prefixes="#all" expand-text="yes">

  <xsl:include href="common/labels.xsl"/>
  <xsl:include href="epub/package.xsl"/>
</xsl:stylesheet>
