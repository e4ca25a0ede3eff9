<?xml version="1.0"?>
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:import href="/usr/share/xml/docbook/stylesheet/docbook-xsl/html/chunk.xsl"/>
  <xsl:include href="common.xsl"/>

  <xsl:param name="use.id.as.filename">1</xsl:param>
  <xsl:param name="chunk.first.sections" select="1"/>
  <xsl:param name="chunk.section.depth" select="1"/>
  <xsl:param name="suppress.navigation" select="1"/>
  <xsl:param name="admon.textlabel" select="1"/>

  <xsl:template name="user.head.content">
    <meta name="release" content="{$release}"/>
  </xsl:template>

  <xsl:template name="user.header.navigation">
    <xsl:param name="node" select="."/>
    <xsl:param name="prev" select="/foo"/>
    <p>
      <xsl:for-each select="$node/ancestor::*">
        <a>
          <xsl:attribute name="href"><xsl:call-template name="href.target"/></xsl:attribute>
          <xsl:apply-templates select="." mode="title.markup"/>
        </a>
        <xsl:text> » </xsl:text>
      </xsl:for-each>
      <xsl:if test="count($prev) > 0">after <xsl:apply-templates select="$prev" mode="object.title.markup"/></xsl:if>
    </p>
  </xsl:template>

  <xsl:template name="user.header.content">
    <div class="banner"><xsl:value-of select="/book/bookinfo/title"/>, release <xsl:value-of select="$release"/></div>
  </xsl:template>

  <xsl:template name="user.footer.content">
    <p>Page <xsl:call-template name="object.id"/><xsl:value-of select="$html.ext"/> of <xsl:value-of select="$office"/></p>
  </xsl:template>

  <xsl:template name="user.footer.navigation">
    <xsl:param name="next" select="/foo"/>
    <xsl:if test="$next">
      <p><xsl:call-template name="gentext.nav.next"/>: <xsl:apply-templates select="$next" mode="title.markup"/></p>
    </xsl:if>
  </xsl:template>

  <xsl:template match="authorgroup" mode="book.titlepage.recto.mode"><p>By <xsl:call-template name="person.name.list"/></p></xsl:template>
  <xsl:template match="releaseinfo | copyright" mode="titlepage.mode"/>
  <xsl:template match="legalnotice" mode="titlepage.mode"><p>Notice: <xsl:value-of select="para"/></p></xsl:template>

  <xsl:template match="note"><aside>Note well, <xsl:value-of select="title"/>: <xsl:apply-templates/></aside></xsl:template>
  <xsl:template match="xref[@linkend = 'units']">the units</xsl:template>
</xsl:stylesheet>
