<?xml version="1.0" encoding="UTF-8"?>
<!-- Sends figures, tables, their titles and paragraphs through the templates that frame them in DocBook XSL. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:f="urn:gulp-hdoc"
  xmlns="http://www.w3.org/1999/xhtml"
  exclude-result-prefixes="#all" expand-text="yes">

  <xsl:template f:for="formal.object" match="figure | example | equation[title] | table[tgroup or mediaobject or graphic]" priority="-0.1">
    <xsl:call-template name="formal.object">
      <xsl:with-param name="placement" select="if (@data-title-after) then 'after' else 'before'"/>
    </xsl:call-template>
  </xsl:template>

  <xsl:template f:for="informal.object" priority="-0.1"
    match="informalfigure | informalexample | informalequation | equation[not(title)] | informaltable[tgroup or mediaobject or graphic]">
    <xsl:call-template name="informal.object"/>
  </xsl:template>

  <xsl:template f:for="semiformal.object" match="tasksummary | taskprerequisites | taskrelated" priority="-0.1">
    <xsl:call-template name="semiformal.object"/>
  </xsl:template>

  <xsl:template f:for="block.object" match="ackno | highlights | msg | msgentry | msgexplan | msginfo | simplemsgentry" priority="-0.1">
    <xsl:call-template name="block.object"/>
  </xsl:template>

  <xsl:template f:for="formal.object.heading" match="title | caption" mode="f:caption">
    <figcaption>
      <xsl:apply-templates select="@id"/>
      <xsl:for-each select=".."><xsl:call-template name="formal.object.heading"/></xsl:for-each>
    </figcaption>
  </xsl:template>

  <xsl:template f:for="formal.object.heading" priority="-0.1"
    match="title[local-name(..) = tokenize('abstract bibliolist calloutlist glosslist itemizedlist orderedlist procedure screenshot sidebar task variablelist')]">
    <xsl:for-each select="@id"><span id="{.}"/></xsl:for-each>
    <xsl:for-each select=".."><xsl:call-template name="formal.object.heading"/></xsl:for-each>
  </xsl:template>

  <xsl:template f:for="paragraph" match="para" priority="-0.1">
    <xsl:call-template name="paragraph">
      <xsl:with-param name="class" select="string(@role)"/>
      <xsl:with-param name="content"><xsl:call-template name="anchor"/><xsl:apply-templates/></xsl:with-param>
    </xsl:call-template>
  </xsl:template>
</xsl:stylesheet>
