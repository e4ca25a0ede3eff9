<?xml version="1.0" encoding="UTF-8"?>
<!-- Listings and their callouts. Highlighting and line numbers are added when the pages are made. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:f="urn:gulp-hdoc"
  xmlns="http://www.w3.org/1999/xhtml"
  exclude-result-prefixes="#all" expand-text="yes">

  <xsl:template match="programlisting | screen | literallayout | synopsis | funcsynopsisinfo | classsynopsisinfo | synopsisinfo">
    <pre>
      <xsl:apply-templates select="@*"/>
      <xsl:attribute name="class" select="local-name(), @class, @role"/>
      <xsl:for-each select="(@language[. != ''], @data-language)[$highlight.source = 1][1]">
        <xsl:attribute name="data-language" select="."/>
      </xsl:for-each>
      <xsl:apply-templates/>
    </pre>
  </xsl:template>

  <xsl:template match="address">
    <span class="address">
      <xsl:apply-templates select="@*"/>
      <xsl:choose>
        <xsl:when test="text()[normalize-space() or contains(., '&#10;')]"><xsl:apply-templates/></xsl:when>
        <xsl:otherwise><xsl:call-template name="f:join"/></xsl:otherwise>
      </xsl:choose>
    </span>
  </xsl:template>

  <xsl:template match="programlistingco | screenco">
    <div class="{local-name()}"><xsl:apply-templates select="@*, node()"/></div>
  </xsl:template>

  <xsl:template match="co | coref">
    <xsl:variable name="target" as="xs:string?" select="(@linkend, tokenize(@linkends))[1]"/>
    <xsl:variable name="number" as="xs:double" select="number(@data-number)"/>
    <xsl:variable name="drawn" as="xs:boolean" select="$callout.graphics = 1 and $callout.unicode = 0 and $callout.graphics.path = ''"/>
    <a class="{if (@data-zone) then 'zone' else if ($drawn) then 'co circled' else 'co'}">
      <xsl:apply-templates select="@id, @data-at"/>
      <xsl:for-each select="$target"><xsl:attribute name="href">#{.}</xsl:attribute></xsl:for-each>
      <xsl:for-each select="@data-zone"><xsl:attribute name="style" select="."/></xsl:for-each>
      <xsl:choose>
        <xsl:when test="@data-zone"><span>{@data-number}</span></xsl:when>
        <xsl:when test="$drawn">{@data-number}</xsl:when>
        <xsl:when test="$callout.unicode = 1 and $number ge 1 and $number le $callout.unicode.number.limit">
          <xsl:value-of select="codepoints-to-string(xs:integer($callout.unicode.start.character + $number - 1))"/>
        </xsl:when>
        <xsl:when test="$callout.graphics = 1 and $callout.graphics.path != '' and $number le $callout.graphics.number.limit">
          <img src="{$callout.graphics.path}{@data-number}{$callout.graphics.extension}" alt="({@data-number})"/>
        </xsl:when>
        <xsl:otherwise>({@data-number})</xsl:otherwise>
      </xsl:choose>
    </a>
  </xsl:template>

  <xsl:template match="callout">
    <dt><xsl:apply-templates select="@id, @data-hdoc-look, calloutmarks/*"/></dt>
    <dd><xsl:apply-templates select="node()[not(self::calloutmarks)]"/></dd>
  </xsl:template>
</xsl:stylesheet>
