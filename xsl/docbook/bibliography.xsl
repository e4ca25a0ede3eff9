<?xml version="1.0" encoding="UTF-8"?>
<!-- Bibliography entries and citations. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:f="urn:gulp-hdoc"
  xmlns="http://www.w3.org/1999/xhtml"
  exclude-result-prefixes="#all" expand-text="yes">

  <xsl:template match="bibliolist">
    <div class="bibliolist"><xsl:apply-templates select="@*, node()"/></div>
  </xsl:template>

  <xsl:template match="biblioentry | bibliomixed">
    <p class="biblioentry">
      <xsl:apply-templates select="@id, @lang"/>
      <xsl:for-each select="@data-label">[{.}] </xsl:for-each>
      <xsl:variable name="parts" as="node()*" select="node()[not(self::abbrev[normalize-space() = ../@data-label])]"/>
      <xsl:choose>
        <xsl:when test="self::bibliomixed"><xsl:apply-templates select="$parts"/></xsl:when>
        <xsl:otherwise><xsl:call-template name="f:fields"><xsl:with-param name="parts" select="$parts"/></xsl:call-template></xsl:otherwise>
      </xsl:choose>
    </p>
  </xsl:template>

  <!-- The fields of an entry whose author left the punctuation to us. -->
  <xsl:template match="biblioset" name="f:fields">
    <xsl:param name="parts" as="node()*" select="node()"/>
    <xsl:for-each select="self::biblioset/@id"><span id="{.}"/></xsl:for-each>
    <xsl:for-each select="$parts">
      <xsl:apply-templates select="."/>
      <xsl:choose>
        <xsl:when test="self::biblioset or self::abstract or self::titleabbrev or not(normalize-space())"/>
        <xsl:when test="matches(., '[.!?]\s*$') and starts-with($biblioentry.item.separator, '.')"><xsl:text> </xsl:text></xsl:when>
        <xsl:otherwise>{$biblioentry.item.separator}</xsl:otherwise>
      </xsl:choose>
    </xsl:for-each>
  </xsl:template>

  <xsl:template match="bibliomset">
    <span class="bibliomset"><xsl:apply-templates select="@*, node()"/></span>
  </xsl:template>

  <xsl:template match="biblioentry/title | bibliomixed/title | biblioset/title | bibliomset/title
                       | biblioentry/subtitle | bibliomixed/subtitle | biblioset/subtitle | bibliomset/subtitle">
    <xsl:choose>
      <xsl:when test="../@relation = 'article'">{f:label('quote-open')}<xsl:apply-templates/>{f:label('quote-close')}</xsl:when>
      <xsl:otherwise><cite><xsl:apply-templates select="@*, node()"/></cite></xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <xsl:template match="citation | citebiblioid">
    <span class="{local-name()}"><xsl:apply-templates select="@*"/>[<xsl:apply-templates/>]</span>
  </xsl:template>
</xsl:stylesheet>
