<?xml version="1.0" encoding="UTF-8"?>
<!-- A procedure: a numbered section for each step, and one for each of a step's parts. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:f="urn:gulp-hdoc"
  xmlns:sp="http://www.utc.fr/ics/scenari/v3/primitive"
  xmlns:dk="kelis.fr:dokiel"
  xmlns="http://www.w3.org/1999/xhtml"
  exclude-result-prefixes="#all" expand-text="yes">

  <xsl:template match="dk:stepList">
    <xsl:variable name="is-alternative" as="xs:boolean" select="exists(parent::sp:*/(parent::dk:stepList, parent::*/parent::sp:*[starts-with(local-name(), 'alt')]))"/>
    <xsl:call-template name="f:section">
      <xsl:with-param name="heading">
        <xsl:if test="$is-alternative">{f:label('alternative')}{f:title(.) ! f:label('colon')}</xsl:if>
        <xsl:apply-templates select="f:title(.)" mode="f:line"/>
      </xsl:with-param>
      <xsl:with-param name="attributes" select="$f:minor[1][$is-alternative]"/>
    </xsl:call-template>
  </xsl:template>

  <xsl:template match="dk:step">
    <xsl:call-template name="f:section">
      <xsl:with-param name="heading">
        <span class="number">{@data-number}. </span>
        <xsl:apply-templates select="f:title(.)" mode="f:line"/>
      </xsl:with-param>
      <xsl:with-param name="attributes" select="$f:minor"/>
    </xsl:call-template>
  </xsl:template>

  <!-- The slot of a step's complement is sp:extras in 4.1. In later versions it is any other that holds a comment. -->
  <xsl:template match="sp:*[parent::dk:step and dk:comment or parent::dk:stepList and (self::sp:result or self::sp:comment)]" priority="1">
    <xsl:call-template name="f:section">
      <xsl:with-param name="heading">
        <xsl:text>{f:label(if (self::sp:detail or self::sp:result) then local-name() else 'complement')}{f:title(.) ! f:label('colon')}</xsl:text>
        <xsl:apply-templates select="f:title(.)" mode="f:line"/>
      </xsl:with-param>
      <xsl:with-param name="attributes" as="attribute()*">
        <xsl:attribute name="class" select="'step-part'[current()/parent::dk:step], 'step-' || local-name()"/>
        <xsl:sequence select="$f:minor"/>
      </xsl:with-param>
    </xsl:call-template>
  </xsl:template>

  <xsl:template match="dk:stepList/sp:prereq">
    <xsl:call-template name="f:block"><xsl:with-param name="title" select="f:label('prerequisites')"/></xsl:call-template>
  </xsl:template>
</xsl:stylesheet>
