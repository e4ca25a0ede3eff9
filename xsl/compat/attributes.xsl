<?xml version="1.0" encoding="UTF-8"?>
<!-- The attributes that an HTML element takes from its DocBook one. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:f="urn:gulp-hdoc"
  exclude-result-prefixes="#all" expand-text="yes">

  <xsl:template name="f:classed">
    <xsl:attribute name="class" select="local-name()"/>
    <xsl:apply-templates select="self::*/(@id, @role, @lang, @dir)"/>
    <xsl:apply-templates select="self::*" mode="f:dress"/>
  </xsl:template>

  <!-- What a layer adds to the attributes of an element that we write. -->
  <xsl:template match="*" mode="f:dress" priority="-1"/>

  <xsl:template match="*" mode="class.value">
    <xsl:param name="class" select="f:written-name(.)"/>
    <xsl:value-of select="f:text($class)"/>
  </xsl:template>

  <xsl:template match="*" mode="class.attribute">
    <xsl:param name="class" select="f:written-name(.)"/>
    <xsl:attribute name="class">
      <xsl:apply-templates select="." mode="class.value"><xsl:with-param name="class" select="$class"/></xsl:apply-templates>
    </xsl:attribute>
  </xsl:template>

  <xsl:template name="generate.class.attribute">
    <xsl:param name="class" select="f:written-name(.)"/>
    <xsl:apply-templates select="self::*" mode="class.attribute"><xsl:with-param name="class" select="$class"/></xsl:apply-templates>
  </xsl:template>

  <xsl:template match="*" mode="common.html.attributes">
    <xsl:param name="class" select="f:written-name(.)"/>
    <xsl:apply-templates select="." mode="class.attribute"><xsl:with-param name="class" select="$class"/></xsl:apply-templates>
    <xsl:call-template name="locale.html.attributes"/>
  </xsl:template>

  <xsl:template name="common.html.attributes">
    <xsl:param name="inherit"/>
    <xsl:param name="class" select="f:written-name(.)"/>
    <xsl:apply-templates select="self::*" mode="common.html.attributes"><xsl:with-param name="class" select="$class"/></xsl:apply-templates>
  </xsl:template>

  <xsl:template match="*" mode="locale.html.attributes">
    <xsl:call-template name="generate.html.lang"/>
    <xsl:call-template name="dir"/>
    <xsl:call-template name="generate.html.title"/>
  </xsl:template>

  <xsl:template name="locale.html.attributes"><xsl:apply-templates select="self::*" mode="locale.html.attributes"/></xsl:template>

  <xsl:template match="*" mode="html.lang.attribute"><xsl:copy-of select="@lang"/></xsl:template>

  <xsl:template name="generate.html.lang"><xsl:apply-templates select="self::*" mode="html.lang.attribute"/></xsl:template>

  <xsl:template name="language.attribute"><xsl:copy-of select="@lang"/></xsl:template>

  <xsl:template name="dir">
    <xsl:param name="inherit"/>
    <xsl:copy-of select="@dir"/>
  </xsl:template>

  <xsl:template match="*" mode="html.title.attribute">
    <xsl:for-each select="alt[1]"><xsl:attribute name="title" select="normalize-space()"/></xsl:for-each>
  </xsl:template>

  <xsl:template name="generate.html.title"><xsl:apply-templates select="self::*" mode="html.title.attribute"/></xsl:template>
</xsl:stylesheet>
