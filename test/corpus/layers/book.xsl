<?xml version="1.0"?>
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns="http://www.w3.org/1999/xhtml"
  xmlns:exsl="http://exslt.org/common" xmlns:str="http://exslt.org/strings" exclude-result-prefixes="exsl str">
  <xsl:import href="http://docbook.sourceforge.net/release/xsl/current/xhtml/docbook.xsl"/>
  <xsl:import href="common.xsl"/>

  <xsl:param name="section.autolabel">
    <xsl:choose>
      <xsl:when test="/processing-instruction('edition') = 'harbour'">1</xsl:when>
      <xsl:otherwise>0</xsl:otherwise>
    </xsl:choose>
  </xsl:param>
  <xsl:param name="section.label.includes.component.label" select="count(/book/chapter) > 1"/>
  <xsl:variable name="formal.title.placement" select="concat('figure ', 'after')"/>

  <xsl:param name="local.l10n.xml" select="document('')"/>
  <l:i18n xmlns:l="http://docbook.sourceforge.net/xmlns/l10n/1.0">
    <l:l10n language="en">
      <l:gentext key="Warning" text="Beware"/>
      <l:gentext key="printed-by" text="Printed by"/>
      <l:dingbat key="startquote" text="«"/>
      <l:dingbat key="endquote" text="»"/>
      <l:context name="title-numbered"><l:template name="chapter" text="Lesson %n: %t (read)"/></l:context>
      <l:context name="title"><l:template name="figure" text="Fig. %n – %t"/></l:context>
      <l:context name="xref-number-and-title">
        <l:template name="chapter" text="lesson %n (%t)"/>
        <l:template name="figure" text="fig. %n"/>
        <l:template name="sect1" text="§%n"/>
      </l:context>
    </l:l10n>
  </l:i18n>

  <xsl:template name="book.titlepage.recto">
    <div class="cover">
      <xsl:apply-templates select="bookinfo/title | bookinfo/subtitle" mode="titlepage.mode"/>
      <xsl:apply-templates select="bookinfo/authorgroup/author | bookinfo/copyright" mode="titlepage.mode"/>
      <p>
        <xsl:call-template name="gentext"><xsl:with-param name="key">printed-by</xsl:with-param></xsl:call-template>
        <xsl:value-of select="concat(' ', $office, ', ', bookinfo/releaseinfo)"/>
      </p>
    </div>
  </xsl:template>

  <xsl:template match="author" mode="titlepage.mode">
    <p>By <xsl:call-template name="person.name"/> (<xsl:value-of select="surname"/>)</p>
  </xsl:template>

  <xsl:template match="copyright" mode="titlepage.mode">
    <p>© <xsl:call-template name="copyright.years"><xsl:with-param name="years" select="year"/></xsl:call-template></p>
  </xsl:template>

  <xsl:template match="appendix" mode="label.markup">Z<xsl:number format="1"/></xsl:template>

  <xsl:template match="chapter" mode="label.markup"><xsl:value-of select="count(preceding-sibling::chapter) + 11"/></xsl:template>

  <xsl:template match="varlistentry" mode="xref-to">the entry <xsl:value-of select="term[last()]"/></xsl:template>

  <xsl:template match="sect2">
    <div class="sect2">
      <xsl:call-template name="anchor"/>
      <xsl:call-template name="sect2.titlepage"/>
      <p>Level <xsl:call-template name="section.level"/></p>
      <xsl:apply-templates/>
    </div>
  </xsl:template>

  <xsl:template match="sect1"><div class="ruled"><xsl:apply-imports/><p>End of <xsl:value-of select="(title | sect1info/title)[1]"/></p></div></xsl:template>

  <xsl:template match="ulink">
    <xsl:apply-imports/>
    <xsl:if test="node()"> [<xsl:value-of select="str:tokenize(@url, '/')[2]"/>]</xsl:if>
  </xsl:template>

  <xsl:template match="link">→<xsl:apply-imports/> in <xsl:apply-templates select="key('id', @linkend)/.." mode="title.markup"/></xsl:template>

  <xsl:template match="guimenu | sgmltag"><xsl:value-of select="local-name()"/>:<xsl:call-template name="inline.boldseq"/></xsl:template>

  <xsl:template match="phrase[@role = 'unit']">
    <xsl:variable name="units"><u>m</u><u>ft</u></xsl:variable>
    <xsl:apply-templates/>
    <xsl:for-each select="exsl:node-set($units)/*">/<xsl:value-of select="."/></xsl:for-each>
    <xsl:text disable-output-escaping="yes">&lt;b>&amp;deg;</xsl:text>!<xsl:text disable-output-escaping="yes">&lt;/b></xsl:text>
  </xsl:template>

  <xsl:template match="processing-instruction('rule')"> ⁂</xsl:template>

  <xsl:template name="nongraphical.admonition">
    <div class="{name(.)}"><p><b><xsl:apply-templates select="." mode="object.title.markup"/>!</b></p><xsl:apply-templates/></div>
  </xsl:template>
</xsl:stylesheet>
