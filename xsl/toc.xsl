<?xml version="1.0" encoding="UTF-8"?>
<!-- The two navigation documents of an EPUB, from its tree of entries. Import it as gulp-hdoc:toc. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:f="urn:gulp-hdoc"
  exclude-result-prefixes="#all" expand-text="yes">

  <xsl:include href="common/labels.xsl"/>
  <xsl:include href="epub/nav.xsl"/>
  <xsl:include href="epub/ncx.xsl"/>

  <xsl:template match="/">
    <xsl:apply-templates/>
    <xsl:apply-templates mode="f:ncx"/>
  </xsl:template>
</xsl:stylesheet>
