<?xml version="1.0" encoding="UTF-8"?>
<!-- The parameters that templates read. Their defaults are in lib/readers/docbook/parameters/parameters.ts; a switch is 1 or 0. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  exclude-result-prefixes="#all" expand-text="yes">

  <xsl:param name="admon.graphics"/>
  <xsl:param name="admon.graphics.extension"/>
  <xsl:param name="admon.graphics.path"/>
  <xsl:param name="admon.style"/>
  <xsl:param name="admon.textlabel"/>
  <xsl:param name="biblioentry.item.separator"/>
  <xsl:param name="callout.graphics"/>
  <xsl:param name="callout.graphics.extension"/>
  <xsl:param name="callout.graphics.number.limit"/>
  <xsl:param name="callout.graphics.path"/>
  <xsl:param name="callout.unicode"/>
  <xsl:param name="callout.unicode.number.limit"/>
  <xsl:param name="callout.unicode.start.character"/>
  <xsl:param name="funcsynopsis.decoration"/>
  <xsl:param name="funcsynopsis.style"/>
  <xsl:param name="function.parens"/>
  <xsl:param name="highlight.source"/>
  <xsl:param name="make.single.year.ranges"/>
  <xsl:param name="make.year.ranges"/>
  <xsl:param name="menuchoice.menu.separator"/>
  <xsl:param name="menuchoice.separator"/>
  <xsl:param name="show.comments"/>
  <xsl:param name="ulink.target"/>
  <xsl:param name="variablelist.term.break.after"/>
  <xsl:param name="variablelist.term.separator"/>
</xsl:stylesheet>
