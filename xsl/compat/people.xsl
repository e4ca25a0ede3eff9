<?xml version="1.0" encoding="UTF-8"?>
<!-- Names and copyright years. The parts of a name are in a personname, in their order, by now. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:f="urn:gulp-hdoc"
  exclude-result-prefixes="#all" expand-text="yes">

  <xsl:template name="person.name">
    <xsl:param name="node" select="."/>
    <xsl:apply-templates select="$node[1] ! (personname, orgname, collabname, .)[1]" mode="f:name"/>
  </xsl:template>

  <xsl:template match="*" mode="f:name"><xsl:apply-templates/></xsl:template>

  <xsl:template name="person.name.first-last">
    <xsl:param name="node" select="."/>
    <xsl:call-template name="f:join">
      <xsl:with-param name="nodes" select="$node[1] ! (personname, .)[1] ! (firstname[1], givenname[1], othername[1], surname[1])"/>
      <xsl:with-param name="with" select="' '"/>
    </xsl:call-template>
  </xsl:template>

  <xsl:template name="person.name.last-first">
    <xsl:param name="node" select="."/>
    <xsl:call-template name="f:join">
      <xsl:with-param name="nodes" select="$node[1] ! (personname, .)[1] ! (surname[1], (firstname, givenname)[1])"/>
    </xsl:call-template>
  </xsl:template>

  <xsl:template name="person.name.family-given">
    <xsl:param name="node" select="."/>
    <xsl:call-template name="f:join">
      <xsl:with-param name="nodes" select="$node[1] ! (personname, .)[1] ! (surname[1], (firstname, givenname)[1])"/>
      <xsl:with-param name="with" select="' '"/>
    </xsl:call-template>
  </xsl:template>

  <xsl:template name="person.name.list">
    <xsl:param name="person.list" select="author | corpauthor | othercredit | editor"/>
    <xsl:for-each select="$person.list">
      <xsl:if test="position() gt 1 and position() lt last()">, </xsl:if>
      <xsl:if test="position() gt 1 and position() = last()">
        <xsl:text>{f:gentext('lastlistcomma', .)[count($person.list) gt 2]} {f:gentext('and', .)} </xsl:text>
      </xsl:if>
      <xsl:call-template name="person.name"/>
    </xsl:for-each>
  </xsl:template>

  <xsl:template name="copyright.years">
    <xsl:param name="years"/>
    <xsl:param name="print.ranges" select="1"/>
    <xsl:param name="single.year.ranges" select="0"/>
    <xsl:for-each-group select="f:nodes($years)"
      group-adjacent="if (f:is-on($print.ranges) and matches(., '^\s*\d+\s*$')) then number(.) - position() else -position()">
      <xsl:if test="position() gt 1">, </xsl:if>
      <xsl:value-of select="., tail(current-group())[last()]" separator="{if (current-group()[3] or f:is-on($single.year.ranges)) then '-' else ', '}"/>
    </xsl:for-each-group>
  </xsl:template>
</xsl:stylesheet>
