<?xml version="1.0" encoding="UTF-8"?>
<!-- Pictures, films and sounds. The forms of a media object that are not chosen are gone, or have data-unshown. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:f="urn:gulp-hdoc"
  xmlns:m="http://www.w3.org/1998/Math/MathML"
  xmlns:svg="http://www.w3.org/2000/svg"
  xmlns:html="http://www.w3.org/1999/xhtml"
  xmlns="http://www.w3.org/1999/xhtml"
  exclude-result-prefixes="#all" expand-text="yes">

  <xsl:template match="mediaobject | mediaobjectco | graphicco">
    <div class="{local-name()}">
      <xsl:apply-templates select="@*"/>
      <xsl:for-each select="(*[not(@data-unshown)]/*/@align)[1][. = ('left', 'right')]"><xsl:attribute name="data-align" select="."/></xsl:for-each>
      <xsl:choose>
        <xsl:when test="self::graphicco"><xsl:call-template name="f:zones"/></xsl:when>
        <xsl:otherwise><xsl:apply-templates select="node()[not(@data-unshown)]"/></xsl:otherwise>
      </xsl:choose>
    </div>
  </xsl:template>

  <xsl:template match="inlinemediaobject">
    <span class="inlinemediaobject"><xsl:apply-templates select="@*, node()[not(@data-unshown)]"/></span>
  </xsl:template>

  <xsl:template match="imageobject | videoobject | audioobject | textobject | textdata | areaspec">
    <xsl:for-each select="@id"><span id="{.}"/></xsl:for-each>
    <xsl:apply-templates select="node()[not(self::info)], info"/>
  </xsl:template>

  <xsl:template match="imageobjectco" name="f:zones">
    <span class="zones"><xsl:apply-templates select="imageobject[not(@data-unshown)], graphic, areaspec"/></span>
    <xsl:apply-templates select="node()[not(self::imageobject or self::graphic or self::areaspec)]"/>
  </xsl:template>

  <xsl:template match="textobject[@data-description][not(parent::inlinemediaobject)] | table/textobject | informaltable/textobject" priority="1">
    <details class="long-description">
      <summary>{f:label('description')}</summary>
      <xsl:next-match/>
    </details>
  </xsl:template>

  <xsl:template match="imagedata | inlinegraphic | graphic">
    <xsl:choose>
      <xsl:when test="@data-src">
        <img src="{@data-src}">
          <xsl:apply-templates select="@*"/>
          <xsl:for-each select="(@data-alt, ../alt, @data-title[. != ''])[1]"><xsl:attribute name="alt" select="normalize-space()"/></xsl:for-each>
          <xsl:if test="not(@data-alt or ../alt)"><xsl:attribute name="data-hdoc-alt">none</xsl:attribute></xsl:if>
        </img>
        <xsl:apply-templates select="info"/>
      </xsl:when>
      <xsl:otherwise><xsl:apply-templates/></xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <xsl:template match="videodata | audiodata">
    <xsl:element name="{substring-before(local-name(), 'data')}">
      <xsl:attribute name="src" select="@data-src"/>
      <xsl:apply-templates select="@*"/>
      <xsl:value-of select="@data-alt"/>
    </xsl:element>
  </xsl:template>

  <xsl:template match="*[self::m:* or self::svg:* or self::html:*]" priority="-0.25">
    <xsl:copy copy-namespaces="no">
      <xsl:for-each select="self::svg:svg/parent::imagedata/@data-alt[normalize-space()]"><xsl:attribute name="aria-label" select="normalize-space()"/></xsl:for-each>
      <xsl:copy-of select="@*"/>
      <xsl:apply-templates/>
    </xsl:copy>
  </xsl:template>
</xsl:stylesheet>
