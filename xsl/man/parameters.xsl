<?xml version="1.0" encoding="UTF-8"?>
<!-- The parameters that templates read. Their defaults are in lib/readers/docbook/parameters/man.ts. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  exclude-result-prefixes="#all" expand-text="yes">

  <xsl:param name="man.endnotes.list.heading"/>
  <xsl:param name="man.font.funcprototype"/>
  <xsl:param name="man.font.funcsynopsisinfo"/>
  <xsl:param name="man.font.links"/>
  <xsl:param name="man.font.table.title"/>
</xsl:stylesheet>
