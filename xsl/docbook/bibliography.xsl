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
      <xsl:call-template name="f:entry-label"/>
      <xsl:apply-templates select="node()[not(self::abbrev[normalize-space() = ../@data-label])]" mode="f:field"/>
    </p>
  </xsl:template>

  <xsl:template name="f:entry-label">
    <xsl:for-each select="@data-label">[{.}] </xsl:for-each>
  </xsl:template>

  <xsl:template match="biblioset">
    <xsl:for-each select="@id"><span id="{.}"/></xsl:for-each>
    <xsl:apply-templates mode="f:field"/>
  </xsl:template>

  <xsl:template match="bibliomset">
    <span class="bibliomset"><xsl:apply-templates select="@*"/><xsl:apply-templates mode="f:field"/></span>
  </xsl:template>

  <!-- The author of a mixed entry has written its punctuation. -->
  <xsl:template match="node()" mode="f:field" name="f:field">
    <xsl:apply-templates select="."/>
    <xsl:choose>
      <xsl:when test="parent::bibliomixed or parent::bibliomset"/>
      <xsl:when test="self::biblioset or self::abstract or self::titleabbrev or not(normalize-space())"/>
      <xsl:when test="matches(., '[.!?]\s*$') and starts-with($biblioentry.item.separator, '.')"><xsl:text> </xsl:text></xsl:when>
      <xsl:otherwise>{$biblioentry.item.separator}</xsl:otherwise>
    </xsl:choose>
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
