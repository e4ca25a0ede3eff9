<?xml version="1.0" encoding="UTF-8"?>
<!-- A screen: its picture, with a numbered link on each zone to that zone's section. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:f="urn:gulp-hdoc"
  xmlns:sc="http://www.utc.fr/ics/scenari/v3/core"
  xmlns:sp="http://www.utc.fr/ics/scenari/v3/primitive"
  xmlns:dk="kelis.fr:dokiel"
  xmlns="http://www.w3.org/1999/xhtml"
  exclude-result-prefixes="#all" expand-text="yes">

  <xsl:template match="dk:screen">
    <xsl:call-template name="f:section">
      <xsl:with-param name="heading">
        <xsl:apply-templates select="f:title(.)" mode="f:line"/>
        <xsl:if test="not(f:title(.))">{f:label('screen')}</xsl:if>
      </xsl:with-param>
      <xsl:with-param name="attributes" select="$f:minor[1][not(f:title(current()))]"/>
    </xsl:call-template>
  </xsl:template>

  <!-- In 4.1 a zone describes itself. Later its dk:zone does. -->
  <xsl:function name="f:zone-title" as="element()?">
    <xsl:param name="zone" as="element()"/>
    <xsl:sequence select="(($zone, $zone/dk:zone) ! f:title(.))[1]"/>
  </xsl:function>

  <xsl:template match="dk:screen/sp:img[resource] | dk:screenM/sp:img[resource]">
    <xsl:apply-templates select="resource[1]" mode="f:zones">
      <xsl:with-param name="zones" select="ancestor::dk:screen[1]/sp:zone[@data-zone] ! map {
        'coords': (sc:spatial/sc:coords, dk:screenZoneMeta/sp:geo/sp:coords)[1], 'mark': position(), 'href': '#' || @data-zone,
        'title': f:line(f:zone-title(.)) }"/>
    </xsl:apply-templates>
  </xsl:template>

  <xsl:template match="sp:zone[@data-zone]">
    <section class="screen-zone" id="{@data-zone}">
      <xsl:sequence select="$f:minor"/>
      <header>
        <h1>
          <span class="number">{count(preceding-sibling::sp:zone[@data-zone]) + 1}. </span>
          <xsl:apply-templates select="f:zone-title(.)" mode="f:line"/>
        </h1>
      </header>
      <xsl:for-each select="dk:zone/@data-id"><span id="{.}"/></xsl:for-each>
      <xsl:apply-templates select="* ! (if (self::dk:zone) then * else .)">
        <xsl:with-param name="shown" select="f:zone-title(.)" tunnel="yes"/>
      </xsl:apply-templates>
    </section>
  </xsl:template>
</xsl:stylesheet>
