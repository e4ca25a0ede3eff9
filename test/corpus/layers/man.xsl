<?xml version="1.0"?>
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:d="http://docbook.org/ns/docbook"
  xmlns:xlink="http://www.w3.org/1999/xlink">
  <xsl:import href="/usr/share/xml/docbook/stylesheet/docbook-xsl-ns/manpages/docbook.xsl"/>

  <xsl:param name="datadir" select="'/usr/share'"/>
  <xsl:param name="man.authors.section.enabled" select="1 = 0"/>
  <xsl:param name="man.endnotes.list.enabled">0</xsl:param>
  <xsl:param name="man.endnotes.are.numbered">0</xsl:param>
  <xsl:param name="man.string.subst.map.local.pre">
    <ss:substitution xmlns:ss="http://docbook.sf.net/xmlns/string.subst/1.0" oldstring="%datadir%" newstring="{$datadir}"/>
  </xsl:param>

  <xsl:template match="d:literal">
    <xsl:if test="$man.hyphenate.computer.inlines = 0"><xsl:call-template name="suppress.hyphenation"/></xsl:if>
    <xsl:text>"</xsl:text><xsl:call-template name="inline.monoseq"/><xsl:text>"</xsl:text>
  </xsl:template>

  <xsl:template name="make.adjusted.man.filename">
    <xsl:param name="name"/>
    <xsl:param name="section"/>
    <xsl:value-of select="concat($name, '.', $section)"/>
  </xsl:template>

  <xsl:template name="write.man.file">
    <xsl:param name="name"/>
    <xsl:param name="section"/>
    <xsl:param name="content"/>
    <xsl:call-template name="write.text.chunk">
      <xsl:with-param name="filename" select="concat('sea-', $name, '.', $section)"/>
      <xsl:with-param name="content" select="$content"/>
    </xsl:call-template>
  </xsl:template>

  <xsl:template name="write.stubs"/>

  <xsl:template match="d:acronym">
    <xsl:call-template name="string.upper"><xsl:with-param name="string" select="."/></xsl:call-template>
  </xsl:template>

  <xsl:template match="d:para[@role = 'internal']"/>

  <xsl:template match="d:email">
    <xsl:text>(</xsl:text>
    <xsl:call-template name="italic"><xsl:with-param name="node" select="."/><xsl:with-param name="context" select="."/></xsl:call-template>
    <xsl:text>)</xsl:text>
  </xsl:template>

  <xsl:template match="d:link[@xlink:href]"><xsl:apply-templates/> at <xsl:value-of select="@xlink:href"/></xsl:template>

  <xsl:template match="d:phrase[@role = 'about']">
    <xsl:for-each select="ancestor::d:refentry">
      <xsl:value-of select="concat(@xml:id, ' by ', d:info/d:author/d:personname/d:surname, ', of ', /*/d:info/d:title, ', section ')"/>
      <xsl:call-template name="get.refentry.section"/>
    </xsl:for-each>
  </xsl:template>

  <xsl:template match="d:refentry" mode="xref-to">
    <xsl:call-template name="bold">
      <xsl:with-param name="node" select="d:refmeta/d:refentrytitle"/>
      <xsl:with-param name="context" select="."/>
    </xsl:call-template>
    <xsl:value-of select="concat(' in section ', d:refmeta/d:manvolnum)"/>
  </xsl:template>
</xsl:stylesheet>
