<?xml version="1.0" encoding="UTF-8"?>
<!-- The table of contents for EPUB 2 readers. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:f="urn:gulp-hdoc"
  xmlns="http://www.daisy.org/z3986/2005/ncx/"
  exclude-result-prefixes="#all" expand-text="yes">

  <xsl:mode name="f:ncx"/>

  <xsl:template match="navigation" mode="f:ncx">
    <ncx version="2005-1" xml:lang="{@lang}">
      <head>
        <meta name="dtb:uid" content="{@identifier}"/>
        <meta name="dtb:depth" content="{@depth}"/>
      </head>
      <docTitle><text>{@title}</text></docTitle>
      <navMap><xsl:apply-templates select="entry" mode="#current"/></navMap>
    </ncx>
  </xsl:template>

  <xsl:template match="entry" mode="f:ncx">
    <navPoint id="point-{@order}" playOrder="{@order}">
      <navLabel><text>{@title}</text></navLabel>
      <content src="{@href}"/>
      <xsl:apply-templates mode="#current"/>
    </navPoint>
  </xsl:template>
</xsl:stylesheet>
