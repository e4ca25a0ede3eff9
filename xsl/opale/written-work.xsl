<?xml version="1.0" encoding="UTF-8"?>
<!-- Exercises in several parts, and the feedback of a self-test. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:f="urn:gulp-hdoc"
  xmlns:sc="http://www.utc.fr/ics/scenari/v3/core"
  xmlns:sp="http://www.utc.fr/ics/scenari/v3/primitive"
  xmlns:op="utc.fr:ics/opale3"
  xmlns="http://www.w3.org/1999/xhtml"
  exclude-result-prefixes="#all" expand-text="yes">

  <xsl:template match="op:practUc | op:coQuiz"><xsl:call-template name="f:exercise"/></xsl:template>

  <xsl:template match="op:practUc/sp:desc | op:coQuiz/sp:quest"><xsl:call-template name="f:block"/></xsl:template>

  <xsl:template match="sc:fullTitle">
    <xsl:param name="shown" as="element()*" tunnel="yes"/>
    <xsl:if test="empty($shown intersect .)"><xsl:next-match/></xsl:if>
  </xsl:template>

  <xsl:template match="op:practUcQ">
    <xsl:variable name="number" as="xs:integer?" select="(count(../preceding-sibling::sp:quest) + 1)[current()/../../sp:quest[2]]"/>
    <div class="block question">
      <p class="block-title"><span class="label">{f:label('question'), $number}</span></p>
      <xsl:apply-templates select="*[not(self::sp:hint or self::sp:sol)]"/>
    </div>
    <xsl:apply-templates select="sp:hint, sp:sol"/>
  </xsl:template>

  <xsl:template match="sp:hint | sp:sol | sc:feedbacks">
    <xsl:call-template name="f:disclosure">
      <xsl:with-param name="label" select="map { 'hint': 'hint', 'sol': 'solution', 'feedbacks': 'result' }(local-name())"/>
    </xsl:call-template>
  </xsl:template>

  <!-- Each is for a range of scores. -->
  <xsl:template match="sc:feedback">
    <xsl:variable name="signs" as="map(*)" select="map { 'gt': '>', 'get': '≥', 'lt': '&lt;', 'let': '≤' }"/>
    <xsl:variable name="bounds" as="attribute()*" select="(@gt, @get, @lt, @let)[normalize-space()]"/>
    <div data-hdoc-conditions="{f:json($bounds ! map { 'operation': name(), 'value': normalize-space() })}">
      <xsl:where-populated>
        <p class="block-title">{string-join($bounds ! ($signs(name()) || '&#160;' || . || '&#160;%'), ', ')}</p>
      </xsl:where-populated>
      <xsl:apply-templates/>
    </div>
  </xsl:template>
</xsl:stylesheet>
