<?xml version="1.0" encoding="UTF-8"?>
<!-- What the writer of man pages asks a layer about a refentry: the fields that it overrides, and the files to write. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:f="urn:gulp-hdoc"
  exclude-result-prefixes="#all" expand-text="yes">

  <xsl:template match="*[@data-asked = 'fields']" mode="f:answer" priority="0"/>

  <xsl:template f:for="get.refentry.metadata" match="*[@data-asked = 'fields']" mode="f:answer" priority="9">
    <xsl:call-template name="get.refentry.metadata">
      <xsl:with-param name="refname" select="refnamediv[1]/refname[1]"/>
      <xsl:with-param name="info" select="ancestor-or-self::*/info"/>
      <xsl:with-param name="prefs" select="$refentry.metadata.prefs"/>
    </xsl:call-template>
  </xsl:template>

  <xsl:template f:for="get.refentry.title" match="*[@data-asked = 'fields']" mode="f:answer" priority="5">
    <xsl:call-template name="f:refentry-field"><xsl:with-param name="name" select="'title'"/></xsl:call-template>
    <xsl:next-match/>
  </xsl:template>

  <xsl:template f:for="get.refentry.section" match="*[@data-asked = 'fields']" mode="f:answer" priority="4">
    <xsl:call-template name="f:refentry-field"><xsl:with-param name="name" select="'section'"/></xsl:call-template>
    <xsl:next-match/>
  </xsl:template>

  <xsl:template f:for="get.refentry.date" match="*[@data-asked = 'fields']" mode="f:answer" priority="3">
    <xsl:call-template name="f:refentry-field"><xsl:with-param name="name" select="'date'"/></xsl:call-template>
    <xsl:next-match/>
  </xsl:template>

  <xsl:template f:for="get.refentry.source get.refentry.source.name get.refentry.version" match="*[@data-asked = 'fields']" mode="f:answer" priority="2">
    <xsl:call-template name="f:refentry-field"><xsl:with-param name="name" select="'source'"/></xsl:call-template>
    <xsl:next-match/>
  </xsl:template>

  <xsl:template f:for="get.refentry.manual" match="*[@data-asked = 'fields']" mode="f:answer" priority="1">
    <xsl:call-template name="f:refentry-field"><xsl:with-param name="name" select="'manual'"/></xsl:call-template>
    <xsl:next-match/>
  </xsl:template>

  <xsl:template f:for="write.man.file write.stubs make.adjusted.man.filename" match="*[@data-asked = 'files']" mode="f:answer">
    <xsl:variable name="lang"><xsl:call-template name="l10n.language"/></xsl:variable>
    <xsl:call-template name="write.man.file">
      <xsl:with-param name="name" select="refnamediv[1]/refname[1]"/>
      <xsl:with-param name="section" select="string(@data-section)"/>
      <xsl:with-param name="lang" select="string($lang)"/>
      <xsl:with-param name="content" select="string(@data-roff)"/>
      <xsl:with-param name="f:is-filing" select="true()" tunnel="yes"/>
    </xsl:call-template>
    <xsl:call-template name="write.stubs">
      <xsl:with-param name="first.refname" select="refnamediv[1]/refname[1]"/>
      <xsl:with-param name="section" select="string(@data-section)"/>
      <xsl:with-param name="lang" select="string($lang)"/>
      <xsl:with-param name="f:is-filing" select="true()" tunnel="yes"/>
    </xsl:call-template>
  </xsl:template>
</xsl:stylesheet>
