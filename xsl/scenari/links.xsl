<?xml version="1.0" encoding="UTF-8"?>
<!-- Links in the text: to the web, to another item, to a file or to a reference. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:f="urn:gulp-hdoc"
  xmlns:sc="http://www.utc.fr/ics/scenari/v3/core"
  xmlns:sp="http://www.utc.fr/ics/scenari/v3/primitive"
  xmlns:dk="kelis.fr:dokiel"
  xmlns="http://www.w3.org/1999/xhtml"
  exclude-result-prefixes="#all" expand-text="yes">

  <xsl:template match="sc:uLink | sc:phrase[@data-link or * ! (self::dk:urlM, self::dk:url, self::citation, self::resource)] | sc:inlineStyle[@data-link]"
    priority="1">
    <xsl:variable name="about" as="element()*" select="*[not(self::sc:*)]"/>
    <xsl:variable name="words" as="node()*" select="node()[not(self::*) or self::sc:*]"/>
    <xsl:variable name="name" as="xs:string" select="f:line($about[not(self::resource)]//sp:*[not(self::sp:url or ancestor::sp:url)][not(.//sp:*)])"/>
    <xsl:variable name="href" as="xs:string?" select="(@data-link ! ('#' || .), citation ! ($hdoc.bibliography || '#' || @key), resource/@src,
                                                       @url, $about//sp:url ! normalize-space())[1]"/>
    <a>
      <xsl:copy-of select="@data-at"/>
      <xsl:for-each select="$href"><xsl:attribute name="href" select="."/></xsl:for-each>
      <xsl:if test="citation"><xsl:attribute name="data-hdoc-type">bibtexml</xsl:attribute></xsl:if>
      <xsl:apply-templates select="$words"/>
      <xsl:if test="not($words[normalize-space()] or citation)">{($name[.], resource/@name, $href)[1]}</xsl:if>
    </a>
    <xsl:if test="$name and $words[normalize-space()] and not(contains(f:line($words), $name))"> ({$name})</xsl:if>
  </xsl:template>

  <xsl:template match="dk:url">
    <xsl:variable name="address" as="xs:string" select="normalize-space((.//sp:url)[1])"/>
    <xsl:variable name="title" as="element()?" select="(.//sp:title)[normalize-space()][1]"/>
    <p>
      <a href="{$address}">
        <xsl:apply-templates select="$title" mode="f:line"/>
        <xsl:if test="not($title)">{$address}</xsl:if>
      </a>
    </p>
    <xsl:apply-templates select=".//sp:*[not(.//sp:* or self::sp:url or ancestor-or-self::* intersect $title)]"/>
  </xsl:template>

  <xsl:template match="citation">
    <p><a href="{$hdoc.bibliography}#{@key}" data-hdoc-type="bibtexml">{@key}</a></p>
  </xsl:template>
</xsl:stylesheet>
