<?xml version="1.0" encoding="UTF-8"?>
<!-- Modules, divisions, activities and grains. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:f="urn:gulp-hdoc"
  xmlns:sc="http://www.utc.fr/ics/scenari/v3/core"
  xmlns:sp="http://www.utc.fr/ics/scenari/v3/primitive"
  xmlns:op="utc.fr:ics/opale3"
  xmlns="http://www.w3.org/1999/xhtml"
  exclude-result-prefixes="#all" expand-text="yes">

  <xsl:variable name="f:generator" as="xs:string" select="'Opale3.4'"/>

  <xsl:variable name="f:models" as="xs:string*" select="tokenize('acr activity activityDiv altRes anim assmntUa bibTxt binAlt clozeTxt code
    courseUa exe expUc expUcDiv gallery glos index info infoBin instruction keywds label labelImg labelTxt pb pbTi qTxt ref res resInfo
    richStreamUa segment sPara sTitle sTxt title txt txtRes txtTable u ue ueDiv')"/>

  <!-- A unit is a page, however deep it lies. The parts of a grain stay on its page, unless it is the whole book. -->
  <xsl:template match="op:ue | op:ueDiv | op:courseUa | op:assmntUa | op:expUc | op:expUcDiv | op:activity | op:activityDiv | op:richStreamUa
                       | op:segment">
    <xsl:param name="opened" as="element()*" tunnel="yes"/>
    <xsl:variable name="is-part" as="xs:boolean" select="(self::op:expUcDiv or self::op:segment) and not($opened intersect ../..)"/>
    <xsl:choose>
      <xsl:when test="$opened intersect .">
        <xsl:for-each select="@data-id"><span id="{.}"/></xsl:for-each>
        <xsl:apply-templates/>
      </xsl:when>
      <xsl:otherwise>
        <xsl:call-template name="f:section">
          <xsl:with-param name="attributes" as="attribute()*">
            <xsl:attribute name="data-hdoc-split" select="if ($is-part) then 'no' else 'yes'"/>
            <xsl:if test="self::op:expUc"><xsl:attribute name="data-hdoc-type">unit-of-content</xsl:attribute></xsl:if>
          </xsl:with-param>
        </xsl:call-template>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <!-- The head of the book, or of a section, shows these. -->
  <xsl:template match="sp:sTitle | sp:info[op:info]"/>

  <xsl:template match="sp:obj[normalize-space()] | sp:intro | sp:conclu | op:courseUa/sp:quest">
    <xsl:param name="opened" as="element()*" tunnel="yes"/>
    <xsl:variable name="label" as="xs:string"
      select="map { 'obj': 'objectives', 'intro': 'introduction', 'conclu': 'conclusion', 'quest': 'review-questions' }(local-name())"/>
    <xsl:choose>
      <xsl:when test="$opened intersect .. or self::sp:conclu or self::sp:quest">
        <xsl:call-template name="f:labelled-section">
          <xsl:with-param name="label" select="$label"/>
          <xsl:with-param name="attributes" as="attribute()"><xsl:attribute name="data-hdoc-split">yes</xsl:attribute></xsl:with-param>
        </xsl:call-template>
      </xsl:when>
      <xsl:when test="self::sp:obj"><xsl:call-template name="f:block"><xsl:with-param name="label" select="f:label($label)"/></xsl:call-template></xsl:when>
      <xsl:otherwise><xsl:where-populated><div><xsl:apply-templates/></div></xsl:where-populated></xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <!-- Where in its film a segment lies. -->
  <xsl:template match="op:segmentM">
    <xsl:variable name="times" as="xs:integer*" select="../../sc:temporal/(sc:start, sc:end)[matches(., '^\s*[-+]?([0-9]+\.?[0-9]*|\.[0-9]+)\s*$')] ! xs:integer(number(.))"/>
    <xsl:if test="exists($times) and ../../../op:richStreamUaM/sp:stream/*">
      <p class="section-date">{string-join($times ! (. idiv 60 || ':' || format-integer(. mod 60, '00')), ' – ')}</p>
    </xsl:if>
    <xsl:apply-templates/>
  </xsl:template>
</xsl:stylesheet>
