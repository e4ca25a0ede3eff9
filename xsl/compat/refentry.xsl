<?xml version="1.0" encoding="UTF-8"?>
<!-- The fields of a man page's header, for the refentry at hand. One that the document lacks is empty. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:f="urn:gulp-hdoc"
  exclude-result-prefixes="#all" expand-text="yes">

  <!-- The info that counts is always that of the refentry and the elements above it, and the preferences are the parameters. -->
  <xsl:function name="f:inherited" as="element()?">
    <xsl:param name="entry" as="node()"/>
    <xsl:param name="names" as="xs:string"/>
    <xsl:sequence select="(for $info in reverse($entry/ancestor-or-self::*/info), $name in tokenize($names)
      return $info/(* | publisher/*)[local-name() = $name])[1]"/>
  </xsl:function>

  <xsl:function name="f:miscellany" as="element()*">
    <xsl:param name="entry" as="node()"/>
    <xsl:param name="classes" as="xs:string"/>
    <xsl:sequence select="for $class in tokenize($classes) return $entry/refmeta/refmiscinfo[(@otherclass, @class) = $class]"/>
  </xsl:function>

  <xsl:function name="f:profiled" as="item()*">
    <xsl:param name="entry" as="node()"/>
    <xsl:param name="profile" as="item()*"/>
    <xsl:param name="info" as="node()*"/>
    <xsl:variable name="expression" as="xs:string" select="f:ask(['expression', f:text($profile)])"/>
    <xsl:if test="normalize-space($expression)">
      <xsl:evaluate xpath="$expression" context-item="$entry"><xsl:with-param name="info" select="$info"/></xsl:evaluate>
    </xsl:if>
  </xsl:function>

  <!-- The first of the usual places that has text, or what the profile finds when that is on. -->
  <xsl:function name="f:field" as="xs:string">
    <xsl:param name="entry" as="node()"/>
    <xsl:param name="is-profiled" as="item()*"/>
    <xsl:param name="profile" as="item()*"/>
    <xsl:param name="usual" as="item()*"/>
    <xsl:sequence select="normalize-space(if (f:is-on($is-profiled) and normalize-space(f:text($profile)))
      then string-join(f:profiled($entry, $profile, $entry/ancestor-or-self::*/info) ! string())
      else $usual[normalize-space()][1])"/>
  </xsl:function>

  <xsl:template name="get.refentry.title">
    <xsl:param name="refname"/>
    <xsl:value-of select="(refmeta/refentrytitle, $refname)[1]"/>
  </xsl:template>

  <xsl:template name="get.refentry.section">
    <xsl:param name="refname"/>
    <xsl:param name="quiet"/>
    <xsl:value-of select="if (refmeta/manvolnum) then refmeta[1]/manvolnum[1] else if (.//funcsynopsis) then 3 else 1"/>
  </xsl:template>

  <xsl:template name="get.refentry.date">
    <xsl:param name="refname"/>
    <xsl:param name="info"/>
    <xsl:param name="prefs"/>
    <xsl:value-of select="f:field(., $refentry.date.profile.enabled, $refentry.date.profile, (f:inherited(., 'date pubdate'), f:miscellany(., 'date')))"/>
  </xsl:template>

  <xsl:template name="get.refentry.source">
    <xsl:param name="refname"/>
    <xsl:param name="info"/>
    <xsl:param name="prefs"/>
    <xsl:variable name="name">
      <xsl:call-template name="get.refentry.source.name">
        <xsl:with-param name="refname" select="$refname"/>
        <xsl:with-param name="info" select="$info"/>
        <xsl:with-param name="prefs" select="$refentry.metadata.prefs/SourcePrefs/Name"/>
      </xsl:call-template>
    </xsl:variable>
    <xsl:variable name="version">
      <xsl:call-template name="get.refentry.version">
        <xsl:with-param name="refname" select="$refname"/>
        <xsl:with-param name="info" select="$info"/>
        <xsl:with-param name="prefs" select="$refentry.metadata.prefs/SourcePrefs/Version"/>
      </xsl:call-template>
    </xsl:variable>
    <xsl:variable name="source" as="xs:string"
      select="normalize-space(string-join(($name[not(f:is-on($refentry.source.name.suppress))], $version[not(f:is-on($refentry.version.suppress))]), ' '))"/>
    <xsl:value-of select="f:field(., number(not($source)), $refentry.source.fallback.profile, $source)"/>
  </xsl:template>

  <xsl:template name="get.refentry.source.name">
    <xsl:param name="refname"/>
    <xsl:param name="info"/>
    <xsl:param name="prefs"/>
    <xsl:value-of select="f:field(., $refentry.source.name.profile.enabled, $refentry.source.name.profile,
      (f:miscellany(., 'source software'), f:inherited(., 'productname corpname corpcredit corpauthor orgname publishername')))"/>
  </xsl:template>

  <xsl:template name="get.refentry.version">
    <xsl:param name="refname"/>
    <xsl:param name="info"/>
    <xsl:param name="prefs"/>
    <xsl:value-of select="f:field(., $refentry.version.profile.enabled, $refentry.version.profile,
      (f:miscellany(., 'version'), f:inherited(., 'productnumber edition releaseinfo')))"/>
  </xsl:template>

  <xsl:template name="get.refentry.manual">
    <xsl:param name="refname"/>
    <xsl:param name="info"/>
    <xsl:param name="prefs"/>
    <xsl:variable name="manual" as="xs:string" select="f:field(., $refentry.manual.profile.enabled, $refentry.manual.profile,
      (f:miscellany(., 'manual sectdesc'), ancestor::*/title, subtitle))"/>
    <xsl:value-of select="f:field(., number(not($manual)), $refentry.manual.fallback.profile, $manual)"/>
  </xsl:template>

  <xsl:template name="get.refentry.metadata">
    <xsl:param name="refname"/>
    <xsl:param name="info"/>
    <xsl:param name="prefs"/>
    <xsl:variable name="entry" as="node()" select="."/>
    <xsl:for-each select="'title', 'section', 'date', 'source', 'manual'">
      <xsl:variable name="name" as="xs:string" select="."/>
      <xsl:for-each select="$entry">
        <xsl:call-template name="f:refentry-field"><xsl:with-param name="name" select="$name"/></xsl:call-template>
      </xsl:for-each>
    </xsl:for-each>
  </xsl:template>

  <xsl:template name="f:refentry-field">
    <xsl:param name="name" as="xs:string"/>
    <xsl:variable name="refname" as="element()?" select="refnamediv[1]/refname[1]"/>
    <xsl:variable name="info" as="element()*" select="ancestor-or-self::*/info"/>
    <xsl:element name="{$name}">
      <xsl:choose>
        <xsl:when test="$name = 'title'">
          <xsl:call-template name="get.refentry.title">
            <xsl:with-param name="refname" select="$refname"/>
          </xsl:call-template>
        </xsl:when>
        <xsl:when test="$name = 'section'">
          <xsl:call-template name="get.refentry.section">
            <xsl:with-param name="refname" select="$refname"/>
          </xsl:call-template>
        </xsl:when>
        <xsl:when test="$name = 'date'">
          <xsl:call-template name="get.refentry.date">
            <xsl:with-param name="refname" select="$refname"/>
            <xsl:with-param name="info" select="$info"/>
            <xsl:with-param name="prefs" select="$refentry.metadata.prefs/DatePrefs"/>
          </xsl:call-template>
        </xsl:when>
        <xsl:when test="$name = 'source'">
          <xsl:call-template name="get.refentry.source">
            <xsl:with-param name="refname" select="$refname"/>
            <xsl:with-param name="info" select="$info"/>
            <xsl:with-param name="prefs" select="$refentry.metadata.prefs/SourcePrefs"/>
          </xsl:call-template>
        </xsl:when>
        <xsl:when test="$name = 'manual'">
          <xsl:call-template name="get.refentry.manual">
            <xsl:with-param name="refname" select="$refname"/>
            <xsl:with-param name="info" select="$info"/>
            <xsl:with-param name="prefs" select="$refentry.metadata.prefs/ManualPrefs"/>
          </xsl:call-template>
        </xsl:when>
      </xsl:choose>
    </xsl:element>
  </xsl:template>

  <xsl:template name="get.refentry.metadata.prefs">
    <DatePrefs profile="{$refentry.date.profile}" profileEnabled="{$refentry.date.profile.enabled}"/>
    <SourcePrefs fallback="{$refentry.source.fallback.profile}">
      <Name profile="{$refentry.source.name.profile}" profileEnabled="{$refentry.source.name.profile.enabled}" suppress="{$refentry.source.name.suppress}"/>
      <Version profile="{$refentry.version.profile}" profileEnabled="{$refentry.version.profile.enabled}" suppress="{$refentry.version.suppress}"/>
    </SourcePrefs>
    <ManualPrefs fallback="{$refentry.manual.fallback.profile}" profile="{$refentry.manual.profile}" profileEnabled="{$refentry.manual.profile.enabled}"/>
  </xsl:template>

  <xsl:variable name="get.refentry.metadata.prefs"><xsl:call-template name="get.refentry.metadata.prefs"/></xsl:variable>
  <xsl:variable name="refentry.metadata.prefs" select="$get.refentry.metadata.prefs"/>

  <xsl:template name="set.refentry.metadata">
    <xsl:param name="contents"/>
    <xsl:value-of select="f:text($contents)"/>
  </xsl:template>

  <xsl:template name="evaluate.info.profile">
    <xsl:param name="profile"/>
    <xsl:param name="info"/>
    <xsl:value-of select="f:profiled(., $profile, f:nodes($info))" separator=""/>
  </xsl:template>
</xsl:stylesheet>
