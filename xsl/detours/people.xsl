<?xml version="1.0" encoding="UTF-8"?>
<!-- Sends names and copyright years through a layer's templates for them. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:f="urn:gulp-hdoc"
  xmlns="http://www.w3.org/1999/xhtml"
  exclude-result-prefixes="#all" expand-text="yes">

  <!-- DocBook XSL asks the person for the name, unless the name is what was asked for. -->
  <xsl:template f:for="person.name" match="personname" priority="-0.1">
    <xsl:param name="f:is-asked" as="xs:boolean" select="false()" tunnel="yes"/>
    <span class="personname">
      <xsl:apply-templates select="@*"/>
      <xsl:for-each select="(..[not($f:is-asked)][local-name() = ('author', 'editor', 'othercredit', 'person')], .)[1]">
        <xsl:call-template name="person.name"><xsl:with-param name="f:is-asked" select="true()" tunnel="yes"/></xsl:call-template>
      </xsl:for-each>
    </span>
  </xsl:template>

  <xsl:template f:for="person.name.first-last person.name.last-first person.name.family-given" match="personname" priority="-0.2">
    <span class="personname"><xsl:apply-templates select="@*"/><xsl:apply-templates select="." mode="f:name"/></span>
  </xsl:template>

  <xsl:template f:for="person.name.first-last" match="personname[@data-order = 'first-last']" mode="f:name">
    <xsl:call-template name="person.name.first-last"/>
  </xsl:template>

  <xsl:template f:for="person.name.last-first" match="personname[@data-order = 'last-first']" mode="f:name">
    <xsl:call-template name="person.name.last-first"/>
  </xsl:template>

  <xsl:template f:for="person.name.family-given" match="personname[@data-order = 'family-given']" mode="f:name">
    <xsl:call-template name="person.name.family-given"/>
  </xsl:template>

  <xsl:template f:for="person.name.list" match="authorgroup" priority="-0.1">
    <span class="authorgroup"><xsl:apply-templates select="@*"/><xsl:call-template name="person.name.list"/></span>
  </xsl:template>

  <xsl:template f:for="copyright.years" name="f:years">
    <xsl:call-template name="copyright.years">
      <xsl:with-param name="years" select="year"/>
      <xsl:with-param name="print.ranges" select="$make.year.ranges"/>
      <xsl:with-param name="single.year.ranges" select="$make.single.year.ranges"/>
    </xsl:call-template>
  </xsl:template>
</xsl:stylesheet>
