<?xml version="1.0" encoding="UTF-8"?>
<!-- Notes, tips and warnings. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:f="urn:gulp-hdoc"
  xmlns="http://www.w3.org/1999/xhtml"
  exclude-result-prefixes="#all" expand-text="yes">

  <xsl:template match="note | tip | important | caution | warning | danger" name="f:admonition">
    <xsl:variable name="icon" as="xs:boolean" select="$admon.graphics = 1 and $admon.graphics.path = ''"/>
    <xsl:variable name="label" as="xs:string" select="f:label-at(local-name(), .)"/>
    <div role="note">
      <xsl:apply-templates select="@*"/>
      <xsl:attribute name="class" select="'block', local-name(), 'with-icon'[$icon], @role"/>
      <xsl:if test="$admon.style != ''">
        <xsl:attribute name="style" select="$admon.style"/>
      </xsl:if>
      <xsl:if test="$admon.textlabel = 1 or $admon.graphics = 1 or title">
        <p class="block-title">
          <xsl:apply-templates select="title/@id"/>
          <xsl:if test="$admon.graphics = 1 and not($icon)">
            <img class="icon" src="{$admon.graphics.path}{local-name()}{$admon.graphics.extension}" alt="{$label[$admon.textlabel = 0]}"/>
          </xsl:if>
          <!-- A layer's pattern is for the title, or for the label of one that has none. -->
          <xsl:variable name="words" as="xs:string" select="if (title) then $label else @data-prefix || $label[not(current()/@data-untitled)] || @data-suffix"/>
          <xsl:if test="$admon.textlabel = 1 and not(title and @data-prefix or lower-case(normalize-space(title[1])) = lower-case($label))">
            <span class="label">{$words}</span>
            <xsl:text> </xsl:text>
          </xsl:if>
          <xsl:for-each select="title">{../@data-prefix}<xsl:apply-templates select="node()[not(../../@data-untitled)]"/>{../@data-suffix}</xsl:for-each>
        </p>
      </xsl:if>
      <xsl:apply-templates select="node()[not(self::title)]"/>
    </div>
  </xsl:template>
</xsl:stylesheet>
