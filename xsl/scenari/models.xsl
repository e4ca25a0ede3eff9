<?xml version="1.0" encoding="UTF-8"?>
<!-- What has no template of its own: a model with a title is a section, a slot is entered, and text is kept. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:f="urn:gulp-hdoc"
  xmlns:sc="http://www.utc.fr/ics/scenari/v3/core"
  xmlns:sp="http://www.utc.fr/ics/scenari/v3/primitive"
  xmlns:dk="kelis.fr:dokiel"
  xmlns:op="utc.fr:ics/opale3"
  xmlns="http://www.w3.org/1999/xhtml"
  exclude-result-prefixes="#all" expand-text="yes">

  <!-- Whether the workspace is of another Scenari model, of which one warning has told. -->
  <xsl:param name="hdoc.foreign" as="xs:boolean" select="false()"/>

  <!-- Each reader lists its models in $f:models. Their metadata is known with them. -->
  <xsl:function name="f:is-known" as="xs:boolean">
    <xsl:param name="model" as="element()"/>
    <xsl:sequence select="replace(local-name($model), '(.)(M|Meta)$', '$1') = $f:models or matches(local-name($model), 'Root[A-Z]?M?$')"/>
  </xsl:function>

  <xsl:template match="*" priority="-1">
    <xsl:param name="opened" as="element()*" tunnel="yes"/>
    <xsl:if test="not($hdoc.foreign or f:is-known(.) or f:is-metadata(.))">
      <xsl:message>
        <at><xsl:copy-of select="@data-at"/></at>
        <xsl:text>the model {local-name()} is not known, so only its text is kept; check the result, or add a template for it</xsl:text>
      </xsl:message>
    </xsl:if>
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

  <!-- A slot whose text is already shown, in a heading or in the head, is not shown again. Nor is a setting. -->
  <xsl:template match="sp:*" priority="5">
    <xsl:param name="shown" as="element()*" tunnel="yes"/>
    <xsl:param name="in-head" as="element()*" tunnel="yes"/>
    <xsl:if test="empty(($shown, $in-head)[. is current()]) and not(f:is-setting(.))"><xsl:next-match/></xsl:if>
  </xsl:template>

  <!-- Not a union of two wildcards: SaxonJS 2.7 overlooks some branches of those. -->
  <xsl:template match="*[self::sp:* or self::sc:*]" priority="-0.75">
    <xsl:choose>
      <xsl:when test="dk:blocTi or op:pbTi"><xsl:call-template name="f:block"/></xsl:when>
      <xsl:when test="f:is-code(.)"/>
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
