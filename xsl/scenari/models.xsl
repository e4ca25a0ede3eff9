<?xml version="1.0" encoding="UTF-8"?>
<!-- What has no template of its own: a model with a title is a section, a slot is entered, and text is kept. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:f="urn:gulp-hdoc"
  xmlns:sc="http://www.utc.fr/ics/scenari/v3/core"
  xmlns:sp="http://www.utc.fr/ics/scenari/v3/primitive"
  xmlns:dk="kelis.fr:dokiel"
  xmlns="http://www.w3.org/1999/xhtml"
  exclude-result-prefixes="#all" expand-text="yes">

  <xsl:template match="*" priority="-1">
    <xsl:param name="opened" as="element()*" tunnel="yes"/>
    <xsl:choose>
      <xsl:when test="(self::dk:section or self::dk:part or f:title(.)) and not($opened[. is current()] or f:is-metadata(.))">
        <xsl:call-template name="f:section">
          <xsl:with-param name="attributes" select="$f:minor[1][current()/self::dk:part]"/>
        </xsl:call-template>
      </xsl:when>
      <xsl:otherwise>
        <xsl:for-each select="@data-id"><span id="{.}"/></xsl:for-each>
        <xsl:apply-templates/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <!-- A slot whose text is already shown, in a heading or in the head, is not shown again. -->
  <xsl:template match="sp:*" priority="5">
    <xsl:param name="shown" as="element()*" tunnel="yes"/>
    <xsl:param name="in-head" as="element()*" tunnel="yes"/>
    <xsl:if test="empty(($shown, $in-head)[. is current()])"><xsl:next-match/></xsl:if>
  </xsl:template>

  <!-- Not a union of two wildcards: SaxonJS 2.7 overlooks some branches of those. -->
  <xsl:template match="*[self::sp:* or self::sc:*]" priority="-0.75">
    <xsl:choose>
      <xsl:when test="f:metadata(.)[self::dk:blocTi]"><xsl:call-template name="f:block"/></xsl:when>
      <xsl:otherwise><xsl:apply-templates/></xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <xsl:template match="text()[not(ancestor::sc:para or ancestor::sc:member or ancestor::sc:caption)]">
    <xsl:if test="normalize-space()"><p>{normalize-space()}</p></xsl:if>
  </xsl:template>

  <xsl:template match="missing">
    <span class="file-card missing">{@name}</span>
  </xsl:template>
</xsl:stylesheet>
