<?xml version="1.0" encoding="UTF-8"?>
<!-- The frame of every web help page, from a description of the site. Import it as gulp-hdoc:webhelp. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  exclude-result-prefixes="#all" expand-text="yes">

  <xsl:include href="common/labels.xsl"/>
  <xsl:include href="webhelp/page.xsl"/>
  <xsl:include href="webhelp/header.xsl"/>
  <xsl:include href="webhelp/pane.xsl"/>
</xsl:stylesheet>
